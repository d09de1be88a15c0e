import { do_not_optimize } from "mitata";
import type { Contest } from "./suite.js";

const WARM_UP_MS = 150;
// Long enough for each side to pay for its own garbage, short enough for both to meet the same machine load.
const BATCH_MS = 35;

/** Medians over the rounds. Times are milliseconds for one call. */
export interface Figure {
  readonly ratio: number;
  readonly subject: number;
  readonly baseline: number;
}

/** Makes some calls, and gives the milliseconds of one. */
type Timer = (calls: number) => Promise<number>;

const timerOf =
  (job: () => unknown): Timer =>
  async (calls) => {
    const start = performance.now();
    for (let call = 0; call < calls; call++) {
      let result = job();
      if (result instanceof Promise) result = await result;
      // Reading a character makes the engine flatten a string built from pieces, a cost that its user would pay.
      do_not_optimize(typeof result === "string" ? result.charCodeAt(result.length >> 1) : result);
    }
    return (performance.now() - start) / calls;
  };

/** Warms a job up, and gives the number of calls that fill a batch. */
async function warmUp(timer: Timer): Promise<number> {
  const end = performance.now() + WARM_UP_MS;
  let calls = 1;
  do calls = Math.min(calls * 8, Math.max(1, Math.round(BATCH_MS / (await timer(calls)))));
  while (performance.now() < end);
  return calls;
}

function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Times contests in turn. Each round visits them all, so a slow spell of the machine spoils one round of each and not
 * one figure, and code that they share is optimised for all of them. The side that goes first alternates.
 */
export async function measure(contests: readonly Contest[], rounds: number): Promise<Map<Contest, Figure>> {
  const sideOf = async (timer: Timer) => ({ timer, calls: await warmUp(timer), times: [] as number[] });
  const sides = [];
  for (const { subject, baseline, timesItself } of contests) {
    const timer: Timer = timesItself ? async () => Number(await subject()) : timerOf(subject);
    const other: Timer = timesItself === "both" ? async () => Number(await baseline()) : timerOf(baseline);
    sides.push([await sideOf(timer), await sideOf(other)]);
  }
  for (let round = 0; round < rounds; round++) {
    for (const pair of sides) {
      for (const side of round % 2 ? [pair[1], pair[0]] : pair) {
        const time = await side.timer(side.calls);
        side.times.push(time);
        side.calls = Math.max(1, Math.round(BATCH_MS / time));
      }
    }
  }
  return new Map(
    sides.map(([subject, baseline], index) => {
      const ratio = median(subject.times.map((time, round) => time / baseline.times[round]));
      return [contests[index], { ratio, subject: median(subject.times), baseline: median(baseline.times) }];
    }),
  );
}
