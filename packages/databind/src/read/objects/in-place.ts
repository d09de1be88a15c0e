// Changing values that exist already.
import type { Owner } from "../../model/members.js";
import type { Property } from "../../model/property.js";
import { isSet } from "../../model/types.js";
import { addItems } from "../containers/lists.js";
import { isLocked, putEntry } from "../containers/maps.js";

/** What gives a property its present value again; nothing if it has no getter, or one that throws until it is set. */
export function restorer(property: Property, owner: object): (() => void) | undefined {
  try {
    const old = property.get(owner);
    return property.source.get && (() => void property.set(owner, old));
  } catch {
    return undefined;
  }
}

/** Adds to a getter's collection that could not be merged into, since there was no instance yet. */
export function fill(held: unknown, value: unknown): void {
  if (held === value || value === null || !held || isLocked(held)) return;
  if (Array.isArray(held) || isSet(held)) addItems(held, [...(value as unknown[])]);
  else
    for (const [key, item] of value instanceof Map ? value : Object.entries(value as object))
      putEntry(held as Owner, key, item);
}
