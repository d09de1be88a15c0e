import { excerpt } from "@pollock/core/internal";
import { JsonMappingError } from "../errors.js";
import { needsModule } from "../model/check.js";
import { classOf } from "../model/types.js";

/** A way into a value: by a key or an index, or by none if the owner is written as that value. */
export interface Step {
  readonly owner: unknown;
  readonly segment?: string | number;
}

export const pathOf = (steps: readonly Step[]): (string | number)[] => steps.flatMap(({ segment }) => segment ?? []);

const MOST_SHOWN = 12;

/** The error for a loop, and the path that leads to where it closes. */
export function cycleError(loop: readonly Step[], path?: (string | number)[]): JsonMappingError {
  const nameOf = (owner: unknown): string => classOf(Object(owner)).name;
  const shown = loop.slice(0, MOST_SHOWN).map(({ owner, segment }) => {
    if (typeof segment === "number") return `[${segment}]`;
    return ` → ${nameOf(owner)}${segment === undefined ? "" : `.${JSON.stringify(excerpt(segment)).slice(1, -1)}`}`;
  });
  const route = `${shown.join("").replace(/^ → /, "")}${loop.length > MOST_SHOWN ? " → …" : ""} → ${nameOf(loop[0].owner)}`;
  const message =
    `A cycle cannot be written: ${route}. Cut it with @JsonIgnore or @JsonIgnoreProperties; or keep it with ` +
    `@JsonManagedReference and @JsonBackReference, or @JsonIdentityInfo (${needsModule("ReferencesModule", "references")}).`;
  return new JsonMappingError("CYCLE", message, { path });
}

/** The error for the first loop in a way from the root, if it has one. */
export function cycleIn(steps: readonly Step[]): JsonMappingError | undefined {
  const seen = new Map<unknown, number>();
  for (const [index, { owner }] of steps.entries()) {
    const first = seen.get(owner);
    if (first !== undefined) {
      return cycleError(steps.slice(first, index), pathOf(steps.slice(0, index)));
    }
    if (owner !== undefined) seen.set(owner, index);
  }
  return undefined;
}
