import { JsonFormat } from "@pollock/annotations";
import type { JsonGenerator } from "@pollock/core";
import { type JsonSerializer, SerializationFeature, type WireForm } from "@pollock/databind";
import { durationText } from "../text/durations.js";
import { isoOffset, isoText } from "../text/iso.js";
import { secondsText } from "../text/seconds.js";
import { clockSeconds, dayOf, floorDivide, MILLI_NANOS, momentAt, SECOND_NANOS } from "../time/calendar.js";
import { layoutOf } from "../time/fields.js";
import { isExact, TIME, ZONE } from "../time/kinds.js";
import { isRegion, offsetText } from "../time/zones.js";
import { arrayForm } from "./forms.js";
import { invalid, type Settings } from "./settings.js";

type Spell = (value: unknown) => string;

const codec = (form: WireForm, serialize: (value: unknown, gen: JsonGenerator) => void): JsonSerializer => ({
  serialize,
  wireForm: () => form,
});

const asText = (spell: Spell, format?: string): JsonSerializer =>
  codec({ type: "string", ...(format && { format }) }, (value, gen) => gen.writeString(spell(value)));

const hasNanos = ({ isEnabled }: Settings): boolean =>
  isEnabled(SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, "WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS");

const hasZoneId = ({ kind, isEnabled }: Settings): boolean =>
  kind.name === "ZonedDateTime" && isEnabled(SerializationFeature.WRITE_DATES_WITH_ZONE_ID, "WRITE_DATES_WITH_ZONE_ID");

const hasTimestamps = ({ options, isEnabled }: Settings): boolean =>
  !options.dateFormat && isEnabled(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);

const stamp =
  ({ binding }: Settings, inSeconds: boolean): Spell =>
  (value) =>
    inSeconds ? secondsText(binding.nanosOf(value)) : String(floorDivide(binding.nanosOf(value), MILLI_NANOS));

/** A zoned time is moved to `zone`, unless its own is written with it. */
function iso(settings: Settings, zone?: string, isKey?: boolean): Spell {
  const { binding, kind } = settings;
  if (!kind.parts) return (value) => binding.periodText(value) ?? durationText(binding.nanosOf(value));
  const withId = hasZoneId(settings);
  const seenFrom = kind.name === "Instant" ? "UTC" : withId ? undefined : zone;
  return (value) => {
    const moment = binding.momentOf(value, seenFrom);
    const id = withId && isRegion(moment.zone) ? `[${moment.zone}]` : "";
    return isoText(moment, kind, isKey) + (kind.parts & ZONE ? isoOffset(moment.offset) + id : "");
  };
}

function patterned(settings: Settings, zone?: string): Spell {
  const { write } = settings.compile();
  return (value) => write(settings.binding.momentOf(value, zone));
}

/** Gives `undefined` where the mapper's own text is right. */
function dateText(settings: Settings): Spell | undefined {
  const { binding, kind, own, options, pattern } = settings;
  const zone = own.timeZone ?? options.timeZone ?? "UTC";
  if (pattern) return patterned(settings, zone);
  if (zone === "UTC") return undefined;
  const spellOffset = settings.isEnabled(SerializationFeature.WRITE_UTC_AS_OFFSET) ? offsetText : isoOffset;
  return (value) => {
    const moment = binding.momentOf(value, zone);
    // This form has no room for the seconds of an old offset, so the clock gives them up too.
    const odd = moment.offset % 60;
    const shown = odd ? momentAt(clockSeconds(moment) - odd, moment.nano) : moment;
    return isoText(shown, kind) + spellOffset(moment.offset - odd);
  };
}

function date(settings: Settings<JsonSerializer>): JsonSerializer | undefined {
  const { request, own, shape, pattern } = settings;
  const isImplied = pattern || own.timeZone || own.locale;
  if (shape?.startsWith("NUMBER") || (!isImplied && shape !== "STRING" && hasTimestamps(settings))) return undefined;
  const spell = dateText(settings);
  if (spell) return asText(spell, pattern ? undefined : "date-time");
  return isImplied ? request.next(undefined, JsonFormat({ shape: "STRING" })) : undefined;
}

function duration(settings: Settings): JsonSerializer {
  const inSeconds = !settings.unit && hasNanos(settings);
  const { binding, unit = MILLI_NANOS } = settings;
  return codec({ type: [inSeconds ? "number" : "integer", "string"] }, (value, gen) => {
    const period = binding.periodText(value);
    if (period) return gen.writeString(period);
    const nanos = binding.nanosOf(value);
    // Java rounds whole seconds down, and the other units towards zero.
    gen.writeNumber(inSeconds ? secondsText(nanos) : unit === SECOND_NANOS ? floorDivide(nanos, unit) : nanos / unit);
  });
}

function array(settings: Settings): JsonSerializer {
  const { binding, kind } = settings;
  const layout = layoutOf(kind) as "year"[];
  const unit = hasNanos(settings) ? 1 : 1e6;
  return codec(arrayForm(kind), (value, gen) => {
    const moment = binding.momentOf(value);
    const length = layout.length - (kind.parts & TIME && !moment.nano ? (moment.second ? 1 : 2) : 0);
    moment.nano = Math.floor(moment.nano / unit);
    gen.writeStartArray();
    for (let index = 0; index < length; index++) gen.writeNumber(moment[layout[index]]);
    if (kind.parts & ZONE) gen.writeString(isoOffset(moment.offset));
    gen.writeEndArray();
  });
}

function timestamp(settings: Settings): JsonSerializer {
  const { binding, kind, shape } = settings;
  if (!kind.parts) return duration(settings);
  if (kind.name === "PlainDate" && shape === "NUMBER_INT") {
    return codec({ type: "integer" }, (value, gen) => gen.writeNumber(dayOf(binding.momentOf(value))));
  }
  if (kind.name === "Year")
    return codec({ type: "integer" }, (value, gen) => gen.writeNumber(binding.momentOf(value).year));
  if (!isExact(kind)) return array(settings);
  const inSeconds = shape === "NUMBER_FLOAT" || (shape !== "NUMBER_INT" && hasNanos(settings));
  const spell = stamp(settings, inSeconds);
  return codec({ type: inSeconds ? "number" : "integer" }, (value, gen) => gen.writeNumber(spell(value)));
}

/** The shape decides between text and a timestamp, then a pattern, and then the mapper. */
function isTimestamp(settings: Settings): boolean {
  const { kind, shape = "", pattern, isEnabled } = settings;
  if (kind.name === "Period" || shape === "STRING") return false;
  if (/^NUMBER|ARRAY/.test(shape)) return true;
  if (!kind.parts) return isEnabled(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS);
  return !pattern && kind.name !== "PlainMonthDay" && hasTimestamps(settings);
}

export function serializer(settings: Settings<JsonSerializer>): JsonSerializer | undefined {
  const { kind, own, options, pattern, place, isEnabled } = settings;
  if (kind.name === "Date") return date(settings);
  if (isTimestamp(settings)) return timestamp(settings);
  const shared = isEnabled(SerializationFeature.WRITE_DATES_WITH_CONTEXT_TIME_ZONE) ? options.timeZone : undefined;
  if (!pattern || !kind.parts) {
    const isStandard = isExact(kind) && !hasZoneId(settings);
    return asText(iso(settings, shared), isStandard ? "date-time" : kind.name === "PlainDate" ? "date" : undefined);
  }
  // Text that states its offset is right in any zone.
  const zone = own.timeZone ?? shared ?? (kind.name === "Instant" && settings.compile().hasZone ? "UTC" : undefined);
  if (kind.name === "Instant" && !zone) {
    invalid(`${place} is an Instant with a pattern, which needs a time zone: add timezone: "UTC" to its @JsonFormat.`);
  }
  return asText(patterned(settings, zone));
}

export function keySerializer(settings: Settings<JsonSerializer>): JsonSerializer | undefined {
  const { name } = settings.kind;
  const isStamp = settings.isEnabled(SerializationFeature.WRITE_DATE_KEYS_AS_TIMESTAMPS);
  let spell: Spell | undefined;
  if (name === "Date") spell = isStamp ? undefined : dateText(settings);
  else if (name === "ZonedDateTime" && isStamp && !hasZoneId(settings)) spell = stamp(settings, hasNanos(settings));
  else spell = iso(settings, undefined, true);
  return spell && codec({ type: "string" }, (value, gen) => gen.writeFieldName(spell(value)));
}
