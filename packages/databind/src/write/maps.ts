import { type CheckedGenerator, decimalOf } from "@pollock/core/internal";
import type { WireForm } from "../api.js";
import type { Request } from "../engine/engine.js";
import { InvalidDefinitionError } from "../errors.js";
import { SerializationFeature } from "../features.js";
import { NO_ANNOTATIONS } from "../model/annotations.js";
import { describeEnum } from "../model/enums.js";
import { JsonPropertyOrder } from "../model/known.js";
import { jsonOf, type Owner } from "../model/members.js";
import { isSignal } from "../model/signals.js";
import { classOf, classType, type Resolved, tagOf, UNKNOWN } from "../model/types.js";
import { admits, type Variant, variantOf } from "../model/variant.js";
import { enterLane, misfit, OwnWriter, type Writer } from "./codec.js";
import type { Writing } from "./context.js";
import { filterNamed } from "./field.js";
import { contentInclusion, type Inclusion, isOmitted } from "./inclusion.js";
import { isDistinct, nameOfKey } from "./keys.js";
import { nullable } from "./lists.js";

type Entry = [key: unknown, value: unknown];

/** What keys of a type are sorted by. */
function rankOf(type: Resolved): (key: unknown) => unknown {
  if (type.kind === "decimal") return (key) => (decimalOf(String(key)) ? Number(key) : key);
  if (type.kind !== "enum") return (key) => (key instanceof Date ? key.getTime() : key);
  const { members } = describeEnum(type);
  return (key) => members.find(({ value }) => value === key)?.index;
}

/** The order of two keys, or `NaN` if they have none. A class gives its own with a static `compare`. */
function compare(a: unknown, b: unknown): number {
  if (a === null || b === null) return a === b ? 0 : a === null ? -1 : 1;
  if (typeof a === "object") return (classOf(a) as { compare?(a: unknown, b: unknown): number }).compare?.(a, b) ?? NaN;
  if (typeof b === "object" || (typeof a === "string") !== (typeof b === "string")) return NaN;
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

/** Writes a `Map` or a record. */
export class MapWriter extends OwnWriter {
  private readonly key: Writer;
  readonly value: Writer;
  readonly valueType: Resolved;
  private readonly isMap: boolean;
  /** It was not declared, so a plain object with a `toJSON` is that method's value. */
  private readonly any: Writer | undefined;
  private readonly inclusion: Inclusion;
  private readonly variant: Variant | undefined;
  private readonly rank: ((key: unknown) => unknown) | undefined;

  constructor(
    request: Request<"serializer">,
    private readonly type: Resolved,
  ) {
    super();
    const { engine, holders } = request;
    this.isMap = type.kind === "map";
    const keyType = this.isMap ? type.args[0] : classType(String);
    this.key = engine.find("keySerializer", keyType, request.inner);
    this.valueType = type.args.at(-1)!;
    this.value = engine.find("serializer", this.valueType, request.inner);
    this.any = !this.isMap && request.declaredType === UNKNOWN ? this.value : undefined;
    this.inclusion = contentInclusion(request);
    const variant = variantOf(holders, NO_ANNOTATIONS, false);
    this.variant = variant.ignored.length || variant.only.length || variant.filter ? variant : undefined;
    const sorts =
      holders.some((place) => place.getAnnotation(JsonPropertyOrder)?.alphabetic) ||
      request.isEnabledHere("WRITE_SORTED_MAP_ENTRIES", SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
    this.rank = sorts ? rankOf(keyType) : undefined;
  }

  /** It writes a record's own keys as they are, and leaves out nothing that has JSON, null aside. */
  get isVerbatim(): boolean {
    return !this.isMap && !this.variant && !this.rank && !this.inclusion.omits && isDistinct(this.key);
  }

  private entriesOf(value: unknown, c: Writing): Iterable<Entry> {
    const isRecord = typeof value === "object" && classOf(value!) === Object;
    if (this.isMap ? !(value instanceof Map) && tagOf(value) !== "Map" : !isRecord) {
      throw misfit(value, this.isMap ? "a Map" : "a plain object");
    }
    const entries = this.isMap ? (value as Map<unknown, unknown>) : Object.entries(value!);
    const { rank } = this;
    if (!rank) return entries;
    let isOrdered = true;
    const sorted = [...entries].sort(([a], [b]) => {
      const order = compare(rank(a) ?? null, rank(b) ?? null);
      isOrdered &&= !Number.isNaN(order);
      return order;
    });
    if (isOrdered) return sorted;
    if (!c.isEnabled(SerializationFeature.FAIL_ON_ORDER_MAP_BY_INCOMPARABLE_KEY)) return entries;
    throw new InvalidDefinitionError(
      "The keys of this map cannot be sorted: give their class a static compare method.",
    );
  }

  leavesOut(item: unknown, c: Writing): boolean {
    return (
      item === undefined ||
      (typeof item === "function" && !!this.any && !isSignal(item)) ||
      isOmitted(this.inclusion, item, this.value, c)
    );
  }

  serialize(value: unknown, g: CheckedGenerator, c: Writing): void {
    if (enterLane(this, value, g, c)) return;
    const toJson = this.any && (value as { toJSON?: unknown }).toJSON;
    if (typeof toJson === "function") {
      try {
        return c.write(this.any!, jsonOf(value as Owner), g);
      } catch (error) {
        throw c.under(error, value);
      }
    }
    if (this.any && Symbol.iterator in (value as object) && !Object.keys(value as object).length) {
      return c.write(this.any, [...(value as Iterable<unknown>)], g);
    }
    const entries = this.entriesOf(value, c);
    const watched = c.watch(g, g.depth, value);
    g.describe?.(this.type);
    g.writeStartObject();
    this.serializeFields(value, g, c, undefined, entries);
    g.writeEndObject();
    c.unwatch(watched);
  }

  /** With `keeps`, only the entries that it passes. */
  serializeFields(
    owner: unknown,
    g: CheckedGenerator,
    c: Writing,
    keeps?: (name: string, item: unknown) => boolean,
    entries = this.entriesOf(owner, c),
  ): void {
    const { variant } = this;
    const filter = filterNamed(variant?.filter, c);
    let name: string | undefined;
    try {
      // Two keys may have one name, as `1` and `"1"` or two equal dates do. A reader would keep its last value.
      const named =
        !isDistinct(this.key) && new Map(Array.from(entries, ([key, item]) => [nameOfKey(this.key, key, c), item]));
      for (const [key, item] of named || entries) {
        name = undefined;
        name = named ? (key as string) : nameOfKey(this.key, key, c);
        if ((variant && !admits(variant, name)) || this.leavesOut(item, c)) continue;
        if ((filter && !filter(name, item, owner as object)) || (keeps && !keeps(name, item))) continue;
        if (this.isMap) g.describe?.(this.type.args[0]);
        g.writeFieldName(name);
        c.write(this.value, item, g, this.valueType);
      }
    } catch (error) {
      throw c.under(error, owner, name);
    }
  }

  isEmpty(value: unknown, c: Writing): boolean {
    if (this.any && typeof (value as { toJSON?: unknown }).toJSON === "function") return false;
    for (const [, item] of this.entriesOf(value, c)) if (!this.leavesOut(item, c)) return false;
    return true;
  }

  wireForm(): WireForm {
    return {
      type: "object",
      additionalProperties: this.inclusion.omitsNull ? this.value : nullable(this.value, this.valueType),
    };
  }
}
