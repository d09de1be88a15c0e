// Sets what an annotation changes in Pollock beside what it changes in Jackson.
import { readFileSync } from "node:fs";
import { FAILED, type Outcomes, REFUSED, run } from "./run.js";
import { type Cell, NONE } from "./table.js";

export const nameOf = ({ annotation, place, kind }: Cell): string => `${annotation} ${place} ${kind}`;

/** By cell, the outcomes that differ from those with no annotation. A cell that is absent has no effect in Jackson. */
function readRecording(): { count: number; changes: Map<string, Outcomes> } {
  const [head, ...lines] = readFileSync(new URL("recording.txt", import.meta.url), "utf8")
    .trimEnd()
    .split(/\r?\n/);
  const changes = new Map<string, Outcomes>();
  let annotation = "";
  for (const line of lines) {
    if (line.startsWith("# ")) annotation = line.slice(2);
    else {
      const [[kind, places], ...groups] = line.split(" | ").map((part) => part.split(/ (.*)/));
      const outcomes = groups.flatMap(([probes, outcome]) => probes.split(",").map((probe) => [probe, outcome]));
      for (const place of places.split(","))
        changes.set(`${annotation} ${place} ${kind}`, Object.fromEntries(outcomes));
    }
  }
  return { count: parseInt(head), changes };
}

export const recording = readRecording();

/** A probe at which Pollock parts from Jackson. */
export interface Gap {
  readonly probe: string;
  /** `ignored`: only Jackson's outcome changed. `refused`: Pollock has a definition error, and Jackson no failure. */
  readonly how: "ignored" | "refused" | "differs";
  readonly jackson: string;
  readonly pollock: string;
}

const plain = new Map<string, Outcomes>();

export function compare(cell: Cell): { hasEffect: boolean; gaps: Gap[] } {
  const bare = { ...cell, annotation: NONE };
  if (!plain.has(nameOf(bare))) plain.set(nameOf(bare), run(bare));
  const before = plain.get(nameOf(bare))!;
  const changes = recording.changes.get(nameOf(cell)) ?? {};
  const gaps = Object.entries(run(cell)).flatMap(([probe, pollock]): Gap[] => {
    const jackson = changes[probe] ?? recording.changes.get(nameOf(bare))![probe];
    const isUnchanged = cell.annotation !== NONE && pollock === before[probe];
    if (pollock === jackson || (pollock === REFUSED && jackson === FAILED)) return [];
    if (isUnchanged && !(probe in changes)) return [];
    return [{ probe, how: pollock === REFUSED ? "refused" : isUnchanged ? "ignored" : "differs", jackson, pollock }];
  });
  return { hasEffect: Object.keys(changes).length > 0, gaps };
}
