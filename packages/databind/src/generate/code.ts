// The one place where text becomes code.
import { asciiView } from "@pollock/core/internal";
import type { Lane } from "../engine/lane.js";
import { Climber } from "../tables/lane.js";

/** Stands in source text for the next reference. A quoted literal has it only as an escape. */
const MARK = "\0";

/** Source text. Only the `js` tag makes it, so nothing else can become syntax. */
export class Code {
  text = "";
  readonly references: unknown[] = [];
}

const isCode = (value: unknown): value is Code => value instanceof Code;

function append(code: Code, value: unknown): void {
  if (isCode(value)) {
    code.text += value.text;
    for (const reference of value.references) code.references.push(reference);
  } else if (Array.isArray(value) && value.every(isCode)) {
    for (const part of value) append(code, part);
  } else if (typeof value === "number") code.text += value;
  else if (typeof value === "string") code.text += JSON.stringify(value);
  else if (value !== false && value !== undefined) {
    code.text += MARK;
    code.references.push(value);
  }
}

/**
 * Splices in code and lists of code; nothing for `false` and `undefined`; strings and numbers as literals; and any
 * other value by reference.
 */
export function js(texts: TemplateStringsArray, ...values: unknown[]): Code {
  const code = new Code();
  code.text = texts[0];
  for (let i = 0; i < values.length; i++) {
    append(code, values[i]);
    code.text += texts[i + 1];
  }
  return code;
}

/** The `Function` that refused, so that a content security policy is met only once. */
let refusing: unknown;
let count = 0;

export const isForbidden = (): boolean => refusing === Function;

/** The function that `code` is, or `undefined` where making code is forbidden. */
export function compile<F>(code: Code): F | undefined {
  if (isForbidden()) return undefined;
  const references = [...new Set(code.references)];
  const pieces = code.text.split(MARK);
  let body = pieces[0];
  for (let i = 1; i < pieces.length; i++) body += `$${references.indexOf(code.references[i - 1])}${pieces[i]}`;
  const constants = references.map((_, index) => `const $${index}=$[${index}];`).join("");
  try {
    // Engines share what they learn among functions with equal text, so the count keeps each apart.
    return new Function("$", `"use strict";${constants}return (${body})//${count++}`)(references) as F;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    refusing = Function;
    return undefined;
  }
}

/** Code for each 8 bytes of ASCII text, or each 4 if it is shorter. The last may overlap the one before. */
export function byWords(text: string, each: (offset: number, isWide: boolean, value: number) => Code): Code[] {
  const size = text.length < 8 ? 4 : 8;
  const view = asciiView(text);
  const words: Code[] = [];
  for (let from = 0; from < text.length; from += size) {
    const offset = Math.min(from, text.length - size);
    // No printable bytes make a NaN, so a double holds them exactly.
    words.push(each(offset, size === 8, size === 8 ? view.getFloat64(offset, true) : view.getInt32(offset, true)));
  }
  return words;
}

/** What calls a lane. One that has met values climbs too, and is then called directly, so that it can be inlined. */
export function callOf(lane: Lane<(...args: never[]) => unknown>): Code {
  const settled = lane instanceof Climber ? lane.climb() : lane.run;
  return settled ? js`${settled}` : js`${lane}.run`;
}
