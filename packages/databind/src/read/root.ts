// Reading one whole document.
import { Nulls } from "@pollock/annotations";
import { type JsonError, type JsonInput, StreamConstraintsError } from "@pollock/core";
import { describeToken, load, quote, type SeekableParser, Utf8Parser } from "@pollock/core/internal";
import type { Engine } from "../engine/engine.js";
import { fromElsewhere, isStackOverflow, MismatchedInputError } from "../errors.js";
import { DeserializationFeature } from "../features.js";
import type { Resolved } from "../model/types.js";
import { rootNameOf } from "../root-name.js";
import type { Reader } from "./codec.js";
import { Reading, type ReadOptions } from "./context.js";
import { Slot } from "./slot.js";

export interface RootOptions extends ReadOptions {
  readonly type: Resolved;
  /** The value to update. */
  readonly target?: object;
  readonly rootName?: string;
  /** The keys and indexes that lead to the value. */
  readonly pointer?: readonly string[];
}

/** How one reader reads a document, worked out once. */
export class Root {
  readonly codec: Reader;
  private readonly slot: Slot;
  readonly wrapper: string | undefined;

  constructor(
    readonly engine: Engine,
    readonly options: RootOptions,
    private readonly checksRest = engine.isEnabled(DeserializationFeature.FAIL_ON_TRAILING_TOKENS),
  ) {
    this.codec = engine.findRoot("deserializer", options.type);
    this.slot = new Slot(this.codec, options.type, Nulls.SET);
    this.wrapper = rootNameOf(engine, options.rootName, DeserializationFeature.UNWRAP_ROOT_VALUE, () => options.type);
  }

  readInput(input: JsonInput, errors?: JsonError[]): unknown {
    const { stream, config } = this.engine;
    return this.read(config.format?.parser(this, input) ?? new Utf8Parser(load(input, stream.limits), stream), errors);
  }

  /** Reads from a parser before its first token, and closes it. With `errors`, mismatches are collected there. */
  read(p: SeekableParser, errors?: JsonError[]): unknown {
    const c = new Reading(this.engine, this.options, errors);
    try {
      if (p.nextToken() === null)
        throw c.fault(p, p.start, "Expected a JSON value, but the input is empty.", "EMPTY_INPUT");
      if (this.options.pointer) descend(p, c, this.options.pointer);
      const at = p.start;
      const value = this.wrapper === undefined ? this.readValue(p, c) : this.unwrap(p, c, this.wrapper);
      while (p.depth > 0) p.nextToken();
      if (this.checksRest) checkRest(p);
      return c.finish(value, p, at);
    } catch (error) {
      const message = "Values are nested deeper than the call stack allows: lower maxNestingDepth.";
      throw fromElsewhere(
        isStackOverflow(error) ? new StreamConstraintsError("MAX_NESTING_DEPTH", message, p.placeAt(p.start)) : error,
      );
    } finally {
      p.close();
    }
  }

  private readValue(p: SeekableParser, c: Reading): unknown {
    const { target, type } = this.options;
    if (target === undefined) return this.slot.read(p, c);
    p.expect?.(type);
    return p.token === "VALUE_NULL" && !type.refusesNull ? target : this.slot.read(p, c, target, true);
  }

  private unwrap(p: SeekableParser, c: Reading, name: string): unknown {
    const { start } = p;
    const fault = (): MismatchedInputError =>
      c.fault(p, start, `Expected an object with the one key ${quote(name)}, but found ${describeToken(p)}.`);
    if (p.token !== "START_OBJECT" || p.nextFieldName() !== name) throw fault();
    p.nextToken();
    const value = this.readValue(p, c);
    if (p.nextToken() !== "END_OBJECT") throw fault();
    return value;
  }
}

function checkRest(p: SeekableParser): void {
  if (p.nextToken() === null) return;
  const message =
    `Expected the end of the input, but found ${describeToken(p)}. For JSON Lines or several values, use readValues; ` +
    `to ignore the rest, disable ${DeserializationFeature.FAIL_ON_TRAILING_TOKENS}.`;
  throw new MismatchedInputError("TRAILING_TOKENS", message, { path: [], location: p.currentTokenLocation() });
}

/** Moves to the first token of the value at a pointer. */
function descend(p: SeekableParser, c: Reading, pointer: readonly string[]): void {
  for (const segment of pointer) {
    const { start, depth } = p;
    const isObject = p.token === "START_OBJECT";
    let found = false;
    for (let index = 0; !found && (isObject || p.token === "START_ARRAY" || index > 0); index++) {
      if (index > 0) p.skipChildren();
      p.nextToken();
      if (p.depth < depth) break;
      found = (isObject ? p.text : String(index)) === segment;
      if (isObject) p.nextToken();
    }
    if (!found) throw c.fault(p, start, "The input has no value at the reader's pointer.", "MISSING_PROPERTY", segment);
  }
}
