// What to send for a value.
import type { ObjectWriter } from "@pollock/databind";

export const JSON_TYPE = "application/json";

const LINES_TYPE = /^\s*application\/(x-)?(ndjson|jsonl|jsonlines)\s*(;|$)/i;

/** `Uint8Array<ArrayBuffer>`, spelt so that TypeScript before 5.7 can read it. */
export type Bytes = ReturnType<Uint8Array["slice"]>;

export type Chunks = ReadableStream<Bytes>;

/** What is known of a response before its content. */
export interface Head {
  readonly status: number;
  readonly type: string;
  /** The method of the request, where that is known. */
  readonly method?: string;
}

/** Stops a stream that will not be read. Its source may fail in stopping, which no one is left to hear. */
export const discard = (stream: Pick<ReadableStream, "cancel">): void => void stream.cancel().catch(() => {});

/** The bytes of a value, a stream for an async iterable, or null if nothing is sent. Throws if the value has no JSON. */
export function contentOf(value: unknown, writer: ObjectWriter, head: Head): Bytes | Chunks | null {
  const hasContent = ![204, 205, 304].includes(head.status);
  if (!(Symbol.asyncIterator in Object(value))) return hasContent ? writer.writeValueAsBytes(value) : null;
  const as = LINES_TYPE.test(head.type) ? "lines" : "array";
  const chunks = writer.writeValues(value as AsyncIterable<unknown>, { as });
  if (hasContent && head.method !== "HEAD") return chunks;
  discard(chunks);
  return null;
}
