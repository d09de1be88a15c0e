// How the serializer for a place is chosen.
import { type Class, JsonRawValue } from "@pollock/annotations";
import { JsonNode } from "@pollock/core";
import { type CheckedGenerator, TokenRecorder } from "@pollock/core/internal";
import type { SerializationContext, WireForm } from "../api.js";
import type { Request } from "../engine/engine.js";
import { asAdded, cannotBe, choiceAt, containerAt, passedOn, standIn, withOwnEntries } from "../engine/placed.js";
import { InvalidDefinitionError, JsonMappingError } from "../errors.js";
import { lazy } from "../memo.js";
import { isA, isPrimitive, noJsonForm, refuseUnion, whyNoData, whyOpaque } from "../model/built-ins.js";
import { JsonFormat, JsonSerialize } from "../model/known.js";
import { isOfContainer } from "../model/property.js";
import { heldIn, isSignal } from "../model/signals.js";
import {
  classFrom,
  classOf,
  classType,
  extendsClass,
  hasContent,
  type Resolved,
  tagOf,
  UNKNOWN,
} from "../model/types.js";
import { shapeOf, variantOf } from "../model/variant.js";
import { BeanWriter } from "./bean.js";
import { misfit, OwnWriter, type Writer } from "./codec.js";
import { rootWriter, type Writing } from "./context.js";
import { Dispatch, isExact } from "./dispatch.js";
import { siteOf } from "./field.js";
import { ListWriter } from "./lists.js";
import { MapWriter } from "./maps.js";
import { scalarFor, ScalarWriter } from "./scalars.js";

type Asked = Request<"serializer">;

class Simple extends OwnWriter {
  constructor(readonly serialize: (value: unknown, g: CheckedGenerator) => void) {
    super();
  }
}

/** Writes another value in place of the one given. */
class Converting extends OwnWriter {
  constructor(
    private readonly convert: (value: unknown) => unknown,
    private readonly codecFor: (result: unknown) => Writer,
  ) {
    super();
  }

  serialize(value: unknown, g: CheckedGenerator, c: Writing): void {
    try {
      const result = this.convert(value);
      c.write(this.codecFor(result), result, g);
    } catch (error) {
      throw c.under(error, Object(value) === value ? value : undefined);
    }
  }

  isEmpty(value: unknown, c: SerializationContext): boolean {
    const result = this.convert(value) ?? null;
    return result === null || !!this.codecFor(result).isEmpty?.(result, c);
  }

  wireForm(): WireForm {
    return { allOf: [this.codecFor(undefined)], $nullable: true };
  }
}

/** Refuses a plain object for a class with methods, which its serializer would take for an instance. */
export function forInstances(codec: Writer, { class: type }: Resolved, request: Asked): Writer {
  if (!type || isPrimitive(type) || Object.getOwnPropertyNames(type.prototype).length < 2) return codec;
  const inner = request.codecFrom(codec);
  const bound = Object.fromEntries(
    (["isEmpty", "serializeFields", "serializeSiblings", "wireForm"] as const).map((name) => [
      name,
      inner[name]?.bind(inner),
    ]),
  );
  return {
    ...bound,
    serialize(value, g, c) {
      if (classOf(value as object) === Object) throw misfit(value, `an instance of ${type.name}`);
      inner.serialize(value, g, c);
    },
  };
}

function byDeclaredType(request: Asked): Writer {
  const { type, engine, site } = request;
  if (isExact(type)) return request.ask(type);
  // Plain data may nest in any way, and must not make a codec for each.
  if (site.level < 2 || type.class) return new Dispatch(request);
  return engine.cached(["any", site.property, site.added], () => new Dispatch(request));
}

/** Writes a subclass of `Array` by its properties. Its elements must not count as fields, each length a new shape. */
class ArrayAsObject extends BeanWriter {
  override writerOf(value: object): BeanWriter {
    const { type } = this.bean;
    const keys = Object.keys(value).filter((key) => !isOfContainer(type, key));
    const fields = Object.fromEntries(keys.map((key) => [key, Object.getOwnPropertyDescriptor(value, key)!]));
    return super.writerOf(Object.create(Object.getPrototypeOf(value), fields));
  }
}

const RAW = /* @__PURE__ */ new Simple((value, g) => {
  if (typeof value !== "string") throw misfit(value, "JSON in a string");
  g.writeRawValue(value);
});

/** The class that an `as` names. Throws if `subject` is given, and the class is no relative of `type`. */
function relative(as: unknown, type: Resolved, subject: string | undefined): Class {
  const parent = classFrom(as, "The as of @JsonSerialize");
  if (!subject || !type.class || isA(type, parent) || extendsClass(parent, type.class)) return parent;
  throw cannotBe(subject, type, "written", parent);
}

/** A property's own `@JsonSerialize` and `@JsonRawValue` come before every factory. */
export function findWriter(request: Asked): Writer {
  const { property, site, type } = request;
  const { using, as, converter } = choiceAt(property?.getAnnotation(JsonSerialize), request);
  const parent = as ? relative(as, type, property!.label) : undefined;
  if (using) return request.codecFrom(using);
  const isRaw = !site.level && property?.isOn(JsonRawValue);
  if (converter) {
    const any = new Dispatch(request.as(UNKNOWN, { ...site, level: site.level && 2 }));
    const codecFor = (result: unknown): Writer => (isRaw && typeof result === "string" ? RAW : any);
    return Object.assign(new Converting(converter, codecFor), { wireForm: () => ({}) });
  }
  if (isRaw) return RAW;
  if (!parent) return byDeclaredType(request);
  return byDeclaredType(request.as(classType(parent, type.class ? type.args : []), { ...site, isStatic: true }));
}

/** A class's own `@JsonSerialize`. */
export function annotatedWriter(request: Asked): Writer | undefined {
  const { type, engine } = request;
  const { using, as, converter } = request.classAnnotations.getAnnotation(JsonSerialize) ?? {};
  if (using) return forInstances(using as Writer, type, request);
  // A subclass may inherit an `as` that names a sibling.
  const isOwn = as && engine.annotationsOf(type.class!, true).getAnnotation(JsonSerialize);
  const parent = as && relative(as, type, isOwn && "Each instance");
  if (converter) {
    const same = lazy(() => request.next());
    const other = lazy(() => standIn(request, "serializer", UNKNOWN));
    return new Converting(converter, (result) => (result instanceof type.class! ? same() : other()));
  }
  return parent && isA(type, parent) ? request.next(classType(parent, type.args)) : undefined;
}

/** For a class whose instances write themselves. */
const selfWriter = (type: typeof TokenRecorder | typeof JsonNode, expected: string): Writer =>
  new Simple((value, g) => {
    if (!(value instanceof type)) throw misfit(value, expected);
    value.serialize(g);
  });

export function scalarWriter(request: Asked): Writer | undefined {
  const { type, engine } = request;
  const scalar = scalarFor(request);
  if (type.kind === "enum" && /OBJECT|BOOLEAN/.test(shapeOf(request.holders) ?? "")) {
    throw new InvalidDefinitionError(
      `${request.property?.label ?? type.name} holds an enum: use Shape.STRING or Shape.NUMBER.`,
    );
  }
  // A subclass of a built-in may say what it is written as.
  const isSubclass =
    type.class && Object.getPrototypeOf(type.class) !== Function.prototype && type.class !== Uint8Array;
  const member = scalar && isSubclass ? engine.bean(type).value : undefined;
  if (scalar && (!member || member.source.keys[0] === "toJSON")) return new ScalarWriter(scalar, type);
  if (type.class === TokenRecorder) return selfWriter(TokenRecorder, "a TokenBuffer");
  if (!isA(type, JsonNode)) return undefined;
  return Object.assign(selfWriter(JsonNode, "a JsonNode"), {
    isEmpty: (node: JsonNode) => node.isContainerNode() && node.isEmpty(),
  });
}

export function containerWriter(request: Asked): Writer | undefined {
  const { type, engine } = request;
  const container = hasContent(type) || type.kind === "tuple" ? type : containerAt(request);
  if (!container || (type.class && engine.bean(type).value)) return undefined;
  if (container.kind !== "map" && container.kind !== "record") return new ListWriter(request, container);
  const options = request.classAnnotations.getAnnotation(JsonSerialize);
  return new MapWriter(withOwnEntries(request, options, request) ?? request, container);
}

function heldInSignal(value: unknown): unknown {
  if (isSignal(value)) return heldIn(value);
  throw new JsonMappingError("UNWRITABLE_VALUE", noJsonForm(tagOf(value)));
}

export function classWriter(request: Asked): Writer {
  const { type, engine, holders } = request;
  refuseUnion(type);
  if (type.class === Function) return new Converting(heldInSignal, () => rootWriter(engine));
  const opaque = type.class && (whyOpaque(type.class) ?? whyNoData(engine.bean(type)));
  if (opaque?.includes("DatesModule")) throw new InvalidDefinitionError(opaque);
  if (opaque) {
    return new Simple(() => {
      throw new JsonMappingError("UNWRITABLE_VALUE", opaque);
    });
  }
  const bean = engine.bean(type);
  const { value } = bean;
  if (!value) {
    const variant = variantOf(holders, bean.annotations, false);
    const Kind = isA(type, Array) ? ArrayAsObject : BeanWriter;
    return engine.cached(["writer", type, JSON.stringify(variant)], () => new Kind(engine, bean, variant));
  }
  const format = request.getAnnotation(JsonFormat);
  const passed = passedOn(request).filter(({ definition }) => definition.key !== "JsonFormat");
  return engine.cached(["value", type, format, ...passed], () => {
    const member = format && !value.getAnnotation(JsonFormat) ? value.with(JsonFormat(format)) : value;
    const site = { ...siteOf(member, engine), added: passed.length ? asAdded(passed) : undefined };
    const inner = lazy(() => engine.find("serializer", member.writtenType, site));
    const valueOf = (owner: unknown): unknown => {
      const result = member.get(owner as object);
      if (result === undefined && classOf(owner as object) === Object)
        throw misfit(owner, `an instance of ${type.name}`);
      return result;
    };
    return new Converting(valueOf, inner);
  });
}
