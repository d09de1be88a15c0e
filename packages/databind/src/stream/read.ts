import type { Engine } from "../engine/engine.js";
import { Root, type RootOptions } from "../read/root.js";
import { chunksIn, ignore, type Source } from "./source.js";
import { HUNGRY, Walk } from "./walk.js";
import { piecesOf, Window } from "./window.js";

type Step = IteratorResult<unknown>;

const done = (value?: unknown): Step => ({ done: true, value });

/**
 * Feeds a walk from a source. It is no async generator, since that would cost several promises for each value, would
 * call a value's `then`, and could not be stopped while it waits.
 */
class Values implements AsyncIterableIterator<unknown> {
  readonly #window = new Window();
  readonly #source: Source;
  readonly #steps: Iterator<unknown>;
  #pieces: Iterator<string | Uint8Array> | undefined;
  #isOver = false;
  /** How many calls of `next` are not answered yet, and the last of them. */
  #waiting = 0;
  #last: Promise<unknown> | undefined;

  constructor(source: Source, walk: (window: Window) => Iterator<unknown>) {
    this.#source = source;
    try {
      this.#steps = walk(this.#window);
    } catch (error) {
      source.release().catch(ignore);
      throw error;
    }
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Step> {
    if (this.#waiting) {
      const resume = (): Promise<Step> => this.#complete();
      return this.#queue(this.#last!.then(resume, resume));
    }
    if (this.#isOver) return Promise.resolve(done());
    try {
      const step = this.#steps.next();
      return step.done || step.value === HUNGRY ? this.#queue(this.#complete(step)) : Promise.resolve(step);
    } catch (error) {
      return this.#queue(this.#fail(error));
    }
  }

  async return(value?: unknown): Promise<Step> {
    this.#isOver = true;
    await this.#source.release();
    return done(value);
  }

  #queue(answer: Promise<Step>): Promise<Step> {
    this.#waiting++;
    return (this.#last = answer.finally(() => {
      if (!--this.#waiting) this.#last = undefined;
    }));
  }

  /** Goes on from `step`, or else from the start of a call, until there is a value or the end. */
  async #complete(step?: Step): Promise<Step> {
    try {
      for (; !this.#isOver && !step?.done; step = this.#steps.next()) {
        if (!step) continue;
        if (step.value !== HUNGRY) return step;
        await this.#feed();
        if (this.#isOver) break;
      }
    } catch (error) {
      // A source that is stopped while it waits may fail for that reason alone.
      if (!this.#isOver) return this.#fail(error);
    }
    return this.return();
  }

  async #feed(): Promise<void> {
    let piece = this.#pieces?.next();
    while (!piece || piece.done) {
      const chunk = await this.#source.next();
      if (chunk.done || this.#isOver) return this.#window.close();
      piece = (this.#pieces = piecesOf(chunk.value)).next();
    }
    this.#window.add(piece.value);
  }

  async #fail(error: unknown): Promise<never> {
    await this.return().catch(ignore);
    throw error;
  }
}

export function readValues(
  engine: Engine,
  options: RootOptions,
  input: unknown,
  asArray: boolean,
): AsyncIterableIterator<unknown> {
  return new Values(chunksIn(input), (window) => {
    // The text of each value is cut out for it, so anything left over in that text is a fault.
    const walk = new Walk(window, new Root(engine, asArray ? { ...options, pointer: undefined } : options, true));
    return asArray ? walk.elements(options.pointer ?? []) : walk.lines();
  });
}
