// What the module's options, the mapper's features and `@JsonFormat` say about one type in one place.
import { type FormatFeature, JsonFormat, type Shape } from "@pollock/annotations";
import { type CodecRequest, type Feature, InvalidDefinitionError, MapperFeature } from "@pollock/databind";
import { UNITS } from "../text/durations.js";
import { compile, type Pattern } from "../text/pattern.js";
import type { Binding, Library } from "../time/binding.js";
import type { Kind } from "../time/kinds.js";
import { zoneOf } from "../time/zones.js";

/** Jackson's `setTimeZone`, `setLocale` and `setDateFormat`. No default depends on the host. */
export interface DatesOptions {
  /** A region such as `"Asia/Tokyo"` or an offset such as `"GMT+8"`. Dates are read into UTC if it is absent. */
  readonly timeZone?: string;
  /** For the names and weeks of patterns, such as `"de-DE"`. It is `"en-US"` if absent. */
  readonly locale?: string;
  /** A pattern for every `Date`. As in Jackson, it also turns `WRITE_DATES_AS_TIMESTAMPS` off, for all types. */
  readonly dateFormat?: string;
  /** A `Date`'s patterns have the letters of `java.text.SimpleDateFormat`, and not those of `java.time`. */
  readonly simpleDateFormat?: boolean;
}

export interface Settings<Codec = unknown> {
  readonly request: CodecRequest<Codec>;
  readonly kind: Kind;
  readonly binding: Binding;
  readonly options: DatesOptions;
  /** The time zone and locale of `@JsonFormat`. */
  readonly own: DatesOptions;
  readonly shape?: Shape;
  /** That of `@JsonFormat`, or for a `Date` the module's. */
  readonly pattern?: string;
  /** The nanoseconds in the unit that a duration's pattern names. */
  readonly unit?: bigint;
  /** The property or the type, for messages. */
  readonly place: string;
  /** What `@JsonFormat` says of a feature, if anything. */
  override(name: FormatFeature): boolean | undefined;
  isEnabled(feature: Feature, name?: FormatFeature): boolean;
  compile(reading?: boolean, loose?: boolean): Pattern;
}

export function invalid(message: string): never {
  throw new InvalidDefinitionError(message);
}

function known(what: string, given: string | undefined, find: (given: string) => string): string | undefined {
  let found;
  try {
    found = given && find(given);
  } catch {
    // Intl throws for some unknown names, and gives nothing for others.
  }
  return given ? found || invalid(`There is no ${what} "${given}".`) : undefined;
}

/** Java and `Intl` have old ids such as `PST`, which Temporal does not. */
const regionFor = (timeZone: string): string =>
  /^(?!GMT)[A-Z]{3}$/.test(timeZone)
    ? new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone
    : timeZone;

/** Refuses what `Intl` does not know: for a locale, it would fall back on the host's. */
export const checked = (timeZone?: string, locale?: string): DatesOptions => ({
  timeZone: known("time zone", timeZone, (id) => zoneOf(regionFor(id))),
  locale: known("locale", locale, (tag) => Intl.DateTimeFormat.supportedLocalesOf(tag.replaceAll("_", "-"))[0]),
});

/** Gives `undefined` for a type that is not the module's. As in Jackson, `@JsonFormat` does not reach a map's keys. */
export function settingsOf<Codec>(
  request: CodecRequest<Codec>,
  library: Library,
  options: DatesOptions,
  isKey?: boolean,
): Settings<Codec> | undefined {
  const { type, declaredType, property } = request;
  const binding = library(type, declaredType);
  if (!binding) return undefined;
  const { kind } = binding;
  const format = (!isKey && request.getAnnotation(JsonFormat)) || {};
  const own = checked(format.timezone, format.locale);
  const pattern = format.pattern || (kind.name === "Date" ? options.dateFormat : undefined);
  const place = property ? `${property.owner.name}.${property.member}` : kind.title;
  if (pattern && !kind.parts && (kind.name === "Period" || !Object.hasOwn(UNITS, pattern))) {
    invalid(
      `${place} cannot have the pattern "${pattern}": a period takes none, and a duration ${Object.keys(UNITS).join(", ")}.`,
    );
  }

  const override = (name: FormatFeature): boolean | undefined =>
    [format.without].flat().includes(name) ? false : [format.with].flat().includes(name) || undefined;
  const isEnabled = (feature: Feature, name?: FormatFeature): boolean =>
    (name && override(name)) ?? request.isEnabled(feature);
  return {
    request,
    kind,
    binding,
    options,
    own,
    shape: format.shape,
    pattern,
    unit: pattern && !kind.parts ? UNITS[pattern] : undefined,
    place,
    override,
    isEnabled,
    compile: (reading, loose) =>
      compile(pattern!, {
        kind,
        place,
        reading,
        loose,
        simple: kind.name === "Date" && options.simpleDateFormat,
        locale: own.locale ?? options.locale ?? "en-US",
        anyCase: isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_VALUES, "ACCEPT_CASE_INSENSITIVE_VALUES"),
      }),
  };
}
