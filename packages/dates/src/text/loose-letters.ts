// The further spellings that SimpleDateFormat reads for a letter, less those that it reads as another date.
import type { Reading } from "../time/fields.js";
import { type Context, escape, type Make, type Piece, put } from "./letters.js";

export type Reader = Pick<Piece, "source" | "read">;

/** Where a letter stands in its pattern. */
export interface Position {
  /** Another number comes right before or after it, so only its width tells where it ends. */
  readonly touches: boolean;
  /** The pattern has `a`. */
  readonly hasHalf: boolean;
}

/** Java puts a two-digit year within 20 years from now. Up to this one, that is 20xx as it is in the exact reading. */
const SHORT_YEAR = "[0-3]\\d|4[0-5]";

/** Whether a run of one letter stands for digits. */
export const isNumber = (token = ""): boolean => /^([yYuwWFdDHkhKmsSnQq]+|[MLec]{1,2})$/.test(token);

/** The flag `i` would reach a pattern's quoted text too. */
const anyCase = (source: string): string =>
  source.replace(/\p{L}/gu, (letter) => `(?:${escape(letter)}|${letter.toUpperCase()}|${letter.toLowerCase()})`);

/** Reads with the first of `readers` that the whole text fits. */
function either(...readers: Reader[]): Reader {
  const tests = readers.map(({ source }) => new RegExp(`^(?:${source})$`, "i"));
  return {
    source: readers.map(({ source }) => source).join("|"),
    read: (text, into) => (readers.find((_, index) => tests[index].test(text)) ?? readers[0]).read(text, into),
  };
}

/** `makeOf` gives the exact pieces of a letter. */
export function looseReader(
  token: string,
  makeOf: (letter: string) => Make,
  context: Context,
  { touches, hasHalf }: Position,
): Reader {
  const [letter, count] = [token[0], token.length];
  const piece = (times: number, of = letter): Piece => makeOf(of)(times, context)!;
  const exact = piece(count);
  const digits = touches ? exact.source : "\\d{1,9}";

  if (/[yY]/.test(letter)) {
    // Java takes the "24" of `yyyy` for a year of antiquity.
    const whole = { source: touches ? `\\d{${Math.max(count, 4)}}` : "\\d{4,9}", read: piece(4).read };
    const short = { source: SHORT_YEAR, read: exact.read };
    return count !== 2 ? whole : touches ? short : either(whole, short);
  }
  // Java counts milliseconds, so its ".5" is 5 of them. Only three digits, or zero, are the same as a fraction.
  if (letter === "S") return { source: touches ? "\\d{3}" : "\\d{3}|0{1,9}", read: exact.read };
  if (/[hK]/.test(letter) && !hasHalf) {
    const last = letter === "h" ? 12 : 11;
    const read = (text: string, into: Reading): void =>
      +text > last ? put(into, "hour", +text) : exact.read(text, into);
    return { source: digits, read };
  }
  if (/[MLwdDHkhKms]/.test(letter) && isNumber(token)) return { source: digits, read: exact.read };
  if (/[GMLEa]/.test(letter)) {
    const styles = letter === "a" ? [exact] : [piece(4), piece(3)];
    return either(...styles.map(({ source, read }) => ({ source: anyCase(source), read })));
  }
  if (letter === "Z") {
    const source = `[+-]\\d{4}|${anyCase("GMT")}[+-]\\d\\d?:\\d\\d|[^\\d/+-]{2,60}?`;
    return either(exact, { source, read: piece(1, "z").read });
  }
  return exact;
}
