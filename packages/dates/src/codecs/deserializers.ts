import type { JsonParser } from "@pollock/core";
import {
  type DeserializationContext,
  DeserializationFeature,
  type JsonDeserializer,
  type KeyDeserializer,
  MapperFeature,
  MismatchedInputError,
  SerializationFeature,
  type WireForm,
} from "@pollock/databind";
import { parseIso } from "../text/iso.js";
import { parseNanos } from "../text/seconds.js";
import { DAY_SECONDS, MILLI_NANOS, modulo, momentAt, SECOND_NANOS } from "../time/calendar.js";
import { type Fields, layoutOf, settle } from "../time/fields.js";
import { isExact, ZONE } from "../time/kinds.js";
import { Refusal, refuse } from "../time/refusal.js";
import { parseOffset, timesOf } from "../time/zones.js";
import { arrayForm } from "./forms.js";
import type { Settings } from "./settings.js";
import { textReader } from "./text-reader.js";

type Parse = (text: string) => unknown;
type Read = (parser: JsonParser, context: DeserializationContext) => unknown;

/** A `Date`'s reader, with the one that it wraps. */
type Wrapper<Codec> = Codec & { readonly "~builtIn"?: Codec };

const QUOTED_NUMBER = /^-?\d{1,30}(\.\d{1,30})?$/;
const OFFSET = /^(Z|[+-]\d(\d(:?\d\d){0,2})?)$/;
const STAMP_KEY = /^-?\d{1,30}(\.\d{1,9})?(E-\d)?$/;
/** The mapper's own reader takes this for UTC. */
const LOCAL_TEXT = /^\s*[+-]?\d+-\d+-\d+([T ][\d:.]+)?\s*$/i;

type Switches = Pick<Settings, "isEnabled">;

const isLoose = (settings: Switches): boolean => settings.isEnabled(DeserializationFeature.ACCEPT_LOOSE_SCALARS);

const canCoerce = (settings: Switches): boolean =>
  isLoose(settings) && settings.isEnabled(MapperFeature.ALLOW_COERCION_OF_SCALARS);

const expectation = ({ kind, pattern }: Settings): string =>
  `${kind.noun} ` + (pattern && kind.parts ? `in the pattern "${pattern}"` : `such as "${kind.example}"`);

/** Any other error is not about the value, and passes. */
function hintOf(error: unknown): string | undefined {
  if (!(error instanceof RangeError)) throw error;
  return (error instanceof Refusal && error.message) || undefined;
}

/** Whether a whole number counts seconds. The integer shape writes milliseconds whatever the mapper says. */
const hasNanos = ({ kind, shape, override, isEnabled }: Settings): boolean =>
  override("READ_DATE_TIMESTAMPS_AS_NANOSECONDS") ??
  (!(isExact(kind) && shape === "NUMBER_INT") && isEnabled(DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS));

/** Gives `undefined` for a type that is never a number. */
function numberReader(settings: Settings): Parse | undefined {
  const { binding, kind, options, shape, unit } = settings;
  if (kind.name === "Year") return (text) => binding.fromMoment(settle(parseIso(text, kind, false).fields, kind));
  if (kind.name === "PlainDate" && (shape === "NUMBER_INT" || canCoerce(settings))) {
    return (text) => (/^-?\d{1,9}$/.test(text) ? binding.fromMoment(momentAt(+text * DAY_SECONDS)) : refuse());
  }
  if (!isExact(kind) && kind.name !== "Duration") return undefined;
  const wholeUnit = hasNanos(settings) ? SECOND_NANOS : MILLI_NANOS;
  const loose = isLoose(settings);
  return (text) => {
    const nanos = parseNanos(text, unit ?? (/[.e]/i.test(text) ? SECOND_NANOS : wholeUnit), loose);
    return binding.fromNanos(nanos, options.timeZone ?? "UTC");
  };
}

/** Starts on the first element, and ends on the end of the array. */
function arrayReader(settings: Settings): Read {
  const { binding, kind } = settings;
  const layout = layoutOf(kind);
  const hint = `As an array it is [${layout.join(", ")}${kind.parts & ZONE ? ", offset" : ""}].`;
  const { minItems } = arrayForm(kind);
  const inMillis = !hasNanos(settings);
  return (parser) => {
    const fields: Fields = {};
    let count = 0;
    for (; parser.hasToken("VALUE_NUMBER_INT") && count < layout.length; parser.nextToken()) {
      fields[layout[count++]] = parser.getDoubleValue();
    }
    let offset = 0;
    if (kind.parts & ZONE) {
      offset =
        parser.hasToken("VALUE_STRING") && OFFSET.test(parser.getText()) ? parseOffset(parser.getText()) : refuse(hint);
      count++;
      parser.nextToken();
    }
    if (count < minItems || !parser.hasToken("END_ARRAY")) refuse(hint);
    // As in Jackson, what is too large for milliseconds is nanoseconds.
    if (inMillis && fields.nano! < 1000) fields.nano! *= 1e6;
    return binding.fromMoment({ ...settle(fields, kind), offset });
  };
}

/** Adds the arrays that a scalar may come in, and turns a refusal into a mismatch at the value's first token. */
function codec(settings: Switches, expected: string, form: WireForm, scalar: Read, array?: Read): JsonDeserializer {
  const unwraps = settings.isEnabled(DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS);
  const takesEmpty =
    settings.isEnabled(DeserializationFeature.ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT) || (array && isLoose(settings));

  const wrapped: Read = (parser, context) => {
    const first = parser.nextToken();
    if (first === "END_ARRAY" && takesEmpty) return null;
    if (array && !(unwraps && first === "VALUE_STRING")) return array(parser, context);
    if (!unwraps || !first?.startsWith("VALUE")) refuse();
    const value = first === "VALUE_NULL" ? null : scalar(parser, context);
    return parser.nextToken() === "END_ARRAY" ? value : refuse();
  };

  return {
    wireForm: () => form,
    deserialize(parser, context) {
      const start = parser.hasToken("START_ARRAY") && parser.bookmark();
      try {
        return (start ? wrapped : scalar)(parser, context);
      } catch (error) {
        const hint = start && error instanceof MismatchedInputError ? undefined : hintOf(error);
        if (start) parser.rewind(start);
        throw context.mismatch(parser, expected, hint);
      }
    },
  };
}

function scalarReader(settings: Switches, readText: Parse, readNumber?: Parse): Read {
  const [loose, coerces] = [isLoose(settings), canCoerce(settings)];
  return (parser) => {
    const token = parser.currentToken();
    if (token !== "VALUE_STRING")
      return readNumber && token?.includes("NUMBER") ? readNumber(parser.getText()) : refuse();
    const text = loose ? parser.getText().trim() : parser.getText();
    if (!text) return coerces ? null : refuse();
    return readText(text);
  };
}

const badKey = (expected: string, error: unknown): Error =>
  new Error(`Expected ${expected}. ${hintOf(error) ?? ""}`.trim(), { cause: error });

/** For a type that is only ever text. */
export const textDeserializer = (settings: Switches, expected: string, read: Parse): JsonDeserializer =>
  codec(settings, expected, { type: "string" }, scalarReader(settings, read));

export const textKeyDeserializer = (settings: Switches, expected: string, read: Parse): KeyDeserializer => ({
  deserializeKey(key) {
    try {
      return !key && canCoerce(settings) ? null : read(key);
    } catch (error) {
      throw badKey(expected, error);
    }
  },
});

/** Moves a `Date` that was read from text with no offset into `zone`. */
function placed(date: unknown, text: string, zone: string): unknown {
  if (!(date instanceof Date) || !LOCAL_TEXT.test(text)) return date;
  const millis = modulo(date.getTime(), 1000);
  date.setTime(timesOf(zone, (date.getTime() - millis) / 1000).at(-1)! * 1000 + millis);
  return Number.isNaN(date.getTime()) ? refuse() : date;
}

/** The zone of a `Date`'s local text; `undefined` where the mapper's own reader does it all. */
function dateZone({ own, options, pattern }: Settings): string | undefined {
  const zone = own.timeZone ?? options.timeZone ?? "UTC";
  return pattern || zone !== "UTC" ? zone : undefined;
}

/** Where both modules are registered, the next reader is the other's, which would move a `Date` a second time. */
function builtInOf<Codec extends object>({ request }: Settings<Codec>): Codec {
  const next: Wrapper<Codec> = request.next();
  return next["~builtIn"] ?? next;
}

function date(settings: Settings<JsonDeserializer>): Wrapper<JsonDeserializer> | undefined {
  const zone = dateZone(settings);
  if (!zone) return undefined;
  const loose = isLoose(settings);
  const builtIn = builtInOf(settings);
  const readText = settings.pattern && textReader(settings, loose);
  const scalar: Read = (parser, context) => {
    const text = parser.hasToken("VALUE_STRING") ? parser.getText() : "";
    if (readText && text.trim()) return readText(loose ? text.trim() : text);
    return placed(builtIn.deserialize(parser, context), text, zone);
  };
  const { getEmptyValue } = builtIn;
  return {
    ...codec(settings, expectation(settings), { type: ["string", "integer"] }, scalar),
    getEmptyValue: getEmptyValue?.bind(builtIn),
    "~builtIn": builtIn,
  };
}

export function deserializer(settings: Settings<JsonDeserializer>): JsonDeserializer | undefined {
  const { kind, options, pattern, isEnabled } = settings;
  if (kind.name === "Date") return date(settings);
  const loose = isLoose(settings);
  const adjusts = isEnabled(
    DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE,
    "ADJUST_DATES_TO_CONTEXT_TIME_ZONE",
  );
  const readText = textReader(settings, loose, adjusts ? (options.timeZone ?? "UTC") : undefined);
  const readNumber = numberReader(settings);
  const takesQuoted = loose && isExact(kind) && !pattern;
  const hasArray = kind.parts && !isExact(kind) && kind.name !== "Year";

  const readQuoted: Parse = (text) => (QUOTED_NUMBER.test(text) ? readNumber!(text) : readText(text));
  const scalar = scalarReader(settings, takesQuoted ? readQuoted : readText, readNumber);
  const type = readNumber ? ["string", hasArray || kind.name === "Year" ? "integer" : "number"] : "string";
  if (!hasArray) return codec(settings, expectation(settings), { type }, scalar);
  return codec(settings, expectation(settings), { anyOf: [{ type }, arrayForm(kind)] }, scalar, arrayReader(settings));
}

/** A zoned key stays in the zone that it names, so that two keys remain two. */
export function keyDeserializer(settings: Settings<KeyDeserializer>): Wrapper<KeyDeserializer> | undefined {
  const { kind, pattern } = settings;
  const zone = kind.name === "Date" && dateZone(settings);
  if (zone === undefined) return undefined;
  const builtIn = zone && builtInOf(settings);
  const isStamp = settings.isEnabled(SerializationFeature.WRITE_DATE_KEYS_AS_TIMESTAMPS);
  const readText = textReader(settings, kind.name === "Date" && isLoose(settings));
  const readNumber = kind.name === "ZonedDateTime" && numberReader(settings);
  const takesEmpty = canCoerce(settings);
  return {
    "~builtIn": builtIn || undefined,
    deserializeKey(key, context) {
      try {
        if (builtIn && (!pattern || (isStamp && /^-?\d+$/.test(key)))) {
          return placed(builtIn.deserializeKey(key, context), key, zone);
        }
        if (!key && takesEmpty) return null;
        return readNumber && STAMP_KEY.test(key) ? readNumber(key) : readText(key);
      } catch (error) {
        throw badKey(expectation(settings), error);
      }
    },
  };
}
