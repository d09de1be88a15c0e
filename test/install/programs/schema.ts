import { ObjectMapper } from "@pollock/databind";
import { toJsonSchema, toStandardSchema } from "@pollock/schema";

class Line {
  sku = "";
}

const mapper = new ObjectMapper();
console.log(JSON.stringify(toJsonSchema(mapper, Line, { io: "input" })).includes('"sku":{"type":'));

void Promise.resolve(toStandardSchema(mapper, Line)["~standard"].validate({ sku: "EASEL" })).then((result) => {
  if (!result.issues) console.log(result.value instanceof Line, result.value.sku);
});
