import { JsonPropertyDescription, JsonUnwrapped } from "@pollock/annotations";
import type { SeekableParser } from "@pollock/core/internal";
import type { Annotated, WireForm } from "../../api.js";
import type { Engine } from "../../engine/engine.js";
import type { Lane, QuickReader } from "../../engine/lane.js";
import { InvalidDefinitionError } from "../../errors.js";
import { lazy } from "../../memo.js";
import { specialize } from "../../model/annotations.js";
import type { Bean } from "../../model/bean.js";
import { describeBuilder } from "../../model/builder.js";
import { create } from "../../model/creator.js";
import { headOf } from "../../model/forms.js";
import { isSpecial } from "../../model/join.js";
import { JsonDeserialize } from "../../model/known.js";
import type { Property } from "../../model/property.js";
import { classFrom, classOf, extendsClass, type Resolved } from "../../model/types.js";
import { select, type Variant, variantOf } from "../../model/variant.js";
import { enterLane, openLane, OwnReader, type Reader, Unreadable } from "../codec.js";
import type { Reading } from "../context.js";
import { fromNonObject } from "../other-shape.js";
import { Assembly } from "./assembly.js";
import { DelegatingReader } from "./delegating.js";
import { Layout } from "./layout.js";

/** Reads a class or a `t.object` by its properties. */
export class BeanReader extends OwnReader {
  readonly layout: () => Layout;

  constructor(
    private readonly engine: Engine,
    private readonly bean: Bean,
    model: Bean,
    private readonly variant: Variant,
    private readonly holders: readonly Annotated[],
  ) {
    super();
    this.layout = lazy(() => new Layout(engine, model, variant, bean));
  }

  deserialize(parser: SeekableParser, context: Reading): unknown {
    // Not through `deserializeEarly`: the stack must hold `maxNestingDepth` of each frame.
    const lane = this.laneAt(parser, context);
    return lane ? enterLane(lane, parser, context) : this.read(parser, context);
  }

  deserializeEarly(parser: SeekableParser, context: Reading, created?: (instance: object) => void): unknown {
    const lane = this.laneAt(parser, context);
    return lane ? enterLane(lane, parser, context, created) : this.read(parser, context, undefined, created);
  }

  /** Its lane, if that may read the object that the parser has just opened. */
  laneAt(parser: SeekableParser, context: Reading): Lane<QuickReader> | undefined {
    if (parser.token !== "START_OBJECT") return undefined;
    // A lane would match a key that was taken, if it is one of its own.
    for (let { taken } = parser.levels[parser.depth]; taken !== undefined; taken = taken.next) {
      if (typeof this.layout().find(taken.name) === "object") return undefined;
    }
    return openLane(this, parser, context);
  }

  update(parser: SeekableParser, context: Reading, target: unknown): unknown {
    const { engine } = this;
    const { type } = this.bean;
    const actual = classOf(target as object);
    if (!type.class || actual === type.class) return this.read(parser, context, target as object);
    if (!extendsClass(actual, type.class))
      return this.read(parser, context, actual === Object ? (target as object) : undefined);
    return context.merge(beanReaderFor(engine, specialize(type, actual, engine.config), this.holders), parser, target);
  }

  private read(
    parser: SeekableParser,
    context: Reading,
    target?: object,
    created?: (instance: object) => void,
  ): unknown {
    const assembly = this.begin(parser, context, target);
    if (!assembly) return fromNonObject(this, parser, context, `an object for ${this.bean.type.name}`, false);
    if (assembly.instance) created?.(assembly.instance);
    if (this.variant.asArray) readPositions(assembly);
    else {
      while (parser.nextToken() === "FIELD_NAME") {
        // Not through `readKey`, which would be one more frame for each level.
        const field = assembly.enterKey();
        if (field) assembly.readField(field);
      }
    }
    return assembly.finish();
  }

  /** Absent if the value is no object. */
  private begin(parser: SeekableParser, context: Reading, target: object | undefined): Assembly | undefined {
    const layout = this.layout();
    const { asArray } = this.variant;
    const { type } = this.bean;
    parser.expect?.(type, undefined, layout.properties);
    if (asArray && parser.token !== "START_ARRAY") throw context.mismatch(parser, `an array for ${type.name}`);
    return asArray || parser.token === "START_OBJECT"
      ? Assembly.begin(layout, parser, context, parser.start, target)
      : undefined;
  }

  getProperties(): Property[] {
    return select(this.bean, this.variant).shown.filter(({ source }) => !isSpecial(source));
  }

  getEmptyValue(): unknown {
    const { creator, collects, required } = this.layout();
    const { type } = this.bean;
    if (creator && !collects && (type.class || !required.length)) return create(creator, []);
    const needs = type.class ? "a creator's arguments" : "its keys";
    throw new InvalidDefinitionError(`${type.name} has no empty value for Nulls.AS_EMPTY: it needs ${needs}.`);
  }

  wireForm(): WireForm {
    const layout = this.layout();
    const { fields, parts, required, anySetter, failsOnUnknown, positions } = layout;
    const head = headOf(this.bean);
    if (this.variant.asArray) {
      const prefixItems = positions.length ? positions.map((field) => field?.slot.form ?? {}) : undefined;
      return { ...head, type: "array", prefixItems, items: !failsOnUnknown };
    }
    const properties: [string, unknown][] = [];
    // These keys are written, and skipped when they come back.
    const skipped = select(layout.bean, this.variant)
      .shown.filter((each) => each.serialized && each.inView && layout.targets.get(each.name) === "unread")
      .map(({ name }) => name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"))
      .join("|");
    for (const { property, slot } of fields) {
      if (property.isOn(JsonUnwrapped)) continue;
      const form = { ...slot.form, description: property.getAnnotation(JsonPropertyDescription)?.value };
      properties.push([property.readName, { ...form, writeOnly: !property.serialized || undefined }]);
      for (const alias of property.aliases) properties.push([alias, form]);
    }
    const hasAliases = required.filter(({ property }) => property.aliases.length);
    return {
      ...head,
      type: "object",
      properties: Object.fromEntries(properties),
      patternProperties: skipped ? { [`^(${skipped})$`]: { readOnly: true } } : {},
      required: required.filter((field) => !hasAliases.includes(field)).map(({ property }) => property.readName),
      allOf: hasAliases.map(({ property }) => ({
        anyOf: [property.readName, ...property.aliases].map((name) => ({ required: [name] })),
      })),
      additionalProperties: anySetter?.slot.form ?? (!failsOnUnknown || layout.isOpen || this.variant.only.length > 0),
      $include: parts.map(({ field }) => field.slot.codec),
    };
  }
}

function readPositions(assembly: Assembly): void {
  const { parser, context, layout } = assembly;
  const { positions } = layout;
  for (let index = 0; parser.nextToken() !== "END_ARRAY"; index++) {
    const field = positions[index];
    if (field) assembly.readField(field);
    else parser.skipChildren();
    if (index === positions.length && layout.failsOnUnknown) {
      context.report(
        context.fault(
          parser,
          assembly.at,
          `Expected an array of at most ${index} for ${layout.built.type.name}, but found more.`,
        ),
      );
    }
  }
}

export function beanReaderFor(engine: Engine, type: Resolved, holders: readonly Annotated[]): Reader {
  const bean = engine.bean(type);
  const builder = type.class && engine.annotationsOf(type.class, true).getAnnotation(JsonDeserialize)?.builder;
  const model = builder
    ? engine.cached(["builder", type], () => describeBuilder(bean, classFrom(builder, "A builder"), engine.config))
    : bean;
  const own = variantOf(holders, model.annotations, true);
  // A builder's list of what it ignores adds to the built class's.
  const built = builder && variantOf([], bean.annotations, true);
  const variant = built
    ? { ...own, ignored: [...own.ignored, ...built.ignored], only: [...own.only, ...built.only] }
    : own;
  return engine.cached(["reader", type, JSON.stringify(variant)], (): Reader => {
    const { byProperties, delegating } = bean.creators;
    const isExplicit = !!builder || byProperties?.method !== undefined || !!byProperties?.parameters.length;
    const hasProperties = isExplicit || (!bean.value && (!!byProperties || !delegating.length));
    const reader = hasProperties ? new BeanReader(engine, bean, model, variant, holders) : undefined;
    if (delegating.length && !builder) return new DelegatingReader(engine, bean, reader, isExplicit);
    const message = `${type.name} is written as one value, so it is read only through a @JsonCreator or a deserializer: add one.`;
    return reader ?? new Unreadable(message);
  });
}
