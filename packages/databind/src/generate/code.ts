// The one place where text becomes code.

/** Stands in source text for the next reference. A quoted literal has it only as an escape. */
const MARK = "\0";

/** Source text. Only the `js` tag makes it, so nothing else can become syntax. */
export class Code {
  text = "";
  readonly references: unknown[] = [];
}

const isCode = (value: unknown): value is Code => value instanceof Code;

// This runs for every property before the engine has optimised anything, so it keeps to plain loops.
function append(code: Code, value: unknown): void {
  if (isCode(value)) {
    code.text += value.text;
    for (let i = 0; i < value.references.length; i++) code.references.push(value.references[i]);
  } else if (Array.isArray(value) && value.every(isCode)) {
    for (let i = 0; i < value.length; i++) append(code, value[i]);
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

/** The function that `code` is, or `undefined` where making code is forbidden. */
export function compile<F>(code: Code): F | undefined {
  if (refusing === Function) return undefined;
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

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Code for each 8 bytes of ASCII text, or each 4 if it is shorter. The last may overlap the one before. */
export function byWords(text: string, each: (offset: number, isWide: boolean, value: number) => Code): Code[] {
  const size = text.length < 8 ? 4 : 8;
  const words: Code[] = [];
  for (let from = 0; from < text.length; from += size) {
    const offset = Math.min(from, text.length - size);
    for (let i = 0; i < size; i++) scratch.setUint8(i, text.charCodeAt(offset + i));
    // No printable bytes make a NaN, so a double holds them exactly.
    words.push(each(offset, size === 8, size === 8 ? scratch.getFloat64(0, true) : scratch.getInt32(0, true)));
  }
  return words;
}

const DEEPEST = 40;
let depth = 0;

/**
 * Makes a function on first call, or gives `undefined` if `make` does or throws: the ordinary codec then meets the
 * same fault when it is due. A class that holds itself gets a stand-in that calls the function to come.
 */
export function generated<F extends (...args: never[]) => unknown>(
  make: () => F | undefined,
  declined: unknown,
): () => F | undefined {
  let result: F | undefined;
  let state: "new" | "making" | "made" = "new";
  const standIn = (...args: never[]): unknown => (result ? result(...args) : declined);
  return () => {
    if (state === "making") return standIn as F;
    // A generic class can name ever larger types of itself.
    if (state === "made" || depth >= DEEPEST) return result;
    state = "making";
    depth++;
    try {
      result = make();
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
    } finally {
      state = "made";
      depth--;
    }
    return result;
  };
}
