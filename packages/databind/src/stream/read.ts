import { JsonParseError } from "@pollock/core";
import { bytesOf } from "@pollock/core/internal";
import type { Engine } from "../engine/engine.js";
import { Root, type RootOptions } from "../read/root.js";
import { HUNGRY, Walk } from "./walk.js";
import { piecesOf, Window } from "./window.js";

/** Not every runtime can iterate a web stream. */
async function* chunksOfWeb(stream: ReadableStream): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } finally {
    // Cancelling a stream that has failed only repeats its error.
    await reader.cancel().catch(() => {});
    reader.releaseLock();
  }
}

function chunksOf(source: unknown): AsyncIterable<unknown> | Iterable<unknown> {
  if (typeof source === "string" || bytesOf(source)) return [source];
  const object = Object(source) as Partial<ReadableStream>;
  if (object.getReader) return chunksOfWeb(source as ReadableStream);
  if (Symbol.asyncIterator in object || Symbol.iterator in object) return source as Iterable<unknown>;
  throw new JsonParseError("INVALID_INPUT", "Expected JSON as a string, bytes, a stream or an iterable of chunks.");
}

/** Stops a source that was never read, which its iterator would not do. */
async function release(source: unknown): Promise<void> {
  const { cancel, destroy, return: finish } = Object(source) as Record<string, (() => unknown) | undefined>;
  await (cancel ?? destroy ?? finish)?.call(source);
}

export function readValues(
  engine: Engine,
  options: RootOptions,
  source: unknown,
  asArray: boolean,
): AsyncIterableIterator<unknown> {
  let isStarted = false;
  async function* run(): AsyncGenerator<unknown, void> {
    isStarted = true;
    const window = new Window();
    let steps: Generator<unknown, void> | undefined;
    const begin = (): Generator<unknown, void> => {
      const root = new Root(engine, asArray ? { ...options, pointer: undefined } : options);
      return new Walk(window, root).values(asArray ? (options.pointer ?? []) : undefined);
    };
    for await (const chunk of chunksOf(source)) {
      steps ??= begin();
      for (const piece of piecesOf(chunk)) {
        window.add(piece);
        for (let step; (step = steps.next()).value !== HUNGRY; yield step.value) if (step.done) return;
      }
    }
    window.close();
    for (const value of steps ?? begin()) yield value;
  }
  const values = run();
  const finish = values.return.bind(values);
  values.return = async (value) => {
    if (!isStarted) await release(source);
    isStarted = true;
    return finish(value);
  };
  return values;
}
