import { plainEnd } from "./strings.js";
import type { Utf8Parser } from "./utf8-parser.js";

export const END_OF_OBJECT = -1;
export const OTHER_KEY = -2;

/** Whether a key is spelled with the same bytes in every input, so that it can be matched without decoding. */
export const isPlainKey = (name: string): boolean => /^[ !#-[\]-~]*$/.test(name);

const MASKS = [0, 0xff, 0xffff, 0xffffff];

/** Finds keys by their bytes. */
export class KeyTable {
  /** By hash: 1 + the offset of a key's entry, or 0. */
  private readonly slots: Int32Array;
  /** For each key its index, its length, then its bytes in words. */
  private readonly entries: Int32Array;
  private readonly shift: number;

  /** Keys that are not plain are left out, and so come back as `OTHER_KEY`. */
  constructor(names: readonly string[]) {
    const bits = 34 - Math.clz32(names.length);
    const entries: number[] = [];
    this.shift = 32 - bits;
    this.slots = new Int32Array(1 << bits);
    names.forEach((name, index) => {
      if (!isPlainKey(name)) return;
      const view = new DataView(new TextEncoder().encode(`${name}\0\0\0\0`).buffer);
      let slot = this.slotOf(view, 0, name.length);
      while (this.slots[slot]) slot = (slot + 1) & (this.slots.length - 1);
      this.slots[slot] = entries.length + 1;
      entries.push(index, name.length);
      for (let i = 0; i <= name.length; i += 4) entries.push(view.getInt32(i, true));
    });
    this.entries = Int32Array.from(entries);
  }

  private slotOf(view: DataView, from: number, length: number): number {
    const first = view.getInt32(from, true);
    const mixed = length < 4 ? first & MASKS[length] : first ^ Math.imul(view.getInt32(from + length - 4, true), 31);
    return Math.imul(mixed + length, 0x9e3779b1) >>> this.shift;
  }

  find(view: DataView, from: number, length: number): number {
    const { slots, entries } = this;
    for (let slot = this.slotOf(view, from, length); slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const entry = slots[slot] - 1;
      if (entries[entry + 1] !== length) continue;
      let word = entry + 2;
      let i = 0;
      while (i + 4 <= length && view.getInt32(from + i, true) === entries[word]) {
        i += 4;
        word++;
      }
      if (i + 4 > length && (view.getInt32(from + i, true) & MASKS[length - i]) === entries[word])
        return entries[entry];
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
 * From offset `i` of an object at `depth`, just inside it (`first`) or after a value, finds what comes next.
 * For a key of the table it returns the index, with `pos` on the value. For `END_OF_OBJECT`, `pos` is after the
 * brace. For `OTHER_KEY`, the parser stands on the key as a token. It throws what the parser would.
 */
export function nextKey(p: Utf8Parser, table: KeyTable, i: number, depth: number, first: boolean): number {
  const { bytes, view } = p;
  let at = afterSpace(bytes, view, i);
  if (bytes[at] === 125) {
    p.pos = at + 1;
    return END_OF_OBJECT;
  }
  if (first || bytes[at] === 44) {
    if (!first) at = afterSpace(bytes, view, at + 1);
    if (bytes[at] === 34) {
      const end = plainEnd(view, at + 1);
      const index = bytes[end] === 34 ? table.find(view, at + 1, end - at - 1) : OTHER_KEY;
      const colon = afterSpace(bytes, view, end + 1);
      if (index >= 0 && bytes[colon] === 58) {
        p.pos = afterSpace(bytes, view, colon + 1);
        return index;
      }
    }
  }
  p.resume(i, depth, true, first ? "START_OBJECT" : "VALUE_NULL").nextToken();
  return OTHER_KEY;
}
