import { isIntegerText } from "./numbers.js";
import type { JsonParser } from "./read/parser.js";
import { SeekableParser } from "./read/seekable.js";
import { DEFAULT_SETTINGS, type StreamSettings } from "./settings.js";
import type { JsonToken } from "./token.js";
import { CheckedGenerator } from "./write/checked.js";
import type { JsonGenerator } from "./write/generator.js";

/** The tokens of one value, to be read any number of times. Numbers keep their spelling. */
export interface TokenBuffer extends JsonGenerator {
  /** A parser before the first token. Throws if the value is not complete. */
  asParser(): JsonParser;
  /** Writes the value to another generator. */
  serialize(gen: JsonGenerator): void;
}

export class TokenRecorder extends CheckedGenerator implements TokenBuffer {
  private readonly tokens: JsonToken[] = [];
  private readonly texts: (string | undefined)[] = [];
  /** The least that the value would take as text. */
  private length = 0;

  constructor(settings: StreamSettings = DEFAULT_SETTINGS) {
    super(settings);
  }

  private add(token: JsonToken, text?: string): void {
    this.length += text?.length ?? 1;
    if (this.length > this.limits.maxDocumentLength) throw this.pastLimit("maxDocumentLength");
    this.tokens.push(token);
    this.texts.push(text);
  }

  protected putSeparator(first: boolean): void {
    if (!first) this.length++;
  }

  protected putStart(isObject: boolean): void {
    this.add(isObject ? "START_OBJECT" : "START_ARRAY");
  }

  protected putEnd(isObject: boolean): void {
    this.add(isObject ? "END_OBJECT" : "END_ARRAY");
  }

  protected putName(name: string): void {
    this.add("FIELD_NAME", name);
  }

  protected putString(text: string): void {
    this.add("VALUE_STRING", text);
  }

  protected putNumber(value: number | string): void {
    const text = String(value);
    this.add(isIntegerText(text) ? "VALUE_NUMBER_INT" : "VALUE_NUMBER_FLOAT", text);
  }

  protected putLiteral(value: boolean | null): void {
    this.add(value === null ? "VALUE_NULL" : value ? "VALUE_TRUE" : "VALUE_FALSE");
  }

  protected putRaw(json: string): void {
    this.copyRaw(json);
  }

  asParser(): JsonParser {
    this.checkComplete();
    return new ReplayParser(this.tokens, this.texts, this.settings);
  }

  serialize(gen: JsonGenerator): void {
    const parser = this.asParser();
    parser.nextToken();
    gen.copyCurrentStructure(parser);
  }
}

export const TokenBuffer: new () => TokenBuffer = TokenRecorder;

/** Replays recorded tokens, which were checked against the limits as they came. Its offsets count tokens. */
class ReplayParser extends SeekableParser {
  constructor(
    private readonly tokens: readonly JsonToken[],
    private readonly texts: readonly (string | undefined)[],
    settings: StreamSettings,
  ) {
    super(settings);
  }

  protected advance(): JsonToken | null {
    if (this.closed || this.pos >= this.tokens.length) return null;
    const token = this.tokens[(this.start = this.pos++)];
    this.text = this.texts[this.start];
    if (token === "START_OBJECT" || token === "START_ARRAY") this.open(token === "START_OBJECT");
    else if (token === "END_OBJECT" || token === "END_ARRAY") this.depth--;
    else if (token === "FIELD_NAME") this.levels[this.depth].name = this.text!;
    return token;
  }

  protected passSeparator(): boolean {
    return true;
  }

  protected twin(): ReplayParser {
    return new ReplayParser(this.tokens, this.texts, this.settings);
  }

  protected locationAt(): undefined {
    return undefined;
  }
}
