import type { Lane, QuickWriter } from "../engine/lane.js";
import { close, inObject, type Step } from "../tables/write-object.js";
import type { BeanWriter } from "../write/bean.js";
import type { Writer } from "../write/codec.js";
import { WATCH_DEPTH } from "../write/context.js";
import { Dispatch } from "../write/dispatch.js";
import { byWords, callOf, type Code, compile, js } from "./code.js";

type LaneOf = (codec: Writer) => Lane<QuickWriter>;

const put = (text: string, from: number): Code[] =>
  byWords(text, (offset, isWide, value) =>
    isWide
      ? js`w.setFloat64(pos + ${from + offset}, ${value}, true);`
      : js`w.setInt32(pos + ${from + offset}, ${value}, true);`,
  );

/** In the function, `k` is the field whose name an error gets; it is -1 while ordinary code sees to that. */
function fieldCode(writer: BeanWriter, { field, key, member, isChecked }: Step, index: number, laneOf: LaneOf): Code {
  const { property, inclusion, codec } = field;
  const ordinary = js`k = -1; ${writer}.writeField(${field}, x, ${inObject}(g, pos, d), c); pos = g.pos;`;
  if (key === undefined) return ordinary;
  const included = inclusion.omits
    ? js`!${field}.leavesOut(v, c)`
    : js`v !== undefined${inclusion.omitsNull && js` && v !== null`}`;
  return js`
    k = ${index};
    v = ${member === undefined ? js`${property}.get(x)` : js`x[${member}]`};
    ${isChecked && js`if (v === undefined || v === null) { ${ordinary} } else`}
    if (${included}) {
      if (pos > g.roomEnd) g.grow(pos, 0);
      w = g.view;
      ${put(key, 0)}
      if (v === null) { ${put("null", key.length)} pos += ${key.length + 4}; }
      else {
        e = ${(codec instanceof Dispatch || !codec.quick) && js`v === x ? -1 : `}${callOf(laneOf(codec))}(g, v, pos + ${key.length}, d, c);
        if (e >= 0) pos = e;
        else if (!${field}.isAbsent(v)) { ${field}.write(x, v, ${inObject}(g, pos, d), c); pos = g.pos; }
      }
    }`;
}

export function objectWriterCode(writer: BeanWriter, steps: readonly Step[], laneOf: LaneOf): QuickWriter | undefined {
  const { keys } = writer;
  const type = writer.bean.type.class;
  // Each key of the instance must be one that the writer knows. They mostly come in one order.
  const otherShape = js`
    let n = 0;
    for (const key in x) {
      while (n < ${keys.length} && ${[...keys, ""]}[n] !== key) n++;
      if (n++ < ${keys.length}) continue;
      const other = ${writer}.writerOf(x);
      if (other === ${writer}) break;
      return ${laneOf}(other).run(g, x, pos, d, c, fieldsOnly);
    }`;
  return compile(js`function (g, x, pos, d, c, fieldsOnly) {
    if (typeof x !== "object" || x === null || d >= g.quickDepth) return -1;
    ${writer.heedsToJson && js`if (x.toJSON !== undefined) return -1;`}
    if (Object.getPrototypeOf(x) !== ${(type ?? Object).prototype}) return -1;
    ${type && !writer.isShaped && otherShape}
    ${(writer.isHollow || writer.isIterable) && js`return -1;`}
    const start = pos, watched = d < ${WATCH_DEPTH} ? undefined : c.watch(g, d, x, ${writer});
    let k = -1, v, w, e;
    d++;
    try { ${steps.map((step, index) => fieldCode(writer, step, index, laneOf))} }
    catch (error) { throw k < 0 ? error : c.under(error, x, ${{ steps }}.steps[k].field.name); }
    if (watched !== undefined) c.unwatch(watched);
    return fieldsOnly === true ? pos : ${close}(g, start, pos, 123);
  }`);
}
