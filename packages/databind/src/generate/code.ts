// The one place where text becomes code.

/** Source text. Only the `js` tag makes it, so nothing else can become syntax. */
export class Code {
  constructor(readonly parts: readonly (string | { readonly reference: unknown })[]) {}
}

function partsOf(value: unknown): Code["parts"] {
  if (value instanceof Code) return value.parts;
  if (Array.isArray(value) && value.every((each) => each instanceof Code)) return value.flatMap(partsOf);
  if (value === false || value === undefined) return [];
  if (typeof value === "number") return [String(value)];
  return [typeof value === "string" ? JSON.stringify(value) : { reference: value }];
}

/**
 * Splices in code and lists of code; nothing for `false` and `undefined`; strings and numbers as literals; and any
 * other value by reference.
 */
export const js = (texts: TemplateStringsArray, ...values: unknown[]): Code =>
  new Code(texts.flatMap((text, index) => [text, ...partsOf(values[index])]));

/** The `Function` that refused, so that a content security policy is met only once. */
let refusing: unknown;
let count = 0;

/** The function that `code` is, or `undefined` where making code is forbidden. */
export function compile<F>(code: Code): F | undefined {
  if (refusing === Function) return undefined;
  const references: unknown[] = [];
  const nameOf = (reference: unknown): string =>
    `$${references.includes(reference) ? references.indexOf(reference) : references.push(reference) - 1}`;
  const body = code.parts.map((part) => (typeof part === "string" ? part : nameOf(part.reference))).join("");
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

/** The bytes of ASCII text as constants of 8 or 4, each with its offset. The last may overlap the one before. */
export function wordsOf(text: string): { offset: number; size: 4 | 8; value: number }[] {
  const view = new DataView(new TextEncoder().encode(text).buffer);
  const size = text.length < 8 ? 4 : 8;
  return Array.from({ length: Math.ceil(text.length / size) }, (_, index) => {
    const offset = Math.min(index * size, text.length - size);
    // No printable bytes make a NaN, so a double holds them exactly.
    return { offset, size, value: size === 8 ? view.getFloat64(offset, true) : view.getInt32(offset, true) };
  });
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
