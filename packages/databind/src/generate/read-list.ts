import { afterSpace, quickNull, type Utf8Parser } from "@pollock/core/internal";
import { quickOf, type QuickReader } from "../read/codec.js";
import type { Reading } from "../read/context.js";
import { SKIPPED, type Slot } from "../read/slot.js";
import { compile, js } from "./code.js";

const END = /* @__PURE__ */ Symbol("end");

/** Lets the parser read on from `i`, just inside an array or after an element. */
function nextElement(slot: Slot, p: Utf8Parser, i: number, depth: number, c: Reading, first: boolean): unknown {
  return p.resume(i, depth, false, first ? "START_ARRAY" : "VALUE_NULL").nextToken() === "END_ARRAY"
    ? END
    : slot.read(p, c);
}

export function listReaderCode(
  slot: Slot,
  isSet: boolean,
  build: (items: unknown[]) => unknown,
): QuickReader | undefined {
  const quick = quickOf(slot.codec);
  // The first two elements wait in locals, since an array that grows by `push` takes room for seventeen.
  return compile(js`function (p, i, d, c) {
    const b = p.bytes, w = p.view;
    if (b[i] !== 91 || d >= p.maxDepth) return;
    d++;
    let n = 0, first = true, v0, v1, a;
    for (i++; ; first = false) {
      let j = i, v;
      if (b[j] <= 32) j = ${afterSpace}(b, w, j);
      if (b[j] === 93) { i = j + 1; break; }
      if (first || b[j++] === 44) {
        if (b[j] <= 32) j = ${afterSpace}(b, w, j);
        ${quick && js`v = ${quick}(p, j, d, c);`}
        ${slot.keepsNull && js`if (v === undefined && ${quickNull}(p, j)) v = null;`}
      }
      if (v === undefined) {
        v = ${nextElement}(${slot}, p, i, d, c, first);
        if (v === ${END}) { i = p.pos; break; }
        if (v === ${SKIPPED}) { i = p.pos; continue; }
      }
      i = p.pos;
      if (n === 0) v0 = v; else if (n === 1) v1 = v; else if (n === 2) a = [v0, v1, v]; else a.push(v);
      n++;
    }
    if (n < 3) a = n === 2 ? [v0, v1] : n === 1 ? [v0] : [];
    p.pos = i;
    return c.waiting === undefined ? ${isSet ? js`new Set(a)` : js`a`} : c.gather(a, ${build});
  }`);
}
