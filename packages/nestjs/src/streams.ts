// Writing the values of a stream, and leaving it to Nest to send them.
import { has, isBytes, isData } from "./results.js";

export interface Encoder {
  chunk(value: unknown): unknown;
  /** What follows the last chunk. */
  end(): string | undefined;
}

/** Writes lines, or one array. A stream that starts with text or bytes is ready-made, and those stay as they are. */
export function encoder(write: (value: unknown) => string, asArray: boolean): Encoder {
  let isReadyMade: boolean | undefined;
  return {
    chunk(value) {
      const isFirst = isReadyMade === undefined;
      isReadyMade ??= typeof value === "string" || isBytes(value);
      if (isReadyMade && !isData(value)) return value;
      return asArray && !isReadyMade ? (isFirst ? "[" : ",") + write(value) : `${write(value)}\n`;
    },
    end: () => (!asArray || isReadyMade ? undefined : isReadyMade === undefined ? "[]" : "]"),
  };
}

/** A generator would pass on `return` only once it had started, and only between two values. */
function encodeIterable(values: AsyncIterable<unknown>, { chunk, end }: Encoder): AsyncIterableIterator<unknown> {
  const source = values[Symbol.asyncIterator]();
  const done = { done: true, value: undefined } as const;
  let isOver = false;
  const encoded: AsyncIterableIterator<unknown> = {
    [Symbol.asyncIterator]: () => encoded,
    return: async () => (await source.return?.()) ?? done,
    async next() {
      if (isOver) return done;
      const next = await source.next();
      isOver = !!next.done;
      try {
        const value = isOver ? end() : chunk(next.value);
        return isOver && value === undefined ? done : { done: false, value };
      } catch (error) {
        await source.return?.();
        throw error;
      }
    },
  };
  return encoded;
}

interface NodeStream {
  readonly readableObjectMode?: boolean;
  compose(change: (source: AsyncIterable<unknown>) => AsyncIterable<unknown>): unknown;
}

/** A stream of the same kind with its chunks encoded, or `undefined` if the value is no stream that may hold objects. */
export function encodeStream(value: unknown, newEncoder: () => Encoder): unknown {
  if (typeof value !== "object" || value === null || !has(value, Symbol.asyncIterator)) return undefined;
  if (has(value, "pipe")) {
    const stream = value as NodeStream;
    if (!stream.readableObjectMode) return undefined;
    // A stream from another library than Node's has no `compose`.
    if (has(stream, "compose")) {
      return stream.compose(async function* (source) {
        yield* encodeIterable(source, newEncoder());
      });
    }
  }
  if (!(value instanceof ReadableStream)) return encodeIterable(value as AsyncIterable<unknown>, newEncoder());
  const { chunk, end } = newEncoder();
  return value.pipeThrough(
    new TransformStream({
      transform: (each, out) => out.enqueue(chunk(each)),
      flush(out) {
        const last = end();
        if (last) out.enqueue(last);
      },
    }),
  );
}
