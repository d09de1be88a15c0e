// The routes of the tests compile as a Nest project's do.
import { JsonBody, JsonResponse } from "@pollock/nestjs";
import "./support/body-routes.js";
import "./support/contract-routes.js";
import "./support/result-routes.js";

// @ts-expect-error A view is a class.
JsonResponse({ view: "public" });
// @ts-expect-error A limit is a number of bytes.
JsonBody(String, { limit: "1mb" });
