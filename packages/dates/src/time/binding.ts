// The seam between the codecs and a library's classes.
import type { ResolvedType } from "@pollock/databind";
import type { Moment } from "./calendar.js";
import type { Kind } from "./kinds.js";

/** Makes the values of one class and takes them apart. Only the methods that suit its kind are called. */
export interface Binding {
  readonly kind: Kind;
  /** An exact time is seen from `zone`, or else from its own. */
  momentOf(value: unknown, zone?: string): Moment;
  /** Since 1970, or in a duration. */
  nanosOf(value: unknown): bigint;
  /** A duration's text, if it is in the units of a calendar. */
  periodText(value: unknown): string | undefined;
  /** Each of these throws a `RangeError` for what the class cannot hold. */
  fromMoment(moment: Moment): unknown;
  fromNanos(nanos: bigint, zone: string): unknown;
  fromDurationText(text: string): unknown;
}

/** Gives `undefined` for a type of another library. */
export type Library = (type: ResolvedType, declaredType: ResolvedType) => Binding | undefined;
