import { type ClassRef, t, type Type } from "@pollock/annotations";
import type { ResolvedType } from "@pollock/databind";

/** The type argument that marks a period. It is known by a property, which a second copy of the package sees too. */
class Period {
  get "~period"(): true {
    return true;
  }
}

/**
 * Declares a `Temporal.Duration` as Java's `Period`: `@JsonType(period(Temporal.Duration))`. It is then always
 * text such as `"P3D"`, where a plain one of three days is 72 hours. Hours and smaller units are errors.
 */
export function period<T extends { readonly years: number; readonly hours: number }>(duration: ClassRef<T>): Type<T> {
  return t.generic<T>(duration as () => never, Period);
}

export const isPeriod = ({ args }: ResolvedType): boolean => "~period" in Object(args[0]?.class?.prototype);
