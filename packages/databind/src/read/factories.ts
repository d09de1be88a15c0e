// How the deserializer for a place is chosen.
import { JsonDeserialize } from "@pollock/annotations";
import type { SeekableParser } from "@pollock/core/internal";
import type { WireForm } from "../api.js";
import type { Request } from "../engine/engine.js";
import { choiceAt } from "../engine/placed.js";
import { InvalidDefinitionError } from "../errors.js";
import { lazy } from "../memo.js";
import { containerOf, whyOpaque } from "../model/built-ins.js";
import { create } from "../model/creator.js";
import { extendsClass, hasContent, type Resolved, resolveType, UNKNOWN } from "../model/types.js";
import { beanReaderFor } from "./bean.js";
import { OwnReader, type Reader, Unreadable } from "./codec.js";
import type { Reading } from "./context.js";
import { ListReader, TupleReader } from "./lists.js";
import { MapReader } from "./maps.js";
import { needsType, plainReaderFor } from "./plain.js";
import { ScalarReader } from "./scalar.js";
import { scalarFor } from "./scalars.js";

type Asked = Request<"deserializer">;

class Converting extends OwnReader {
  constructor(
    private readonly inner: () => Reader,
    private readonly convert: (value: unknown) => unknown,
  ) {
    super();
  }

  deserialize(p: SeekableParser, c: Reading): unknown {
    const { start } = p;
    return c.gather([c.call(this.inner(), p)], ([value]) => {
      try {
        return value === null ? null : this.convert(value);
      } catch (error) {
        throw c.rejection(error, p, start, "The converter");
      }
    });
  }

  wireForm(): WireForm {
    return { allOf: [this.inner()] };
  }
}

const fits = (narrow: Resolved, wide: Resolved): boolean =>
  !wide.class || (!!narrow.class && extendsClass(narrow.class, wide.class));

/** A property's own `@JsonDeserialize` comes before every factory. */
export function findReader(request: Asked): Reader {
  const { property, site } = request;
  const options = property?.getAnnotation(JsonDeserialize);
  let { type } = request;
  const isOpen = type.kind === "untyped" || type.kind === "unknown";
  if (isOpen && !site.level && (options?.contentUsing || options?.contentAs || options?.contentConverter)) {
    if (!options.as && !options.converter) type = resolveType(Array);
  }
  const { using, as, converter } = choiceAt(options, site, type);
  if (using) return request.codecFrom(using);
  if (converter) {
    const from = options!.from ? resolveType(options!.from, property!.source.bindings) : UNKNOWN;
    return new Converting(
      lazy(() => request.as(from).ask(from)),
      converter,
    );
  }
  if (as) {
    const narrow = resolveType(as, property!.source.bindings);
    if (!fits(narrow, type))
      throw new InvalidDefinitionError(`${property!.label} is a ${type.name}, so it cannot be read as ${narrow.name}.`);
    type = narrow;
  } else if (property?.needsType && !site.level && type.kind === "untyped") {
    return new Unreadable(() => needsType(property.label));
  }
  return request.as(type).ask(type);
}

/** A class's own `@JsonDeserialize`. */
export function annotatedReader(request: Asked): Reader | undefined {
  const { type, engine } = request;
  const { using, as, converter, from } = request.classAnnotations.getAnnotation(JsonDeserialize) ?? {};
  if (using) return using as Reader;
  if (converter) {
    const source = from ? resolveType(from, type.args) : UNKNOWN;
    return new Converting(
      lazy(() => (source === type ? request.next() : engine.findRoot("deserializer", source))),
      converter,
    );
  }
  const narrow = as && resolveType(as, type.args);
  // A subclass inherits an `as` that names itself or a sibling.
  if (!narrow || narrow.class === type.class || !fits(narrow, type)) return undefined;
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
  const scalar = scalarFor(request);
  return scalar ? new ScalarReader(scalar) : plainReaderFor(request);
}

export function classReader(request: Asked): Reader {
  const { type, engine } = request;
  const opaque = type.class && whyOpaque(type.class);
  if (opaque) return new Unreadable(() => new InvalidDefinitionError(opaque));
  const container = containerOf(type, engine.config);
  if (!container || engine.bean(type).creators.delegating.length) return beanReaderFor(engine, type, request.holders);
  // A subclass of a container starts empty, and is filled as its parent would be.
  const fill = (read: unknown): object => {
    const instance = create({ target: type.class!, mode: "PROPERTIES", parameters: [] }, []);
    for (const item of read as Iterable<[unknown, unknown]>) {
      if (instance instanceof Map) instance.set(...item);
      else if (instance instanceof Set) instance.add(item);
      else (instance as unknown[]).push(item);
    }
    return instance;
  };
  return new Converting(
    lazy(() => request.as(container).ask(container)),
    fill,
  );
}
