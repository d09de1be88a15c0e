import { ArithmeticException, DateTimeException, ZoneId, ZoneRulesProvider } from "@js-joda/core";
import type { Class } from "@pollock/annotations";
import { refuse } from "../time/refusal.js";

export const isA = (type: Class | undefined, base: Class): boolean => type === base || type?.prototype instanceof base;

/** Turns js-joda's errors for what it cannot hold into refusals. Their messages quote the input, so they are left. */
export function held<T>(make: () => T, hint?: string): T {
  try {
    return make();
  } catch (error) {
    if (error instanceof DateTimeException || error instanceof ArithmeticException) refuse(hint);
    throw error;
  }
}

function hasRegions(): boolean {
  try {
    return !!ZoneRulesProvider.getRules("Europe/Paris");
  } catch {
    return false;
  }
}

export function zoneIdOf(id: string): ZoneId {
  // To js-joda this is the zone of the host.
  if (id === "SYSTEM") refuse();
  return held(() => ZoneId.of(id), hasRegions() ? undefined : 'For a region, import "@js-joda/timezone".');
}
