import fc from "fast-check";
import type { Test } from "uvu";

function setting(name: string, fallback: number): number {
  const value = Number(process.env[name] || fallback);
  if (Number.isSafeInteger(value)) return value;
  throw new TypeError(`${name} must be a whole number.`);
}

// The seed is fixed, so that a test run gives the same result every time. `npm run fuzz` sets both.
const seed = setting("POLLOCK_FUZZ_SEED", 1);
const scale = Math.max(setting("POLLOCK_FUZZ_SCALE", 1), 1);

/**
 * Registers a test that checks a fast-check property, synchronous or not, on `runs` cases.
 * Choose `runs` so that the file takes a few seconds, and name it `*.fuzz.test.ts` for `npm run fuzz` to find.
 */
export function fuzz<Args>(test: Test<any>, name: string, runs: number, property: fc.IRawProperty<Args>): void {
  test(name, async () => {
    await fc.assert(property, { seed, numRuns: runs * scale, includeErrorInReport: true });
  });
}
