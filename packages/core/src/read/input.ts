import { type Block, Spare, unitText } from "../bytes.js";
import { type JsonLocation, JsonParseError, type JsonPath, StreamConstraintsError } from "../errors.js";
import { type Limits, pastLimit } from "../settings.js";

/** A whole JSON text. Bytes are UTF-8, or UTF-16 in either byte order. */
export type JsonInput = string | Uint8Array | ArrayBuffer;

/** Zeros after the input end every scan with no check of bounds, even one that reads whole words. */
export const PADDING = 16;
const PIECE = 4096;

const spare = /* @__PURE__ */ new Spare();
const spareUnits = /* @__PURE__ */ new Spare();

/** Where one value of a stream lies in the whole of it. */
export interface Origin {
  readonly path: JsonPath;
  locate(within: JsonLocation): JsonLocation;
}

/** The input, copied into a padded block. Text is copied as one byte for each UTF-16 unit, 255 standing for any above. */
export interface Input {
  readonly block: Block;
  /** Past any byte-order mark. */
  readonly start: number;
  readonly end: number;
  /** The text, if the input was not UTF-8. */
  readonly source: string | undefined;
  /** How many of the input's own units one byte of the block stands for. */
  readonly scale: number;
  /** Present for one value of a stream, which keeps the block. */
  readonly origin: Origin | undefined;
}

export function release(input: Input): void {
  if (input.origin === undefined) spare.give(input.block);
}

function narrow(text: string, block: Block): void {
  const { bytes, native } = block;
  if (native && !/[^\0-\xff]/.test(text)) {
    native.latin1Write(text, 0, text.length);
  } else if (native && text.length > 512 && new Uint8Array(Uint16Array.of(1).buffer)[0]) {
    const step = PIECE * 8;
    const wide = spareUnits.take(step * 2);
    const clamped = new Uint8ClampedArray(bytes.buffer);
    for (let i = 0; i < text.length; i += step) {
      const count = wide.native!.ucs2Write(text.slice(i, i + step), 0, step * 2) / 2;
      clamped.set(new Uint16Array(wide.bytes.buffer, 0, count), i);
    }
    spareUnits.give(wide);
  } else {
    for (let i = 0; i < text.length; i++) bytes[i] = Math.min(text.charCodeAt(i), 255);
  }
}

function padded(length: number): Block {
  const block = spare.take(length + PADDING);
  for (let i = 0; i < PADDING; i += 4) block.view.setInt32(length + i, 0);
  return block;
}

function fromText(source: string, scale: number): Input {
  const block = padded(source.length);
  narrow(source, block);
  return {
    block,
    start: source.charCodeAt(0) === 0xfeff ? 1 : 0,
    end: source.length,
    source,
    scale,
    origin: undefined,
  };
}

/** Tells UTF-16 by its byte-order mark, or by the zero beside the ASCII character that any JSON starts with. */
export function utf16Order(bytes: Uint8Array): "le" | "be" | undefined {
  if (bytes.length < 2) return undefined;
  const first = bytes[0];
  const second = bytes[1];
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "be" : undefined;
}

/** Decodes whole UTF-16 units, keeping lone surrogates and any byte-order mark. */
export function utf16Text(bytes: Uint8Array, order: "le" | "be"): string {
  const block = spareUnits.take(PIECE * 2);
  const swap = order === "be" ? 1 : 0;
  let text = "";
  for (let from = 0; from + 1 < bytes.length; from += PIECE * 2) {
    const size = Math.min(PIECE * 2, (bytes.length - from) & ~1);
    for (let i = 0; i < size; i++) block.bytes[i] = bytes[from + (i ^ swap)];
    text += unitText(block, size / 2);
  }
  spareUnits.give(block);
  return text;
}

/** The bytes of any binary input. Tags are asked, since `instanceof` fails across realms. */
export function bytesOf(input: unknown): Uint8Array | undefined {
  if (input instanceof Uint8Array) return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  const tag = Object.prototype.toString.call(input);
  return tag.endsWith("ArrayBuffer]") ? new Uint8Array(input as ArrayBuffer) : undefined;
}

const AT_START = { path: [], location: { line: 1, column: 1, offset: 0 } };

/** The text or the bytes of an input. Throws if it is neither, or too long. */
export function inputData(input: JsonInput, limits: Limits): string | Uint8Array {
  const data = typeof input === "string" ? input : bytesOf(input);
  if (data === undefined) {
    const found = input === null ? "null" : typeof input;
    const hint = found === "object" ? " For a value that is already parsed, use convertValue." : "";
    const message = `Expected JSON as a string, Uint8Array or ArrayBuffer, but got ${found}.${hint}`;
    throw new JsonParseError("INVALID_INPUT", message);
  }
  if (data.length > limits.maxDocumentLength) {
    throw new StreamConstraintsError(...pastLimit(limits, "maxDocumentLength"), AT_START);
  }
  return data;
}

export function load(input: JsonInput, limits: Limits): Input {
  const data = inputData(input, limits);
  if (typeof data === "string") return fromText(data, 1);
  const order = utf16Order(data);
  if (order) {
    if (data.length % 2 === 0) return fromText(utf16Text(data, order), 2);
    throw new JsonParseError("INVALID_ENCODING", "The input starts as UTF-16, but its length is odd.", AT_START);
  }
  const block = padded(data.length);
  const { bytes } = block;
  bytes.set(data);
  const start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  return { block, start, end: data.length, source: undefined, scale: 1, origin: undefined };
}

/** Counts lines and columns. A column is a UTF-16 unit, so that bytes and text give the same. */
export class LineCounter {
  line = 1;
  column = 1;
  private afterReturn = false;

  count(bytes: Uint8Array, from: number, to: number, isUtf8: boolean): void {
    let { line, column, afterReturn } = this;
    for (let i = from; i < to; i++) {
      const byte = bytes[i];
      if (byte === 13 || byte === 10) {
        if (byte === 13 || !afterReturn) line++;
        column = 1;
      } else if (byte < 0x80 || !isUtf8) column++;
      else if (byte >= 0xc0) column += byte >= 0xf0 ? 2 : 1;
      afterReturn = byte === 13;
    }
    this.line = line;
    this.column = column;
    this.afterReturn = afterReturn;
  }

  at(offset: number): JsonLocation {
    return { line: this.line, column: this.column, offset };
  }
}
