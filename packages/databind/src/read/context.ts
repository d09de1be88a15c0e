import { type Infer, Nulls, type TypeRef } from "@pollock/annotations";
import { JsonError, JsonNode, type JsonParser, JsonParseError, StreamConstraintsError } from "@pollock/core";
import { describeToken, isStart, place, type SeekableParser, TokenRecorder } from "@pollock/core/internal";
import type { DeserializationContext, Placeholder } from "../api.js";
import { Call } from "../engine/call.js";
import type { Engine } from "../engine/engine.js";
import {
  elsewhere,
  fromElsewhere,
  InvalidDefinitionError,
  isStackOverflow,
  MismatchedInputError,
  reasonOf,
} from "../errors.js";
import { dropsChanges } from "../model/signals.js";
import { resolveType } from "../model/types.js";
import type { Reader } from "./codec.js";
import { Deferred, gather, Waiting } from "./deferred.js";
import { Slot } from "./slot.js";

const MOST_ERRORS = 100;

/** Ends a read that has collected all the errors it may. */
export const ENOUGH_ERRORS = /* @__PURE__ */ new StreamConstraintsError(
  "TOO_MANY_ERRORS",
  "There are too many errors.",
);

/** It returns what takes it back. */
type Change = () => (() => void) | void;

export interface ReadOptions {
  readonly attributes?: ReadonlyMap<unknown, unknown>;
  readonly injectables?: ReadonlyMap<string, unknown>;
}

/** The state of reading one root value. */
export class Reading extends Call implements DeserializationContext {
  declare readonly injectables: ReadonlyMap<string, unknown> | undefined;
  /** Mismatches are collected here, if they are not thrown. */
  declare errors: JsonError[] | undefined;
  /** Absent until a placeholder is made, so that most calls never look for one. */
  declare waiting: Waiting | undefined;
  /** The value being updated is the caller's, and must not change unless the whole read succeeds. */
  declare isHolding: boolean;
  /** Changes to the caller's values. */
  declare private changes: Change[] | undefined;
  declare private finishers: (() => void)[] | undefined;
  declare private lasts: (() => void)[] | undefined;

  constructor(engine: Engine, options: ReadOptions, errors?: JsonError[]) {
    super(engine, options.attributes);
    this.injectables = options.injectables;
    this.errors = errors;
    this.isHolding = false;
    this.waiting = this.changes = this.finishers = this.lasts = undefined;
  }

  /** Reads the value that the parser stands on, into `target` if given. The result may be a placeholder. */
  read(codec: Reader, p: SeekableParser, target?: unknown): unknown {
    if (this.isUsual(p)) return this.call(codec, p, target);
    if (p.token !== "VALUE_NULL") return this.collect(codec, p, target);
    return codec.getNullValue ? this.nullOf(codec, p) : null;
  }

  /** Whether `call` is all that the value at hand needs. */
  isUsual(p: SeekableParser): boolean {
    if (p.depth > 64) this.checkStack(p.depth);
    return p.token !== "VALUE_NULL" && this.errors === undefined;
  }

  private nullOf(codec: Reader, p: SeekableParser): unknown {
    try {
      return codec.getNullValue!(this) ?? null;
    } catch (error) {
      this.reject(error, p, p.start, "The deserializer");
      return this.defer();
    }
  }

  private collect(codec: Reader, p: SeekableParser, target: unknown): unknown {
    const depth = isStart(p.token) ? p.depth - 1 : p.depth;
    try {
      return this.call(codec, p, target);
    } catch (error) {
      if (!(error instanceof MismatchedInputError) || p.depth < depth) throw error;
      this.report(error);
      while (p.depth > depth) p.nextToken();
      // It is never resolved, so no creator or setter sees a value that failed.
      return this.defer();
    }
  }

  /**
   * As `read` for a value that is not null, but it always throws its error. `created` gets the instance early, if the
   * codec can give it so.
   */
  call(codec: Reader, p: SeekableParser, target?: unknown, created?: (instance: never) => void): unknown {
    const { start, depth } = p;
    const opens = isStart(p.token);
    let value: unknown;
    try {
      if (target !== undefined) value = codec.update!(p, this, target);
      else if (created === undefined || codec.deserializeEarly === undefined) value = codec.deserialize(p, this);
      else value = codec.deserializeEarly(p, this, created as (instance: unknown) => void);
    } catch (error) {
      throw codec.isOwn ? error : this.rejection(error, p, start, "The deserializer");
    }
    if (!codec.isOwn) checkEnd(p, this, start, opens ? depth : -1);
    return value;
  }

  /** Reads into `target` where the codec can, and else reads a new value. `isHeld` tells that it is the caller's. */
  merge(codec: Reader, p: SeekableParser, target: unknown, isHeld = this.isHolding): unknown {
    if (!codec.update || typeof target !== "object" || target === null) return this.read(codec, p);
    if (dropsChanges(target))
      throw new InvalidDefinitionError("A read-only proxy cannot be updated: update its source.");
    const { isHolding } = this;
    this.isHolding = isHeld;
    const value = this.read(codec, p, target);
    this.isHolding = isHolding;
    return value;
  }

  /** Changes a value that is being updated: at once, or if `isHeld` when the read has succeeded. */
  change(isHeld: boolean, action: Change): void {
    if (isHeld) (this.changes ??= []).push(action);
    else action();
  }

  /** `build(items)`, or a placeholder for it if one of the items is. */
  gather(items: unknown[], build: (items: unknown[]) => unknown): unknown {
    return this.waiting ? gather(this.waiting, items, build) : build(items);
  }

  /** Completes the call, and returns the root value. `at` is where that starts. */
  finish(root: unknown, p: SeekableParser, at: number): unknown {
    if (this.finishers) for (const action of this.finishers) action();
    if (this.errors?.length) return undefined;
    if (this.waiting) {
      if (this.waiting.open) {
        const message = "Some values can never be built: each waits for another, as creators in a cycle do.";
        throw this.fault(p, at, message, "UNRESOLVED_VALUE");
      }
      this.whenResolved(root, (value) => (root = value));
    }
    if (this.changes) applyChanges(this.changes);
    if (this.lasts) for (const action of this.lasts) action();
    return root;
  }

  /** An error for the token that starts at `at`. `beyond` extends its path, or with -1 drops its last key. */
  fault(
    p: SeekableParser,
    at: number,
    message: string,
    code = "MISMATCHED_INPUT",
    beyond?: string | -1,
  ): MismatchedInputError {
    const { path, location } = p.placeAt(at);
    const whole = beyond === undefined ? path : beyond === -1 ? path.slice(0, -1) : [...path, beyond];
    return new MismatchedInputError(code, message, { path: whole, location });
  }

  /** What to throw when someone else's code has thrown over the value at `at`. */
  rejection(thrown: unknown, p: SeekableParser, at: number, who: string): unknown {
    if (thrown instanceof InvalidDefinitionError || thrown === ENOUGH_ERRORS || isStackOverflow(thrown)) return thrown;
    if (thrown instanceof JsonError) {
      const { code, path, location, originalMessage } = thrown;
      const isOurs = !elsewhere.has(thrown);
      if (isOurs && thrown instanceof MismatchedInputError) return path ? thrown : place(thrown, p.placeAt(at));
      if (isOurs && thrown instanceof JsonParseError) {
        return code === "WRONG_TOKEN"
          ? new MismatchedInputError("MISMATCHED_INPUT", originalMessage, { path, location })
          : thrown;
      }
      if (thrown instanceof StreamConstraintsError) {
        return isOurs && path ? thrown : new StreamConstraintsError(code, originalMessage, p.placeAt(at));
      }
    }
    const message = `${who} refused the value: ${reasonOf(thrown)}`;
    return new MismatchedInputError("REJECTED_VALUE", message, { ...p.placeAt(at), cause: thrown });
  }

  /** Reports the `rejection`, or throws it if it is no mismatch. */
  reject(thrown: unknown, p: SeekableParser, at: number, who: string): void {
    const error = this.rejection(thrown, p, at, who);
    if (!(error instanceof MismatchedInputError)) throw error;
    this.report(error);
  }

  /** Runs someone else's code over the value at `at`, and throws the `rejection` if that throws. */
  guard<T>(p: SeekableParser, at: number, who: string, action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw this.rejection(error, p, at, who);
    }
  }

  mismatch(parser: JsonParser, expected: string, hint?: string): MismatchedInputError {
    const p = parser as SeekableParser;
    return this.fault(p, p.start, `Expected ${expected}, but found ${describeToken(p)}.${hint ? ` ${hint}` : ""}`);
  }

  report(error: MismatchedInputError): void {
    if (!this.errors) throw error;
    if (this.errors.push(error) >= MOST_ERRORS) throw ENOUGH_ERRORS;
  }

  readValue<R extends TypeRef>(parser: JsonParser, type: R): Infer<R> {
    const p = parser as SeekableParser;
    if (p.token === null || p.token === "FIELD_NAME") p.nextToken();
    if (!p.token || p.token[0] === "E") throw this.mismatch(p, "a value");
    const resolved = resolveType(type);
    const { start } = p;
    const codec: Reader = this.engine.findRoot("deserializer", resolved);
    const before = this.errors?.length;
    let value = new Slot(codec, resolved, Nulls.SET).read(p, this);
    // The caller needs a real value, and has none if a mismatch inside it was only noted.
    if (before !== this.errors?.length) throw this.errors!.pop();
    if (value instanceof Deferred) value.onValue((known) => (value = known));
    if (!(value instanceof Deferred)) return value as Infer<R>;
    throw this.fault(
      p,
      start,
      "A deserializer needs this value now, but it refers to one that comes later.",
      "UNRESOLVED_VALUE",
    );
  }

  readTree(parser: JsonParser): JsonNode {
    return this.readValue(parser, JsonNode);
  }

  readTreeAsValue<R extends TypeRef>(node: JsonNode, type: R): Infer<R> {
    const buffer = new TokenRecorder(this.engine.stream);
    node.serialize(buffer);
    return this.readBuffer(buffer, type);
  }

  readBuffer<R extends TypeRef>(buffer: TokenRecorder, type: R): Infer<R> {
    const { errors } = this;
    try {
      // The buffer's own paths mean nothing in the input, so its faults come back as the deserializer's.
      this.errors = undefined;
      return this.readValue(buffer.asParser(), type);
    } catch (error) {
      throw fromElsewhere(error);
    } finally {
      this.errors = errors;
    }
  }

  defer<T>(): Placeholder<T> {
    return new Deferred((this.waiting ??= new Waiting()));
  }

  whenResolved<T>(value: T | Placeholder<T>, action: (value: T) => void): void {
    if (value instanceof Deferred) value.onValue(action as (value: unknown) => void);
    else action(value as T);
  }

  afterSuccess(action: () => void): void {
    (this.lasts ??= []).push(action);
  }

  afterRead(action: () => void): void {
    (this.finishers ??= []).push(action);
  }
}

/** Makes all the changes, or none. */
function applyChanges(changes: readonly Change[]): void {
  const done: ReturnType<Change>[] = [];
  try {
    for (const action of changes) done.push(action());
  } catch (error) {
    for (const undo of done.reverse()) {
      try {
        undo?.();
      } catch {
        // A setter that refuses its own old value cannot be taken back; the first error says more.
      }
    }
    throw error;
  }
}

/** Throws unless the parser is on the last token of the value at `start`, which opened `depth` or is a scalar. */
function checkEnd(p: SeekableParser, c: Reading, start: number, depth: number): void {
  if (depth < 0 ? p.start === start : p.depth === depth - 1 && p.levels[depth].start === start && p.token![0] === "E")
    return;
  throw c.fault(p, start, "The deserializer did not take this value: it must stop on the value's last token.");
}
