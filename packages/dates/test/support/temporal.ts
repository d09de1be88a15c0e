import type { Temporal as Types } from "temporal-polyfill";

const IMPLEMENTATIONS: Record<string, () => Promise<any>> = {
  // The package's main entry gives way to a native Temporal, where there is one.
  "temporal-polyfill": () => import("temporal-polyfill/full/implementation"),
  "@js-temporal/polyfill": () => import("@js-temporal/polyfill"),
  native: async () => globalThis,
};

const chosen = process.env.POLLOCK_TEMPORAL ?? "temporal-polyfill";

/** The implementation that `POLLOCK_TEMPORAL` names. */
export const Temporal: typeof Types = (await IMPLEMENTATIONS[chosen]?.())?.Temporal;
if (!Temporal) throw new Error(`POLLOCK_TEMPORAL is "${chosen}", which gives no Temporal on Node ${process.version}.`);

export const instant = (text: string) => Temporal.Instant.from(text);
export const zoned = (text: string) => Temporal.ZonedDateTime.from(text);
export const date = (text: string) => Temporal.PlainDate.from(text);
export const time = (text: string) => Temporal.PlainTime.from(text);
export const dateTime = (text: string) => Temporal.PlainDateTime.from(text);
export const yearMonth = (year: number, month: number) => new Temporal.PlainYearMonth(year, month);
export const monthDay = (month: number, day: number) => new Temporal.PlainMonthDay(month, day);
export const duration = (text: string) => Temporal.Duration.from(text);
