import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { TypeRef } from "@pollock/annotations";
import { corpusPath } from "../../test/support/corpus.js";
import type { Suite } from "../suite.js";
import { type Scalar, translate } from "../translate.js";
import { workloads } from "../workloads.js";

const PROGRAM = fileURLToPath(new URL("../first-use.js", import.meta.url));
const SAMPLES: Partial<Record<Scalar, unknown>> = { string: "text", boolean: true, unknown: null };

/** A small document that has every property of every class. */
function sampleOf(type: TypeRef, classes: Set<string>): string {
  const make = translate<() => unknown>(type, {
    scalar: (kind) => () => (kind in SAMPLES ? SAMPLES[kind] : 1),
    list: (element, length) => () => Array.from({ length: length ?? 1 }, element),
    dictionary: (value) => () => ({ 1: value() }),
    object(name, fields) {
      classes.add(name);
      let isOpen = false;
      return () => {
        if (isOpen) return undefined;
        isOpen = true;
        const object = Object.fromEntries(fields().map(([key, value]) => [key, value()]));
        isOpen = false;
        return object;
      };
    },
  });
  return JSON.stringify(make());
}

export const suite: Suite = {
  title: "First use in a new process: time ÷ one JSON.parse of twitter.json",
  rows: ["20-classes"],
  columns: ["first-read", "first-read-and-write"],

  prepare(row, { codeGeneration }) {
    const path = corpusPath("twitter.json");
    if (!path) return undefined;
    const text = readFileSync(path, "utf8");

    const classes = new Set<string>();
    const samples = [workloads.twitter, workloads.citm_catalog].map(({ type }) => sampleOf(type, classes));
    if (classes.size !== parseInt(row)) throw new Error(`${row}: the two models have ${classes.size} classes.`);
    const contest = (job: string) => ({
      timesItself: "subject" as const,
      subject: () =>
        execFileSync(process.execPath, [PROGRAM, job, codeGeneration ? "generated" : "ordinary", ...samples]),
      baseline: () => JSON.parse(text),
    });
    return { "first-read": contest("read"), "first-read-and-write": contest("read-and-write") };
  },
};
