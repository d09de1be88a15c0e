import { type SeekableParser, setKey } from "@pollock/core/internal";
import type { KeyDeserializer, WireForm } from "../../api.js";
import type { Request } from "../../engine/engine.js";
import { NO_ANNOTATIONS } from "../../model/annotations.js";
import { classType, isMap, isSet } from "../../model/types.js";
import { admits, type Variant, variantOf } from "../../model/variant.js";
import { OwnReader } from "../codec.js";
import type { Reading } from "../context.js";
import { fromNonObject } from "../other-shape.js";
import { contentSlot, SKIPPED, type Slot } from "../slot.js";
import { readKey } from "./keys.js";

type Entries = Map<unknown, unknown> | Record<string, unknown>;

const entryOf = (target: Entries, key: unknown): unknown =>
  isMap(target) ? target.get(key) : Object.hasOwn(target, key as string) ? target[key as string] : undefined;

/** Whether a container refuses entries. Freezing does not lock a map or a set, so Immer also replaces their methods. */
export const isLocked = (target: object): boolean =>
  Object.isFrozen(target) && (!(isMap(target) || isSet(target)) || Object.hasOwn(target, "delete"));

/** Keys and values in turn. */
export const entriesOf = (source: unknown): unknown[] =>
  (isMap(source) ? [...source] : Object.entries(source ?? {})).flat();

/** Sets an entry of a `Map` or a record, and returns what takes that back. */
export function putEntry(target: Entries, key: unknown, value: unknown): () => void {
  const old = entryOf(target, key);
  if (isMap(target)) target.set(key, value);
  else setKey(target, key as string, value);
  return () => {
    if (old !== undefined) putEntry(target, key, old);
    else if (isMap(target)) target.delete(key);
    else delete target[key as string];
  };
}

/** Passes the value of the key that the parser stands on. */
export function skipValue(parser: SeekableParser): void {
  parser.nextToken();
  parser.skipChildren();
}

/** Reads a `Map` or a record. */
export class MapReader extends OwnReader {
  readonly key: KeyDeserializer;
  readonly value: Slot;
  readonly isMap: boolean;
  private readonly variant: Variant | undefined;

  constructor(request: Request<"deserializer">) {
    super();
    const { type, engine } = request;
    this.isMap = type.kind === "map";
    this.key = engine.find("keyDeserializer", this.isMap ? type.args[0] : classType(String), request.inner);
    this.value = contentSlot(request, type.args.at(-1)!);
    const variant = variantOf(request.holders, NO_ANNOTATIONS, true);
    this.variant = variant.ignored.length || variant.only.length ? variant : undefined;
  }

  /** Keys and values in turn. */
  private entries(p: SeekableParser, c: Reading, target?: Entries): unknown[] {
    const entries: unknown[] = [];
    while (p.nextToken() === "FIELD_NAME") {
      if (this.variant && !admits(this.variant, p.text!)) {
        skipValue(p);
        continue;
      }
      const key = readKey(this.key, p, c);
      p.nextToken();
      const value = this.value.read(p, c, target && entryOf(target, key));
      if (value !== SKIPPED) entries.push(key, value);
    }
    return entries;
  }

  readonly build = (entries: unknown[]): Entries => {
    const result = this.getEmptyValue();
    for (let i = 0; i < entries.length; i += 2) {
      if (result instanceof Map) result.set(entries[i], entries[i + 1]);
      else setKey(result, entries[i] as string, entries[i + 1]);
    }
    return result;
  };

  deserialize(p: SeekableParser, c: Reading): unknown {
    return p.token === "START_OBJECT"
      ? c.gather(this.entries(p, c), this.build)
      : fromNonObject(this, p, c, "an object");
  }

  /** Adds to the target, merging into the values that it has. One that is locked is copied. */
  update(p: SeekableParser, c: Reading, target: unknown): unknown {
    if (p.token !== "START_OBJECT" || isMap(target) !== this.isMap) return this.deserialize(p, c);
    const { isHolding } = c;
    const old = target as Entries;
    return c.gather(this.entries(p, c, old), (entries) => {
      if (isLocked(old)) return this.build([...entriesOf(old), ...entries]);
      for (let i = 0; i < entries.length; i += 2) c.change(isHolding, () => putEntry(old, entries[i], entries[i + 1]));
      return old;
    });
  }

  getEmptyValue(): Entries {
    return this.isMap ? new Map() : {};
  }

  wireForm(): WireForm {
    const properties = Object.fromEntries(this.variant?.ignored.map((name) => [name, {}]) ?? []);
    return { type: "object", properties, additionalProperties: this.variant?.only.length ? {} : this.value.form };
  }
}
