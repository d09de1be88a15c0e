import { JsonParseError } from "@pollock/core";
import { bytesOf } from "@pollock/core/internal";

type Step = IteratorResult<unknown>;

export function ignore(): void {}

/** Not every runtime can iterate a web stream. */
function iteratorOfWeb(stream: ReadableStream): AsyncIterator<unknown> {
  const reader = stream.getReader();
  return {
    next: () => reader.read() as Promise<Step>,
    async return() {
      // Cancelling a stream that has failed only repeats its error.
      await reader.cancel().catch(ignore);
      reader.releaseLock();
      return { done: true, value: undefined };
    },
  };
}

/** A web stream, a Node stream or any iterable, which is opened at the first `next`. */
export class Source {
  readonly isAsync: boolean;
  readonly #isWeb: boolean;
  private iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  /** It has been asked for an item, and has given none. */
  private isBusy = false;
  private isWaiting = false;
  #isReleased = false;

  /** Absent if `items` is none of those. */
  static of(items: unknown): Source | undefined {
    if (typeof items !== "object" || items === null) return undefined;
    const source = new Source(items);
    return source.isAsync || Symbol.iterator in items ? source : undefined;
  }

  private constructor(private readonly items: object) {
    this.#isWeb = "getReader" in items;
    this.isAsync = this.#isWeb || Symbol.asyncIterator in items;
  }

  #open(): Iterator<unknown> | AsyncIterator<unknown> {
    if (this.#isWeb) return iteratorOfWeb(this.items as ReadableStream);
    return this.isAsync
      ? (this.items as AsyncIterable<unknown>)[Symbol.asyncIterator]()
      : (this.items as Iterable<unknown>)[Symbol.iterator]();
  }

  /** For a source that is not async. */
  nextNow(): Step {
    this.isBusy = true;
    const step = (this.iterator ??= this.#open()).next() as Step;
    this.isBusy = !!step.done;
    return step;
  }

  async next(): Promise<Step> {
    this.isBusy = this.isWaiting = true;
    try {
      const step = await (this.iterator ??= this.#open()).next();
      this.isBusy = !!step.done;
      return step;
    } finally {
      this.isWaiting = false;
    }
  }

  /** Stops the source, unless it has ended or failed by itself. A web stream is unlocked in any case. */
  async release(): Promise<void> {
    if (this.#isReleased) return;
    this.#isReleased = true;
    const { iterator, isBusy, isWaiting } = this;
    if (this.#isWeb) {
      await (iterator ? iterator.return!() : (this.items as ReadableStream).cancel().catch(ignore));
      return;
    }
    // The iterator of a Node stream does nothing before its first item, nor while it waits for one.
    const { destroy } = this.items as { destroy?: unknown };
    if ((!iterator || isWaiting) && this.isAsync && typeof destroy === "function") destroy.call(this.items);
    else if (isWaiting) void Promise.resolve(iterator!.return?.()).catch(ignore);
    else if (!isBusy) await (iterator ?? this.#open()).return?.();
  }
}

/** The chunks of what is read, which may be a whole input too. */
export function chunksIn(input: unknown): Source {
  const source = Source.of(typeof input === "string" || bytesOf(input) ? [input] : input);
  if (source) return source;
  throw new JsonParseError("INVALID_INPUT", "Expected JSON as a string, bytes, a stream or an iterable of chunks.");
}

export function valuesIn(values: unknown): Source {
  const source = Source.of(values);
  if (source) return source;
  throw new TypeError("writeValues takes an iterable, an async iterable or a stream of values.");
}
