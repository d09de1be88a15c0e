// Passing over values on the bytes, with no tokens. Each function checks all that the parser would, and leaves to the
// parser whatever is not plain JSON.
import { afterSpace } from "./keys.js";
import { quickBoolean, quickNull } from "./quick.js";
import { isDigit, scanNumber } from "./scan-number.js";
import { plainEnd, skipString } from "./strings.js";
import type { Utf8Parser } from "./utf8-parser.js";

/** The offset of the value of the plain key at `i`, or -1. It is -1 for the key `name` too. */
function afterKey(p: Utf8Parser, i: number, name: string | undefined): number {
  const { bytes, view } = p;
  if (bytes[i++] !== 34) return -1;
  const end = plainEnd(view, i);
  if (bytes[end] !== 34 || end - i > p.limits.maxNameLength) return -1;
  if (name !== undefined && name.length === end - i) {
    let same = 0;
    while (same < name.length && name.charCodeAt(same) === bytes[i + same]) same++;
    if (same === name.length) return -1;
  }
  const colon = afterSpace(bytes, view, end + 1);
  return bytes[colon] === 58 ? afterSpace(bytes, view, colon + 1) : -1;
}

/** The offset after the value at `i`, which lies inside `depth` containers; or -1. */
function afterValue(p: Utf8Parser, i: number, depth: number): number {
  const { bytes, view } = p;
  const first = bytes[i];
  if ((first | 32) !== 123) {
    if (first === 34) skipString(p, i);
    else if (isDigit(first) || first === 45) scanNumber(p, i);
    else if (!quickNull(p, i) && quickBoolean(p, i) === undefined) return -1;
    return p.pos;
  }
  const isObject = first === 123;
  const known = isObject ? p.ends?.get(i) : undefined;
  if (known !== undefined) return known + 1;
  // Only the parser knows which keys an object has had. The depth is capped, since the stack may be nearly full.
  if (depth >= p.maxDepth || depth > p.depth + 64 || (isObject && p.refusesRepeats)) return -1;
  let next = afterSpace(bytes, view, i + 1);
  while (bytes[next] !== first + 2) {
    if (isObject && (next = afterKey(p, next, undefined)) < 0) return -1;
    if ((next = afterValue(p, next, depth + 1)) < 0) return -1;
    if (bytes[(next = afterSpace(bytes, view, next))] === first + 2) break;
    if (bytes[next] !== 44 || bytes[(next = afterSpace(bytes, view, next + 1))] === first + 2) return -1;
  }
  if (isObject) p.remember(i, next);
  return next + 1;
}

/**
 * From `from`, just inside an object at `depth`, passes the keys that are surely not `name`, with their values.
 * Returns the offset after the last value that it passed, or `from`.
 */
export function afterOthers(p: Utf8Parser, from: number, depth: number, name: string): number {
  const { bytes, view } = p;
  for (let passed = from, i = from; ; i++) {
    const value = afterKey(p, afterSpace(bytes, view, i), name);
    if (value < 0) return passed;
    if (bytes[value] === 123 || bytes[value] === 91) p.ends ??= new Map();
    const end = afterValue(p, value, depth);
    if (end < 0) return passed;
    if (bytes[(i = afterSpace(bytes, view, (passed = end)))] !== 44) return passed;
  }
}
