import { isDeepStrictEqual } from "node:util";
import type { JsonNode } from "@pollock/core";
import { MapperFeature, ObjectMapper } from "@pollock/databind";
import type { Suite } from "../suite.js";
import { workloads } from "../workloads.js";

/** The JSON of a tree with the keys of every object in reverse order. */
function reversed(node: JsonNode): string {
  if (node.isArray()) return `[${[...node.elements()].map(reversed)}]`;
  if (!node.isObject()) return node.toString();
  return `{${[...node.properties()].map(([key, value]) => `${JSON.stringify(key)}:${reversed(value)}`).reverse()}}`;
}

export const suite: Suite = {
  title: "Reading bytes in other layouts: time ÷ native on the same input",
  rows: Object.keys(workloads),
  columns: ["indented", "reversed", "indented-reversed"],

  prepare(row, { codeGeneration }) {
    const { type, load } = workloads[row];
    const source = load();
    if (source === undefined) return undefined;

    const mapper = new ObjectMapper().configure(MapperFeature.USE_CODE_GENERATION, codeGeneration);
    const indented = (text: string): string => mapper.writer().withIndent(2).writeValueAsString(mapper.readTree(text));
    const backwards = reversed(mapper.readTree(source));
    const expected = mapper.readValue(source, type);
    const contest = (text: string) => {
      const bytes = Buffer.from(text);
      if (!isDeepStrictEqual(mapper.readValue(bytes, type), expected)) throw new Error(`${row}: the values differ.`);
      return { subject: () => mapper.readValue(bytes, type), baseline: () => JSON.parse(bytes.toString()) };
    };
    return {
      indented: contest(indented(source)),
      reversed: contest(backwards),
      "indented-reversed": contest(indented(backwards)),
    };
  },
};
