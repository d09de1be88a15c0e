/** `Uint8Array<ArrayBuffer>`, spelt so that TypeScript before 5.7 can read it. */
export type Bytes = ReturnType<Uint8Array["slice"]>;

/** The methods behind `Buffer`'s `toString` and `write`, which skip their argument handling. */
interface NativeBuffer extends Uint8Array {
  latin1Slice(start: number, end: number): string;
  ucs2Slice(start: number, end: number): string;
  utf8Slice(start: number, end: number): string;
  latin1Write(text: string, offset: number, length: number): number;
  ucs2Write(text: string, offset: number, length: number): number;
  utf8Write(text: string, offset: number, length: number): number;
}

interface BufferClass {
  readonly prototype: Partial<NativeBuffer>;
  from(buffer: ArrayBufferLike): NativeBuffer;
}

function nativeOver(buffer: ArrayBufferLike): NativeBuffer | undefined {
  const { Buffer } = globalThis as unknown as { Buffer?: BufferClass };
  return Buffer?.prototype.latin1Slice && Buffer.prototype.ucs2Write ? Buffer.from(buffer) : undefined;
}

/** Memory with the views on it. Making a view costs more than a small document does, so blocks are reused. */
export class Block {
  readonly bytes: Bytes;
  readonly view: DataView;
  /** Absent where there is no `Buffer`. */
  readonly native: NativeBuffer | undefined;

  constructor(size: number) {
    this.bytes = new Uint8Array(size + (size & 1));
    this.view = new DataView(this.bytes.buffer);
    this.native = nativeOver(this.bytes.buffer);
  }
}

const SMALLEST_BLOCK = 8192;
const LARGEST_KEPT = 4 * 1024 * 1024 + 1024;

/** Keeps one block between calls. A nested call finds it taken and gets its own; a huge one is never kept. */
export class Spare {
  #block: Block | undefined;

  take(size: number): Block {
    const block = this.#block;
    if (!block || block.bytes.length < size) return new Block(Math.max(size, SMALLEST_BLOCK));
    this.#block = undefined;
    return block;
  }

  give(block: Block): void {
    const size = block.bytes.length;
    if (size <= LARGEST_KEPT && size > (this.#block?.bytes.length ?? 0)) this.#block = block;
  }
}

let latin1: TextDecoder | undefined;
let utf8: TextDecoder | undefined;

/** One character for each byte. Only those below 128 are sure to be right. */
export const asciiText = (block: Block, start: number, end: number): string =>
  block.native
    ? block.native.latin1Slice(start, end)
    : (latin1 ??= new TextDecoder("latin1")).decode(block.bytes.subarray(start, end));

export const utf8Text = (block: Block, start: number, end: number): string =>
  block.native
    ? block.native.utf8Slice(start, end)
    : (utf8 ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(block.bytes.subarray(start, end));

/** The text of the first `count` little-endian UTF-16 units of a block, lone surrogates included. */
export function unitText(block: Block, count: number): string {
  if (block.native) return block.native.ucs2Slice(0, count * 2);
  const units = new Array<number>(count);
  for (let i = 0; i < count; i++) units[i] = block.view.getUint16(i * 2, true);
  return String.fromCharCode(...units);
}

const BASE64_PIECE = 3 * 2048;

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let i = 0; i < bytes.length; i += BASE64_PIECE) {
    text += btoa(String.fromCharCode(...bytes.subarray(i, i + BASE64_PIECE)));
  }
  return text;
}

/** Decodes padded Base64 in the standard alphabet, or returns `undefined` for any other text. */
export function fromBase64(text: string): Uint8Array | undefined {
  const bare = text.replace(/[\t\n\r ]/g, "");
  if (bare.length % 4 || /[^A-Za-z\d+/=]|=[^=]|===/.test(bare)) return undefined;
  const binary = atob(bare);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
