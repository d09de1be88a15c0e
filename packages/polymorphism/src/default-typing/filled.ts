// A subclass of Array, Set or Map is filled from the container that it extends, which must not ask for an id again.
import { defineAnnotation } from "@pollock/annotations";
import type { CodecRequest, JsonDeserializer, ResolvedType } from "@pollock/databind";
import { isWithin } from "../classes.js";

type Request = CodecRequest<JsonDeserializer>;

const Filled = /* @__PURE__ */ defineAnnotation<{ isFrom: (type: ResolvedType) => boolean }>("DefaultTypingFilled");

const KINDS = [
  [Array, "array"],
  [Set, "set"],
  [Map, "map"],
] as const;

export function filledDeserializer(request: Request): JsonDeserializer | undefined {
  const type = request.type.class;
  const kind = type && KINDS.find(([parent]) => isWithin(type, parent))?.[1];
  if (!kind) return undefined;
  // The annotation reaches the contents too, but the container is asked for before them.
  let first: ResolvedType | undefined;
  return request.next(undefined, Filled({ isFrom: (asked) => (first ??= asked) === asked && asked.kind === kind }));
}

/** Whether the request is for the container that such a subclass is filled from. */
export const isFilling = (request: Request): boolean => !!request.getAnnotation(Filled)?.isFrom(request.type);
