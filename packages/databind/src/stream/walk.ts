// Follows the structure around the values of a stream. Each value goes whole to the parser and the usual codecs.
import { type JsonLocation, JsonParseError, type Limits, StreamConstraintsError } from "@pollock/core";
import {
  DEFAULT_LIMITS,
  type Input,
  load,
  type Origin,
  pastLimit,
  type Place,
  quote,
  type StreamSettings,
  Utf8Parser,
} from "@pollock/core/internal";
import { MismatchedInputError } from "../errors.js";
import { DeserializationFeature } from "../features.js";
import type { Root } from "../read/root.js";
import { END, MORE, Scanner } from "./scanner.js";
import type { Window } from "./window.js";

/** What a walk yields when it needs another chunk. */
export const HUNGRY = /* @__PURE__ */ Symbol("hungry");

type Steps<Result = void> = Generator<unknown, Result>;

/** A value that is still open at this size is checked so far, and again each time it is four times as long. */
const FIRST_CHECK = 256 * 1024;

type Read<T = unknown> = (p: Utf8Parser) => T;

function skip(p: Utf8Parser): void {
  p.nextToken();
  p.skipChildren();
  if (p.nextToken() !== null) throw p.unexpected(p.start, "the end of the value");
}

function readKey(p: Utf8Parser): string {
  // The parser takes a key only with its colon, which the walk looks for itself.
  p.bytes[p.end] = 58;
  p.resume(p.pos, 1, -1, "START_OBJECT").nextToken();
  return p.text!;
}

const absent = (segment: string, { path, location }: Place): MismatchedInputError =>
  new MismatchedInputError("MISSING_PROPERTY", "The input has no value at the reader's pointer.", {
    path: [...path, segment],
    location,
  });

const isCutShort = (error: unknown): boolean => error instanceof JsonParseError && error.code === "UNEXPECTED_END";

const FOR_LINES = 'For JSON Lines, use { as: "lines" }.';

export class Walk implements Origin {
  readonly path: (string | number)[] = [];
  private readonly scanner: Scanner;
  private readonly limits: Limits;
  /** By depth: the settings for a value there. */
  readonly #settings: StreamSettings[] = [];
  private readonly read: Read = (p) => this.root.read(p);

  constructor(
    private readonly window: Window,
    private readonly root: Root,
  ) {
    this.scanner = new Scanner(window, root.engine.stream.features);
    this.limits = root.engine.stream.limits;
  }

  locate(within: JsonLocation): JsonLocation {
    return this.window.locate(within);
  }

  /** Yields root values. */
  *lines(): Steps {
    const { window, scanner } = this;
    yield* this.#skipMark();
    for (let byte, isFirst = true; ; isFirst = false) {
      if ((byte = scanner.peek()) === MORE) byte = yield* this.#peek();
      if (byte === END) return this.#checkEnd();
      let end = scanner.valueEnd();
      if (end === MORE) end = yield* this.#awaitValue();
      if (end === window.end && scanner.isBare(byte)) this.#checkEnd();
      yield this.#take(end, isFirst && byte === 91 ? this.#readFirstArray : this.read);
    }
  }

  readonly #readFirstArray: Read = (p) => {
    try {
      return this.root.read(p);
    } catch (error) {
      if (!(error instanceof MismatchedInputError) || error.code !== "MISMATCHED_INPUT" || error.pointer) throw error;
      throw this.#mismatch(error.code, `${error.originalMessage} For the elements of one array, use { as: "array" }.`);
    }
  };

  /** Yields the elements of the array at a pointer. */
  *elements(pointer: readonly string[]): Steps {
    yield* this.#skipMark();
    yield* this.#descend(pointer);
    if (!this.root.engine.isEnabled(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)) return;
    const byte = yield* this.#peek();
    if (byte === END) return this.#checkEnd();
    this.#refuseComment(byte);
    throw this.#mismatch("TRAILING_TOKENS", `Expected the end of the input, but found more. ${FOR_LINES}`);
  }

  *#skipMark(): Steps {
    const { window } = this;
    while (window.markLength() === undefined) yield HUNGRY;
    window.skipMark(window.markLength()!);
  }

  #checkEnd(): void {
    if (this.window.isCut || this.scanner.isInComment) throw this.#unexpected(END, "the rest of it");
  }

  *#peek(): Steps<number> {
    let byte: number;
    while ((byte = this.scanner.peek()) === MORE) yield HUNGRY;
    return byte;
  }

  /** Waits for the end of a value. A fault or a limit must show long before all of a broken stream is in memory. */
  *#awaitValue(check: Read = skip): Steps<number> {
    const { window, scanner } = this;
    let end: number;
    for (let nextCheck = FIRST_CHECK; (end = scanner.valueEnd()) === MORE; yield HUNGRY) {
      const size = window.end - window.start;
      if (size < nextCheck && size * window.scale <= this.limits.maxDocumentLength) continue;
      nextCheck = size * 4;
      this.#checkSoFar(check);
    }
    return end;
  }

  #checkSoFar(check: Read): void {
    const { window } = this;
    try {
      this.#parse(window.end, (p) => {
        // Finding the place of an error would take a second pass.
        p.isQuiet = true;
        check(p);
      });
    } catch (error) {
      if (isCutShort(error)) return;
    }
    try {
      this.#parse(window.end, check);
    } catch (error) {
      // Half of a word that only a feature allows looks wrong, and not short.
      const lastWord = window.locate({ line: 1, column: 1, offset: window.end - window.start - 32 }).offset;
      if (!(error instanceof JsonParseError) || error.location!.offset < lastWord) throw error;
    }
  }

  /** Hands the text up to `end` to `read`. */
  #parse<T>(end: number, read: Read<T>): T {
    const { window } = this;
    if ((end - window.start) * window.scale > this.limits.maxDocumentLength) throw this.#pastLimit("maxDocumentLength");
    try {
      return this.#parseInput(window.lend(end, this), read);
    } finally {
      window.takeBack(end);
    }
  }

  #parseInput<T>(input: Input, read: Read<T>): T {
    const { limits } = this;
    const depth = this.path.length;
    const settings = (this.#settings[depth] ??= {
      ...this.root.engine.stream,
      limits: { ...limits, maxNestingDepth: limits.maxNestingDepth - depth },
    });
    const p = new Utf8Parser(input, settings);
    try {
      return read(p);
    } catch (error) {
      // The parser was given the depth that is left, which is not the limit to report.
      const [, tooDeep] = pastLimit(settings.limits, "maxNestingDepth");
      if (!(error instanceof StreamConstraintsError) || error.originalMessage !== tooDeep) throw error;
      throw this.#pastLimit("maxNestingDepth", { path: error.path, location: error.location });
    } finally {
      p.close();
    }
  }

  /** Reads the value that ends at `end`, and moves past it. */
  #take<T>(end: number, read: Read<T>): T {
    const { window } = this;
    try {
      const value = this.#parse(end, read);
      window.start = end;
      return value;
    } catch (error) {
      // A broken word or number looks cut short until the parser sees what follows it.
      if (isCutShort(error) && end < window.end) this.#parse(end + 1, skip);
      throw error;
    }
  }

  /** The end of a value inside an array or object, where a number that the input ends in may be only part of one. */
  *#innerEnd(check: Read = skip): Steps<number> {
    const { window } = this;
    const end = yield* this.#awaitValue(check);
    if (end < window.end || !this.scanner.isBare(window.bytes[window.start])) return end;
    this.#take(end, check);
    throw this.#unexpected(END, "the rest of the value");
  }

  /** Moves into the array or object that the pointer goes through here, and tells if it is an object. */
  *#enter(wanted: string | undefined): Steps<boolean> {
    const { path } = this;
    const opener = yield* this.#peek();
    if (opener === END && path.length) throw this.#unexpected(END, "a value");
    if (opener === END) throw this.#mismatch("EMPTY_INPUT", "Expected an array, but the input is empty.");
    if (opener === 91 || (opener === 123 && wanted !== undefined)) {
      if (path.length >= this.limits.maxNestingDepth) throw this.#pastLimit("maxNestingDepth");
      this.window.start++;
      return opener === 123;
    }
    const place = this.#here();
    // The parser knows best what to say of text that is not JSON.
    if (opener !== 123) this.#take(yield* this.#awaitValue(), skip);
    if (wanted !== undefined) throw absent(wanted, place);
    const found = opener === 123 ? 'an object. For an array inside it, use at("/key").' : "a single value.";
    const message = `Expected an array, but found ${found}${path.length ? "" : ` ${FOR_LINES}`}`;
    throw new MismatchedInputError("MISMATCHED_INPUT", message, place);
  }

  *#descend(pointer: readonly string[]): Steps {
    const { window, scanner, path, read } = this;
    const wanted = pointer.at(path.length);
    const isObject = yield* this.#enter(wanted);
    const closer = isObject ? 125 : 93;
    const isStrict = this.root.engine.stream.refusesRepeats;
    const seen = new Set<string>();
    for (let index = 0; ; index++) {
      let byte = scanner.peek();
      if (byte === MORE) byte = yield* this.#peek();
      if (byte === closer) break;
      if (index > 0) {
        if (byte !== 44) throw this.#unexpected(byte, `a comma or ${isObject ? "}" : "]"}`);
        window.start++;
        if ((byte = scanner.peek()) === MORE) byte = yield* this.#peek();
      }
      const isMissing = byte === 44 || byte === closer;
      if (byte === closer && this.#allows("ALLOW_TRAILING_COMMA")) break;
      if (byte === END || (isObject && byte === 44)) throw this.#unexpected(byte, isObject ? "a key" : "a value");
      if (isMissing && (isObject || !this.#allows("ALLOW_MISSING_VALUES"))) throw this.#nonStandard(byte);
      if (wanted === undefined) {
        path.push(index);
        if (isMissing) yield this.#parseInput({ ...load("null", DEFAULT_LIMITS), origin: this }, read);
        else {
          const end = scanner.valueEnd();
          yield this.#take(end === MORE || end === window.end ? yield* this.#innerEnd() : end, read);
        }
      } else {
        const name = isObject ? yield* this.#key(seen) : String(index);
        if (name === wanted || (isStrict && isObject)) seen.add(name);
        path.push(isObject ? name : index);
        if (name === wanted) yield* this.#descend(pointer);
        else if (!isMissing && (!isObject || (yield* this.#hasValue()))) this.#take(yield* this.#innerEnd(), skip);
      }
      path.pop();
    }
    if (wanted !== undefined && !seen.has(wanted)) throw absent(wanted, this.#here());
    window.start++;
  }

  /** Reads a key that is none of `seen`, and its colon. */
  *#key(seen: ReadonlySet<string>): Steps<string> {
    const { window } = this;
    const end = yield* this.#innerEnd(readKey);
    const name = this.#parse(end, readKey);
    if (seen.has(name)) throw new JsonParseError("DUPLICATE_KEY", `The key ${quote(name)} comes twice.`, this.#here());
    window.start = end;
    const colon = yield* this.#peek();
    if (colon !== 58) throw this.#unexpected(colon, "a colon");
    window.start++;
    return name;
  }

  /** Moves to a key's value, which only a feature lets be missing. */
  *#hasValue(): Steps<boolean> {
    const byte = yield* this.#peek();
    if (byte === END) throw this.#unexpected(END, "a value");
    if (byte === 44 && !this.#allows("ALLOW_MISSING_VALUES")) throw this.#nonStandard(byte);
    return byte !== 44;
  }

  #allows(feature: string): boolean {
    return this.root.engine.stream.features.has(`JsonReadFeature.${feature}`);
  }

  #here(): Place {
    return { path: [...this.path], location: this.window.locate() };
  }

  #mismatch(code: string, message: string): MismatchedInputError {
    return new MismatchedInputError(code, message, this.#here());
  }

  #pastLimit(name: keyof Limits, place: Partial<Place> = this.#here()): StreamConstraintsError {
    return new StreamConstraintsError(...pastLimit(this.limits, name), place);
  }

  /** Lets the parser name the feature for a comment or a record separator. */
  #refuseComment(byte: number): void {
    if (byte === 47 || byte === 35 || byte === 30) this.#parse(Math.min(this.window.start + 2, this.window.end), skip);
  }

  #nonStandard(byte: number): JsonParseError {
    const [fault, feature] =
      byte === 44
        ? ["A value is missing before this comma", "MISSING_VALUES"]
        : ["A trailing comma is not JSON", "TRAILING_COMMA"];
    return new JsonParseError(
      "NON_STANDARD_SYNTAX",
      `${fault}. To accept it, enable JsonReadFeature.ALLOW_${feature}.`,
      this.#here(),
    );
  }

  #unexpected(byte: number, expected: string): JsonParseError {
    if (byte === END) {
      return new JsonParseError(
        "UNEXPECTED_END",
        `The input ends too early: expected ${expected}. It may have been cut short.`,
        this.#here(),
      );
    }
    this.#refuseComment(byte);
    const found = byte < 127 ? quote(String.fromCharCode(byte)) : "another character";
    return new JsonParseError("UNEXPECTED_CHARACTER", `Expected ${expected}, but found ${found}.`, this.#here());
  }
}
