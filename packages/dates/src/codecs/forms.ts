import type { WireForm } from "@pollock/databind";
import { layoutOf } from "../time/fields.js";
import { type Kind, TIME } from "../time/kinds.js";

/** The array of a type that has no zone. A time may leave out its seconds and their fraction. */
export function arrayForm(kind: Kind): WireForm & { readonly minItems: number } {
  const maxItems = layoutOf(kind).length;
  return { type: "array", items: { type: "integer" }, minItems: maxItems - (kind.parts & TIME ? 2 : 0), maxItems };
}
