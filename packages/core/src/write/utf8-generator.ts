import { asciiText, Block, type Bytes, Spare, utf8Text } from "../bytes.js";
import { JsonGenerationError } from "../errors.js";
import type { StreamSettings } from "../settings.js";
import { CheckedGenerator } from "./checked.js";
import { putAscii, putDouble } from "./digits.js";
import { extraEscapes, putString, putUnits } from "./escape.js";
import type { JsonGenerator } from "./generator.js";
import type { Layout } from "./layout.js";

/** A generator of JSON text, which is taken from it once the value is complete. */
export interface TextGenerator extends JsonGenerator {
  /** The UTF-8 of the value. The generator writes nothing afterwards. */
  toBytes(): Bytes;
  /** The text of the value. The generator writes nothing afterwards. */
  toText(): string;
}

/** This many bytes may be written from any offset up to `roomEnd` with no further check. */
export const SLACK = 512;
/** From this depth on, generated writers leave values to the codecs, which watch for cycles. */
export const CYCLE_WATCH_DEPTH = 32;

const spare = /* @__PURE__ */ new Spare();

/** The generator for JSON text. Generated writers put bytes into its block themselves. */
export class Utf8Generator extends CheckedGenerator implements TextGenerator {
  block: Block = spare.take(0);
  bytes: Bytes = this.block.bytes;
  view: DataView = this.block.view;
  pos = 0;
  roomEnd = 0;
  isAscii = true;
  /** The line breaks of raw values are written as spaces, as JSON Lines needs. */
  isOneLine = false;
  /** Generated writers may run at depths below this. They know only compact output with no features. */
  readonly quickDepth: number;
  /** The same for lists of scalars, which cannot be part of a cycle. */
  readonly leafDepth: number;
  readonly longestString: number;
  private readonly layout: Layout | undefined;
  private readonly escape: ((json: string) => string) | undefined;
  private indentation = 0;
  private closed = false;

  constructor(settings: StreamSettings, layout?: Layout) {
    super(settings);
    const { limits, plainWriting } = settings;
    this.layout = layout;
    this.escape = plainWriting ? undefined : extraEscapes(settings.features);
    this.longestString = Math.min(limits.maxStringLength, 0x3fffffff);
    const isPlain = plainWriting && !layout && limits.maxNumberLength >= 40;
    this.leafDepth = isPlain ? limits.maxNestingDepth : 0;
    this.quickDepth = Math.min(CYCLE_WATCH_DEPTH, this.leafDepth);
    this.roomEnd = this.bytes.length - SLACK;
  }

  /** Makes room for `more` bytes at `pos`, and the slack. This replaces `bytes` and `view`. */
  grow(pos: number, more: number): void {
    const { maxDocumentLength } = this.limits;
    if (pos > maxDocumentLength) throw this.pastLimit("maxDocumentLength");
    const block = new Block(Math.max(pos + more, Math.min(this.roomEnd * 2, maxDocumentLength)) + SLACK * 2);
    block.bytes.set(this.bytes.subarray(0, pos));
    this.block = block;
    this.bytes = block.bytes;
    this.view = block.view;
    this.roomEnd = block.bytes.length - SLACK;
  }

  private put(ascii: string): void {
    if (this.pos + ascii.length > this.roomEnd) this.grow(this.pos, ascii.length);
    this.pos = putAscii(this.view, this.pos, ascii);
  }

  private putByte(byte: number): void {
    if (this.pos > this.roomEnd) this.grow(this.pos, 0);
    this.bytes[this.pos++] = byte;
  }

  protected putSeparator(first: boolean, inObject: boolean): void {
    if (!first) this.putByte(44);
    if (this.layout) this.put(this.layout.gap(inObject, this.indentation));
  }

  protected putStart(isObject: boolean): void {
    this.putByte(isObject ? 123 : 91);
    if (isObject || this.layout?.arraysIndent) this.indentation++;
  }

  protected putEnd(isObject: boolean, isEmpty: boolean): void {
    const { layout } = this;
    if (isObject || layout?.arraysIndent) this.indentation--;
    if (layout) this.put(isEmpty ? layout.empty : layout.gap(isObject, this.indentation));
    this.putByte(isObject ? 125 : 93);
  }

  protected putName(name: string): void {
    this.putString(name);
    if (this.layout) this.put(this.layout.colon);
    else this.putByte(58);
  }

  protected putString(text: string): void {
    this.pos = this.escape
      ? putUnits(this, this.pos, this.escape(JSON.stringify(text)), 0, false)
      : putString(this, this.pos, text);
  }

  protected putNumber(value: number | string): void {
    if (!this.settings.plainWriting && this.quotesNumbers()) return this.put(`"${value}"`);
    if (typeof value === "string") return this.put(value);
    if (this.pos > this.roomEnd) this.grow(this.pos, 0);
    this.pos = putDouble(this.view, this.pos, value);
  }

  private quotesNumbers(): boolean {
    return this.settings.features.has("JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS");
  }

  protected putLiteral(value: boolean | null): void {
    this.put(value === null ? "null" : value ? "true" : "false");
  }

  protected putRaw(json: string): void {
    this.state = this.openSlot() & 7;
    if (this.isOneLine) json = json.replace(/[\r\n]/g, " ");
    this.pos = putUnits(this, this.pos, this.escape?.(json) ?? json, 0, false);
  }

  private checkResult(): void {
    if (this.closed) throw new JsonGenerationError("MALFORMED_OUTPUT", "The generator's result was already taken.");
    this.checkComplete();
    if (this.pos > this.limits.maxDocumentLength) throw this.pastLimit("maxDocumentLength");
  }

  toBytes(): Bytes {
    this.checkResult();
    // `slice` makes no view, but fills its copy with zeros first.
    const bytes = this.pos < 4096 ? this.bytes.slice(0, this.pos) : new Uint8Array(this.bytes.subarray(0, this.pos));
    this.close();
    return bytes;
  }

  toText(): string {
    this.checkResult();
    const text = (this.isAscii ? asciiText : utf8Text)(this.block, 0, this.pos);
    this.close();
    return text;
  }

  /** Gives the block back for reuse. */
  close(): void {
    if (!this.closed) spare.give(this.block);
    this.closed = true;
  }
}
