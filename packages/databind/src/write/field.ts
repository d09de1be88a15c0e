import { JsonAnyGetter, JsonUnwrapped } from "@pollock/annotations";
import { type CheckedGenerator, quote } from "@pollock/core/internal";
import { type Engine, Request, type Site } from "../engine/engine.js";
import { InvalidDefinitionError } from "../errors.js";
import { MapperFeature, SerializationFeature } from "../features.js";
import { byName, type PropertyFilter } from "../filters.js";
import { JsonSerialize } from "../model/known.js";
import type { Property } from "../model/property.js";
import { isSignal } from "../model/signals.js";
import type { Writer } from "./codec.js";
import type { Writing } from "./context.js";
import { cycleError } from "./cycle.js";
import { Dispatch } from "./dispatch.js";
import { type Inclusion, isOmitted, propertyInclusion } from "./inclusion.js";

/** The filter that `@JsonFilter` names. A missing one is an error, since writing all might show too much. */
export function filterNamed(id: string | undefined, c: Writing): PropertyFilter | undefined {
  if (id === undefined) return undefined;
  const filter = c.filters?.get(id);
  if (filter) return filter;
  throw new InvalidDefinitionError(`There is no filter ${quote(id)}: give the writer one with withFilters.`);
}

export const siteOf = (property: Property, engine: Engine): Site => ({
  property,
  level: 0,
  isStatic: engine.isEnabled(MapperFeature.USE_STATIC_TYPING),
});

/** One property that is written. */
export class Field {
  readonly name: string;
  readonly codec: Writer;
  readonly inclusion: Inclusion;
  /** Writes a null. */
  readonly nulls: Writer | undefined;
  readonly isUnwrapped: boolean;
  /** It is unwrapped or an any-getter, so its value gives keys in place of its own. */
  readonly isFlat: boolean;

  constructor(
    readonly property: Property,
    engine: Engine,
  ) {
    const { writtenType } = property;
    const site = siteOf(property, engine);
    const nullsUsing = property.getAnnotation(JsonSerialize)?.nullsUsing;
    this.name = property.name;
    this.codec = engine.find("serializer", writtenType, site);
    this.inclusion = propertyInclusion(property, engine);
    this.nulls = nullsUsing && new Request(engine, "serializer", writtenType, writtenType, site).codecFrom(nullsUsing);
    this.isUnwrapped = property.isOn(JsonUnwrapped);
    this.isFlat = this.isUnwrapped || property.isOn(JsonAnyGetter);
  }

  /** The value to write, or `undefined`. A filter that needs no value is asked before the getter is. */
  valueIn(owner: object, c: Writing, filter?: PropertyFilter): unknown {
    const { property, name } = this;
    if (filter && byName.has(filter) && !filter(name, undefined, owner)) return undefined;
    if (property.source.conditions?.some((test) => !test(owner, c))) return undefined;
    const value = property.get(owner);
    return value === undefined || (filter && !filter(name, value, owner)) ? undefined : value;
  }

  /** Whether a value has no place in the output, whatever its inclusion. */
  isAbsent(value: unknown): boolean {
    const { codec } = this;
    if (typeof value === "function") return this.property.writtenType.kind === "unknown" && !isSignal(value);
    return (
      value === undefined ||
      (typeof value === "object" && value !== null && codec instanceof Dispatch && codec.isIgnored(value))
    );
  }

  /** Whether a value is left out, for whatever reason. */
  leavesOut(value: unknown, c: Writing): boolean {
    return this.isAbsent(value) || ((value !== null || !this.nulls) && isOmitted(this.inclusion, value, this.codec, c));
  }

  /** Writes the key and the value. It calls the codec itself, since the stack must hold each frame for every level. */
  write(owner: object, value: unknown, g: CheckedGenerator, c: Writing): void {
    const codec = this.codecFor(value);
    if (this.isUnwrapped) {
      if (value === null) return;
      if (codec.serializeFields) return codec.serializeFields(value, g, c);
      throw new InvalidDefinitionError(
        `${this.property.label} cannot be unwrapped: its value is not written as an object.`,
      );
    }
    g.describe?.(undefined, this.property);
    g.writeFieldName(this.name);
    if (value === null || value === owner) this.writeValue(owner, value, codec, g, c);
    else if (codec.isOwn) codec.serialize(value, g, c);
    else c.call(codec, value, g);
    if (value !== null) codec.serializeSiblings?.(value, g, c);
  }

  codecFor(value: unknown): Writer {
    return this.codec instanceof Dispatch && value !== null ? this.codec.pick(value) : this.codec;
  }

  writeValue(owner: object, value: unknown, codec: Writer, g: CheckedGenerator, c: Writing): void {
    if (value === owner && codec.isOwn && codec.serializeFields) {
      if (c.isEnabled(SerializationFeature.FAIL_ON_SELF_REFERENCES)) throw cycleError([{ owner, segment: this.name }]);
      if (c.isEnabled(SerializationFeature.WRITE_SELF_REFERENCES_AS_NULL)) value = null;
    }
    if (value === null && this.nulls) c.call(this.nulls, null, g);
    else c.write(codec, value, g);
  }
}
