import type { Lane, QuickWriter } from "../engine/lane.js";
import { writeSlowly } from "../tables/write-containers.js";
import { close } from "../tables/write-object.js";
import { WATCH_DEPTH } from "../write/context.js";
import type { ListWriter } from "../write/lists.js";
import { callOf, compile, js } from "./code.js";

export function listWriterCode(
  { elements, kind, type }: ListWriter,
  inner: readonly Lane<QuickWriter>[],
): QuickWriter | undefined {
  // Each writes `v` after a comma.
  const writes = elements.map(
    (codec, index) => js`
      if (pos > g.roomEnd) g.grow(pos, 0);
      g.bytes[pos++] = 44;
      e = ${callOf(inner[index])}(g, v, pos, d, c);
      pos = e >= 0 ? e : ${writeSlowly}(${codec}, g, v, pos, d, c, ${type.args[index]});
      n++;`,
  );
  const isArray = js`Array.isArray(x) && x.constructor === Array`;
  const [test, body] =
    kind === "set"
      ? [js`x instanceof Set && x.constructor === Set`, js`for (v of x) { ${writes} }`]
      : kind === "array"
        ? [isArray, js`while (n < x.length) { v = x[n]; ${writes} }`]
        : [js`${isArray} && x.length === ${elements.length}`, writes.map((write) => js`v = x[n]; ${write}`)];
  return compile(js`function (g, x, pos, d, c) {
    if (!(${test}) || d >= g.quickDepth) return -1;
    const start = pos, watched = d < ${WATCH_DEPTH} ? undefined : c.watch(g, d, x);
    let n = 0, v, e;
    d++;
    try { ${body} } catch (error) { throw c.under(error, x, n); }
    if (watched !== undefined) c.unwatch(watched);
    return ${close}(g, start, pos, 91);
  }`);
}
