import { JsonAnyGetter } from "@pollock/annotations";
import type { JsonGenerator } from "@pollock/core";
import { type CheckedGenerator, IN_OBJECT, type Utf8Generator } from "@pollock/core/internal";
import type { BeanProperty, SerializationContext, WireForm } from "../api.js";
import type { Engine } from "../engine/engine.js";
import { InvalidDefinitionError } from "../errors.js";
import { SerializationFeature } from "../features.js";
import type { PropertyFilter } from "../filters.js";
import { lazy } from "../memo.js";
import { type Bean, describeBean, hides, toJsonFault } from "../model/bean.js";
import { isAnnotated } from "../model/built-ins.js";
import { refuse } from "../model/check.js";
import { byShape } from "../model/keys.js";
import { jsonOf, peek } from "../model/members.js";
import { classOf } from "../model/types.js";
import { shapeOf, type Variant } from "../model/variant.js";
import { formOfBean } from "./bean-form.js";
import { enterLane, misfit, openLane, OwnWriter } from "./codec.js";
import { noValue, type Writing } from "./context.js";
import { type Field, filterNamed } from "./field.js";
import { objectFor, writeOthers } from "./flat.js";
import { type Plan, planOf } from "./plan.js";

/** Writes a class or a `t.object` by its properties. */
export class BeanWriter extends OwnWriter {
  readonly plan: () => Plan;
  /** The own keys of an instance that this writer accounts for, in their likely order. */
  readonly keys: readonly string[];
  private latest: BeanWriter | undefined;
  private readonly ofShape = byShape(
    (instance) => {
      const { engine } = this;
      // A position, unlike a key, cannot be left out when its value turns out to be a function.
      const bean = describeBean(this.bean.type, engine.config, instance, !this.variant.asArray);
      return new BeanWriter(engine, bean, this.variant, true);
    },
    (instance) =>
      Object.keys(instance).map((key) => [key, this.variant.asArray && typeof peek(instance, key) === "function"]),
  );

  constructor(
    readonly engine: Engine,
    readonly bean: Bean,
    readonly variant: Variant,
    /** It was made for instances with more fields than their class shows. */
    readonly isShaped = false,
  ) {
    super();
    this.keys = [...bean.knownKeys];
    this.plan = lazy(() => planOf(engine, bean, variant));
  }

  /** The writer that knows all the fields of a value. A subclass or a plain object has only those declared. */
  writerOf(value: object): BeanWriter {
    if (this.isShaped || Object.getPrototypeOf(value) !== this.bean.type.class?.prototype || follows(this, value))
      return this;
    // The writer of an earlier instance with more fields would leave positions for them.
    if (!this.variant.asArray && this.latest && follows(this.latest, value)) return this.latest;
    const { knownKeys } = this.bean;
    return Object.keys(value).every((key) => knownKeys.has(key)) ? this : (this.latest = this.ofShape(value));
  }

  serialize(value: unknown, g: CheckedGenerator, c: Writing): void {
    if (enterLane(this, value, g, c)) return;
    const writer = checked(this, value);
    const owner = value as object;
    const standIn = standInFor(writer, owner);
    if (standIn) {
      try {
        return c.defaultSerializeValue(standIn(), g);
      } catch (error) {
        throw c.under(error, owner);
      }
    }
    if (writer.isHollow && c.isEnabled(SerializationFeature.FAIL_ON_EMPTY_BEANS)) {
      throw new InvalidDefinitionError(
        `${this.bean.type.name} has no properties: expose some, add a serializer, or disable ${SerializationFeature.FAIL_ON_EMPTY_BEANS}.`,
      );
    }
    const watched = c.watch(g, g.depth, owner, this);
    g.describe?.(this.bean.type);
    if (this.variant.asArray) writePositions(writer, owner, g, c);
    else {
      g.writeStartObject();
      const filter = filterNamed(this.variant.filter, c);
      const { fields } = writer.plan();
      for (let index = 0; index < fields.length; index++) writer.writeField(fields[index], owner, g, c, filter);
      g.writeEndObject();
    }
    c.unwatch(watched);
  }

  /** No annotation says what to do with a `toJSON` that an instance has as a field. */
  get heedsToJson(): boolean {
    return (
      !!this.bean.type.class && !this.bean.properties.some((each) => each.member === "toJSON" && isAnnotated(each))
    );
  }

  /** It has no member to write or to hide, but elements. */
  get isIterable(): boolean {
    const { type, properties } = this.bean;
    return (
      !!type.class &&
      Symbol.iterator in (type.class.prototype as object) &&
      shapeOf([this.bean.annotations]) !== "OBJECT" &&
      !properties.some(({ source }) => source.get)
    );
  }

  /** It has nothing to write, and no annotation to say that this is meant. */
  get isHollow(): boolean {
    const { bean } = this;
    if (this.plan().fields.length || !bean.type.class || bean.annotations.list().length) return false;
    return !bean.properties.some((each) => each.serialized || each.source.annotations.list().length);
  }

  /** Absent under `Shape.ARRAY`, which has no keys to give. */
  get serializeFields(): ((value: unknown, gen: JsonGenerator, context: SerializationContext) => void) | undefined {
    return this.variant.asArray ? undefined : this.writeFieldsOf;
  }

  private readonly writeFieldsOf = (value: unknown, gen: JsonGenerator, context: SerializationContext): void => {
    const g = gen as Utf8Generator;
    const c = context as Writing;
    const { depth, state } = g;
    const end = state === IN_OBJECT ? (openLane(this, g, c)?.run(g, value, g.pos, depth - 1, c, true) ?? -1) : -1;
    g.depth = depth;
    g.state = state;
    if (end >= 0) return void (g.pos = end);
    const watched = c.watch(g, depth, value, this);
    const writer = checked(this, value);
    if (Object.hasOwn(value as object, "toJSON") && standInFor(writer, value as object)) {
      throw new InvalidDefinitionError(
        `${this.bean.type.name} is written as one value, so it has no keys to give to another object.`,
      );
    }
    const filter = filterNamed(this.variant.filter, c);
    const { fields } = writer.plan();
    for (let index = 0; index < fields.length; index++) writer.writeField(fields[index], value as object, g, c, filter);
    c.unwatch(watched);
  };

  writeField(field: Field, owner: object, g: CheckedGenerator, c: Writing, filter?: PropertyFilter): void {
    const { property } = field;
    try {
      if (field.isFlat && property.isOn(JsonAnyGetter)) return writeOthers(this, field, owner, g, c, filter);
      const open = field.isFlat ? objectFor(this, field, owner, g, c) : undefined;
      const wasEntered = open?.isEntered;
      const value = field.valueIn(owner, c, filter);
      if (
        (value === undefined && property.required && !this.bean.type.class) ||
        (value === null && property.nullable === false)
      ) {
        throw noValue(property.type, value);
      }
      if (open) open.isEntered = true;
      if (!field.leavesOut(value, c)) field.write(owner, value, g, c);
      if (open) open.isEntered = wasEntered;
    } catch (error) {
      throw c.under(error, owner, field.isFlat ? undefined : field.name);
    }
  }

  getProperties(): BeanProperty[] {
    return this.plan().fields.map(({ property }) => property);
  }

  wireForm(): WireForm {
    return formOfBean(this);
  }
}

function writePositions(writer: BeanWriter, owner: object, g: CheckedGenerator, c: Writing): void {
  const filter = filterNamed(writer.variant.filter, c);
  g.writeStartArray();
  for (const [index, field] of writer.plan().positions.entries()) {
    try {
      const found = field?.valueIn(owner, c, filter);
      const value = !field || field.isAbsent(found) ? null : found;
      if (value === null && field?.property.nullable === false && writer.bean.type.class)
        throw noValue(field.property.type, found);
      if (field) field.writeValue(owner, value, field.codecFor(value), g, c);
      else g.writeNull();
    } catch (error) {
      throw c.under(error, owner, index);
    }
  }
  g.writeEndArray();
}

/** Whether an instance's own keys are among a writer's `keys`, in their order. */
function follows({ keys }: BeanWriter, instance: object): boolean {
  let next = 0;
  for (const key in instance) {
    while (next < keys.length && keys[next] !== key) next++;
    if (next++ >= keys.length) return false;
  }
  return true;
}

function checked(writer: BeanWriter, value: unknown): BeanWriter {
  if (typeof value === "object" && (writer.bean.type.class || !(Symbol.iterator in value!)))
    return writer.writerOf(value!);
  throw misfit(value, "an object");
}

/** Gives what is written in place of an instance, where its class alone could not tell that something is. */
function standInFor(writer: BeanWriter, owner: { toJSON?: unknown }): (() => unknown) | undefined {
  const { type, properties } = writer.bean;
  if (typeof owner.toJSON !== "function" || !writer.heedsToJson || classOf(owner) === Object) {
    return writer.isIterable && Symbol.iterator in owner ? () => [...(owner as Iterable<unknown>)] : undefined;
  }
  if (!Object.hasOwn(owner, "toJSON")) return undefined;
  if (properties.some(isAnnotated))
    refuse(type.name, [
      toJsonFault(
        type.class!,
        properties.some(({ source }) => hides(source)),
      ),
    ]);
  return () => jsonOf(owner);
}
