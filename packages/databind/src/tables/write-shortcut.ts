// The lane of a module's serializer that has a shortcut.
import { SLOT, type Utf8Generator } from "@pollock/core/internal";
import type { JsonSerializer, WriteShortcut } from "../api.js";
import type { Lanes, QuickWriter } from "../engine/lane.js";
import { BeanWriter } from "../write/bean.js";
import type { Writing } from "../write/context.js";
import { NO_WRITER, writeSlowly } from "./write-containers.js";
import { close } from "./write-object.js";

export function shortcutWriter(
  shortcut: (value: unknown, context: Writing) => WriteShortcut | undefined,
  lanes: Lanes,
): QuickWriter {
  let last: JsonSerializer | undefined;
  let lastLane = NO_WRITER;
  return (g, value, pos, depth, c) => {
    const next = value === null || value === undefined ? undefined : shortcut(value, c);
    if (next === undefined) return -1;
    if (next.codec !== last) lastLane = lanes.writer((last = next.codec));
    const lane = lastLane;
    if (next.first === undefined) {
      const end = lane.run(g, next.value, pos, depth, c);
      return end >= 0 ? end : writeSlowly(next.codec, g, next.value, pos, depth, c);
    }
    openWith(next.first, g, pos, depth);
    const end = next.codec instanceof BeanWriter ? lane.run(g, next.value, g.pos, depth, c, true) : -1;
    if (end >= 0) return close(g, pos, end, 123);
    next.codec.serializeFields!(next.value, g, c);
    g.writeEndObject();
    g.closeSlot(depth * 8);
    return g.pos;
  };
}

function openWith(
  [key, value]: NonNullable<WriteShortcut["first"]>,
  g: Utf8Generator,
  pos: number,
  depth: number,
): void {
  g.pos = pos;
  g.depth = depth;
  g.state = SLOT;
  g.writeStartObject();
  g.writeFieldName(key);
  if (typeof value === "string") g.writeString(value);
  else g.writeNumber(value);
}
