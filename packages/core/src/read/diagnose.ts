import { utf8Text } from "../bytes.js";
import { quote } from "../errors.js";
import { codePointAt } from "./strings.js";
import type { Utf8Parser } from "./utf8-parser.js";

const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, "0");

/** Files that are often taken for JSON, known by how they start. */
const LOOKALIKES: [start: RegExp, hint: string][] = [
  [/^```/, "The input is in a Markdown code fence: remove the lines with the backticks."],
  [
    /^<(!doctype|html|head|body|title|h1|!--)/i,
    "The input is HTML, perhaps an error page: check the response's status.",
  ],
  [/^</, "The input looks like XML or HTML."],
  [/^\[?object \w+\]/, "The input is an object that was turned into text with String()."],
  [/^(True|False|None|undefined)\b/, "JSON's only words are true, false and null."],
  [/^[‘’“”]/, "JSON needs straight double quotes, not typographic ones."],
  [/^\ufeff/, "A byte-order mark may stand only at the start: two files may have been joined."],
];

/** Whether more bytes could make a character of these last few. */
const isCutCharacter = (rest: Uint8Array): boolean =>
  rest.length < 4 && [0x80, 0xbf].some((next) => codePointAt(Uint8Array.of(...rest, next, next, next), 0) >= 0);

/** The code and message for input at `offset` that is not what the grammar expects. */
export function diagnose(p: Utf8Parser, offset: number, expected: string): [code: string, message: string] {
  const { bytes, end, source } = p;
  const lead = bytes[offset];
  const isBroken = source === undefined && lead >= 0x80 && codePointAt(bytes, offset) < 0;
  if (offset >= end || (isBroken && isCutCharacter(bytes.subarray(offset, end)))) {
    return ["UNEXPECTED_END", `The input ends too early: expected ${expected}. It may have been cut short.`];
  }
  if (isBroken) {
    const hint = "The input may be in Windows-1252 or Latin-1.";
    return ["INVALID_ENCODING", `The byte 0x${hex(lead, 2)} is not valid UTF-8. ${hint}`];
  }
  const stop = Math.min(offset + 24, end);
  const ahead = source?.slice(offset, stop) ?? utf8Text(p.input.block, offset, stop);
  const point = ahead.codePointAt(0)!;
  const word = /^\w+/.exec(ahead)?.[0] ?? String.fromCodePoint(point);
  const isLastValue = expected === "a value" && offset + word.length === end;
  if (isLastValue && ["true", "false", "null"].some((full) => full.startsWith(word))) return diagnose(p, end, expected);
  const found = /^[\p{C}\p{Z}]/u.test(word) ? `the character U+${hex(point, 4)}` : quote(word);
  const hint =
    lead === 0x1f && bytes[offset + 1] === 0x8b
      ? "The input is compressed with gzip."
      : LOOKALIKES.find(([start]) => start.test(ahead))?.[1];
  const isAfterRoot = expected === "a value" && p.depth === 0 && p.token !== null;
  return [
    "UNEXPECTED_CHARACTER",
    `Expected ${isAfterRoot ? "the end of the input" : expected}, but found ${found}.${hint ? ` ${hint}` : ""}`,
  ];
}
