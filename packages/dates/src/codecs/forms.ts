import type { WireForm } from "@pollock/databind";
import { layoutOf } from "../time/fields.js";
import { type Kind, TIME, ZONE } from "../time/kinds.js";

/** The array of a type that is no exact time. A time may leave out its seconds and their fraction; an offset is last. */
export function arrayForm(kind: Kind): WireForm & { readonly minItems: number } {
  const hasOffset = kind.parts & ZONE;
  const maxItems = layoutOf(kind).length + (hasOffset ? 1 : 0);
  const items: WireForm = { type: hasOffset ? ["integer", "string"] : "integer" };
  return { type: "array", items, minItems: maxItems - (kind.parts & TIME ? 2 : 0), maxItems };
}
