import type { TypeRef } from "@pollock/annotations";
import type { ObjectMapper } from "@pollock/databind";
import type { Contests } from "./suite.js";

/** One document in each of its forms. `value` is what the mapper writes, and `plain` what the native function does. */
interface Document {
  readonly type: TypeRef;
  readonly bytes: Buffer;
  readonly text: string;
  readonly value: unknown;
  readonly plain: unknown;
}

/** A mapper against the native functions, in both directions, on bytes and on strings. */
export const againstNative = (mapper: ObjectMapper, { type, bytes, text, value, plain }: Document): Contests => ({
  "read-bytes": { subject: () => mapper.readValue(bytes, type), baseline: () => JSON.parse(bytes.toString()) },
  "write-bytes": { subject: () => mapper.writeValueAsBytes(value), baseline: () => Buffer.from(JSON.stringify(plain)) },
  "read-string": { subject: () => mapper.readValue(text, type), baseline: () => JSON.parse(text) },
  "write-string": { subject: () => mapper.writeValueAsString(value), baseline: () => JSON.stringify(plain) },
});
