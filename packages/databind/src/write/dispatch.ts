import { type Class, JsonIgnoreType } from "@pollock/annotations";
import type { JsonGenerator } from "@pollock/core";
import type { CheckedGenerator } from "@pollock/core/internal";
import type { SerializationContext, WireForm } from "../api.js";
import type { Request } from "../engine/engine.js";
import { isPrimitive, tagOfClass } from "../model/built-ins.js";
import { isSignal } from "../model/signals.js";
import { classOf, classType, extendsClass, PLAIN_OBJECT, type Resolved, tagOf } from "../model/types.js";
import { misfit, OwnWriter, type Writer } from "./codec.js";
import type { Writing } from "./context.js";

const OF_ANY_REALM: Record<string, Class | undefined> = { Array, Set, Map, Date, Uint8Array };

/** The type of a value: an instance of a built-in class from another realm counts as one of ours. */
export function typeOfValue(value: unknown): Resolved {
  // `Function` stands for all that is told apart by value, and not by class.
  const type = isSignal(value) ? Function : classOf(Object(value));
  if (type === Object) return /^(Object|Module)$/.test(tagOf(value)) ? PLAIN_OBJECT : classType(Function);
  const builtIn = OF_ANY_REALM[tagOf(value)];
  return classType(builtIn && !(value instanceof builtIn) ? builtIn : type);
}

/** Whether a declared type leaves nothing for the class of a value to decide. */
export const isExact = (type: Resolved): boolean => (type.class ? isPrimitive(type.class) : type.kind !== "unknown");

/** The type to write a value as. Throws if it is not of the declared one. */
function fitted(request: Request<"serializer" | "keySerializer">, value: unknown): Resolved {
  const { declaredType } = request;
  const declared = declaredType.class;
  const type = typeOfValue(value);
  if (!declared) return type;
  if (type === PLAIN_OBJECT) return declaredType;
  // One tag on two classes means two copies of a library, such as a polyfill beside the native one.
  const isTwin = type.class && tagOfClass(declared) !== undefined && tagOfClass(declared) === tagOfClass(type.class);
  if (isTwin) return classType(type.class!, declaredType.args);
  if (type.class && extendsClass(type.class, declared)) return request.specialize(type.class);
  throw misfit(value, `an instance of ${declaredType.name}`);
}

/** Writes a value by its run-time class. For keys, it only picks the codec. */
export class Dispatch extends OwnWriter {
  private readonly known = new WeakMap<object, Writer>();
  private lastPrototype: unknown;
  private last: Writer | undefined;

  constructor(private readonly request: Request<"serializer" | "keySerializer">) {
    super();
  }

  /** The codec for a value that is not null. Throws if the value is not of the declared type. */
  pick(value: unknown): Writer {
    const prototype = Object.getPrototypeOf(value) ?? Object.prototype;
    if (prototype === this.lastPrototype) return this.last!;
    const codec = this.known.get(prototype) ?? this.of(fitted(this.request, value), prototype);
    this.lastPrototype = prototype;
    return (this.last = codec);
  }

  /** The codec for the instances of exactly one class. */
  private of(type: Resolved, prototype = type.class!.prototype as object): Writer {
    let codec = this.known.get(prototype);
    if (!codec) this.known.set(prototype, (codec = this.request.ask(type)));
    return codec;
  }

  /** Whether a value's class has `@JsonIgnoreType`, which its property's type may not show. */
  isIgnored(value: object): boolean {
    return this.request.engine.annotationsOf(classOf(value)).isOn(JsonIgnoreType);
  }

  serialize(value: unknown, g: CheckedGenerator, c: Writing): void {
    const codec = this.pick(value);
    // Each frame saved here counts for every level, and the stack must hold `maxNestingDepth` of them.
    if (codec.isOwn) codec.serialize(value, g, c);
    else c.call(codec, value, g);
  }

  isEmpty(value: unknown, c: SerializationContext): boolean {
    return this.pick(value).isEmpty?.(value, c) ?? false;
  }

  serializeFields(value: unknown, gen: JsonGenerator, c: SerializationContext): void {
    const codec = this.pick(value);
    if (!codec.serializeFields) throw misfit(value, "an object with properties");
    codec.serializeFields(value, gen, c);
  }

  /** The codec of the class that most values will have: a scalar's, or one that a value has needed already. */
  likely(): Writer | undefined {
    const { type, property, site } = this.request;
    const likely = type.class ?? (site.level === 0 ? property?.type.class : undefined);
    if (likely && (isPrimitive(likely) || likely === Date)) return this.of(classType(likely));
    return type.class && this.known.get(type.class.prototype as object);
  }

  wireForm(): WireForm {
    const { type, property, site } = this.request;
    const likely = type.class ? type : site.level === 0 ? property?.type : undefined;
    return likely?.class ? { allOf: [this.of(likely)] } : {};
  }
}
