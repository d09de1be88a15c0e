import { type CheckedGenerator, TokenRecorder } from "@pollock/core/internal";
import type { Request } from "../engine/engine.js";
import { InvalidDefinitionError, JsonMappingError } from "../errors.js";
import { lazy } from "../memo.js";
import { isPrimitive, whyOpaque } from "../model/built-ins.js";
import { JsonSerialize } from "../model/known.js";
import { misfit, OwnWriter, type Writer } from "./codec.js";
import type { Writing } from "./context.js";
import { Dispatch, isExact } from "./dispatch.js";
import { scalarFor, ScalarWriter } from "./scalars.js";

type Asked = Request<"keySerializer">;

class KeyWriter extends OwnWriter {
  constructor(
    readonly name: (key: unknown, c: Writing) => string,
    readonly isDistinct = false,
  ) {
    super();
  }

  serialize(key: unknown, g: CheckedGenerator, c: Writing): void {
    g.writeFieldName(this.name(key, c));
  }
}

/** Whether a key serializer is known to give different keys different names. */
export const isDistinct = (codec: Writer): boolean => codec instanceof KeyWriter && codec.isDistinct;

/** The name that a key serializer gives. It must be known before it is written, since names are filtered. */
export function nameOfKey(codec: Writer, key: unknown, c: Writing): string {
  if (codec instanceof KeyWriter) return codec.name(key, c);
  const buffer = new TokenRecorder(c.engine.stream);
  buffer.writeStartObject();
  codec.serialize(key, buffer, c);
  buffer.writeNull();
  buffer.writeEndObject();
  const parser = buffer.asParser();
  parser.nextToken();
  return parser.nextFieldName()!;
}

const refusingNull = (name: (key: unknown, c: Writing) => string, isDistinct?: boolean): KeyWriter =>
  new KeyWriter((key, c) => {
    if (key !== null && key !== undefined) return name(key, c);
    throw new JsonMappingError("UNWRITABLE_VALUE", "A null key has no JSON: give the map a key serializer (keyUsing).");
  }, isDistinct);

export function findKeyWriter(request: Asked): Writer {
  const { type, site, property } = request;
  const using = site.level === 1 && property?.getAnnotation(JsonSerialize)?.keyUsing;
  if (using) return request.codecFrom(using);
  if (isExact(type)) return request.ask(type);
  const codecs = new Dispatch(request);
  const declared = lazy(() => request.ask(type));
  return new KeyWriter((key, c) =>
    nameOfKey(key === null || key === undefined ? declared() : codecs.pick(key), key, c),
  );
}

export const annotatedKeyWriter = (request: Asked): Writer | undefined =>
  request.classAnnotations.getAnnotation(JsonSerialize)?.keyUsing as Writer | undefined;

export function builtInKeyWriter(request: Asked): Writer {
  const { type, engine } = request;
  const scalar = scalarFor(request, true);
  if (scalar) {
    const writer = new ScalarWriter(scalar);
    return refusingNull((key) => writer.text(key), type.class ? isPrimitive(type.class) : true);
  }
  const opaque = type.class && whyOpaque(type.class);
  if (opaque) throw new InvalidDefinitionError(opaque);
  const bean = type.class && engine.bean(type);
  const member = bean?.key ?? bean?.value;
  if (member) {
    const inner = lazy(() => engine.findRoot("keySerializer", member.writtenType));
    return refusingNull((key, c) => nameOfKey(inner(), member.get(key as object), c));
  }
  return refusingNull((key) => {
    // As in Jackson, `toString` will do; but not the one that gives "[object Object]" for all.
    if (type.class && Object(key).toString !== Object.prototype.toString) return String(key);
    throw misfit(key, "a key with @JsonKey, @JsonValue, toString or a key serializer");
  });
}
