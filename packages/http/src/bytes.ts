// Getting the bytes of a body: its headers, its limit and its encoding.
import type { Bytes } from "./content.js";
import { BodyError, incomplete, invalidBody, tooLarge } from "./error.js";

/** A request or a response of any framework. */
export interface Message {
  header(name: string): string | undefined;
  /** Something has undone the `Content-Encoding` already. */
  readonly isDecoded: boolean;
  /** Gives each chunk to `sink`, and stops with whatever that throws. */
  pump(sink: (chunk: Uint8Array) => void): Promise<void>;
}

const JSON_TYPE = /^\s*(application\/json|[\w.+-]+\/[\w!#$&^.+-]+\+json)\s*(;|$)/i;
const PARAMETER = /;\s*([^\s;=]+)=(?:"((?:[^"\\]|\\.)*)"|([^\s;]*))/g;
// The parser tells these apart by itself. Text in any other would be read as the wrong characters.
const CHARSET = /^(utf-?8|utf-16(le|be)?|us-ascii)$/i;
const FORMATS = new Map<string, CompressionFormat>([
  ["gzip", "gzip"],
  ["x-gzip", "gzip"],
  ["deflate", "deflate"],
]);

const unsupported = (message: string): BodyError => new BodyError("UNSUPPORTED_MEDIA_TYPE", message);
const notJson = (): BodyError => unsupported("The Content-Type must be application/json, or end in +json.");

function checkType(type: string): void {
  if (!JSON_TYPE.test(type)) throw notJson();
  for (const [, name, quoted, bare] of type.matchAll(PARAMETER)) {
    if (name.toLowerCase() === "charset" && !CHARSET.test(quoted ?? bare)) {
      throw unsupported("The charset must be UTF-8 or UTF-16.");
    }
  }
}

/** Chunks are copied as they come, so memory follows the size of a body and not the number of its chunks. */
async function collect(pump: Message["pump"], limit: number): Promise<Bytes> {
  let bytes = new Uint8Array(0);
  let length = 0;
  await pump((chunk) => {
    const end = length + chunk.length;
    if (end > limit) throw tooLarge(limit);
    if (end > bytes.length) {
      const grown = new Uint8Array(Math.min(Math.max(end, length * 2), limit));
      grown.set(bytes);
      bytes = grown;
    }
    bytes.set(chunk, length);
    length = end;
  });
  return bytes.subarray(0, length);
}

/** Gives the chunks of a stream to `sink`, and then unlocks it. `failed` makes the error for a stream that fails. */
export async function pumpStream(
  stream: ReadableStream<Uint8Array>,
  sink: (chunk: Uint8Array) => void,
  failed: (cause: unknown) => BodyError = incomplete,
): Promise<void> {
  const reader = stream.getReader();
  try {
    for (;;) {
      const { done, value } = await reader.read().catch((cause: unknown) => Promise.reject(failed(cause)));
      if (done) return;
      sink(value);
    }
  } finally {
    reader.releaseLock();
  }
}

// A decoder may inflate a whole chunk at once, to a thousand times its size.
const SLICE = 4096;

async function inflate(bytes: Bytes, format: CompressionFormat, limit: number): Promise<Uint8Array> {
  let at = 0;
  const slices = new ReadableStream<BufferSource>({
    pull: (controller) =>
      at < bytes.length ? controller.enqueue(bytes.subarray(at, (at += SLICE))) : controller.close(),
  });
  const inflated = slices.pipeThrough(new DecompressionStream(format));
  const corrupt = (cause: unknown): BodyError =>
    invalidBody([{ pointer: "", detail: `Expected ${format} data, as the Content-Encoding says.` }], { cause });
  try {
    return await collect((sink) => pumpStream(inflated, sink, corrupt), limit);
  } finally {
    inflated.cancel().catch(() => {});
  }
}

/** The JSON text of a message, of at most `limit` bytes both as sent and as decoded. Throws a `BodyError`. */
export async function bytesOf(message: Message, limit: number): Promise<Uint8Array> {
  const { header, pump, isDecoded } = message;
  const type = header("content-type");
  if (!type) {
    // With no content either, the fault is that the body is missing, which the reader reports.
    await pump((chunk) => {
      if (chunk.length) throw notJson();
    });
    return new Uint8Array(0);
  }
  checkType(type);
  const encoding = (!isDecoded && header("content-encoding")?.trim().toLowerCase()) || "identity";
  const format = FORMATS.get(encoding);
  if (!format && encoding !== "identity") throw unsupported("The Content-Encoding must be gzip, deflate or absent.");
  // The declared length only spares reading. What counts is what comes.
  if (Number(header("content-length")) > limit) throw tooLarge(limit);
  const bytes = await collect(pump, limit);
  return format && bytes.length ? inflate(bytes, format, limit) : bytes;
}
