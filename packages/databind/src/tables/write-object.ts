// Writing an object from a table of steps. Generated code follows the same plan, and falls back on the same functions.
import { JsonAnyGetter } from "@pollock/annotations";
import { asciiView, IN_OBJECT, isPlainKey, SLACK, type Utf8Generator } from "@pollock/core/internal";
import type { Lane, QuickWriter } from "../engine/lane.js";
import type { Owner } from "../model/members.js";
import type { BeanWriter } from "../write/bean.js";
import type { Writer } from "../write/codec.js";
import { WATCH_DEPTH } from "../write/context.js";
import type { Field } from "../write/field.js";
import type { Climber } from "./lane.js";

const LONGEST_KEY = SLACK / 2;

export interface Step {
  readonly field: Field;
  /** Its key, between a comma and a colon. Absent if only the ordinary codec can write it. */
  readonly key: string | undefined;
  /** The member that has its value, if getting that is all there is to it. */
  readonly member: string | undefined;
  /** The ordinary code must see a null or an absent value, which may be an error. */
  readonly isChecked: boolean;
}

/** Absent for a class that only its ordinary codec can write. */
export function writePlan(writer: BeanWriter): Step[] | undefined {
  if (writer.variant.asArray || writer.variant.filter) return undefined;
  const longest = Math.min(LONGEST_KEY, writer.engine.config.limits.maxNameLength);
  return writer.plan().fields.map((field) => {
    const { property, name, nulls } = field;
    const { getsField, kind, keys, conditions } = property.source;
    const isUnusual = field.isUnwrapped || nulls || conditions || property.isOn(JsonAnyGetter);
    const isPublicGetter = kind === "accessor" && keys.length === 1 && !keys[0].startsWith("#");
    return {
      field,
      key: isUnusual || !isPlainKey(name) || name.length > longest ? undefined : `,"${name}":`,
      member: getsField ?? (isPublicGetter ? keys[0] : undefined),
      isChecked: !writer.bean.type.class || property.nullable === false,
    };
  });
}

/** Stands the generator after a key's value, so that the ordinary code writes a comma before the next. */
export function inObject(g: Utf8Generator, pos: number, depth: number): Utf8Generator {
  g.pos = pos;
  g.depth = depth;
  g.state = IN_OBJECT;
  return g;
}

/** Ends a container whose entries each have a comma before them: the first comma becomes the opening bracket. */
export function close(g: Utf8Generator, start: number, pos: number, opener: number): number {
  if (pos === start) pos++;
  if (pos > g.roomEnd) g.grow(pos, 0);
  g.bytes[start] = opener;
  g.bytes[pos] = opener + 2;
  return pos + 1;
}

const NULL = 0x6c6c756e;

export function objectWriter(
  writer: BeanWriter,
  plan: readonly Step[],
  laneOf: (codec: Writer) => Lane<QuickWriter>,
  lane: Climber<QuickWriter>,
): QuickWriter {
  const { heedsToJson, isShaped } = writer;
  const type = writer.bean.type.class;
  const { prototype } = type ?? Object;
  const hasNoKeys = writer.isHollow || writer.isIterable;
  const steps = plan.map(({ field, key, member, isChecked }) => {
    const view = asciiView(key ?? "");
    const words: number[] = [];
    for (let i = 0; i < (key?.length ?? 0); i += 4) words.push(view.getInt32(i, true));
    const { omits, omitsNull } = field.inclusion;
    return { field, member, isChecked, words, length: key?.length ?? 0, inner: laneOf(field.codec), omits, omitsNull };
  });
  return (g, value, pos, depth, c, fieldsOnly) => {
    if (typeof value !== "object" || value === null || depth >= g.quickDepth) return -1;
    const owner = value as Owner;
    if (Object.getPrototypeOf(owner) !== prototype || (heedsToJson && owner.toJSON !== undefined)) return -1;
    const other = type === undefined || isShaped ? writer : writer.writerOf(owner);
    if (other !== writer) return laneOf(other).run(g, owner, pos, depth, c, fieldsOnly);
    if (hasNoKeys) return -1;
    if (--lane.heat === 0) lane.climb();
    const watched = depth < WATCH_DEPTH ? undefined : c.watch(g, depth, owner, writer);
    const start = pos;
    depth++;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      const { field, member, words } = step;
      let isOrdinary = step.length === 0;
      try {
        const item = isOrdinary ? null : member === undefined ? field.property.get(owner) : owner[member];
        isOrdinary ||= (item === undefined || item === null) && step.isChecked;
        if (!isOrdinary) {
          if (step.omits ? field.leavesOut(item, c) : item === undefined || (item === null && step.omitsNull)) continue;
          if (pos > g.roomEnd) g.grow(pos, 0);
          const { view } = g;
          for (let word = 0; word < words.length; word++) view.setInt32(pos + word * 4, words[word], true);
          let end = pos + step.length;
          if (item === null) view.setInt32((end += 4) - 4, NULL, true);
          else end = item === owner ? -1 : step.inner.run(g, item, end, depth, c);
          if (end >= 0) pos = end;
          else if (!field.isAbsent(item)) {
            field.write(owner, item, inObject(g, pos, depth), c);
            pos = g.pos;
          }
          continue;
        }
      } catch (error) {
        throw c.under(error, owner, field.name);
      }
      writer.writeField(field, owner, inObject(g, pos, depth), c);
      pos = g.pos;
    }
    c.unwatch(watched);
    return fieldsOnly === true ? pos : close(g, start, pos, 123);
  };
}
