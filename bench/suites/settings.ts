import { isDeepStrictEqual } from "node:util";
import { JsonReadFeature } from "@pollock/core";
import { MapperFeature, ObjectMapper, Presets } from "@pollock/databind";
import { parseExact } from "../../test/support/json-text.js";
import type { Contest, Suite } from "../suite.js";
import { workloads } from "../workloads.js";

export const suite: Suite = {
  title: "Other settings, on bytes: time ÷ native",
  rows: Object.keys(workloads),
  columns: [
    "no-eval-read",
    "no-eval-write",
    "strict-read",
    "lenient-read",
    "indented-write",
    "plain-read",
    "plain-write",
  ],

  prepare(row, { codeGeneration }) {
    const { type, load } = workloads[row];
    const source = load();
    if (source === undefined) return undefined;

    const bytes = Buffer.from(source);
    const plain: unknown = JSON.parse(source);
    const newMapper = (preset = {}) =>
      new ObjectMapper(preset).configure(MapperFeature.USE_CODE_GENERATION, codeGeneration);
    const mapper = newMapper();
    const value = mapper.readValue(bytes, type);
    const reading = (subject: () => unknown, expected = value): Contest => {
      if (!isDeepStrictEqual(subject(), expected)) throw new Error(`${row}: the values read differ.`);
      return { subject, baseline: () => JSON.parse(bytes.toString()) };
    };
    const writing = (subject: () => Uint8Array, indent?: number): Contest => {
      const written = parseExact(Buffer.from(subject()).toString());
      if (!isDeepStrictEqual(written, parseExact(source))) throw new Error(`${row}: the values written differ.`);
      return { subject, baseline: () => Buffer.from(JSON.stringify(plain, null, indent)) };
    };

    const noEval = newMapper().disable(MapperFeature.USE_CODE_GENERATION);
    const strict = newMapper(Presets.STRICT);
    const lenient = newMapper().enable(...Object.values(JsonReadFeature));
    const indented = mapper.writer().withIndent(2);
    const exact = parseExact(source);
    return {
      "no-eval-read": reading(() => noEval.readValue(bytes, type)),
      "no-eval-write": writing(() => noEval.writeValueAsBytes(value)),
      "strict-read": reading(() => strict.readValue(bytes, type)),
      "lenient-read": reading(() => lenient.readValue(bytes, type)),
      "indented-write": writing(() => indented.writeValueAsBytes(value), 2),
      "plain-read": reading(() => mapper.readValue(bytes), exact),
      "plain-write": writing(() => mapper.writeValueAsBytes(exact)),
    };
  },
};
