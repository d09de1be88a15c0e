// Tools for JSON text that do not use Pollock, so that they can judge it. They expect well-formed input.

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const STRING_OR_SPACE = new RegExp(String.raw`(${STRING})|[ \t\r\n]+`, "gs");
const STRING_OR_NUMBER = new RegExp(String.raw`${STRING}|-?\d[\d.eE+-]*`, "gs");

/** Drops the space between tokens, and leaves every token as it was spelled. */
export const minify = (text: string): string => text.replace(STRING_OR_SPACE, "$1");

/** As `JSON.parse`, but an integer outside the safe range is a `bigint` with all its digits. */
export function parseExact(text: string): unknown {
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `{"~bigint":"${token}"}` : token,
  );
  return JSON.parse(marked, (_key, value) => (value?.["~bigint"] ? BigInt(value["~bigint"]) : value));
}
