// The names of zones that can be read without a guess.
import { DAY_SECONDS, epochDay, momentAt } from "./calendar.js";
import { offsetAt, zoneName } from "./zones.js";

/** For each zone, its abbreviations with their offsets in hours. `Intl` has the long names. */
type Zones = Readonly<Record<string, Readonly<Record<string, number>> | undefined>>;

/** `CST`, `IST` and `BST` are not here, since each is in wide use for more than one offset. */
const WELL_KNOWN: Zones = {
  UTC: {},
  "America/New_York": { EST: -5, EDT: -4 },
  "America/Chicago": { CDT: -5 },
  "America/Denver": { MST: -7, MDT: -6 },
  "America/Los_Angeles": { PST: -8, PDT: -7 },
  "America/Anchorage": { AKST: -9, AKDT: -8 },
  "Pacific/Honolulu": { HST: -10 },
  "Europe/London": {},
  "Europe/Lisbon": { WET: 0, WEST: 1 },
  "Europe/Paris": { CET: 1, CEST: 2 },
  "Europe/Bucharest": { EET: 2, EEST: 3 },
  "Africa/Johannesburg": { SAST: 2 },
  "Asia/Kolkata": {},
  "Asia/Shanghai": {},
  "Asia/Singapore": { SGT: 8 },
  "Asia/Hong_Kong": { HKT: 8 },
  "Asia/Tokyo": { JST: 9 },
  "Asia/Seoul": { KST: 9 },
  "Australia/Perth": { AWST: 8 },
  "Australia/Darwin": { ACST: 9.5 },
  "Australia/Sydney": { AEST: 10, AEDT: 11 },
  "Pacific/Auckland": { NZST: 12, NZDT: 13 },
};

/** What an abbreviation means if its zone is the configured one, where `Intl` does not say so. */
const AT_HOME: Zones = {
  "America/Havana": { CST: -5, CDT: -4 },
  "Asia/Calcutta": { IST: 5.5 },
  "Asia/Kolkata": { IST: 5.5 },
  "Asia/Manila": { PST: 8 },
  "Asia/Shanghai": { CST: 8 },
  "Asia/Taipei": { CST: 8 },
};

export interface NamedZone {
  readonly zone: string;
  readonly offset: number;
}

/**
 * The zone and offset that a name such as `PDT` or `Japan Standard Time` has in the year of `clock`, whatever the
 * season. The names of `home` come first.
 */
export function zoneNamed(name: string, clock: number, locale: string, home?: string): NamedZone | undefined {
  const wanted = name.toUpperCase();
  const { year } = momentAt(clock);
  const seasons = [clock, ...[1, 7].map((month) => epochDay(year, month, 15) * DAY_SECONDS)];

  function search(zones: readonly string[], matches: (zone: string, time: number) => boolean): NamedZone | undefined {
    for (const zone of zones) {
      const time = seasons.find((season) => matches(zone, season));
      if (time !== undefined) return { zone, offset: offsetAt(zone, time) };
    }
    return undefined;
  }
  const inTable = (table: Zones) => (zone: string, time: number) => {
    const hours = table[zone]?.[wanted];
    return hours !== undefined && hours * 3600 === offsetAt(zone, time);
  };
  const inIntl = (style: "short" | "long") => (zone: string, time: number) =>
    zoneName(zone, time, style, locale).toUpperCase() === wanted;

  const [own, others] = [home ? [home] : [], Object.keys(WELL_KNOWN)];
  return (
    search(own, inTable(AT_HOME)) ??
    search(own, inIntl("short")) ??
    search(others, inTable(WELL_KNOWN)) ??
    search([...own, ...others], inIntl("long"))
  );
}
