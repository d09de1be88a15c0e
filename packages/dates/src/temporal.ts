import { isPeriod } from "./period.js";
import { type Duration, durationNanos, durationOf, parseDuration, periodTextOf } from "./text/durations.js";
import type { Library } from "./time/binding.js";
import { kindOf } from "./time/kinds.js";
import { type Constructor, epochNanos, exactValue, momentOf, plainValue, type Value } from "./time/values.js";

/** `Date` and Temporal's types. */
export const temporal: Library = (type, declaredType) => {
  const kind = type.class && kindOf(type.class, isPeriod(declaredType));
  const Type = type.class as Constructor;
  return (
    kind && {
      kind,
      momentOf: (value: Value, zone) => momentOf(value, kind, zone),
      nanosOf: kind.parts ? epochNanos : durationNanos,
      periodText: (value: Duration) => periodTextOf(value, kind.name === "Period"),
      fromMoment: (moment) => plainValue(Type, kind, moment),
      fromNanos: (nanos, zone) => (kind.parts ? exactValue(Type, kind, nanos, zone) : durationOf(Type, nanos)),
      fromDurationText: (text) => parseDuration(Type, text, kind.name === "Period"),
    }
  );
};
