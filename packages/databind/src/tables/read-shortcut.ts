// The lane of a module's deserializer that has a shortcut.
import { afterOthers, KeyTable, nextKey, NO_KEY_YET, OTHER_KEY, quickString } from "@pollock/core/internal";
import type { JsonDeserializer, KeyDispatch, ReadShortcut } from "../api.js";
import type { Lane, Lanes, QuickReader } from "../engine/lane.js";
import type { Reader } from "../read/codec.js";
import { BeanReader } from "../read/objects/bean.js";
import type { Slot } from "../read/slot.js";
import { fixedLane } from "./lane.js";

export const NO_READER = /* @__PURE__ */ fixedLane<QuickReader>(() => undefined, false);

/** Only a built-in codec is sure to have done nothing, should the shortcut then decline what it read. */
const scalarLane = (codec: JsonDeserializer | undefined, lanes: Lanes) =>
  !codec ? fixedLane<QuickReader>(quickString) : (codec as Reader).isOwn && lanes.reader(codec);

/** Whether a value that starts so is an array, an object or null, none of which a shortcut is given. */
const isNoScalar = (byte: number): boolean => (byte | 32) === 123 || byte === 110;

function dispatchReader(dispatch: KeyDispatch, lanes: Lanes): QuickReader | undefined {
  const { key } = dispatch;
  const keys = new KeyTable([key]);
  const lane = scalarLane(dispatch.codec, lanes);
  if (!lane) return undefined;
  return (p, at, depth, c) => {
    if (depth >= p.maxDepth) return undefined;
    const from = at + 1;
    p.resume(from, ++depth, at, "START_OBJECT").levels[depth].taken = undefined;
    const passed = afterOthers(p, from, depth, key);
    if (nextKey(p, keys, passed, depth, at, passed === from ? NO_KEY_YET : OTHER_KEY) !== 0) return undefined;
    const { start, pos } = p;
    // The picked class would take the note of this key for one of its own first key, and scan the object again.
    if (p.refusesRepeats) p.levels[depth].seenByIndex![0] = 0;
    const value = isNoScalar(p.bytes[pos]) ? undefined : lane.run(p, pos, depth, c);
    const picked = value === undefined ? undefined : dispatch.pick(value, c);
    if (picked === undefined) return undefined;
    const { codec, keepsKey, created } = picked;
    p.pos = keepsKey ? from : p.take(key, start, depth, from, passed === from);
    p.token = "START_OBJECT";
    p.start = at;
    // A wrapper may inherit from the reader, and override its work.
    const isBean = codec instanceof BeanReader && codec.deserialize === BeanReader.prototype.deserialize;
    const inner = isBean ? codec.laneAt(p, c) : undefined;
    const result = inner ? inner.run(p, p.pos, depth - 1, c, at, created) : c.call(codec, p, undefined, created);
    if (created !== undefined) c.whenResolved(result as object, created);
    return result;
  };
}

/** A module's codec may give null for any value, and only the slot can apply its rule to that. */
export const slotLane = ({ codec, keepsNull }: Slot, lanes: Lanes): Lane<QuickReader> =>
  codec.isOwn || keepsNull ? lanes.reader(codec) : NO_READER;

/** The characters that a value of each kind may start with. */
const STARTS = { string: '"', number: "-0123456789", boolean: "tf", array: "[" };

export function shortcutReader(shortcut: ReadShortcut, lanes: Lanes): QuickReader {
  const { scalar, object } = shortcut;
  const byStart = new Array<Lane<QuickReader> | undefined>(256).fill(undefined);
  for (const [kind, starts] of Object.entries(STARTS)) {
    const codec = shortcut[kind as keyof typeof STARTS];
    if (codec) for (const start of starts) byStart[start.charCodeAt(0)] = lanes.reader(codec);
  }
  const scalars = scalar && scalarLane(scalar.codec, lanes);
  const dispatch = object && "pick" in object && dispatchReader(object, lanes);
  const objects = dispatch ? fixedLane(dispatch) : object && "deserialize" in object && lanes.reader(object);
  return (p, i, depth, c) => {
    const byte = p.bytes[i];
    if (depth > 64) c.checkStack(depth);
    try {
      if (byte === 123) return objects ? objects.run(p, i, depth, c) : undefined;
      const lane = byStart[byte];
      if (lane !== undefined) return lane.run(p, i, depth, c);
      const value = scalars && !isNoScalar(byte) ? scalars.run(p, i, depth, c) : undefined;
      return value === undefined ? undefined : scalar!.convert(value, c);
    } catch (error) {
      throw c.rejection(error, p, i, "The deserializer");
    }
  };
}
