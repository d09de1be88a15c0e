import type { Class } from "@pollock/annotations";

// The parts that a type has, as bits.
export const YEAR = 1;
export const MONTH = 2;
export const DAY = 4;
export const DATE = 7;
export const TIME = 8;
export const ZONE = 16;

/** One of the types that the modules serve, named as in Temporal where Temporal has it. */
export interface Kind {
  readonly name: keyof typeof KINDS;
  /** A duration has none. */
  readonly parts: number;
  /** What its library calls it, for messages. */
  readonly title: string;
  /** That with its article, for messages. */
  readonly noun: string;
  /** Its ISO text, for messages. */
  readonly example: string;
}

const KINDS = {
  Date: [31, "2024-03-01T08:05:00Z"],
  Instant: [31, "2024-03-01T08:05:00Z"],
  ZonedDateTime: [31, "2024-03-01T08:05:00+01:00"],
  OffsetDateTime: [31, "2024-03-01T08:05:00+01:00"],
  OffsetTime: [24, "08:05:00+01:00"],
  PlainDateTime: [15, "2024-03-01T08:05:00"],
  PlainDate: [7, "2024-03-01"],
  PlainTime: [8, "08:05:00"],
  PlainYearMonth: [3, "2024-03"],
  PlainMonthDay: [6, "--03-01"],
  Year: [1, "2024"],
  Duration: [0, "PT1H30M"],
  Period: [0, "P1Y2M3D"],
} as const;

export const kindNamed = (name: Kind["name"], title: string = name): Kind => ({
  name,
  title,
  parts: KINDS[name][0],
  noun: `${/^[IO]/.test(title) ? "an" : "a"} ${title}`,
  example: KINDS[name][1],
});

/** Whether a type's values are points on the time line. */
export const isExact = ({ parts }: Kind): boolean => parts === (DATE | TIME | ZONE);

/** Another class's tag may be a getter that throws on a prototype, so only a plain value is looked at. */
const tagOf = (object: object | null): unknown =>
  object &&
  (Object.getOwnPropertyDescriptor(object, Symbol.toStringTag)?.value ?? tagOf(Object.getPrototypeOf(object)));

/** Temporal's classes are known by their tag, whichever implementation they come from. */
export function kindOf(type: Class, isPeriod: boolean): Kind | undefined {
  const tag = tagOf(type.prototype as object);
  const found = Object.keys(KINDS).find((name) => tag === `Temporal.${name}`) as Kind["name"] | undefined;
  const isDate = type === Date || type.prototype instanceof Date;
  const name = isDate ? "Date" : isPeriod && found === "Duration" ? "Period" : found;
  return name && kindNamed(name);
}
