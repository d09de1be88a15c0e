import { type ArrayNode, JsonError, JsonNode, type ObjectNode } from "@pollock/core";
import { group } from "../../harness/case.js";

const { cases, reads } = group();
export { cases };

function asks(name: string, question: (tree: JsonNode) => unknown): void {
  reads(name, JsonNode, { reading: (m, json) => question(m.readTree(json)) });
}

/** Each input is a tree and a pointer into it. */
function grows(name: string, change: (tree: ArrayNode | ObjectNode, at: string) => unknown): void {
  asks(name, (input) => {
    try {
      change(input.path(0) as ArrayNode | ObjectNode, input.path(1).asText());
      return input.path(0);
    } catch (error) {
      if (error instanceof JsonError || /is not a JSON Pointer/.test(String(error))) return "refused";
      throw error;
    }
  });
}

asks("a number knows whether it fits", (n) => [n.canConvertToInt(), n.canConvertToLong()]);
asks("a missing node fits nothing", (n) => [n.path("a").canConvertToInt(), n.path("a").canConvertToLong()]);
asks("an object drops its own nulls", (n) => [(n as ObjectNode).removeNulls() === n, n]);
asks("an array drops its own nulls", (n) => [(n as ArrayNode).removeNulls() === n, n]);
grows("withArray finds or makes an array", (n, at) => n.withArray(at).add("new"));
grows("withObject finds or makes an object", (n, at) => n.withObject(at).put("new", true));
