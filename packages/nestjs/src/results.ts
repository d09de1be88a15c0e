// Telling data from the other things that a handler may return.
import { StreamableFile } from "@nestjs/common";

const isBytes = (value: unknown): boolean => ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
const has = (value: object, method: PropertyKey): boolean => typeof Reflect.get(value, method) === "function";

/** Whether a value is for the mapper. Nest sends text, numbers, bytes, files and responses as they are. */
export function isData(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return typeof value === "bigint";
  if (isBytes(value) || value instanceof StreamableFile || has(value, "pipe")) return false;
  return Object.prototype.toString.call(value) !== "[object Response]";
}

interface NodeStream {
  readonly readableObjectMode?: boolean;
  map(change: (chunk: unknown) => unknown): unknown;
}

/** A stream of the same kind with its chunks changed, or `undefined` if the value is no stream that may hold objects. */
export function mapStream(value: unknown, change: (chunk: unknown) => unknown): unknown {
  if (typeof value !== "object" || value === null || !has(value, Symbol.asyncIterator)) return undefined;
  if (has(value, "pipe")) {
    const stream = value as NodeStream;
    return stream.readableObjectMode && has(stream, "map") ? stream.map(change) : undefined;
  }
  if (value instanceof ReadableStream) {
    return value.pipeThrough(new TransformStream({ transform: (chunk, out) => out.enqueue(change(chunk)) }));
  }
  // A generator would pass on `return` only once it had started, and only between two values.
  const source = (value as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  const mapped: AsyncIterableIterator<unknown> = {
    [Symbol.asyncIterator]: () => mapped,
    return: async () => (await source.return?.()) ?? { done: true, value: undefined },
    async next() {
      const next = await source.next();
      try {
        return next.done ? next : { done: false, value: change(next.value) };
      } catch (error) {
        await source.return?.();
        throw error;
      }
    },
  };
  return mapped;
}
