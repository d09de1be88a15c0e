// How the deserializer for a place is chosen.
import { type Class, JsonMerge } from "@pollock/annotations";
import type { SeekableParser } from "@pollock/core/internal";
import type { WireForm } from "../api.js";
import type { Request } from "../engine/engine.js";
import { cannotBe, choiceAt, containerAt, standIn, withOwnEntries } from "../engine/placed.js";
import { lazy } from "../memo.js";
import { containerOf, isPrimitive, isTypedArray, refuseUnion, whyNoData, whyOpaque } from "../model/built-ins.js";
import { create } from "../model/creator.js";
import { JsonDeserialize } from "../model/known.js";
import { extendsClass, hasContent, type Resolved, resolveType, tagOf, UNKNOWN } from "../model/types.js";
import { OwnReader, type Reader, Unreadable } from "./codec.js";
import { ListReader, TupleReader } from "./containers/lists.js";
import { MapReader } from "./containers/maps.js";
import { needsType, plainReaderFor } from "./containers/plain.js";
import type { Reading } from "./context.js";
import { beanReaderFor } from "./objects/bean.js";
import { scalarFor } from "./scalars/choose.js";
import { ScalarReader } from "./scalars/reader.js";

type Asked = Request<"deserializer">;

class Converting extends OwnReader {
  constructor(
    readonly inner: () => Reader,
    readonly convert: (value: unknown) => unknown,
    private readonly from = UNKNOWN,
  ) {
    super();
  }

  deserialize(p: SeekableParser, c: Reading): unknown {
    const { start } = p;
    p.expect?.(this.from);
    return c.gather([c.call(this.inner(), p)], ([value]) =>
      value === null ? null : c.guard(p, start, "The converter", () => this.convert(value)),
    );
  }

  /** It would merge, were it not for the converter. */
  get losesMerge(): boolean {
    return this.from !== UNKNOWN && !!this.inner().update;
  }

  get getEmptyValue(): Reader["getEmptyValue"] {
    const inner = this.inner();
    return (
      inner.getEmptyValue &&
      ((context) => {
        const empty = inner.getEmptyValue!(context);
        return empty === null ? null : this.convert(empty);
      })
    );
  }

  wireForm(): WireForm {
    return { allOf: [this.inner()] };
  }
}

/** Reads a subclass of a container, which is merged into as its parent is. */
class Filling extends Converting {
  update(p: SeekableParser, c: Reading, target: unknown): unknown {
    // A typed array cannot grow, so it is merged as a frozen array is: into a copy.
    const merged = c.merge(
      this.inner(),
      p,
      ArrayBuffer.isView(target) ? Object.freeze([...(target as Int8Array)]) : target,
    );
    return c.gather([merged], ([value]) => (value === target || value === null ? value : this.convert(value)));
  }
}

/** Types of one family may stand for each other, as `t.int` does for `t.double`. */
function familyOf(type: Resolved, request: Asked): string {
  const { kind, class: of } = containerOf(type, request.engine.config) ?? type;
  if (/^(int|long|double|float|decimal)$/.test(kind) || of === Number || of === BigInt) return "number";
  if (/^(array|set|tuple)$/.test(kind)) return "list";
  return kind === "record" ? "map" : of && !isPrimitive(of) ? "object" : kind;
}

function fits(narrow: Resolved, wide: Resolved, request: Asked): boolean {
  if (wide.class) return !!narrow.class && extendsClass(narrow.class, wide.class);
  if (wide.kind === "untyped" || wide === UNKNOWN || narrow === UNKNOWN) return true;
  // A record is held in a plain object, and a decimal in a string.
  if (wide.kind === "record" && narrow.kind === "object") return true;
  return (wide.kind === "decimal" && narrow.class === String) || familyOf(narrow, request) === familyOf(wide, request);
}

/** A property's own `@JsonDeserialize` comes before every factory. */
export function findReader(request: Asked): Reader {
  const { property, site } = request;
  const options = property?.getAnnotation(JsonDeserialize);
  let { type } = request;
  const isOpen = type.kind === "untyped" || type.kind === "unknown";
  if (isOpen && !site.level && (options?.contentUsing || options?.contentAs || options?.contentConverter)) {
    if (!options.as && !options.converter) type = resolveType(Array);
  }
  const { using, as, converter } = choiceAt(options, request.as(type));
  const narrow = as ? resolveType(as, property!.source.bindings) : undefined;
  if (narrow) {
    const wide = type.kind === "untyped" && Array.isArray(property!.initialValue()) ? resolveType(Array) : type;
    if (!fits(narrow, wide, request)) throw cannotBe(property!.label, wide, "read", narrow);
  }
  if (using) return request.codecFrom(using);
  if (converter) {
    // Beside a converter for the whole, `from` is that one's, and gives the contents their type.
    const isInside = site.level && options!.converter;
    const from = isInside ? type : options!.from ? resolveType(options!.from, property!.source.bindings) : UNKNOWN;
    return new Converting(
      lazy(() => request.as(from).ask(from)),
      converter,
      from,
    );
  }
  if (narrow) type = narrow;
  else if (property?.needsType && !site.level && type.kind === "untyped") {
    return new Unreadable(needsType(property.label));
  }
  return request.as(type).ask(type);
}

/** A class's own `@JsonDeserialize`. */
export function annotatedReader(request: Asked): Reader | undefined {
  const { type, engine } = request;
  const { using, as, converter, from } = request.classAnnotations.getAnnotation(JsonDeserialize) ?? {};
  if (using) return using as Reader;
  const narrow = as && resolveType(as, type.args);
  const isMisfit = narrow && !fits(narrow, type, request);
  // A subclass inherits an `as` that names itself or a sibling.
  if (isMisfit && engine.annotationsOf(type.class!, true).getAnnotation(JsonDeserialize)) {
    throw cannotBe("Each instance", type, "read", narrow);
  }
  if (converter) {
    const source = from ? resolveType(from, type.args) : UNKNOWN;
    return new Converting(
      lazy(() => (source === type ? request.next() : standIn(request, "deserializer", source))),
      converter,
      source,
    );
  }
  if (!narrow || narrow.class === type.class || isMisfit) return undefined;
  return request.narrowed(narrow.args.length ? narrow : narrow.class!);
}

export function containerReader(request: Asked): Reader | undefined {
  const { kind } = request.type;
  if (kind === "tuple") return new TupleReader(request);
  if (hasContent(request.type))
    return kind === "array" || kind === "set" ? new ListReader(request) : new MapReader(request);
  return undefined;
}

export function scalarReader(request: Asked): Reader | undefined {
  const { type, site, property } = request;
  const scalar = scalarFor(request);
  if (!scalar) return plainReaderFor(request);
  const reader: Reader = new ScalarReader(scalar);
  if (type.class === Uint8Array && !site.level && property?.isOn(JsonMerge)) {
    reader.update = (p, c, old) => {
      const added = reader.deserialize(p, c);
      return added instanceof Uint8Array ? Uint8Array.from([...(old as Uint8Array), ...added]) : added;
    };
  }
  return reader;
}

function typedArrayOf(type: Class, items: unknown[]): object {
  const made = (type as typeof Int8Array).from(items as number[]);
  const index = /Float/.test(tagOf(made)) ? -1 : made.findIndex((item, at) => item !== items[at]);
  if (index < 0) return made;
  throw new RangeError(`Element ${index} does not fit ${type.name}.`);
}

export function classReader(request: Asked): Reader {
  const { type, engine } = request;
  refuseUnion(type);
  const container = containerAt(request);
  const opaque = !container && type.class && whyOpaque(type.class);
  if (opaque) return new Unreadable(opaque);
  const noData = !container && whyNoData(engine.bean(type));
  if (noData) return new Unreadable(noData);
  if (!container || engine.bean(type).creators.delegating.length) return beanReaderFor(engine, type, request.holders);
  // A subclass of a container starts empty, and is filled as its parent would be.
  const fill = (read: unknown): object => {
    if (isTypedArray(type.class)) return typedArrayOf(type.class, read as unknown[]);
    const instance = create({ target: type.class!, mode: "PROPERTIES", parameters: [] }, []);
    for (const item of read as Iterable<[unknown, unknown]>) {
      if (instance instanceof Map) instance.set(...item);
      else if (instance instanceof Set) instance.add(item);
      else (instance as unknown[]).push(item);
    }
    return instance;
  };
  const asked = request.as(container);
  const options = request.classAnnotations.getAnnotation(JsonDeserialize);
  const own = container.kind === "map" && withOwnEntries(request, options, asked);
  return new Filling(
    lazy(() => (own ? new MapReader(own) : asked.ask(container))),
    fill,
    container,
  );
}
