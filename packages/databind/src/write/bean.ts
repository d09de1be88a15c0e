import { JsonAnyGetter, JsonClassDescription, JsonPropertyDescription } from "@pollock/annotations";
import type { JsonGenerator } from "@pollock/core";
import { type CheckedGenerator, IN_OBJECT, type Utf8Generator } from "@pollock/core/internal";
import type { BeanProperty, SerializationContext, WireForm } from "../api.js";
import type { Engine } from "../engine/engine.js";
import { InvalidDefinitionError, JsonMappingError } from "../errors.js";
import { SerializationFeature } from "../features.js";
import type { PropertyFilter } from "../filters.js";
import { lazy } from "../memo.js";
import { type Bean, describeBean, hides, toJsonFault } from "../model/bean.js";
import { isAnnotated } from "../model/built-ins.js";
import { mapChecked, refuse } from "../model/check.js";
import { tupleForm } from "../model/forms.js";
import { isSpecial } from "../model/join.js";
import { byShape, checkKeys, positional, unwrittenKeys } from "../model/keys.js";
import { jsonOf, peek } from "../model/members.js";
import { classOf } from "../model/types.js";
import { admits, select, shapeOf, type Variant } from "../model/variant.js";
import { enterLane, misfit, openLane, OwnWriter } from "./codec.js";
import type { Writing } from "./context.js";
import { Field, filterNamed } from "./field.js";
import { MapWriter } from "./maps.js";

interface Plan {
  readonly fields: readonly Field[];
  /** Under `Shape.ARRAY`, what each position holds. */
  readonly positions: readonly (Field | undefined)[];
  /** The keys of properties that must not be seen, and so may not come from the any-getter either. */
  readonly blocked: ReadonlySet<string>;
  /** In a class that unwraps, the first field that adds keys to its object. */
  readonly opener: Field | undefined;
}

/** One JSON object that unwrapped values are written into, so that their any-getters repeat no key of it. */
interface OpenObject {
  readonly writer: BeanWriter;
  readonly owner: object;
  /** The keys that any-getters have written. */
  added?: Set<string>;
  /** Whether one of its unwrapped values is being written now. */
  isEntered?: boolean;
}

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
    this.plan = lazy(() => this.makePlan());
  }

  private makePlan(): Plan {
    const { engine, bean, variant } = this;
    checkKeys(bean, variant, false, (type) => engine.bean(type));
    const { shown } = select(bean, variant);
    const isPlain = ({ source }: (typeof shown)[0]): boolean => !isSpecial(source) || source === bean.key?.source;
    const written = shown.filter(
      (each) => each.inView && each.serialized && (isPlain(each) || each.isOn(JsonAnyGetter)),
    );
    const fields = mapChecked(
      bean.type.name,
      written.filter((each) => each !== bean.key || each.source.detected),
      (each) => new Field(each, engine),
    );

    // An any-getter's keys get no prefix, so a hidden key may come with or without one.
    const variants = bean.anyGetter ? [variant, { ...variant, prefix: "", suffix: "" }] : [];
    return {
      fields,
      positions: positional(shown)
        .filter((each) => each.serialized)
        .map((each) => fields.find(({ property }) => property === each)),
      blocked: new Set(variants.flatMap((each) => unwrittenKeys(bean, each, (type) => engine.bean(type)))),
      opener:
        fields.find((each) => each.isUnwrapped) &&
        fields.find((each) => each.isUnwrapped || each.property.isOn(JsonAnyGetter)),
    };
  }

  /** Whether an instance's own keys are among `keys`, in their order. */
  private follows(instance: object): boolean {
    const { keys } = this;
    let next = 0;
    for (const key in instance) {
      while (next < keys.length && keys[next] !== key) next++;
      if (next++ >= keys.length) return false;
    }
    return true;
  }

  /** The writer that knows all the fields of a value. A subclass or a plain object has only those declared. */
  writerOf(value: object): BeanWriter {
    if (this.isShaped || Object.getPrototypeOf(value) !== this.bean.type.class?.prototype || this.follows(value))
      return this;
    // The writer of an earlier instance with more fields would leave positions for them.
    if (!this.variant.asArray && this.latest?.follows(value)) return this.latest;
    const { knownKeys } = this.bean;
    return Object.keys(value).every((key) => knownKeys.has(key)) ? this : (this.latest = this.ofShape(value));
  }

  private checked(value: unknown): BeanWriter {
    if (typeof value === "object" && (this.bean.type.class || !(Symbol.iterator in value!)))
      return this.writerOf(value!);
    throw misfit(value, "an object");
  }

  serialize(value: unknown, g: CheckedGenerator, c: Writing): void {
    if (enterLane(this, value, g, c)) return;
    const writer = this.checked(value);
    const owner = value as object;
    const standIn = writer.standInFor(owner);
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
    if (this.variant.asArray) writer.writePositions(owner, g, c);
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

  /** Gives what is written in place of an instance, where its class alone could not tell that something is. */
  private standInFor(owner: { toJSON?: unknown }): (() => unknown) | undefined {
    const { type, properties } = this.bean;
    if (typeof owner.toJSON !== "function" || !this.heedsToJson || classOf(owner) === Object) {
      return this.isIterable && Symbol.iterator in owner ? () => [...(owner as Iterable<unknown>)] : undefined;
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
    const writer = this.checked(value);
    if (Object.hasOwn(value as object, "toJSON") && writer.standInFor(value as object)) {
      throw new InvalidDefinitionError(
        `${this.bean.type.name} is written as one value, so it has no keys to give to another object.`,
      );
    }
    const filter = filterNamed(this.variant.filter, c);
    const { fields } = writer.plan();
    for (let index = 0; index < fields.length; index++) writer.writeField(fields[index], value as object, g, c, filter);
    c.unwatch(watched);
  };

  /** Whether a property of `owner`, or of a value that it unwraps, is written under a key. */
  private writes(name: string, owner: object, c: Writing): boolean {
    return this.plan().fields.some((field) => {
      if (!field.isUnwrapped && (field.name !== name || field.property.isOn(JsonAnyGetter))) return false;
      const value = field.valueIn(owner, c, filterNamed(this.variant.filter, c));
      if (field.leavesOut(value, c)) return false;
      if (!field.isUnwrapped) return true;
      if (value === null) return false;
      const codec = field.codecFor(value);
      return codec instanceof BeanWriter
        ? codec.writerOf(value as object).writes(name, value as object, c)
        : codec.getProperties?.().some((each) => each.name === name);
    });
  }

  /** The object that a field adds its keys to, if values are unwrapped into it. */
  private objectFor(field: Field, owner: object, g: CheckedGenerator, c: Writing): OpenObject | undefined {
    const { opener } = this.plan();
    // The latest at each depth. They are kept by generator, since a buffer counts depth from zero again.
    let objects = c.getAttribute(g) as OpenObject[] | undefined;
    const open = objects?.[g.depth];
    if (open?.isEntered || field !== opener) return open?.isEntered || opener ? open : undefined;
    if (!objects) c.setAttribute(g, (objects = []));
    return (objects[g.depth] = { writer: this, owner });
  }

  writeField(field: Field, owner: object, g: CheckedGenerator, c: Writing, filter?: PropertyFilter): void {
    const { property } = field;
    const isAny = this.bean.anyGetter !== undefined && property.isOn(JsonAnyGetter);
    const open = isAny || field.isUnwrapped ? this.objectFor(field, owner, g, c) : undefined;
    const wasEntered = open?.isEntered;
    try {
      const value = field.valueIn(owner, c, isAny ? undefined : filter);
      if (isAny) return this.writeOthers(field, owner, value, g, c, open ?? { writer: this, owner }, filter);
      if (
        (value === undefined && property.required && !this.bean.type.class) ||
        (value === null && property.nullable === false)
      ) {
        throw new JsonMappingError("WRONG_TYPE", `Expected ${property.type.name} to write, but found ${value}.`);
      }
      if (open) open.isEntered = true;
      if (!field.leavesOut(value, c)) field.write(owner, value, g, c);
      if (open) open.isEntered = wasEntered;
    } catch (error) {
      throw c.under(error, owner, isAny || field.isUnwrapped ? undefined : field.name);
    }
  }

  private writeOthers(
    field: Field,
    owner: object,
    value: unknown,
    g: CheckedGenerator,
    c: Writing,
    open: OpenObject,
    filter?: PropertyFilter,
  ): void {
    if (value === null || value === undefined) return;
    const codec = field.codecFor(value);
    if (!(codec instanceof MapWriter)) {
      throw new InvalidDefinitionError(
        `${field.property.label} is an any-getter, so it must give a Map or a plain object.`,
      );
    }
    const { blocked } = this.plan();
    const isFree = (name: string): boolean =>
      !open.writer.writes(name, open.owner, c) &&
      (!open.writer.plan().opener || (!open.added?.has(name) && !!(open.added ??= new Set()).add(name)));
    codec.serializeFields(
      value,
      g,
      c,
      (name, item) =>
        !blocked.has(name) && admits(this.variant, name) && (filter?.(name, item, owner) ?? true) && isFree(name),
    );
  }

  private writePositions(owner: object, g: CheckedGenerator, c: Writing): void {
    const filter = filterNamed(this.variant.filter, c);
    g.writeStartArray();
    for (const [index, field] of this.plan().positions.entries()) {
      try {
        const found = field?.valueIn(owner, c, filter);
        const value = !field || field.isAbsent(found) ? null : found;
        if (field) field.writeValue(owner, value, field.codecFor(value), g, c);
        else g.writeNull();
      } catch (error) {
        throw c.under(error, owner, index);
      }
    }
    g.writeEndArray();
  }

  getProperties(): BeanProperty[] {
    return this.plan().fields.map(({ property }) => property);
  }

  wireForm(): WireForm {
    const { bean, variant } = this;
    const { fields, positions } = this.plan();
    const head = {
      title: bean.type.class && bean.type.name,
      description: bean.annotations.getAnnotation(JsonClassDescription)?.value,
    };
    // Without a sample, an instance may yet have fields.
    if (this.isIterable) return { ...head, type: bean.sample ? "array" : ["array", "object"] };
    const formOf = ({ codec, nulls, inclusion, property }: Field): WireForm => ({
      ...(nulls ? { anyOf: [codec, nulls] } : { allOf: [codec] }),
      $nullable: variant.asArray || (!inclusion.omitsNull && property.nullable !== false),
      description: property.getAnnotation(JsonPropertyDescription)?.value,
      readOnly: !property.deserialized || undefined,
    });
    if (variant.asArray)
      return { ...head, ...tupleForm(positions.map((field) => (field ? formOf(field) : { type: "null" }))) };
    const isFlat = ({ isUnwrapped, property }: Field): boolean => isUnwrapped || property.isOn(JsonAnyGetter);
    const own = fields.filter((field) => !isFlat(field));
    const isAlways = ({ property, inclusion }: Field): boolean =>
      property.required && !property.source.conditions && !inclusion.omits && !inclusion.omitsNull && !variant.filter;
    return {
      ...head,
      type: "object",
      properties: Object.fromEntries(own.map((field) => [field.name, formOf(field)])),
      required: own.filter(isAlways).map(({ name }) => name),
      $include: fields.filter(isFlat).map(({ codec }) => ({ allOf: [codec], $nullable: true })),
    };
  }
}
