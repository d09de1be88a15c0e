import { asciiText, Block, type Bytes, Spare, utf8Text } from "../bytes.js";
import { JsonGenerationError } from "../errors.js";
import type { StreamSettings } from "../settings.js";
import { CheckedGenerator } from "./checked.js";
import { putAscii, putDouble } from "./digits.js";
import { escapeMore, putString, putUnits } from "./escape.js";
import type { JsonGenerator } from "./generator.js";
import { Indenter, type Layout } from "./layout.js";

/** A generator of JSON text, which is taken from it once the value is complete. */
export interface TextGenerator extends JsonGenerator {
  /** The UTF-8 of the value. The generator writes nothing afterwards. */
  toBytes(): Bytes;
  /** The text of the value. The generator writes nothing afterwards. */
  toText(): string;
}

/** This many bytes may be written from any offset up to `roomEnd` with no further check. */
export const SLACK = 512;

const spare = /* @__PURE__ */ new Spare();

/** The generator for JSON text. Quick writers put bytes into its block themselves. */
export class Utf8Generator extends CheckedGenerator implements TextGenerator {
  block: Block = spare.take(0);
  bytes: Bytes = this.block.bytes;
  view: DataView = this.block.view;
  pos = 0;
  roomEnd = 0;
  isAscii = true;
  /** The line breaks of raw values are written as spaces, as JSON Lines needs. */
  isOneLine = false;
  /** Quick writers may run at depths below this. They know only bare numbers, too short to pass a usual limit. */
  readonly quickDepth: number;
  readonly longestString: number;
  private readonly indenter: Indenter | undefined;
  /** The start and the end of each raw value, if there is an indenter. */
  private readonly raws: number[] | undefined;
  /** Where the output starts. A pass over it leaves its result after it. */
  private from = 0;
  private closed = false;

  constructor(settings: StreamSettings, layout?: Layout) {
    super(settings);
    const { limits } = settings;
    this.indenter = layout && new Indenter(layout);
    this.raws = layout && [];
    this.longestString = Math.min(limits.maxStringLength, 0x3fffffff);
    this.quickDepth =
      !settings.quotesNumbers && limits.maxNumberLength >= 40 ? Math.min(limits.maxNestingDepth, 0x3fffffff) : 0;
    this.roomEnd = this.bytes.length - SLACK;
  }

  /** Makes room for `more` bytes at `pos`, and the slack. This replaces `bytes` and `view`. */
  grow(pos: number, more: number): void {
    const longest = this.from + this.limits.maxDocumentLength;
    if (pos > longest) throw this.pastLimit("maxDocumentLength");
    const block = new Block(Math.max(pos + more, Math.min(this.roomEnd * 2, longest)) + SLACK * 2);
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

  protected putSeparator(first: boolean): void {
    if (!first) this.putByte(44);
  }

  protected putStart(isObject: boolean): void {
    this.putByte(isObject ? 123 : 91);
  }

  protected putEnd(isObject: boolean): void {
    this.putByte(isObject ? 125 : 93);
  }

  protected putName(name: string): void {
    this.putString(name);
    this.putByte(58);
  }

  protected putString(text: string): void {
    this.pos = putString(this, this.pos, text);
  }

  protected putNumber(value: number | string): void {
    if (this.settings.quotesNumbers) return this.put(`"${value}"`);
    if (typeof value === "string") return this.put(value);
    if (this.pos > this.roomEnd) this.grow(this.pos, 0);
    this.pos = putDouble(this.view, this.pos, value);
  }

  protected putLiteral(value: boolean | null): void {
    this.put(value === null ? "null" : value ? "true" : "false");
  }

  protected putRaw(json: string): void {
    this.state = this.openSlot() & 7;
    if (this.isOneLine) json = json.replace(/[\r\n]/g, " ");
    const start = this.pos;
    this.pos = putUnits(this, start, json, 0, false);
    this.raws?.push(start, this.pos);
  }

  /** Applies the layout and the escapes to the bytes from `start` on. The result lies from `from` to the returned offset. */
  private finish(start: number): number {
    const { escaped } = this.settings;
    let end = this.pos;
    this.from = start;
    if (this.indenter) end = this.indenter.lay(this, start, (this.from = end), this.raws!.splice(0));
    if (escaped) end = putUnits(this, this.from, escapeMore(utf8Text(this.block, this.from, end), escaped), 0, false);
    return end;
  }

  /** For a stream: gives the bytes from `start` on, which end after a value or a bracket, their final form in place. */
  settle(start: number): void {
    const end = this.finish(start);
    if (this.from > start) this.bytes.copyWithin(start, this.from, end);
    this.pos = start + end - this.from;
    this.from = 0;
  }

  private result(): number {
    if (this.closed) throw new JsonGenerationError("MALFORMED_OUTPUT", "The generator's result was already taken.");
    this.checkComplete();
    const end = this.finish(0);
    if (end - this.from > this.limits.maxDocumentLength) throw this.pastLimit("maxDocumentLength");
    return end;
  }

  toBytes(): Bytes {
    const end = this.result();
    // `slice` makes no view, but fills its copy with zeros first.
    const bytes = end < 4096 ? this.bytes.slice(this.from, end) : new Uint8Array(this.bytes.subarray(this.from, end));
    this.close();
    return bytes;
  }

  toText(): string {
    const end = this.result();
    const text = (this.isAscii ? asciiText : utf8Text)(this.block, this.from, end);
    this.close();
    return text;
  }

  /** Gives the block back for reuse. */
  close(): void {
    if (!this.closed) spare.give(this.block);
    this.closed = true;
  }
}
