// Follows the structure around the values of a stream. Each value goes whole to the parser and the usual codecs.
import { JsonError, type JsonInput, JsonParseError, type JsonPath, StreamConstraintsError } from "@pollock/core";
import { load, pastLimit, place, quote, type StreamSettings, Utf8Parser } from "@pollock/core/internal";
import { InvalidDefinitionError, MismatchedInputError } from "../errors.js";
import { DeserializationFeature } from "../features.js";
import type { Root } from "../read/root.js";
import { END, MORE, Scanner } from "./scanner.js";
import type { Window } from "./window.js";

/** What a walk yields when it needs another chunk. */
export const HUNGRY = /* @__PURE__ */ Symbol("hungry");

type Steps<Result = void> = Generator<unknown, Result>;

/** A value that is still open at this size is checked so far, and again each time it doubles. */
const FIRST_CHECK = 256 * 1024;

function skip(p: Utf8Parser): string {
  try {
    p.nextToken();
    const text = p.getText();
    p.skipChildren();
    return text;
  } finally {
    p.close();
  }
}

export class Walk {
  private readonly scanner: Scanner;
  private readonly path: (string | number)[] = [];
  /** By depth: the settings for a value there. */
  private readonly settings: StreamSettings[] = [];

  constructor(
    private readonly window: Window,
    private readonly root: Root,
  ) {
    this.scanner = new Scanner(window, root.engine.stream.features);
  }

  /** Yields root values; or, given a pointer, the elements of the array there. */
  *values(pointer: readonly string[] | undefined): Steps {
    const { window, scanner, root } = this;
    while (window.markLength() === undefined) yield HUNGRY;
    window.skipMark(window.markLength()!);
    if (pointer) {
      yield* this.descend(pointer);
      if (!root.engine.isEnabled(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)) return;
      if ((yield* this.peek()) !== END)
        throw this.mismatch("TRAILING_TOKENS", "Expected the end of the input after the array.");
    } else {
      for (let byte; (byte = scanner.peek()) !== END;) {
        const end = byte === MORE ? byte : scanner.valueEnd();
        yield byte === MORE ? HUNGRY : this.parse(end === MORE ? yield* this.awaitValue() : end, (p) => root.read(p));
      }
    }
    if (window.isCut || scanner.isInComment) throw this.unexpected(END, "the rest of it");
  }

  private *peek(): Steps<number> {
    let byte: number;
    while ((byte = this.scanner.peek()) === MORE) yield HUNGRY;
    return byte;
  }

  /** Waits for the end of a value. A fault or a limit must show long before all of a broken stream is in memory. */
  private *awaitValue(): Steps<number> {
    const { window, scanner } = this;
    const { maxDocumentLength } = this.root.engine.stream.limits;
    let end: number;
    for (let check = FIRST_CHECK; (end = scanner.valueEnd()) === MORE; yield HUNGRY) {
      const size = window.end - window.start;
      if (size < check && size <= maxDocumentLength) continue;
      check = size * 2;
      const { start } = window;
      try {
        this.parse(window.end, skip);
      } catch (error) {
        const isAtEnd =
          error instanceof JsonParseError && error.location!.offset + 32 > window.locate(window.end).offset;
        if (!isAtEnd) throw error;
      }
      window.start = start;
    }
    return end;
  }

  /** Hands the text up to `end` to `read`, and gives its errors their places in the whole stream. */
  private parse<T>(
    end: number,
    read: (p: Utf8Parser) => T,
    input: JsonInput = this.window.slice(this.window.start, end),
  ): T {
    const { window, path } = this;
    const { stream } = this.root.engine;
    const limits = (): StreamSettings["limits"] => ({
      ...stream.limits,
      maxNestingDepth: stream.limits.maxNestingDepth - path.length,
    });
    const settings = (this.settings[path.length] ??= { ...stream, limits: limits() });
    try {
      const value = read(new Utf8Parser(load(input, stream.limits), settings));
      window.start = end;
      return value;
    } catch (error) {
      if (!(error instanceof JsonError) || error instanceof InvalidDefinitionError) throw error;
      const details = { path: [...path, ...(error.path ?? [])], location: window.locate(window.start, error.location) };
      if (error.code !== "MAX_NESTING_DEPTH" || !path.length) throw place(error, details);
      throw new StreamConstraintsError(...pastLimit(stream.limits, "maxNestingDepth"), details);
    }
  }

  /** The end of a value inside an array or object, where a number that the input ends in may be only part of one. */
  private *innerEnd(): Steps<number> {
    const { window } = this;
    const end = yield* this.awaitValue();
    const isBare = !"\"'[{".includes(String.fromCharCode(window.bytes[window.start]));
    if (end < window.end || !isBare) return end;
    this.parse(end, skip);
    throw this.unexpected(END, "the rest of the value");
  }

  private *descend(pointer: readonly string[]): Steps {
    const { window, scanner, path, root } = this;
    const opener = yield* this.peek();
    const isTarget = path.length === pointer.length;
    const isObject = opener === 123 && !isTarget;
    const absent = (at: JsonPath): MismatchedInputError =>
      this.mismatch("MISSING_PROPERTY", "The input has no value at the reader's pointer.", at);
    if (opener === END)
      throw path.length
        ? this.unexpected(END, "a value")
        : this.mismatch("EMPTY_INPUT", "Expected an array, but the input is empty.");
    if (opener !== 91 && !isObject) {
      const { start } = window;
      // The parser knows best what to say of text that is not JSON.
      if (opener !== 123) this.parse(window.end, skip);
      window.start = start;
      throw isTarget
        ? this.mismatch("MISMATCHED_INPUT", 'Expected an array. For JSON Lines, use { as: "lines" }.')
        : absent([...path, pointer[path.length]]);
    }
    const { limits } = root.engine.stream;
    if (path.length >= limits.maxNestingDepth) {
      throw new StreamConstraintsError(...pastLimit(limits, "maxNestingDepth"), {
        path: [...path],
        location: window.locate(window.start),
      });
    }
    const wanted = pointer[path.length];
    const read = (p: Utf8Parser): unknown => root.read(p);
    let isFound = isTarget;
    window.start++;
    for (let index = 0; ; index++) {
      let byte = scanner.peek();
      if (byte === MORE) byte = yield* this.peek();
      if (byte === opener + 2) break;
      if (index > 0) {
        if (byte !== 44) throw this.unexpected(byte, `a comma or ${isObject ? "}" : "]"}`);
        window.start++;
        if ((byte = scanner.peek()) === MORE) byte = yield* this.peek();
      }
      const isMissing = byte === 44 || byte === opener + 2;
      if (isMissing && byte !== 44 && this.allows("ALLOW_TRAILING_COMMA")) break;
      if (isMissing && (isObject || !this.allows("ALLOW_MISSING_VALUES"))) throw this.nonStandard(byte);
      if (byte === END) throw this.unexpected(END, "a value");
      const segment = isObject ? yield* this.key() : index;
      path.push(segment);
      if (isMissing) {
        if (isTarget) yield this.parse(window.start, read, "null");
      } else if (isTarget) {
        const end = byte === 123 || byte === 91 ? scanner.valueEnd() : MORE;
        yield this.parse(end === MORE ? yield* this.innerEnd() : end, read);
      } else if (String(segment) !== wanted) this.parse(yield* this.innerEnd(), skip);
      else if (isFound) throw new JsonParseError("DUPLICATE_KEY", `The key ${quote(wanted)} comes twice.`, this.here());
      else {
        isFound = true;
        yield* this.descend(pointer);
      }
      path.pop();
    }
    if (!isFound) throw absent([...path, wanted]);
    window.start++;
  }

  /** Reads a key and its colon, and stops before the value. */
  private *key(): Steps<string> {
    const { window } = this;
    const first = window.bytes[window.start];
    const isQuoted = first === 34 || first === 39;
    if (!isQuoted && !this.allows("ALLOW_UNQUOTED_FIELD_NAMES")) throw this.unexpected(first, "a key in double quotes");
    const end = yield* this.innerEnd();
    const bare = isQuoted ? undefined : window.slice(window.start, end);
    const name = this.parse(
      end,
      skip,
      bare && JSON.stringify(typeof bare === "string" ? bare : new TextDecoder().decode(bare)),
    );
    const { limits } = this.root.engine.stream;
    if (name.length > limits.maxNameLength)
      throw new StreamConstraintsError(...pastLimit(limits, "maxNameLength"), this.here());
    const colon = yield* this.peek();
    if (colon !== 58) throw this.unexpected(colon, "a colon");
    window.start++;
    if ((yield* this.peek()) === END) throw this.unexpected(END, "a value");
    return name;
  }

  private allows(feature: string): boolean {
    return this.root.engine.stream.features.has(`JsonReadFeature.${feature}`);
  }

  private here(path: JsonPath = [...this.path]): { path: JsonPath; location: ReturnType<Window["locate"]> } {
    return { path, location: this.window.locate(this.window.start) };
  }

  private mismatch(code: string, message: string, path?: JsonPath): MismatchedInputError {
    return new MismatchedInputError(code, message, this.here(path));
  }

  private nonStandard(byte: number): JsonParseError {
    const [fault, feature] =
      byte === 44
        ? ["A value is missing before this comma", "MISSING_VALUES"]
        : ["A trailing comma is not JSON", "TRAILING_COMMA"];
    return new JsonParseError(
      "NON_STANDARD_SYNTAX",
      `${fault}. To accept it, enable JsonReadFeature.ALLOW_${feature}.`,
      this.here(),
    );
  }

  private unexpected(byte: number, expected: string): JsonParseError {
    if (byte === END) {
      return new JsonParseError(
        "UNEXPECTED_END",
        `The input ends too early: expected ${expected}. It may have been cut short.`,
        this.here(),
      );
    }
    if (byte === 47 || byte === 35) this.parse(this.window.end, skip);
    const found = byte < 127 ? quote(String.fromCharCode(byte)) : "another character";
    return new JsonParseError("UNEXPECTED_CHARACTER", `Expected ${expected}, but found ${found}.`, this.here());
  }
}
