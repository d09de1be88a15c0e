import { isNumberText, quote, type SeekableParser, TokenRecorder } from "@pollock/core/internal";
import type { KeyDeserializer } from "../../api.js";
import type { Request } from "../../engine/engine.js";
import { InvalidDefinitionError, isStackOverflow, MismatchedInputError, reasonOf } from "../../errors.js";
import { whyOpaque } from "../../model/built-ins.js";
import { JsonDeserialize } from "../../model/known.js";
import type { Reading } from "../context.js";
import { scalarFor } from "../scalars/choose.js";

const SAME: KeyDeserializer = { deserializeKey: (key) => key };

export function findKeyReader(request: Request<"keyDeserializer">): KeyDeserializer {
  const using = request.site.level === 1 && request.property?.getAnnotation(JsonDeserialize)?.keyUsing;
  return using ? request.codecFrom(using) : request.ask(request.type);
}

export function annotatedKeyReader(request: Request<"keyDeserializer">): KeyDeserializer | undefined {
  return request.classAnnotations.getAnnotation(JsonDeserialize)?.keyUsing as KeyDeserializer | undefined;
}

export function builtInKeyReader(request: Request<"keyDeserializer">): KeyDeserializer {
  const { type, engine } = request;
  if (type.kind === "unknown" || type.class === String) return SAME;
  const scalar = scalarFor(request, true);
  if (scalar) {
    return {
      deserializeKey(key) {
        const isTooLong = key.length > engine.config.limits.maxNumberLength && /^[+-]?\d+$/.test(key);
        const value = isTooLong && type.class !== Uint8Array ? undefined : scalar.key(key);
        if (value !== undefined) return value;
        throw new TypeError(`Expected ${scalar.expected}.`);
      },
    };
  }
  const opaque = type.class && whyOpaque(type.class);
  if (opaque || !type.class || !engine.bean(type).creators.delegating.length) {
    throw new InvalidDefinitionError(
      opaque ?? `${type.name} cannot be read from a key: give it a delegating @JsonCreator, or add a key deserializer.`,
    );
  }
  const takesText = engine.bean(type).creators.delegating.some(({ delegate }) => (delegate ?? String) === String);
  return {
    deserializeKey(key, context) {
      const buffer = new TokenRecorder(engine.stream);
      if (!takesText && isNumberText(key)) buffer.writeNumber(key);
      else buffer.writeString(key);
      return (context as Reading).readBuffer(buffer, type);
    },
  };
}

/** Reads the key that the parser stands on. If it is refused and errors are collected, the result is a placeholder. */
export function readKey(codec: KeyDeserializer, p: SeekableParser, c: Reading): unknown {
  const key = p.text!;
  if (codec === SAME) return key;
  try {
    return codec.deserializeKey(key, c);
  } catch (cause) {
    if (cause instanceof InvalidDefinitionError || isStackOverflow(cause)) throw cause;
    const { path, location } = p.placeAt(p.start);
    const message = `The key ${quote(key)} does not fit. ${reasonOf(cause)}`;
    c.report(new MismatchedInputError("INVALID_KEY", message, { path: path.slice(0, -1), location, cause }));
    return c.defer();
  }
}
