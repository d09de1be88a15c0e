import { afterSpace, quickNull } from "@pollock/core/internal";
import type { Lane, QuickReader } from "../engine/lane.js";
import type { ListReader } from "../read/containers/lists.js";
import { SKIPPED } from "../read/slot.js";
import { END_OF_LIST, nextElement } from "../tables/read-list.js";
import { callOf, compile, js } from "./code.js";

/** The table's loop once more, so that the engine learns of this one kind of element alone. */
export const listReaderCode = (
  { element, isSet, build }: ListReader,
  inner: Lane<QuickReader>,
): QuickReader | undefined =>
  compile(js`function (p, at, d, c) {
    const b = p.bytes, w = p.view;
    if (b[at] !== 91 || d >= p.maxDepth) return;
    d++;
    let n = 0, v0, v1, a;
    for (let i = at + 1, first = true; ; i = p.pos, first = false) {
      let j = i, v;
      if (b[j] <= 32) j = ${afterSpace}(b, w, j);
      if (b[j] === 93) { p.pos = j + 1; break; }
      if (first || b[j++] === 44) {
        if (b[j] <= 32) j = ${afterSpace}(b, w, j);
        v = ${callOf(inner)}(p, j, d, c);
        ${element.keepsNull && js`if (v === undefined && ${quickNull}(p, j)) v = null;`}
      }
      if (v === undefined) {
        v = ${nextElement}(${element}, p, i, d, c, at, first);
        if (v === ${END_OF_LIST}) break;
        if (v === ${SKIPPED}) continue;
      }
      if (n === 0) v0 = v; else if (n === 1) v1 = v; else if (n === 2) a = [v0, v1, v]; else a.push(v);
      n++;
    }
    if (n < 3) a = n === 2 ? [v0, v1] : n === 1 ? [v0] : [];
    return c.waiting === undefined ? ${isSet ? js`new Set(a)` : js`a`} : c.gather(a, ${build});
  }`);
