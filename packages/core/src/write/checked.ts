import { JsonGenerationError, quote, StreamConstraintsError } from "../errors.js";
import { isNumberText } from "../numbers.js";
import { load } from "../read/input.js";
import { Utf8Parser } from "../read/utf8-parser.js";
import { type Limits, pastLimit, type StreamSettings, streamSettings } from "../settings.js";
import { JsonGenerator } from "./generator.js";

/** Exactly one value comes next, as at the root. */
export const SLOT = 0;
export const SLOT_FILLED = 1;
export const ARRAY_START = 2;
export const IN_ARRAY = 3;
export const OBJECT_START = 4;
export const IN_OBJECT = 5;
export const AFTER_NAME = 6;

const EXPECTED = [
  "a value",
  "nothing more, since the value is complete",
  "a value or the end of the array",
  "a value or the end of the array",
  "a key or the end of the object",
  "a key or the end of the object",
  "the key's value",
];

const malformed = (message: string, details?: { cause: unknown }): JsonGenerationError =>
  new JsonGenerationError("MALFORMED_OUTPUT", message, details);

/** A generator that knows the grammar. Subclasses only record tokens. */
export abstract class CheckedGenerator extends JsonGenerator {
  readonly settings: StreamSettings;
  readonly limits: Limits;
  state = SLOT;
  depth = 0;
  /** For each open container, the state that follows it. */
  private readonly outer: number[] = [];

  constructor(settings: StreamSettings) {
    super();
    this.settings = settings;
    this.limits = settings.limits;
  }

  /** Comes before each element and each key. */
  protected abstract putSeparator(first: boolean): void;
  protected abstract putStart(isObject: boolean): void;
  protected abstract putEnd(isObject: boolean): void;
  protected abstract putName(name: string): void;
  protected abstract putString(text: string): void;
  /** `value` is finite, or well-formed text. */
  protected abstract putNumber(value: number | string): void;
  protected abstract putLiteral(value: boolean | null): void;
  protected abstract putRaw(json: string): void;

  /** For a format that goes by them: says of which type the next key or value is, and which property holds it. */
  describe?(type: object | undefined, property?: object): void;

  private refuse(what: string): JsonGenerationError {
    return malformed(`Cannot write ${what} here: expected ${EXPECTED[this.state]}.`);
  }

  pastLimit(name: keyof Limits): StreamConstraintsError {
    return new StreamConstraintsError(...pastLimit(this.limits, name));
  }

  private beforeValue(): void {
    const { state } = this;
    if (state === AFTER_NAME) this.state = IN_OBJECT;
    else if (state === SLOT) this.state = SLOT_FILLED;
    else if (state === IN_ARRAY || state === ARRAY_START) {
      this.putSeparator(state === ARRAY_START);
      this.state = IN_ARRAY;
    } else throw this.refuse("a value");
  }

  /** Holds code that is not ours to exactly one value. Pass the result to `closeSlot`. */
  openSlot(): number {
    this.beforeValue();
    const slot = this.depth * 8 + this.state;
    this.state = SLOT;
    return slot;
  }

  closeSlot(slot: number): void {
    if (this.state !== SLOT_FILLED || this.depth !== slot >> 3) {
      throw malformed(`A serializer must write one whole value, but stopped before ${EXPECTED[this.state]}.`);
    }
    this.state = slot & 7;
  }

  protected checkComplete(): void {
    if (this.state !== SLOT_FILLED || this.depth > 0) {
      throw malformed(`The JSON is not complete: expected ${EXPECTED[this.state]}.`);
    }
  }

  private start(isObject: boolean): void {
    if (this.depth >= this.limits.maxNestingDepth) throw this.pastLimit("maxNestingDepth");
    this.beforeValue();
    this.outer[this.depth++] = this.state;
    this.state = isObject ? OBJECT_START : ARRAY_START;
    this.putStart(isObject);
  }

  private end(isObject: boolean): void {
    const empty = isObject ? OBJECT_START : ARRAY_START;
    const { state } = this;
    if (state !== empty && state !== empty + 1) throw this.refuse(`the end of an ${isObject ? "object" : "array"}`);
    this.state = this.outer[--this.depth];
    this.putEnd(isObject);
  }

  writeStartObject(): void {
    this.start(true);
  }

  writeEndObject(): void {
    this.end(true);
  }

  writeStartArray(): void {
    this.start(false);
  }

  writeEndArray(): void {
    this.end(false);
  }

  writeFieldName(name: string): void {
    const { state } = this;
    if (typeof name !== "string") throw malformed(`A key must be a string, not ${typeof name}.`);
    if (state !== IN_OBJECT && state !== OBJECT_START) throw this.refuse("a key");
    if (name.length > this.limits.maxNameLength) throw this.pastLimit("maxNameLength");
    this.putSeparator(state === OBJECT_START);
    this.state = AFTER_NAME;
    this.putName(name);
  }

  writeString(text: string): void {
    if (text === null) return this.writeNull();
    if (typeof text !== "string") throw malformed(`writeString takes a string, not ${typeof text}.`);
    if (text.length > this.limits.maxStringLength) throw this.pastLimit("maxStringLength");
    this.beforeValue();
    this.putString(text);
  }

  writeNumber(value: number | bigint | string): void {
    const { maxNumberLength } = this.limits;
    if (typeof value === "number") {
      if (!Number.isFinite(value)) return this.writeString(String(value));
      if (maxNumberLength < 25 && String(value).length > maxNumberLength) throw this.pastLimit("maxNumberLength");
    } else {
      if (typeof value === "bigint") value = String(value);
      else if (typeof value !== "string" || !isNumberText(value)) {
        throw malformed(`${typeof value === "string" ? quote(value) : typeof value} is not a JSON number.`);
      }
      if (value.length > maxNumberLength) throw this.pastLimit("maxNumberLength");
    }
    this.beforeValue();
    this.putNumber(value);
  }

  writeBoolean(value: boolean): void {
    if (typeof value !== "boolean") throw malformed(`writeBoolean takes a boolean, not ${typeof value}.`);
    this.beforeValue();
    this.putLiteral(value);
  }

  writeNull(): void {
    this.beforeValue();
    this.putLiteral(null);
  }

  writeRawValue(json: string): void {
    if (typeof json !== "string") throw malformed(`A raw value must be a string, not ${typeof json}.`);
    if (json.length > this.limits.maxDocumentLength) throw this.pastLimit("maxDocumentLength");
    const parser = this.rawParser(json);
    try {
      const isOne = json[0] !== "\ufeff" && parser.nextToken() && !parser.skipChildren().nextToken();
      if (!isOne) throw malformed(`The raw value ${quote(json)} is not exactly one JSON value.`);
    } catch (cause) {
      if (cause instanceof JsonGenerationError) throw cause;
      if (cause instanceof StreamConstraintsError) {
        // The parser was given the depth that is left, which is not the limit to report.
        if (cause.code === "MAX_NESTING_DEPTH") throw this.pastLimit("maxNestingDepth");
        throw new StreamConstraintsError(cause.code, cause.originalMessage);
      }
      throw malformed(`The raw value ${quote(json)} is not well-formed JSON.`, { cause });
    } finally {
      parser.close();
    }
    this.putRaw(json);
  }

  private rawParser(json: string): Utf8Parser {
    const limits = { ...this.limits, maxNestingDepth: this.limits.maxNestingDepth - this.depth };
    return new Utf8Parser(load(json, limits), streamSettings(limits, new Set()));
  }

  /** Writes checked JSON text token by token. */
  protected copyRaw(json: string): void {
    const parser = this.rawParser(json);
    parser.nextToken();
    this.copyCurrentStructure(parser);
    parser.close();
  }
}
