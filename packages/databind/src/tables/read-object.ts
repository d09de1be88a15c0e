// Reading an object from a table of steps. Generated code follows the same plan, and ends in the same functions.
import {
  END_OF_OBJECT,
  KeyTable,
  nextKey,
  NO_KEY_YET,
  OTHER_KEY,
  quickNull,
  type Utf8Parser,
} from "@pollock/core/internal";
import type { Lane, QuickReader } from "../engine/lane.js";
import { DeserializationFeature } from "../features.js";
import type { Owner } from "../model/members.js";
import type { Reading } from "../read/context.js";
import { Assembly } from "../read/objects/assembly.js";
import { construct } from "../read/objects/construct.js";
import type { Field, Layout } from "../read/objects/layout.js";
import type { Climber } from "./lane.js";
import { slotLane } from "./read-shortcut.js";

/** What one key of the table leads to. */
export interface Step {
  readonly field: Field;
  /** Absent if only the assembly can read it. */
  readonly lane: Lane<QuickReader> | undefined;
  readonly keepsNull: boolean;
  /** The field that its value is assigned to, if that is all there is to it. */
  readonly member: string | undefined;
  /** Its value is kept for the creator, or to be assigned after it. */
  readonly isKept: boolean;
  /** Its bit among the required keys that are assigned; else 0. */
  readonly bit: number;
}

export interface ReadPlan {
  readonly layout: Layout;
  readonly keys: KeyTable;
  readonly steps: readonly Step[];
  /** The bits of a complete object; -1 if only the assembly can complete one. */
  readonly whole: number;
  /** For each parameter of the creator, the index of its field, or -1. */
  readonly args: readonly number[];
}

const MOST_BITS = 30;

/** Whether assigning to a field cannot throw. */
function isWritable({ bean }: Layout, key: string): boolean {
  if (!bean.sample) return !bean.type.class;
  const descriptor = Object.getOwnPropertyDescriptor(bean.sample, key);
  return descriptor ? !!descriptor.writable : Object.isExtensible(bean.sample);
}

/** Absent for a class that only its ordinary codec can read. */
export function readPlan(layout: Layout): ReadPlan | undefined {
  const { creator, collects, engine, required, buildMethod } = layout;
  const fields = layout.fields.filter((field) => layout.find(field.property.readName) === field);
  const names = fields.map(({ property }) => property.readName);
  if (!creator || layout.variant.asArray || (layout.isOpen && !collects)) return undefined;
  if (names.some((name) => name.length > engine.config.limits.maxNameLength)) return undefined;

  const steps = fields.map((field): Step => {
    const key = field.property.source.setsField;
    const place = required.indexOf(field);
    const isDirect = key !== undefined && !collects && place < MOST_BITS && isWritable(layout, key);
    return {
      field,
      lane: field.merges ? undefined : slotLane(field.slot, engine.lanes),
      keepsNull: field.slot.keepsNull,
      member: isDirect ? key : undefined,
      isKept: collects && (field.argument !== undefined || (key !== undefined && !buildMethod)),
      bit: isDirect && place >= 0 ? 1 << place : 0,
    };
  });
  const { FAIL_ON_MISSING_CREATOR_PROPERTIES: MISSING, FAIL_ON_NULL_CREATOR_PROPERTIES: NULL } = DeserializationFeature;
  const checksArguments = engine.isEnabled(MISSING) || engine.isEnabled(NULL);
  const needsAssembly =
    layout.parts.length > 0 ||
    (collects
      ? buildMethod || layout.injected.length || layout.anySetter || checksArguments
      : required.length > MOST_BITS);
  return {
    layout,
    keys: new KeyTable(names),
    steps,
    whole: needsAssembly ? -1 : collects ? 0 : (1 << required.length) - 1,
    args: creator.parameters.map((_, position) => layout.fields.findIndex(({ argument }) => argument === position)),
  };
}

/** Lets the parser and the ordinary codec read the value at `i`. */
export function readSlowly(assembly: Assembly, field: Field, i: number, depth: number): void {
  (assembly.parser as Utf8Parser).resume(i, depth, assembly.at, "FIELD_NAME", field.property.readName).nextToken();
  assembly.readField(field);
}

/** Completes an object that ends at `end`. `bits` are those of the required keys that were assigned. */
export function finish(assembly: Assembly, bits: number, end: number): unknown {
  const { layout, values, parser } = assembly;
  layout.required.forEach(({ index }, place) => {
    if (place < MOST_BITS && bits & (1 << place)) values[index] = true;
  });
  const value = assembly.finish();
  parser.pos = end;
  return value;
}

/** Makes an instance of the values that were kept, by field. */
function create({ layout, steps, args }: ReadPlan, kept: unknown[], p: Utf8Parser, c: Reading, at: number): object {
  const given = args.map((index) => (index < 0 ? undefined : kept[index]));
  const instance = construct(layout, given, p, c, at);
  for (const { field } of steps) {
    if (field.argument === undefined && kept[field.index] !== undefined)
      field.property.set(instance, kept[field.index]);
  }
  return instance;
}

const NO_ARGUMENTS: readonly unknown[] = [];

export function objectReader(plan: ReadPlan, lane: Climber<QuickReader>): QuickReader {
  const { layout, keys, steps, whole } = plan;
  const { collects, injected, required, fields } = layout;
  return (p, i, depth, c, at, created) => {
    if (at === undefined) {
      if (p.bytes[i] !== 123 || depth >= p.maxDepth) return undefined;
      at = i++;
    }
    if (--lane.heat === 0) lane.climb();
    depth++;
    // The assembly is made only once something needs it.
    let assembly = !collects && injected.length > 0 ? Assembly.begin(layout, p, c, at) : undefined;
    const kept = collects ? new Array<unknown>(fields.length) : undefined;
    const instance = (kept ? undefined : (assembly?.instance ?? construct(layout, NO_ARGUMENTS, p, c, at))) as Owner;
    if (created !== undefined && !kept) created(instance);
    let bits = 0;
    for (let key = NO_KEY_YET; (key = nextKey(p, keys, i, depth, at, key)) !== END_OF_OBJECT; i = p.pos) {
      if (key === OTHER_KEY) {
        (assembly ??= new Assembly(layout, p, c, at, instance, kept)).readKey();
        continue;
      }
      const step = steps[key];
      i = p.pos;
      let value = step.lane?.run(p, i, depth, c);
      if (value === undefined && step.keepsNull && quickNull(p, i)) value = null;
      if (value !== undefined && step.member !== undefined && (c.waiting === undefined || typeof value !== "object")) {
        instance[step.member] = value;
        bits |= step.bit;
      } else if (value !== undefined && step.isKept) kept![step.field.index] = value;
      else {
        assembly ??= new Assembly(layout, p, c, at, instance, kept);
        if (value === undefined) readSlowly(assembly, step.field, i, depth);
        else assembly.put(step.field, value, i);
      }
    }
    if (assembly === undefined && bits === whole) {
      if (!kept) return instance;
      const isReady = c.waiting === undefined && layout.isConfirmed;
      if (isReady && required.every(({ index }) => kept[index] !== undefined)) return create(plan, kept, p, c, at);
    }
    return finish(assembly ?? new Assembly(layout, p, c, at, instance, kept), bits, p.pos);
  };
}
