// From text to a value, for values and keys alike.
import { parseDuration } from "../text/durations.js";
import { parseIso } from "../text/iso.js";
import { clockSeconds, SECOND_NANOS } from "../time/calendar.js";
import { settle } from "../time/fields.js";
import { ZONE } from "../time/kinds.js";
import { refuse } from "../time/refusal.js";
import { type Constructor, exactValue, plainValue } from "../time/values.js";
import { offsetZone, timesOf } from "../time/zones.js";
import type { Settings } from "./settings.js";

/** The function throws a `RangeError` for text that is no value. A zoned time is put in `into`, if that is given. */
export function textReader(settings: Settings, loose: boolean, into?: string): (text: string) => unknown {
  const { request, kind, own, options } = settings;
  const Type = request.type.class as Constructor;
  if (!kind.parts) return (text) => parseDuration(Type, text, kind.name === "Period");

  const isDate = kind.name === "Date";
  const pattern = settings.pattern ? settings.compile(true) : undefined;
  const assumed = pattern && (own.timeZone ?? options.timeZone ?? (isDate ? "UTC" : undefined));
  const noZone = pattern ? "It needs an offset, or a timezone in @JsonFormat." : "It needs an offset, such as Z.";

  return (text) => {
    const { fields, offset, zone, isNamed } = pattern ? pattern.read(text) : parseIso(text, kind, loose);
    const moment = settle(fields, kind, !!pattern || kind.name === "Instant", pattern?.rules);
    if (!(kind.parts & ZONE)) return plainValue(Type, kind, moment);

    const clock = clockSeconds(moment);
    let times = offset === undefined ? timesOf(zone ?? assumed ?? refuse(noZone), clock) : [clock - offset];
    if (isNamed && offset === undefined) times = times.filter((time) => isNamed((zone ?? assumed)!, time));
    // Of a time that comes twice, java.time takes the first and java.util.Date the second.
    const seconds = times.at(isDate ? -1 : 0) ?? refuse("A zone's name is read only if timezone gives that zone.");
    const nanos = BigInt(seconds) * SECOND_NANOS + BigInt(moment.nano);
    const stated = zone ?? (pattern && own.timeZone) ?? (offset === undefined ? assumed! : offsetZone(offset));
    return exactValue(Type, kind, nanos, into ?? stated);
  };
}
