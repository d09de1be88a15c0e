export { JsonBody, type JsonBodyOptions, JsonUpdate, type Update } from "./body.js";
export { PollockModule, type PollockModuleOptions } from "./module.js";
export { JsonResponse, type JsonResponseOptions } from "./response.js";
