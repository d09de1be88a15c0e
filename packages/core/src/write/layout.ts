// White space is added to compact JSON in a second pass, so that every writer is as quick with it as without.
import { putAscii } from "./digits.js";
import { escapesIn } from "./escape.js";
import type { Utf8Generator } from "./utf8-generator.js";

/** Where a generator puts white space. */
export interface Layout {
  readonly colon: string;
  /** One level of indentation. */
  readonly step: string;
  /** An array stays on its line, with spaces around its elements, and an empty container holds a space. */
  readonly isInline: boolean;
}

/** Jackson's `DefaultPrettyPrinter`: an object has a line for each key, and an array stays on its line. */
export const JACKSON_LAYOUT: Layout = { colon: " : ", step: "  ", isInline: true };

/** The layout of `JSON.stringify` with that many spaces or that white space. Like it, 0 gives none. */
export function indentLayout(indent: number | string): Layout | undefined {
  const isValid = typeof indent === "string" ? /^[ \t]*$/.test(indent) : Number.isInteger(indent) && indent >= 0;
  if (!isValid) throw new TypeError("An indent is a number of spaces, or a string of spaces or tabs.");
  const step = typeof indent === "string" ? indent.slice(0, 10) : " ".repeat(Math.min(indent, 10));
  return step ? { colon: ": ", step, isInline: false } : undefined;
}

const SPACES = 0x20202020;

/** Lays out one document, which may come in parts that end after a value. */
export class Indenter {
  /** For each open container, whether its entries have lines of their own. */
  private readonly open: boolean[] = [];
  private level = 0;
  /** The last byte that it passed. */
  private last = 0;

  constructor(private readonly layout: Layout) {}

  /**
   * Copies the generator's bytes from `start` to `end` to the offset `end`, with white space, and returns the offset after them.
   * `raws` has the start and the end of each raw value, which keeps its own layout.
   */
  lay(g: Utf8Generator, start: number, end: number, raws: readonly number[]): number {
    const { open } = this;
    const { colon, step, isInline } = this.layout;
    const isSpaces = !step.includes("\t");
    let { level, last } = this;
    let hasLines = open[open.length - 1];
    let pos = end;
    let raw = 0;
    let nextRaw = raws.length > 0 ? raws[0] : -1;
    if (end * 3 - start * 2 > g.roomEnd) g.grow(end, (end - start) * 2);
    let { bytes, view } = g;
    for (let i = start; i < end;) {
      let byte = bytes[i];
      const closes = (byte | 32) === 125;
      const isFirst = (last | 32) === 123;
      if (closes && hasLines) level--;
      const width = step.length * level;
      if (pos + width + end - i > g.roomEnd) {
        g.grow(pos, width + end - i);
        ({ bytes, view } = g);
      }
      if (closes && isFirst) {
        if (isInline) bytes[pos++] = 32;
      } else if (closes || isFirst || last === 44) {
        bytes[pos++] = hasLines ? 10 : 32;
        if (hasLines && !isSpaces) putAscii(view, pos, step.repeat(level));
        else if (hasLines) for (let at = 0; at < width; at += 4) view.setInt32(pos + at, SPACES);
        if (hasLines) pos += width;
      }
      if (i === nextRaw) {
        bytes.copyWithin(pos, i, (i = raws[++raw]));
        pos += i - nextRaw;
        nextRaw = ++raw < raws.length ? raws[raw] : -1;
      } else if ((byte | 32) === 123 || closes) {
        if (closes) open.pop();
        else open.push(byte === 123 || !isInline);
        hasLines = open.length > 0 && open[open.length - 1];
        if (hasLines && !closes) level++;
        bytes[pos++] = last = byte;
        i++;
        if (!closes) continue;
      } else if (byte === 34) {
        bytes[pos++] = bytes[i++];
        for (let found; ;) {
          const word = view.getInt32(i, true);
          view.setInt32(pos, word, true);
          const plain = (found = escapesIn(word)) === 0 ? 4 : (31 - Math.clz32(found & -found)) >> 3;
          i += plain;
          pos += plain;
          if (found === 0) continue;
          if ((bytes[pos++] = bytes[i++]) === 34) break;
          bytes[pos++] = bytes[i++];
        }
      } else for (; byte !== 44 && (byte | 32) !== 125 && i < end; byte = bytes[++i]) bytes[pos++] = byte;
      // A comma or a colon is passed with the value before it.
      last = i < end && (bytes[i] === 44 || bytes[i] === 58) ? bytes[i++] : 0;
      if (last === 44) bytes[pos++] = 44;
      else if (last === 58) pos = putAscii(view, pos, colon);
    }
    this.level = level;
    this.last = last;
    return pos;
  }
}
