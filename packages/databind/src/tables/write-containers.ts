// Lists, records, and values whose codec is picked by their class.
import { putString, SLOT, type Utf8Generator } from "@pollock/core/internal";
import type { Lane, Lanes, QuickWriter } from "../engine/lane.js";
import type { Owner } from "../model/members.js";
import type { Resolved } from "../model/types.js";
import type { Writer } from "../write/codec.js";
import { WATCH_DEPTH, type Writing } from "../write/context.js";
import type { Dispatch } from "../write/dispatch.js";
import type { ListWriter } from "../write/lists.js";
import type { MapWriter } from "../write/maps.js";
import { type Climber, fixedLane } from "./lane.js";
import { close } from "./write-object.js";

export const NO_WRITER = /* @__PURE__ */ fixedLane<QuickWriter>(() => -1, false);

/** Writes one value through its ordinary codec. */
export function writeSlowly(
  codec: Writer,
  g: Utf8Generator,
  value: unknown,
  pos: number,
  depth: number,
  c: Writing,
  type?: Resolved,
): number {
  g.pos = pos;
  g.depth = depth;
  g.state = SLOT;
  c.write(codec, value, g, type);
  return g.pos;
}

export function listWriter(
  list: ListWriter,
  inner: readonly Lane<QuickWriter>[],
  lane: Climber<QuickWriter>,
): QuickWriter {
  const { elements, kind, type } = list;
  const stride = kind === "tuple" ? 1 : 0;
  return (g, value, pos, depth, c) => {
    const isList =
      kind === "set"
        ? value instanceof Set && value.constructor === Set
        : Array.isArray(value) && value.constructor === Array && (stride === 0 || value.length === elements.length);
    if (!isList || depth >= g.quickDepth) return -1;
    const items = kind === "set" ? [...(value as Set<unknown>)] : (value as unknown[]);
    if ((lane.heat -= items.length + 1) <= 0) lane.climb();
    const watched = depth < WATCH_DEPTH ? undefined : c.watch(g, depth, value);
    const start = pos;
    let index = 0;
    try {
      for (; index < items.length; index++) {
        // An index that has met all kinds of array would make V8 box the numbers in the caller's arrays.
        const item = items.at(index);
        if (pos > g.roomEnd) g.grow(pos, 0);
        g.bytes[pos++] = 44;
        const end = inner[index * stride].run(g, item, pos, depth + 1, c);
        pos =
          end >= 0 ? end : writeSlowly(elements[index * stride], g, item, pos, depth + 1, c, type.args[index * stride]);
      }
    } catch (error) {
      throw c.under(error, value, index);
    }
    c.unwatch(watched);
    return close(g, start, pos, 91);
  };
}

export function recordWriter(map: MapWriter, inner: Lane<QuickWriter>): QuickWriter {
  return (g, value, pos, depth, c) => {
    if (typeof value !== "object" || value === null || depth >= g.quickDepth) return -1;
    const record = value as Owner;
    if (Object.getPrototypeOf(record) !== Object.prototype || "toJSON" in record || Symbol.iterator in record)
      return -1;
    const watched = depth < WATCH_DEPTH ? undefined : c.watch(g, depth, record);
    const start = pos;
    let name: string | undefined;
    try {
      for (name in record) {
        if (!Object.prototype.hasOwnProperty.call(record, name)) continue;
        const item = record[name];
        if ((item === undefined || item === null || typeof item === "function") && map.leavesOut(item, c)) continue;
        if (name.length > g.limits.maxNameLength) throw g.pastLimit("maxNameLength");
        if (pos > g.roomEnd) g.grow(pos, 0);
        g.bytes[pos] = 44;
        pos = putString(g, pos + 1, name);
        g.bytes[pos++] = 58;
        const end = inner.run(g, item, pos, depth + 1, c);
        pos = end >= 0 ? end : writeSlowly(map.value, g, item, pos, depth + 1, c, map.valueType);
      }
    } catch (error) {
      throw c.under(error, record, name);
    }
    c.unwatch(watched);
    return close(g, start, pos, 123);
  };
}

/** Hands a value to the lane of its run-time class. */
export function dispatchWriter(dispatch: Dispatch, lanes: Lanes): QuickWriter {
  const known = new WeakMap<object, Lane<QuickWriter>>();
  const laneOf = (value: unknown): Lane<QuickWriter> => {
    const prototype = Object.getPrototypeOf(value) ?? Object.prototype;
    let lane = known.get(prototype);
    if (!lane) {
      // Its property is left out, and no codec is asked for.
      const isIgnored = typeof value === "object" && dispatch.isIgnored(value!);
      known.set(prototype, (lane = isIgnored ? NO_WRITER : lanes.writer(dispatch.pick(value))));
    }
    return lane;
  };
  let strings: Lane<QuickWriter> | undefined;
  let numbers: Lane<QuickWriter> | undefined;
  let arrays: Lane<QuickWriter> | undefined;
  let last = NO_WRITER;
  let lastPrototype: unknown;
  return (g, value, pos, depth, c) => {
    let lane = last;
    if (typeof value === "string") lane = strings ??= laneOf(value);
    else if (typeof value === "number") lane = numbers ??= laneOf(value);
    else if (value === null || value === undefined || typeof value === "function") return -1;
    else {
      const prototype = Object.getPrototypeOf(value);
      if (prototype === Array.prototype) lane = arrays ??= laneOf(value);
      else if (prototype !== lastPrototype) {
        lane = last = laneOf(value);
        lastPrototype = prototype;
      }
    }
    return lane.run(g, value, pos, depth, c);
  };
}
