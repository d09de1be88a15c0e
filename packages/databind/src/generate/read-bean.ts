import {
  afterSpace,
  END_OF_OBJECT,
  isPlainKey,
  KeyTable,
  nextKey,
  quickNull,
  type Utf8Parser,
} from "@pollock/core/internal";
import { DeserializationFeature } from "../features.js";
import { isSignal } from "../model/signals.js";
import { quickOf, type QuickReader } from "../read/codec.js";
import { Assembly } from "../read/objects/assembly.js";
import { construct, creatorName } from "../read/objects/construct.js";
import type { Field, Layout } from "../read/objects/layout.js";
import { ScalarReader } from "../read/scalars/reader.js";
import { byWords, type Code, compile, js } from "./code.js";

/** Whether the input has this text at `i`. */
const matches = (text: string): Code[] =>
  byWords(text, (offset, isWide, value) => {
    const word = isWide ? js`w.getFloat64(i + ${offset}, true)` : js`w.getInt32(i + ${offset}, true)`;
    return js`${offset > 0 && js` && `}${word} === ${value}`;
  });

/** Lets the parser and the ordinary codec read the value at `i`. */
function readSlowly(assembly: Assembly, field: Field, i: number, depth: number): void {
  (assembly.p as Utf8Parser).resume(i, depth, true, "FIELD_NAME", field.property.readName).nextToken();
  assembly.readField(field);
}

/** Whether assigning to a field cannot throw. */
function isWritable({ bean }: Layout, key: string): boolean {
  if (!bean.sample) return !bean.type.class;
  const descriptor = Object.getOwnPropertyDescriptor(bean.sample, key);
  return descriptor ? !!descriptor.writable : Object.isExtensible(bean.sample);
}

/**
 * A reader that expects keys in declared order, and falls from each case into the next while they come so. In it,
 * `x` is the instance, `a` the values kept for a creator, and `s` the assembly, made once anything needs it.
 */
export function beanReaderCode(layout: Layout): QuickReader | undefined {
  const { creator, collects, engine, required } = layout;
  const fields = layout.fields.filter((field) => layout.find(field.property.readName) === field);
  const names = fields.map(({ property }) => property.readName);
  const { maxNameLength } = engine.config.limits;
  if (!creator || layout.variant.asArray || (layout.isOpen && !collects)) return undefined;
  if (names.some((name) => name.length > maxNameLength)) return undefined;

  const isEager = !collects && layout.injected.length > 0;
  const assembly = js`(s ??= new ${Assembly}(${layout}, p, c, at, ${collects ? js`undefined, a` : js`x`}))`;
  const expects = (position: number): boolean => !!names[position] && isPlainKey(names[position]);

  const store = (field: Field): Code => {
    const { index, property, argument, slot } = field;
    const key = property.source.setsField;
    const put = js`${assembly}.put(${field}, v, i);`;
    if (collects)
      return argument !== undefined || (key !== undefined && !layout.buildMethod) ? js`a[${index}] = v;` : put;
    if (key === undefined || !isWritable(layout, key)) return put;
    const assign = js`{ x[${key}] = v; ${required.includes(field) && js`r${index} = true;`} }`;
    return slot.codec instanceof ScalarReader ? assign : js`if (c.waiting === undefined) ${assign} else ${put}`;
  };

  const cases = fields.map((field, position) => {
    const quick = !field.merges && quickOf(field.slot.codec);
    const next = `,"${names[position + 1]}":`;
    const onward = expects(position + 1)
      ? js`if (!(${matches(next)})) break; i += ${next.length};`
      : js`if (b[i] === 125) { i++; break all; } break;`;
    return js`case ${position}:
      v = ${quick ? js`${quick}(p, i, d, c)` : js`undefined`};
      ${field.slot.keepsNull && js`if (v === undefined && ${quickNull}(p, i)) v = null;`}
      if (v !== undefined) { ${store(field)} }
      else if (b[i] === 32) { i = ${afterSpace}(b, w, i); k = ${position}; continue; }
      else ${readSlowly}(${assembly}, ${field}, i, d);
      i = p.pos;
      ${onward}`;
  });

  const opening = `"${names[0]}":`;
  const table = new KeyTable(names);
  const start = collects
    ? js`const a = [${layout.fields.map(() => js`undefined,`)}];`
    : js`${isEager ? js`s = ${Assembly}.begin(${layout}, p, c, at); x = s.instance;` : creation(layout, [])}
      ${required.map(({ index }) => js`let r${index} = false;`)}
      if (created !== undefined) created(x);`;

  return compile(js`function (p, i, d, c, at, created) {
    const b = p.bytes, w = p.view;
    if (at === undefined) {
      if (b[i] !== 123 || d >= p.maxDepth) return;
      at = i++;
    }
    d++;
    let x, s, v, k = 0;
    ${start}
    ${expects(0) && js`if (${matches(opening)}) i += ${opening.length}; else`}
    { k = ${nextKey}(p, ${table}, i, d, true); i = p.pos; }
    all: for (;;) {
      switch (k) {
        ${cases}
        case ${END_OF_OBJECT}: break all;
        default: s = ${assembly}; s.readKey(); i = p.pos;
      }
      k = ${nextKey}(p, ${table}, i, d, false);
      i = p.pos;
    }
    ${collects ? collectedEnd(layout) : directEnd(layout)}
    s = ${assembly};
    ${!collects && required.map(({ index }) => js`if (r${index}) s.values[${index}] = true;`)}
    v = s.finish();
    p.pos = i;
    return v;
  }`);
}

/** Makes `x`. */
function creation(layout: Layout, args: Code[]): Code {
  const creator = layout.creator!;
  const listed = args.map((each) => js`${each},`);
  if (creator.target === Object) return js`x = {};`;
  if (creator.method !== undefined || creator.mode !== "PROPERTIES")
    return js`x = ${construct}(${layout}, [${listed}], p, c, at);`;
  return js`try { x = new ${creator.target}(${listed}); }
    catch (error) { throw c.rejection(error, p, at, ${creatorName(creator)}); }`;
}

/** Returns the instance, unless something is left for the assembly. */
const directEnd = ({ parts, required }: Layout): Code =>
  parts.length
    ? js``
    : js`if (s === undefined${required.map(({ index }) => js` && r${index}`)}) { p.pos = i; return x; }`;

function collectedEnd(layout: Layout): Code {
  const { fields, engine, creator, required } = layout;
  const { FAIL_ON_MISSING_CREATOR_PROPERTIES, FAIL_ON_NULL_CREATOR_PROPERTIES } = DeserializationFeature;
  const isPlain = !layout.buildMethod && !layout.parts.length && !layout.injected.length && !layout.anySetter;
  if (
    !isPlain ||
    engine.isEnabled(FAIL_ON_MISSING_CREATOR_PROPERTIES) ||
    engine.isEnabled(FAIL_ON_NULL_CREATOR_PROPERTIES)
  )
    return js``;
  const args = creator!.parameters.map((_, position) => {
    const field = fields.find(({ argument }) => argument === position);
    return field ? js`a[${field.index}]` : js`undefined`;
  });
  // A field that turns out to be frozen or to hold a signal is set the ordinary way.
  const assignments = fields.map(({ index, argument, property }) => {
    const key = argument === undefined ? property.source.setsField : undefined;
    return js`${key !== undefined && js`if (a[${index}] !== undefined) try { if (${isSignal}(x[${key}])) throw x; x[${key}] = a[${index}]; } catch { ${property}.set(x, a[${index}]); }`}`;
  });
  return js`if (s === undefined && c.waiting === undefined && ${layout}.isConfirmed${required.map(({ index }) => js` && a[${index}] !== undefined`)}) {
    ${creation(layout, args)}
    ${assignments}
    p.pos = i;
    return x;
  }`;
}
