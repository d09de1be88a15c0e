import { readdirSync, readFileSync } from "node:fs";
import type { Case } from "./case.js";
import type { Describe } from "./dump.js";
import { parseRecording, type Recorded } from "./recording.js";

export interface Group {
  readonly name: string;
  readonly cases: readonly Case[];
  readonly recorded: readonly Recorded[];
  readonly describe?: Describe;
}

const folder = new URL("../groups/", import.meta.url);

export function groupNames(): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return entries.map((entry) => entry.name).sort();
}

/** Throws if the group lacks its recording or its TypeScript half. */
export async function loadGroup(name: string): Promise<Group> {
  const { cases, describe } = await import(new URL(`${name}/cases.ts`, folder).href);
  const recorded = parseRecording(readFileSync(new URL(`${name}/recording.txt`, folder), "utf8"));
  return { name, cases, recorded, describe };
}
