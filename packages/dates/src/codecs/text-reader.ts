// From text to a value, for values and keys alike.
import { parseIso } from "../text/iso.js";
import type { Pattern } from "../text/pattern.js";
import { clockSeconds, SECOND_NANOS } from "../time/calendar.js";
import { type Reading, settle } from "../time/fields.js";
import { isExact, ZONE } from "../time/kinds.js";
import { Refusal, refuse } from "../time/refusal.js";
import { offsetZone, timesOf } from "../time/zones.js";
import type { Settings } from "./settings.js";

const NO_OFFSET = "It needs an offset, such as Z.";
const UNKNOWN_NAME = "This name of a zone is read only if timezone gives that zone.";

/** The function throws a `RangeError` for text that is no value. A zoned time is put in `into`, if that is given. */
export function textReader(settings: Settings, loose: boolean, into?: string): (text: string) => unknown {
  const { binding, kind, own, options } = settings;
  if (!kind.parts) return (text) => binding.fromDurationText(text);

  const isDate = kind.name === "Date";
  const pattern = settings.pattern ? settings.compile(true) : undefined;
  const assumed = pattern && (own.timeZone ?? options.timeZone ?? (isDate ? "UTC" : undefined));
  const noZone = pattern ? "It needs an offset, or a timezone in @JsonFormat." : NO_OFFSET;

  /** With `anyName`, a zone's name stands for its offset in any season, as in SimpleDateFormat. */
  function valueOf({ fields, offset, zone, isNamed, findNamed }: Reading, anyName?: boolean): unknown {
    const moment = settle(fields, kind, !!pattern || kind.name === "Instant", pattern?.rules);
    if (!(kind.parts & ZONE)) return binding.fromMoment(moment);
    if (!isExact(kind)) return binding.fromMoment({ ...moment, offset: offset ?? refuse(NO_OFFSET) });

    const clock = clockSeconds(moment);
    const home = zone ?? assumed;
    if (findNamed && offset === undefined && anyName) {
      offset = (findNamed(clock, home) ?? refuse(UNKNOWN_NAME)).offset;
    } else if (findNamed && offset === undefined && !home) {
      // To java.time a name means its zone, so `PST` in July is not taken for eight hours behind.
      const named = findNamed(clock) ?? refuse(UNKNOWN_NAME);
      offset = timesOf(named.zone, clock).includes(clock - named.offset) ? named.offset : refuse(UNKNOWN_NAME);
      zone = named.zone;
    }
    let times = offset === undefined ? timesOf(home ?? refuse(noZone), clock) : [clock - offset];
    if (isNamed && offset === undefined) times = times.filter((time) => isNamed(home!, time));
    // Of a time that comes twice, java.time takes the first and java.util.Date the second.
    const seconds = times.at(isDate ? -1 : 0) ?? refuse(UNKNOWN_NAME);
    const nanos = BigInt(seconds) * SECOND_NANOS + BigInt(moment.nano);
    const stated = zone ?? (pattern && own.timeZone) ?? (offset === undefined ? assumed! : offsetZone(offset));
    return binding.fromNanos(nanos, into ?? stated);
  }

  if (!pattern) return (text) => valueOf(parseIso(text, kind, loose));
  let loosePattern: Pattern | undefined;
  return (text) => {
    try {
      return valueOf(pattern.read(text));
    } catch (error) {
      if (!(isDate && loose && error instanceof RangeError)) throw error;
      loosePattern ??= settings.compile(true, true);
      try {
        return valueOf(loosePattern.read(text), true);
      } catch (second) {
        // Text that fits only the exact pattern has its reason in the first refusal.
        throw second instanceof Refusal && !second.message ? error : second;
      }
    }
  };
}
