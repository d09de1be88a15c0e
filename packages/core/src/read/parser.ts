import { fromBase64 } from "../bytes.js";
import { excerpt, type JsonLocation, JsonParseError, type JsonPath, quote, StreamConstraintsError } from "../errors.js";
import { decimalOf, isNumberText, plainNumber, wholeLength, wholePart } from "../numbers.js";
import { type Limits, pastLimit } from "../settings.js";
import { isNumeric, type JsonToken } from "../token.js";

/** A parser's position, for `rewind`. */
export interface Bookmark {
  /** For the compiler alone; there is no such property at run time. */
  readonly "~bookmark": true;
}

/** A pull parser: it stands on one token at a time. Malformed input raises a `JsonParseError`. */
export abstract class JsonParser {
  abstract readonly limits: Limits;

  /** Moves to the next token, or returns `null` at the end of the input. */
  abstract nextToken(): JsonToken | null;
  abstract currentToken(): JsonToken | null;
  /** The key that the parser stands on, or whose value it stands on; `null` in an array and at the root. */
  abstract currentName(): string | null;
  /** The token's text: a string's content, a key, or a number exactly as it is spelled. */
  abstract getText(): string;
  /** How many arrays and objects are open, counting one whose first token the parser stands on. */
  abstract getNestingDepth(): number;
  /** From the first token of an array or object, moves to its last. Elsewhere it does nothing. */
  abstract skipChildren(): this;
  /** Where the token starts, if it came from text. This reads the input again: keep it for errors. */
  abstract currentTokenLocation(): JsonLocation | undefined;
  /** The path of the value that the token is part of. This reads the input again: keep it for errors. */
  abstract currentPath(): JsonPath;

  abstract bookmark(): Bookmark;
  /**
   * Moves to a bookmark, before or after the current token. Tokens can be read from there to the end of the
   * array or object around it; the path and the location can always be asked.
   */
  abstract rewind(bookmark: Bookmark): void;
  /**
   * From the first token of an object, calls `read` on the first token of the value of its key `name`, and comes
   * back. Returns what `read` did. If that is `undefined`, the key does not count, and the search goes on.
   */
  abstract peekField<T>(name: string, read: (parser: JsonParser) => T): T | undefined;
  /** As `peekField`, but whoever reads the object next does not meet that key. */
  abstract takeField<T>(name: string, read: (parser: JsonParser) => T): T | undefined;
  /** From the first token of an object, makes whoever reads it next meet this key and string first. */
  abstract addField(name: string, text: string): void;
  /** Gives the parser's memory back for reuse. It reads nothing afterwards. */
  abstract close(): void;

  /** The type id of the value that the parser stands on, if its format has a place of its own for one. JSON has none. */
  getTypeId?(): string | undefined;
  /** As `getTypeId`, for an object id. */
  getObjectId?(): string | undefined;

  hasToken(token: JsonToken): boolean {
    return this.currentToken() === token;
  }

  /** Moves to the next token, and returns the key if it is one. */
  nextFieldName(): string | null {
    return this.nextToken() === "FIELD_NAME" ? this.getText() : null;
  }

  /** Moves to the next token that is not a key. */
  nextValue(): JsonToken | null {
    const token = this.nextToken();
    return token === "FIELD_NAME" ? this.nextToken() : token;
  }

  /** The text of a scalar, or `null` for a JSON null, an array and an object. */
  getValueAsString(): string | null {
    const token = this.currentToken();
    return token === "FIELD_NAME" || (token?.startsWith("VALUE") && token !== "VALUE_NULL") ? this.getText() : null;
  }

  getBooleanValue(): boolean {
    if (this.hasToken("VALUE_TRUE")) return true;
    if (this.hasToken("VALUE_FALSE")) return false;
    throw this.wrongToken("true or false");
  }

  /** The nearest double. */
  getDoubleValue(): number {
    return Number(this.numberText());
  }

  /** A `number`, but a `bigint` for an integer outside the safe range. */
  getNumberValue(): number | bigint {
    return plainNumber(this.numberText());
  }

  /** The exact digits. */
  getDecimalValue(): string {
    const text = this.numberText();
    if (isNumberText(text)) return text;
    throw this.wrongToken("a finite number");
  }

  /** Throws unless the number is whole and fits 32 bits. */
  getIntValue(): number {
    const value = this.hasToken("VALUE_NUMBER_INT") ? this.getDoubleValue() : NaN;
    return (value | 0) === value ? value | 0 : Number(this.wholeNumber(32));
  }

  /** Throws unless the number is whole and fits 64 bits. */
  getLongValue(): bigint {
    return this.wholeNumber(64);
  }

  /** Throws unless the number is whole. */
  getBigIntegerValue(): bigint {
    return this.wholeNumber();
  }

  /** The bytes of a Base64 string. */
  getBinaryValue(): Uint8Array {
    const bytes = this.hasToken("VALUE_STRING") && fromBase64(this.getText());
    if (bytes) return bytes;
    throw this.wrongToken("Base64 text");
  }

  private numberText(): string {
    if (isNumeric(this.currentToken())) return this.getText();
    throw this.wrongToken("a number");
  }

  private wholeNumber(bits?: number): bigint {
    const decimal = decimalOf(this.numberText());
    if (decimal && decimal.exponent >= 0) {
      if (wholeLength(decimal) <= (bits ?? this.limits.maxNumberLength)) {
        const value = wholePart(decimal);
        if (!bits || BigInt.asIntN(bits, value) === value) return value;
      } else if (!bits) {
        throw new StreamConstraintsError(...pastLimit(this.limits, "maxNumberLength"), placeOf(this));
      }
    }
    throw this.wrongToken(bits ? `a whole number of ${bits} bits` : "a whole number");
  }

  private wrongToken(expected: string): JsonParseError {
    return new JsonParseError("WRONG_TOKEN", `Expected ${expected}, but found ${describeToken(this)}.`, placeOf(this));
  }
}

export const placeOf = (parser: JsonParser): { path: JsonPath; location: JsonLocation | undefined } => ({
  path: parser.currentPath(),
  location: parser.currentTokenLocation(),
});

/** Words for the current token, to follow "found". */
export function describeToken(parser: JsonParser): string {
  const token = parser.currentToken();
  if (token === null) return "the end of the input";
  if (token === "VALUE_STRING") return `the string ${quote(parser.getText())}`;
  if (token === "FIELD_NAME") return `the key ${quote(parser.getText())}`;
  if (isNumeric(token)) return `the number ${excerpt(parser.getText())}`;
  if (token.startsWith("VALUE")) return parser.getText();
  return `${token.startsWith("END") ? "the end of " : ""}an ${token.endsWith("ARRAY") ? "array" : "object"}`;
}
