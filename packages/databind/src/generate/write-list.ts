import { quickOf, type QuickWriter, type Writer, writeSlowly } from "../write/codec.js";
import { type Code, compile, js } from "./code.js";

/** Writes `v` after a comma. */
function element(codec: Writer): Code {
  const quick = quickOf(codec);
  return js`
    if (pos > g.roomEnd) g.grow(pos, 0);
    g.bytes[pos++] = 44;
    e = ${quick ? js`${quick}(g, v, pos, d, c)` : -1};
    pos = e >= 0 ? e : ${writeSlowly}(${codec}, g, v, pos, d, c);`;
}

/** Ends a container whose entries each have a comma before them: the first comma becomes the opening bracket. */
export const closing = (opener: number): Code => js`
  if (pos === start) pos++;
  if (pos > g.roomEnd) g.grow(pos, 0);
  g.bytes[start] = ${opener};
  g.bytes[pos] = ${opener + 2};
  return pos + 1;`;

export function listWriterCode(elements: readonly Writer[], kind: string, isLeaf: boolean): QuickWriter | undefined {
  const isArray = js`Array.isArray(x) && x.constructor === Array`;
  const test =
    kind === "set"
      ? js`x instanceof Set && x.constructor === Set`
      : kind === "array"
        ? isArray
        : js`${isArray} && x.length === ${elements.length}`;
  const body =
    kind === "tuple"
      ? elements.map((codec) => js`{ const v = x[n]; ${element(codec)} n++; }`)
      : kind === "set"
        ? js`for (const v of x) { ${element(elements[0])} n++; }`
        : js`for (; n < x.length; n++) { const v = x[n]; ${element(elements[0])} }`;
  return compile(js`function (g, x, pos, d, c) {
    if (!(${test}) || d >= ${isLeaf ? js`g.leafDepth` : js`g.quickDepth`}) return -1;
    const start = pos;
    let n = 0, e;
    d++;
    try { ${body} } catch (error) { throw c.under(error, x, n); }
    ${closing(91)}
  }`);
}
