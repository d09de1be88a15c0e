export { type UnresolvedId, UnresolvedReferenceError } from "./error.js";
export { ReferencesModule } from "./module.js";
