import { type JsonLocation, JsonParseError, StreamConstraintsError } from "@pollock/core";
import {
  Block,
  bytesOf,
  type Input,
  LineCounter,
  type Origin,
  PADDING,
  utf16Order,
  utf16Text,
} from "@pollock/core/internal";

const SMALLEST = 128 * 1024;

function joined(text: string, more: string): string {
  try {
    return text + more;
  } catch (cause) {
    const message = "A value is longer than the longest string that this runtime can hold.";
    throw new StreamConstraintsError("MAX_DOCUMENT_LENGTH", message, { cause });
  }
}

/** The part of a stream that has come and is not yet read. Text is held with one byte for each UTF-16 unit. */
export class Window {
  #block = new Block(PADDING);
  bytes = this.#block.bytes;
  view = this.#block.view;
  /** What `lend` has covered with zeros. */
  private readonly covered = new Int32Array(PADDING / 4);
  /** What is before `start` is done with, and goes at the next `add`. */
  start = 0;
  end = 0;
  isEnded = false;
  /** Absent for UTF-8. */
  text: string | undefined;
  #encoding: "text" | "utf8" | "le" | "be" | undefined;
  /** A byte that waits for the next, to tell the encoding or to make a UTF-16 unit. */
  #odd: number | undefined;
  #dropped = 0;
  /** Has counted up to `counted`. */
  private readonly lines = new LineCounter();
  #counted = 0;

  add(chunk: string | Uint8Array): void {
    if (!chunk.length) return;
    const isText = typeof chunk === "string";
    if (isText ? (this.#encoding ?? "text") !== "text" || this.#odd !== undefined : this.#encoding === "text") {
      throw new JsonParseError("INVALID_INPUT", "A stream must have strings or bytes as its chunks, and not both.");
    }
    if (isText) {
      this.#encoding = "text";
      return this.#append(chunk);
    }
    let bytes = chunk;
    if (this.#odd !== undefined) {
      bytes = new Uint8Array(chunk.length + 1).fill(this.#odd, 0, 1);
      bytes.set(chunk, 1);
    }
    if (bytes.length > 1) this.#encoding ??= utf16Order(bytes) ?? "utf8";
    this.#odd = this.#encoding !== "utf8" && bytes.length % 2 ? bytes.at(-1) : undefined;
    if (this.#encoding)
      this.#append(this.#encoding === "utf8" ? bytes : utf16Text(bytes, this.#encoding as "le" | "be"));
  }

  close(): void {
    if (this.#odd !== undefined && !this.#encoding) this.#append(Uint8Array.of(this.#odd));
    this.isEnded = true;
  }

  /** How many of the input's own units one byte here stands for. */
  get scale(): number {
    return this.#encoding === "le" || this.#encoding === "be" ? 2 : 1;
  }

  /** The input stops in the middle of a UTF-16 unit. */
  get isCut(): boolean {
    return this.#odd !== undefined && !!this.#encoding;
  }

  #append(chunk: string | Uint8Array): void {
    const { start, end, bytes } = this;
    const size = end - start + chunk.length;
    this.#countToStart();
    // Room that one large value took is given back.
    if (size + PADDING > bytes.length || bytes.length > Math.max(size * 8, SMALLEST * 8)) {
      this.#block = new Block(Math.max(size * 2, SMALLEST));
      this.bytes = this.#block.bytes;
      this.view = this.#block.view;
      this.bytes.set(bytes.subarray(start, end));
    } else if (start) bytes.copyWithin(0, start, end);
    const at = end - start;
    if (typeof chunk !== "string") this.bytes.set(chunk, at);
    else {
      for (let i = 0; i < chunk.length; i++) this.bytes[at + i] = Math.min(chunk.charCodeAt(i), 255);
      this.text = joined(start ? this.text!.slice(start) : (this.text ?? ""), chunk);
    }
    this.#dropped += start;
    this.start = this.#counted = 0;
    this.end = size;
  }

  /** The length of a byte-order mark at the start of the stream, once that can be told. */
  markLength(): number | undefined {
    const { bytes, text, end } = this;
    if (text) return text.charCodeAt(0) === 0xfeff ? 1 : 0;
    if (end < 3 && !this.isEnded && (end === 0 || bytes[0] === 0xef)) return undefined;
    return end >= 3 && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  }

  skipMark(length: number): void {
    this.start = this.#counted = length;
  }

  /** The text from `start` to `end` as a parser's input, with no copy. The zeros that end it stay until `takeBack`. */
  lend(end: number, origin: Origin): Input {
    const { view, covered } = this;
    for (let i = 0; i < covered.length; i++) {
      covered[i] = view.getInt32(end + i * 4, true);
      view.setInt32(end + i * 4, 0, true);
    }
    return { block: this.#block, start: this.start, end, source: this.text, scale: 1, origin };
  }

  takeBack(end: number): void {
    const { view, covered } = this;
    for (let i = 0; i < covered.length; i++) view.setInt32(end + i * 4, covered[i], true);
  }

  #countToStart(): void {
    const { bytes, view, lines, start: to } = this;
    const isUtf8 = this.text === undefined;
    for (let i = this.#counted; i < to;) {
      // Words of printable ASCII are passed whole. The last byte goes to the counter, which keeps track of returns.
      const from = i;
      for (; i + 8 < to; i += 8) {
        const first = view.getInt32(i, true);
        const second = view.getInt32(i + 4, true);
        if ((first | (first - 0x20202020) | second | (second - 0x20202020)) & 0x80808080) break;
      }
      if (i > from) {
        lines.count(bytes, from, from + 1, isUtf8);
        lines.column += i - from - 1;
      }
      lines.count(bytes, i, (i = Math.min(i + 8, to)), isUtf8);
    }
    this.#counted = to;
  }

  /** The place in the whole stream of `start`, or of a place in the value that begins there. */
  locate(within: JsonLocation = { line: 1, column: 1, offset: 0 }): JsonLocation {
    const { lines } = this;
    this.#countToStart();
    return {
      line: lines.line + within.line - 1,
      column: within.line > 1 ? within.column : lines.column + within.column - 1,
      offset: (this.#dropped + this.start + within.offset) * this.scale,
    };
  }
}

const PIECE = 64 * 1024;

export function pieceOf(chunk: unknown): string | Uint8Array {
  const data = typeof chunk === "string" ? chunk : bytesOf(chunk);
  if (data !== undefined) return data;
  throw new JsonParseError("INVALID_INPUT", `Expected a chunk of JSON as a string or bytes, but got ${typeof chunk}.`);
}

/** A chunk in pieces, so that a whole input given at once is not copied at once. */
export function* piecesOf(chunk: unknown): Generator<string | Uint8Array> {
  const data = pieceOf(chunk);
  for (let i = 0; i < data.length; i += PIECE) {
    yield typeof data === "string" ? data.slice(i, i + PIECE) : data.subarray(i, i + PIECE);
  }
}
