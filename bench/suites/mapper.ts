import { isDeepStrictEqual } from "node:util";
import { MapperFeature, ObjectMapper } from "@pollock/databind";
import { parseExact } from "../../test/support/json-text.js";
import { againstNative } from "../native.js";
import type { Suite } from "../suite.js";
import { workloads } from "../workloads.js";

export const suite: Suite = {
  title: "ObjectMapper: time ÷ native",
  rows: Object.keys(workloads),
  columns: ["read-bytes", "write-bytes", "read-string", "write-string"],

  prepare(row, { codeGeneration }) {
    const { type, load } = workloads[row];
    const source = load();
    if (source === undefined) return undefined;

    const bytes = Buffer.from(source);
    // Decoded afresh, so that it is one flat string, as a request body is.
    const text = bytes.toString();
    const plain: unknown = JSON.parse(text);
    const mapper = new ObjectMapper().configure(MapperFeature.USE_CODE_GENERATION, codeGeneration);
    const value = mapper.readValue(bytes, type);

    const written = mapper.writeValueAsString(value);
    const check = (holds: boolean, fault: string): void => {
      if (!holds) throw new Error(`${row}: ${fault}.`);
    };
    check(isDeepStrictEqual(parseExact(written), parseExact(text)), "the values written back differ from the input");
    check(Buffer.from(written).equals(mapper.writeValueAsBytes(value)), "the bytes written differ from the string");
    check(isDeepStrictEqual(mapper.readValue(text, type), value), "the string reads differently from the bytes");

    return againstNative(mapper, { type, bytes, text, value, plain });
  },
};
