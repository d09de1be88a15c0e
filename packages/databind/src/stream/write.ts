import { type Layout, SLOT, Utf8Generator } from "@pollock/core/internal";
import type { Root } from "../write/root.js";

/** Values that are at hand are sent together, up to this size. One that had to be waited for goes at once. */
const CHUNK = 32 * 1024;

export function writeValues(
  root: Root,
  values: Iterable<unknown> | AsyncIterable<unknown>,
  asArray: boolean,
  layout: Layout | undefined,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const isAsync = Symbol.asyncIterator in Object(values);
  const iterator = isAsync
    ? (values as AsyncIterable<unknown>)[Symbol.asyncIterator]()
    : (values as Iterable<unknown>)[Symbol.iterator]();
  const { stream } = root.engine;
  // The generator's own limit is on its buffer, which holds earlier values too.
  const limits = { ...stream.limits, maxDocumentLength: stream.limits.maxDocumentLength + CHUNK * 2 };
  const g = new Utf8Generator({ ...stream, limits }, asArray ? layout : undefined);
  let index = 0;
  let isOver = false;

  function write(value: unknown): void {
    const start = g.pos + (asArray && index > 0 ? 1 : 0);
    root.write(value, g, asArray ? index++ : undefined);
    if (g.pos - start > stream.limits.maxDocumentLength) throw new Utf8Generator(stream).pastLimit("maxDocumentLength");
    if (asArray) return;
    if (g.pos > g.roomEnd) g.grow(g.pos, 0);
    g.bytes[g.pos++] = 10;
    g.state = SLOT;
  }

  async function stop(): Promise<void> {
    isOver = true;
    await iterator.return?.();
  }

  async function pull(controller: ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>): Promise<void> {
    /** How much of the buffer is whole values. */
    let whole = 0;
    try {
      do {
        const next = (isAsync ? await iterator.next() : iterator.next()) as IteratorResult<unknown>;
        if (isOver) return;
        if (next.done) isOver = true;
        else write(next.value);
        if (isOver && asArray) g.writeEndArray();
        whole = g.pos;
      } while (!isOver && !isAsync && whole < CHUNK);
    } catch (error) {
      if (whole) controller.enqueue(g.bytes.slice(0, whole));
      await stop().catch(() => {});
      throw error;
    }
    if (whole) controller.enqueue(g.bytes.slice(0, whole));
    g.pos = 0;
    if (isOver) controller.close();
  }

  if (asArray) g.writeStartArray();
  return new ReadableStream({ pull, cancel: stop }, { highWaterMark: 0 });
}
