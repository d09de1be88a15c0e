import { afterSpace, END_OF_OBJECT, isPlainKey, nextKey, NO_KEY_YET, quickNull } from "@pollock/core/internal";
import type { QuickReader } from "../engine/lane.js";
import { isSignal } from "../model/signals.js";
import { Assembly } from "../read/objects/assembly.js";
import { construct, creatorName } from "../read/objects/construct.js";
import type { Layout } from "../read/objects/layout.js";
import { ScalarReader } from "../read/scalars/reader.js";
import { finish, type ReadPlan, readSlowly, type Step } from "../tables/read-object.js";
import { byWords, callOf, type Code, compile, js } from "./code.js";

/** Whether the input has this text at `i`. */
const matches = (text: string): Code[] =>
  byWords(text, (offset, isWide, value) => {
    const word = isWide ? js`w.getFloat64(i + ${offset}, true)` : js`w.getInt32(i + ${offset}, true)`;
    return js`${offset > 0 && js` && `}${word} === ${value}`;
  });

/**
 * A reader that expects keys in declared order, and falls from each case into the next while they come so. In it,
 * `x` is the instance, `a` the values kept for a creator, `r` the bits of the required keys, and `s` the assembly.
 */
export function objectReaderCode(plan: ReadPlan): QuickReader | undefined {
  const { layout, keys, steps, whole } = plan;
  const { collects, engine } = layout;
  const names = steps.map(({ field }) => field.property.readName);
  const assembly = js`(s ??= new ${Assembly}(${layout}, p, c, at, x, a))`;

  /** Passes the key at `index` if it comes next, after `comma`, and else does `otherwise`. */
  const expect = (index: number, comma: string, otherwise: Code): Code => {
    const text = `${comma}"${names[index]}":`;
    if (!names[index] || !isPlainKey(names[index])) return otherwise;
    return js`if (${matches(text)}) {
      i += ${text.length};
      ${engine.stream.refusesRepeats && js`p.noteKey(${index}, i, d, at);`}
    } else { ${otherwise} }`;
  };

  const store = ({ field, member, isKept, bit }: Step): Code => {
    const put = js`${assembly}.put(${field}, v, i);`;
    if (member === undefined) return isKept ? js`a[${field.index}] = v;` : put;
    const assign = js`{ x[${member}] = v; ${bit > 0 && js`r |= ${bit};`} }`;
    return field.slot.codec instanceof ScalarReader ? assign : js`if (c.waiting === undefined) ${assign} else ${put}`;
  };

  const cases = steps.map(
    (step, index) => js`case ${index}:
      v = ${step.lane ? js`${callOf(step.lane)}(p, i, d, c)` : js`undefined`};
      ${step.keepsNull && js`if (v === undefined && ${quickNull}(p, i)) v = null;`}
      if (v !== undefined) { ${store(step)} }
      else if (b[i] === 32) { i = ${afterSpace}(b, w, i); k = ${index}; continue; }
      else ${readSlowly}(${assembly}, ${step.field}, i, d);
      i = p.pos;
      ${expect(index + 1, ",", js`if (b[i] === 125) { i++; break all; } k = ${index}; break;`)}`,
  );

  const start = collects
    ? js`a = [${layout.fields.map(() => js`undefined,`)}];`
    : js`${layout.injected.length ? js`s = ${Assembly}.begin(${layout}, p, c, at); x = s.instance;` : creation(layout, [])}
      if (created !== undefined) created(x);`;

  return compile(js`function (p, i, d, c, at, created) {
    const b = p.bytes, w = p.view;
    if (at === undefined) {
      if (b[i] !== 123 || d >= p.maxDepth) return;
      at = i++;
    }
    d++;
    let x, a, s, v, k = 0, r = 0;
    ${start}
    ${expect(0, "", js`k = ${nextKey}(p, ${keys}, i, d, at, ${NO_KEY_YET}); i = p.pos;`)}
    all: for (;;) {
      switch (k) {
        ${cases}
        case ${END_OF_OBJECT}: break all;
        default: ${assembly}.readKey(); i = p.pos;
      }
      k = ${nextKey}(p, ${keys}, i, d, at, k);
      i = p.pos;
    }
    p.pos = i;
    ${whole >= 0 && (collects ? collectedEnd(plan) : js`if (s === undefined && r === ${whole}) return x;`)}
    return ${finish}(${assembly}, r, i);
  }`);
}

/** Makes `x`. */
function creation(layout: Layout, args: Code[]): Code {
  const creator = layout.creator!;
  if (creator.target === Object) return js`x = {};`;
  if (creator.method !== undefined || creator.mode !== "PROPERTIES")
    return js`x = ${construct}(${layout}, [${args}], p, c, at);`;
  return js`try { x = new ${creator.target}(${args}); }
    catch (error) { throw c.rejection(error, p, at, ${creatorName(creator)}); }`;
}

function collectedEnd({ layout, steps, args }: ReadPlan): Code {
  // A field that turns out to be frozen, or to hold a signal, is set the ordinary way.
  const assignments = steps.map(({ field: { index, argument, property }, isKept }) => {
    const key = property.source.setsField;
    const set = js`${property}.set(x, v);`;
    return js`${
      isKept &&
      argument === undefined &&
      js`if ((v = a[${index}]) !== undefined) {
        if (${isSignal}(x[${key}])) ${set} else try { x[${key}] = v; } catch { ${set} }
      }`
    }`;
  });
  const hasRequired = layout.required.map(({ index }) => js` && a[${index}] !== undefined`);
  return js`if (s === undefined && c.waiting === undefined && ${layout}.isConfirmed${hasRequired}) {
    ${creation(
      layout,
      args.map((index) => (index < 0 ? js`undefined,` : js`a[${index}],`)),
    )}
    ${assignments}
    return x;
  }`;
}
