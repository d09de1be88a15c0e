// Unwrapped values add keys to an object that has others already. Only the values show which, and each is written once.
import type { CheckedGenerator } from "@pollock/core/internal";
import type { Resolved } from "../model/types.js";
import type { Writing } from "./context.js";

/** One JSON object that unwrapped values are written into. */
export interface OpenObject {
  /** The keys of the declared properties, each with the type that has it. */
  readonly declared: ReadonlyMap<string, Resolved>;
  /** Whether a declared property is written under a key this time, and not left out. */
  writes(name: string): boolean;
  /** The keys that any-getters and undeclared members have written. */
  added?: Set<string>;
  /** Whether one of its unwrapped values is being written now. */
  isEntered?: boolean;
}

/** The latest such object at each depth. They are kept by generator, since a buffer counts depth from zero again. */
export const openObjects = (g: CheckedGenerator, c: Writing): OpenObject[] | undefined =>
  c.getAttribute(g) as OpenObject[] | undefined;

/** The object that the value at hand is being unwrapped into, if any. */
export function enteredObject(g: CheckedGenerator, c: Writing): OpenObject | undefined {
  const open = openObjects(g, c)?.[g.depth];
  return open?.isEntered ? open : undefined;
}

/** Takes a key for an entry or an undeclared member, unless the object has it. */
export const claim = (open: OpenObject, name: string): boolean =>
  !open.writes(name) && !open.added?.has(name) && !!(open.added ??= new Set()).add(name);
