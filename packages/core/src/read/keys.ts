import { plainEnd } from "./strings.js";
import type { Utf8Parser } from "./utf8-parser.js";

/** Stands for the key before the first. */
export const NO_KEY_YET = -1;
export const END_OF_OBJECT = -2;
export const OTHER_KEY = -3;

/** Whether a key is spelled with the same bytes in every input, so that it can be matched without decoding. */
export const isPlainKey = (name: string): boolean => /^[ !#-[\]-~]*$/.test(name);

const MASKS = [0, 0xff, 0xffff, 0xffffff];

/** The bytes of ASCII text, with room after them to read a whole word. */
export function asciiView(text: string): DataView {
  const view = new DataView(new ArrayBuffer(text.length + 8));
  for (let i = 0; i < text.length; i++) view.setUint8(i, text.charCodeAt(i));
  return view;
}

/** Finds keys by their bytes. One that is not plain is found only by its name, once the parser has decoded it. */
export class KeyTable {
  /** By hash: 1 + the index of a key, or 0. */
  private readonly slots: Int32Array;
  /** By index: a key's length, then its bytes and its closing quote in words. Empty for one that is not plain. */
  private readonly spellings: number[][];
  private readonly shift: number;
  readonly indexes: ReadonlyMap<string, number>;

  constructor(names: readonly string[]) {
    const bits = 34 - Math.clz32(names.length);
    this.shift = 32 - bits;
    this.slots = new Int32Array(1 << bits);
    this.indexes = new Map(names.map((name, index) => [name, index]));
    this.spellings = names.map((name, index) => {
      if (!isPlainKey(name)) return [];
      const view = asciiView(`${name}"`);
      let slot = this.slotOf(view, 0, name.length);
      while (this.slots[slot]) slot = (slot + 1) & (this.slots.length - 1);
      this.slots[slot] = index + 1;
      const words = [name.length];
      for (let i = 0; i <= name.length + 1; i += 4) words.push(view.getInt32(i, true));
      return words;
    });
  }

  private slotOf(view: DataView, from: number, length: number): number {
    const first = view.getInt32(from, true);
    const mixed = length < 4 ? first & MASKS[length] : first ^ Math.imul(view.getInt32(from + length - 4, true), 31);
    return Math.imul(mixed + length, 0x9e3779b1) >>> this.shift;
  }

  /** The offset after the closing quote, if the key with this index is spelled at `from`; else -1. */
  endOf(index: number, view: DataView, from: number): number {
    const words = index >= 0 && index < this.spellings.length ? this.spellings[index] : undefined;
    if (words === undefined || words.length === 0) return -1;
    const end = from + words[0] + 1;
    let word = 1;
    for (; from + 4 <= end; from += 4) if (view.getInt32(from, true) !== words[word++]) return -1;
    return (view.getInt32(from, true) & MASKS[end - from]) === words[word] ? end : -1;
  }

  find(view: DataView, from: number, length: number): number {
    const { slots } = this;
    for (let slot = this.slotOf(view, from, length); slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      if (this.endOf(slots[slot] - 1, view, from) >= 0) return slots[slot] - 1;
    }
    return OTHER_KEY;
  }
}

/** The offset of the first byte from `i` that is not white space. */
export function afterSpace(bytes: Uint8Array, view: DataView, i: number): number {
  for (let byte = bytes[i]; byte <= 32 && (byte === 32 || byte === 10 || byte === 13 || byte === 9); byte = bytes[i]) {
    i++;
    if (byte !== 10) continue;
    // Indentation is passed a word at a time.
    let other: number;
    while ((other = view.getInt32(i, true) ^ 0x20202020) === 0) i += 4;
    i += (31 - Math.clz32(other & -other)) >> 3;
  }
  return i;
}

/**
 * From offset `i` of the object that starts at `at`, after the value of the key `last`, finds what comes next.
 * For a key of the table it returns the index, with `start` on the key and `pos` on the value. For `END_OF_OBJECT`,
 * `pos` is after the brace. For `OTHER_KEY`, the parser stands on the key as a token. It throws what the parser would.
 */
export function nextKey(p: Utf8Parser, table: KeyTable, i: number, depth: number, at: number, last: number): number {
  const { bytes, view } = p;
  let key = afterSpace(bytes, view, i);
  if (bytes[key] === 125) {
    p.pos = key + 1;
    return END_OF_OBJECT;
  }
  if (last === NO_KEY_YET || bytes[key] === 44) {
    if (last !== NO_KEY_YET) key = afterSpace(bytes, view, key + 1);
    if (bytes[key] === 34) {
      // Keys mostly come in the order of the table.
      let index = last + 1;
      let end = table.endOf(index, view, key + 1);
      if (end < 0) {
        const taken = p.takenEnd(key, depth, at);
        if (taken >= 0) return nextKey(p, table, taken, depth, at, OTHER_KEY);
        end = plainEnd(view, key + 1) + 1;
        index = table.find(view, key + 1, end - key - 2);
      }
      const colon = afterSpace(bytes, view, end);
      if (index >= 0 && bytes[colon] === 58) {
        p.start = key;
        p.pos = afterSpace(bytes, view, colon + 1);
        if (p.refusesRepeats) p.noteKey(index, p.pos, depth, at);
        return index;
      }
    }
  }
  if (p.resume(i, depth, at, last === NO_KEY_YET ? "START_OBJECT" : "VALUE_NULL").nextToken() === "END_OBJECT") {
    return END_OF_OBJECT;
  }
  const index = table.indexes.get(p.text!) ?? OTHER_KEY;
  if (index >= 0 && p.refusesRepeats) p.noteKey(index, p.pos, depth, at);
  return index;
}
