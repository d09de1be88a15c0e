// What a pattern needs of a locale.
import { InvalidDefinitionError } from "@pollock/databind";
import type { WeekRules } from "../time/calendar.js";
import { DEFAULT_WEEK } from "../time/fields.js";

export type Named = "era" | "month" | "weekday" | "half";

/** Where week one needs four days of its year. ECMA-402 gives the first day of the week, but not this. */
const FOUR_DAY_REGIONS =
  /A[DTX]|B[EG]|C[HZ]|D[EK]|E[ES]|F[IJOR]|G[BFGIPR]|HU|I[EMST]|JE|L[ITU]|M[CQ]|N[LO]|P[LT]|R[EU]|S[EJKM]|VA/;

/** For each field, how many names it has, and a time that has the name at an index. */
const SAMPLES: Record<Named, [count: number, sample: (index: number) => number]> = {
  era: [2, (index) => Date.UTC(index ? 2000 : -2000, 0)],
  month: [12, (index) => Date.UTC(2024, index)],
  weekday: [7, (index) => Date.UTC(2024, 0, index + 1)],
  half: [2, (index) => Date.UTC(2024, 0, 1, index * 12 + 9)],
};

/** A field's names in order, for a letter repeated `count` times: as they are within a date, or `alone`. */
export function namesOf(field: Named, count: number, locale: string, alone: boolean): string[] {
  const style = ["long", "narrow"][count - 4] ?? "short";
  const own: object = field === "half" ? { hour: "numeric", hour12: true } : { [field]: style };
  const [single, inDate] = [{}, { day: "numeric", month: "long" }].map(
    (rest: object) => new Intl.DateTimeFormat(locale, { timeZone: "UTC", calendar: "gregory", ...rest, ...own }),
  );
  const type = field === "half" ? "dayPeriod" : field;
  const [length, sample] = SAMPLES[field];
  return Array.from({ length }, (_, index) => {
    const name = inDate.formatToParts(sample(index)).find((part) => part.type === type)?.value;
    // Some locales give a month its number within a date.
    return alone || !name || /^\p{N}+$/u.test(name) ? single.format(sample(index)) : name;
  });
}

type WeekInfo = { readonly firstDay: number };

export function weekRules(locale: string): WeekRules {
  const found: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo } = new Intl.Locale(locale);
  if (!found.region || found.region === "US") return DEFAULT_WEEK;
  const info = found.getWeekInfo?.() ?? found.weekInfo;
  if (!info) throw new InvalidDefinitionError(`Intl does not tell here when a week starts in ${locale}.`);
  return [info.firstDay, FOUR_DAY_REGIONS.test(found.region) ? 4 : 1];
}
