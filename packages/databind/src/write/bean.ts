import { JsonAnyGetter, JsonClassDescription, JsonPropertyDescription, JsonUnwrapped } from "@pollock/annotations";
import type { JsonGenerator } from "@pollock/core";
import { type CheckedGenerator, IN_OBJECT } from "@pollock/core/internal";
import type { BeanProperty, SerializationContext, WireForm } from "../api.js";
import type { Engine } from "../engine/engine.js";
import { InvalidDefinitionError, JsonMappingError } from "../errors.js";
import { SerializationFeature } from "../features.js";
import type { PropertyFilter } from "../filters.js";
import { generated } from "../generate/code.js";
import { beanWriterCode } from "../generate/write-bean.js";
import { lazy } from "../memo.js";
import { type Bean, describeBean } from "../model/bean.js";
import { mapChecked } from "../model/check.js";
import { tupleForm } from "../model/forms.js";
import { isSpecial } from "../model/join.js";
import { byShape, checkKeys, positional, unwrittenKeys } from "../model/keys.js";
import { extendsClass, type Resolved } from "../model/types.js";
import { admits, select, type Variant, variantOf } from "../model/variant.js";
import { enterQuick, mayHurry, misfit, OwnWriter, type QuickWriter } from "./codec.js";
import type { Writing } from "./context.js";
import { Field, filterNamed } from "./field.js";
import { isOmitted } from "./inclusion.js";
import { MapWriter } from "./maps.js";
import { claim, enteredObject, type OpenObject, openObjects } from "./open-object.js";

interface Plan {
  readonly fields: readonly Field[];
  /** Under `Shape.ARRAY`, what each position holds. */
  readonly positions: readonly (Field | undefined)[];
  /** The keys of properties that must not be seen, and so may not come from the any-getter either. */
  readonly blocked: ReadonlySet<string>;
  /** The keys of the properties, and of those of the types that are unwrapped, each with the type that has it. */
  readonly declared: ReadonlyMap<string, Resolved>;
  /** In a class that unwraps, the first field that adds keys to its object. */
  readonly opener: Field | undefined;
}

/** Call `checkKeys` first, which refuses unwrapping that never ends. */
function declaredKeys(bean: Bean, variant: Variant, engine: Engine): [string, Resolved][] {
  return select(bean, variant).shown.flatMap((each): [string, Resolved][] => {
    const { type } = each;
    if (!each.inView || !each.serialized || isSpecial(each.source)) return [];
    if (!each.isOn(JsonUnwrapped)) return [[each.name, bean.type]];
    const inner = (type.class || type.kind === "object") && engine.bean(type);
    return inner ? declaredKeys(inner, variantOf([each], inner.annotations, false), engine) : [];
  });
}

/** Writes a class or a `t.object` by its properties. */
export class BeanWriter extends OwnWriter {
  readonly plan: () => Plan;
  readonly quick: () => QuickWriter | undefined;
  /** The own keys of an instance that this writer accounts for, in their likely order. */
  readonly keys: readonly string[];
  /** The keys of the last object that was found to have a place for every field. */
  private declaredIn: OpenObject["declared"] | undefined;
  private latest: BeanWriter | undefined;
  private readonly ofShape = byShape((instance) => {
    const { engine } = this;
    // A position, unlike a key, cannot be left out when its value turns out to be a function.
    const bean = describeBean(this.bean.type, engine.config, instance, !this.variant.asArray);
    return new BeanWriter(engine, bean, this.variant, true);
  });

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
    this.quick = generated(() => (engine.generates ? beanWriterCode(this) : undefined), -1);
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
      declared: new Map(declaredKeys(bean, variant, engine)),
      opener: fields.some((each) => each.isUnwrapped)
        ? fields.find((each) => each.isUnwrapped || each.property.isOn(JsonAnyGetter))
        : undefined,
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
    if (this.isShaped || value.constructor !== this.bean.type.class || this.follows(value)) return this;
    if (this.latest?.follows(value)) return this.latest;
    const { knownKeys } = this.bean;
    return Object.keys(value).every((key) => knownKeys.has(key)) ? this : (this.latest = this.ofShape(value));
  }

  serialize(value: unknown, g: CheckedGenerator, c: Writing): void {
    const quick = mayHurry(g) && this.quick();
    if (quick) enterQuick(quick, value, g, c, this);
    else this.writeSlowly(value, g, c);
  }

  private checked(value: unknown): BeanWriter {
    // The writer of an earlier instance with more fields would leave positions for them.
    if (this.variant.asArray) this.latest = undefined;
    if (typeof value === "object" && (this.bean.type.class || !(Symbol.iterator in value!)))
      return this.writerOf(value!);
    throw misfit(value, "an object");
  }

  writeSlowly(value: unknown, g: CheckedGenerator, c: Writing): void {
    const writer = this.checked(value);
    const owner = value as object;
    if (writer.isHollow && c.isEnabled(SerializationFeature.FAIL_ON_EMPTY_BEANS)) {
      throw new InvalidDefinitionError(
        `${this.bean.type.name} has no properties: expose some, add a serializer, or disable ${SerializationFeature.FAIL_ON_EMPTY_BEANS}.`,
      );
    }
    const watched = c.watch(g, owner, this);
    if (this.variant.asArray) writer.writePositions(owner, g, c);
    else {
      g.writeStartObject();
      writer.writeFields(owner, g, c);
      g.writeEndObject();
    }
    c.unwatch(watched);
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
    const [g, c] = [gen as CheckedGenerator, context as Writing];
    const { depth, state } = g;
    const open = enteredObject(g, c);
    if (state === IN_OBJECT && mayHurry(g) && (!open || this.checked(value).isDeclaredIn(open))) {
      const end = this.quick()?.(g, value, g.pos, depth - 1, c, true) ?? -1;
      g.depth = depth;
      g.state = state;
      if (end >= 0) return void (g.pos = end);
    }
    const watched = c.watch(g, value, this);
    this.checked(value).writeFields(value as object, g, c, open);
    c.unwatch(watched);
  };

  /** Whether the object that this class is unwrapped into has kept the key of a field for it. */
  private owns({ name, isUnwrapped, property }: Field, { declared }: OpenObject): boolean {
    return isUnwrapped || this.isHolder(declared.get(name)) || property.isOn(JsonAnyGetter);
  }

  private isHolder(holder: Resolved | undefined): boolean {
    const { type } = this.bean;
    return holder === type || (!!type.class && !!holder?.class && extendsClass(type.class, holder.class));
  }

  private isDeclaredIn(open: OpenObject): boolean {
    if (this.declaredIn !== open.declared && !this.plan().fields.every((field) => this.owns(field, open))) return false;
    this.declaredIn = open.declared;
    return true;
  }

  private writeFields(owner: object, g: CheckedGenerator, c: Writing, open?: OpenObject): void {
    const filter = filterNamed(this.variant.filter, c);
    for (const field of this.plan().fields) {
      if (!open || this.owns(field, open) || claim(open, field.name)) this.writeField(field, owner, g, c, filter);
    }
  }

  /** Whether a declared property of `owner`, or of a value that it unwraps, is written under a key. */
  private writes(name: string, owner: object, c: Writing): boolean {
    const { declared, fields } = this.plan();
    if (!declared.has(name)) return false;
    return fields.some((field) => {
      if (!field.isUnwrapped && (field.name !== name || field.property.isOn(JsonAnyGetter))) return false;
      const value = field.valueIn(owner, c, filterNamed(this.variant.filter, c));
      if (
        field.isAbsent(value) ||
        ((value !== null || !field.nulls) && isOmitted(field.inclusion, value, field.codec, c))
      )
        return false;
      if (!field.isUnwrapped) return true;
      const codec = value !== null && field.codecFor(value);
      if (!(codec instanceof BeanWriter)) return !!codec;
      return (codec.isHolder(declared.get(name)) || !!codec.plan().opener) && codec.writes(name, value as object, c);
    });
  }

  /** The object that a field adds its keys to, if more than this class's properties may have keys in it. */
  private objectFor(field: Field, owner: object, g: CheckedGenerator, c: Writing): OpenObject | undefined {
    const { declared, opener } = this.plan();
    const outer = enteredObject(g, c);
    if (outer || !opener) return outer;
    let objects = openObjects(g, c);
    if (!objects) c.setAttribute(g, (objects = []));
    return field === opener
      ? (objects[g.depth] = { declared, writes: (name) => this.writes(name, owner, c) })
      : objects[g.depth];
  }

  writeField(field: Field, owner: object, g: CheckedGenerator, c: Writing, filter?: PropertyFilter): void {
    const { property } = field;
    const isAny = this.bean.anyGetter !== undefined && property.isOn(JsonAnyGetter);
    const open = isAny || field.isUnwrapped ? this.objectFor(field, owner, g, c) : undefined;
    const wasEntered = open?.isEntered;
    try {
      const value = field.valueIn(owner, c, isAny ? undefined : filter);
      if (isAny) return this.writeOthers(field, owner, value, g, c, open, filter);
      if (
        (value === undefined && property.required && !this.bean.type.class) ||
        (value === null && property.nullable === false)
      ) {
        throw new JsonMappingError("WRONG_TYPE", `Expected ${property.type.name} to write, but found ${value}.`);
      }
      if (open) open.isEntered = true;
      field.write(owner, value, g, c);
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
    open: OpenObject | undefined,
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
    codec.serializeFields(
      value,
      g,
      c,
      (name, item) =>
        !blocked.has(name) &&
        !this.writes(name, owner, c) &&
        admits(this.variant, name) &&
        (filter?.(name, item, owner) ?? true) &&
        (!open || claim(open, name)),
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
