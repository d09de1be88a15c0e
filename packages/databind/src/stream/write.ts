import { StreamConstraintsError } from "@pollock/core";
import { type Bytes, type Layout, pastLimit, SLOT, Utf8Generator } from "@pollock/core/internal";
import type { Root } from "../write/root.js";
import { ignore, valuesIn } from "./source.js";

/** Values that are at hand are sent together, up to this size. One that had to be waited for goes at once. */
const CHUNK = 32 * 1024;
/** Room beyond this, which one large value took, is given back. */
const LARGEST_KEPT = 4 * 1024 * 1024;

export function writeValues(
  root: Root,
  values: unknown,
  asArray: boolean,
  layout: Layout | undefined,
): ReadableStream<Bytes> {
  const source = valuesIn(values);
  const { stream } = root.engine;
  const { maxDocumentLength } = stream.limits;
  // The generator's own limit is on its buffer, which holds earlier values too.
  const limits = { ...stream.limits, maxDocumentLength: maxDocumentLength + CHUNK * 2 };
  const g = new Utf8Generator({ ...stream, limits }, asArray ? layout : undefined);
  g.isOneLine = !asArray;
  let index = 0;
  let isOver = false;

  const tooLong = (): StreamConstraintsError =>
    new StreamConstraintsError(...pastLimit(stream.limits, "maxDocumentLength"), { path: asArray ? [index] : [] });

  function write(value: unknown): void {
    const start = g.pos;
    try {
      root.write(value, g, asArray ? index : undefined);
      g.settle(start);
    } catch (error) {
      throw error instanceof StreamConstraintsError && error.code === "MAX_DOCUMENT_LENGTH" ? tooLong() : error;
    }
    // The comma is no part of the value.
    if (g.pos - start - (asArray && index > 0 ? 1 : 0) > maxDocumentLength) throw tooLong();
    index++;
    if (asArray) return;
    if (g.pos > g.roomEnd) g.grow(g.pos, 0);
    g.bytes[g.pos++] = 10;
    g.state = SLOT;
  }

  const stop = (): Promise<void> => {
    isOver = true;
    return source.release();
  };

  const pull = async (controller: ReadableStreamDefaultController<Bytes>): Promise<void> => {
    /** How much of the buffer is whole values. */
    let whole = 0;
    try {
      do {
        const next = source.isAsync ? await source.next() : source.nextNow();
        if (isOver) return;
        if (next.done) isOver = true;
        else write(next.value);
        if (isOver && asArray) {
          const start = g.pos;
          g.writeEndArray();
          g.settle(start);
        }
        whole = g.pos;
      } while (!isOver && !source.isAsync && whole < CHUNK);
    } catch (error) {
      // A read is waiting, so it gets these values before the error empties the queue.
      if (whole) controller.enqueue(g.bytes.slice(0, whole));
      await stop().catch(ignore);
      throw error;
    }
    if (whole) controller.enqueue(g.bytes.slice(0, whole));
    g.pos = 0;
    if (g.roomEnd > LARGEST_KEPT) {
      g.roomEnd = CHUNK;
      g.grow(0, 0);
    }
    if (!isOver) return;
    g.close();
    controller.close();
    await stop();
  };

  if (asArray) g.writeStartArray();
  g.settle(0);
  return new ReadableStream({ pull, cancel: stop }, { highWaterMark: 0 });
}
