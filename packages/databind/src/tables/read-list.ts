import { afterSpace, quickNull, type Utf8Parser } from "@pollock/core/internal";
import type { Lane, QuickReader } from "../engine/lane.js";
import type { ListReader } from "../read/containers/lists.js";
import type { Reading } from "../read/context.js";
import { SKIPPED, type Slot } from "../read/slot.js";
import type { Climber } from "./lane.js";

export const END_OF_LIST = /* @__PURE__ */ Symbol("end");

/** Lets the parser read on from `i`, just inside the array at `at` or after an element. */
export function nextElement(
  slot: Slot,
  p: Utf8Parser,
  i: number,
  depth: number,
  c: Reading,
  at: number,
  isFirst: boolean,
): unknown {
  const token = p.resume(i, depth, at, isFirst ? "START_ARRAY" : "VALUE_NULL").nextToken();
  return token === "END_ARRAY" ? END_OF_LIST : slot.read(p, c);
}

export function listReader(
  { element, build }: ListReader,
  inner: Lane<QuickReader>,
  lane: Climber<QuickReader>,
): QuickReader {
  const { keepsNull } = element;
  return (p, at, depth, c) => {
    const { bytes, view } = p;
    if (bytes[at] !== 91 || depth >= p.maxDepth) return undefined;
    // The first two elements wait in locals, since an array that grows by `push` takes room for seventeen.
    let count = 0;
    let first: unknown;
    let second: unknown;
    let items: unknown[] | undefined;
    for (let i = at + 1, isFirst = true; ; i = p.pos, isFirst = false) {
      let next = afterSpace(bytes, view, i);
      let value: unknown;
      if (bytes[next] === 93) {
        p.pos = next + 1;
        break;
      }
      if (isFirst || bytes[next++] === 44) {
        value = inner.run(p, (next = afterSpace(bytes, view, next)), depth + 1, c);
        if (value === undefined && keepsNull && quickNull(p, next)) value = null;
      }
      if (value === undefined) {
        value = nextElement(element, p, i, depth + 1, c, at, isFirst);
        if (value === END_OF_LIST) break;
        if (value === SKIPPED) continue;
      }
      if (++count > 3) items!.push(value);
      else if (count === 3) items = [first, second, value];
      else if (count === 2) second = value;
      else first = value;
    }
    if ((lane.heat -= count + 1) <= 0) lane.climb();
    return c.gather(items ?? (count === 2 ? [first, second] : count === 1 ? [first] : []), build);
  };
}
