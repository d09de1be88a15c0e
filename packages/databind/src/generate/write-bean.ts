import { JsonAnyGetter } from "@pollock/annotations";
import { IN_OBJECT, isPlainKey, SLACK, type Utf8Generator } from "@pollock/core/internal";
import type { BeanWriter } from "../write/bean.js";
import { quickOf, type QuickWriter } from "../write/codec.js";
import type { Writing } from "../write/context.js";
import type { Field } from "../write/field.js";
import { isOmitted } from "../write/inclusion.js";
import { byWords, type Code, compile, js } from "./code.js";
import { closing } from "./write-list.js";

const LONGEST_KEY = SLACK / 2;

const put = (text: string, from: number): Code[] =>
  byWords(text, (offset, isWide, value) =>
    isWide
      ? js`w.setFloat64(pos + ${from + offset}, ${value}, true);`
      : js`w.setInt32(pos + ${from + offset}, ${value}, true);`,
  );

/** Stands the generator after a key's value, so that the ordinary code writes a comma before the next. */
function inObject(g: Utf8Generator, pos: number, depth: number): Utf8Generator {
  g.pos = pos;
  g.depth = depth;
  g.state = IN_OBJECT;
  return g;
}

/** Writes a value that has passed the rule of inclusion, but that the quick writer did not take. */
function writeRest(
  field: Field,
  owner: object,
  value: unknown,
  g: Utf8Generator,
  pos: number,
  depth: number,
  c: Writing,
): number {
  if (field.isAbsent(value)) return pos;
  field.writeIncluded(owner, value, inObject(g, pos, depth), c);
  return g.pos;
}

const leavesOut = (field: Field, value: unknown, c: Writing): boolean =>
  field.isAbsent(value) || isOmitted(field.inclusion, value, field.codec, c);

/** In the function, `k` is the field whose name an error gets; it is -1 while ordinary code sees to that. */
function fieldCode(writer: BeanWriter, field: Field, index: number): Code {
  const { property, name, inclusion, nulls } = field;
  const ordinary = js`k = -1; ${writer}.writeField(${field}, x, ${inObject}(g, pos, d), c); pos = g.pos;`;
  const isUnusual = field.isUnwrapped || nulls || property.source.conditions || property.isOn(JsonAnyGetter);
  const longest = Math.min(LONGEST_KEY, writer.engine.config.limits.maxNameLength);
  if (isUnusual || !isPlainKey(name) || name.length > longest) return ordinary;

  const key = `,"${name}":`;
  const quick = quickOf(field.codec);
  const { getsField, kind, keys } = property.source;
  const isPublicGetter =
    kind === "accessor" && keys.length === 1 && !keys[0].startsWith("#") && !(keys[0] in Object.prototype);
  const member = getsField ?? (isPublicGetter ? keys[0] : undefined);
  const isStrict = !writer.bean.type.class;
  const included = inclusion.omits
    ? js`!${leavesOut}(${field}, v, c)`
    : js`v !== undefined${inclusion.omitsNull && js` && v !== null`}`;
  return js`
    k = ${index};
    v = ${member === undefined ? js`${property}.get(x)` : js`x[${member}]`};
    ${isStrict && js`if (v === undefined || v === null) { ${ordinary} } else`}
    if (${included}) {
      if (pos > g.roomEnd) g.grow(pos, 0);
      w = g.view;
      ${put(key, 0)}
      if (v === null) { ${put("null", key.length)} pos += ${key.length + 4}; }
      else {
        e = ${quick ? js`${property.type.class && js`v === x ? -1 : `}${quick}(g, v, pos + ${key.length}, d, c)` : -1};
        pos = e >= 0 ? e : ${writeRest}(${field}, x, v, g, pos, d, c);
      }
    }`;
}

export function beanWriterCode(writer: BeanWriter): QuickWriter | undefined {
  const { bean, variant, keys } = writer;
  const { fields } = writer.plan();
  if (variant.asArray || variant.filter) return undefined;
  const type = bean.type.class;
  // Each key of the instance must be one that the writer knows. They mostly come in one order.
  const otherShape = js`
    let n = 0;
    for (const key in x) {
      while (n < ${keys.length} && ${[...keys, ""]}[n] !== key) n++;
      if (n++ < ${keys.length}) continue;
      const other = ${writer}.writerOf(x);
      if (other === ${writer}) break;
      const quick = other.quick();
      return quick === undefined ? -1 : quick(g, x, pos, d, c, fieldsOnly);
    }`;
  return compile(js`function (g, x, pos, d, c, fieldsOnly) {
    if (typeof x !== "object" || x === null || Object.getPrototypeOf(x) !== ${(type ?? Object).prototype} || d >= g.quickDepth) return -1;
    ${writer.heedsToJson && js`if (x.toJSON !== undefined) return -1;`}
    ${type && !writer.isShaped && otherShape}
    ${(writer.isHollow || writer.isIterable) && js`return -1;`}
    const start = pos;
    let k = -1, v, w, e;
    d++;
    try { ${fields.map((field, index) => fieldCode(writer, field, index))} }
    catch (error) { throw k < 0 ? error : c.under(error, x, ${{ fields }}.fields[k].name); }
    if (fieldsOnly === true) return pos;
    ${closing(123)}
  }`);
}
