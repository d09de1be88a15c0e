import { test } from "uvu";
import * as assert from "uvu/assert";
import { TIERS } from "../test/support/engines.js";
import type { Case } from "./harness/case.js";
import { type Describe, dump } from "./harness/dump.js";
import { groupNames, loadGroup } from "./harness/groups.js";
import type { Recorded } from "./harness/recording.js";
import { mapperFor, outcomeOf, read, write } from "./harness/run.js";

const LEAST_TWINS = 150;
const COMBINED = /^[^:]+ × [^:]+: /;

/** Every step of a case at which Pollock does not do what is expected of it. */
function disagreements(each: Case, recorded: Recorded, hold: (typeof TIERS)["tables"], describe?: Describe): string[] {
  const found: string[] = [];
  const newMapper = (variant?: string) => hold(mapperFor(each, variant));

  function compare(step: string, expected: string, action: (asBytes: boolean) => string): void {
    for (const asBytes of [false, true]) {
      const { outcome, message } = outcomeOf(() => action(asBytes));
      if (outcome === expected) continue;
      const actual = message ? `${outcome} (${message})` : outcome;
      found.push(`${step}${asBytes ? ", as bytes only" : ""}\n  expected ${expected}\n  actual   ${actual}`);
      return;
    }
  }

  const usual = newMapper();
  recorded.writes.forEach(({ value, outcome }, i) => {
    compare(`write ${value}`, each.instead?.write ?? outcome, (asBytes) => write(each, usual, each.values[i], asBytes));
  });
  for (const variant of [undefined, ...recorded.variants]) {
    const mapper = variant ? newMapper(variant) : usual;
    for (const { input, outcome, varied } of recorded.reads) {
      const expected = each.instead?.[input] ?? (variant ? varied.get(variant) : undefined) ?? outcome;
      const step = variant ? `read ${input} with ${variant}` : `read ${input}`;
      compare(step, expected, (asBytes) => dump(read(each, mapper, input, asBytes), describe));
    }
  }
  return found;
}

function assertSameCase(each: Case, recorded: Recorded, describe?: Describe): void {
  const values = each.values.map((value) => dump(value, describe));
  const javaValues = recorded.writes.map(({ value }) => value);
  assert.equal(values, javaValues, `"${each.name}" writes other values than in Java`);
  assert.ok(recorded.writes.length + recorded.reads.length > 0, `"${each.name}" has no step`);
  for (const [key, outcome] of Object.entries(each.instead ?? {})) {
    const step = key === "write" ? recorded.writes[0] : recorded.reads.find(({ input }) => input === key);
    assert.ok(step, `"${each.name}" has no step ${key}`);
    assert.is.not(outcome, step.outcome, `"${each.name}" does not differ from Jackson at ${key}`);
  }
}

const chosen = process.env.CONFORMANCE_GROUPS?.split(",");
const twins: string[] = [];

for (const name of chosen ?? groupNames()) {
  const { cases, recorded, describe } = await loadGroup(name);

  test(`${name}: both sides declare the same cases, once each`, () => {
    const names = cases.map((each) => each.name);
    const javaNames = recorded.map((each) => each.name);
    assert.equal(names, javaNames);
    assert.equal(names, [...new Set(names)]);
    cases.forEach((each, i) => assertSameCase(each, recorded[i], describe));
  });

  for (const each of cases) {
    const jackson = recorded.find((candidate) => candidate.name === each.name);
    if (!jackson) continue;
    if (!each.instead && jackson.writes.length > 0 && jackson.reads.length > 0) twins.push(each.name);
    for (const [tier, hold] of Object.entries(TIERS)) {
      test(`${name}: ${each.name} [${tier}]`, () => {
        const found = disagreements(each, jackson, hold, describe);
        if (found.length > 0) assert.unreachable(`\n${found.join("\n")}`);
      });
    }
  }
}

if (!chosen) {
  test(`at least ${LEAST_TWINS} twins run in both directions, and a third of them combine two features`, () => {
    const combined = twins.filter((name) => COMBINED.test(name));
    assert.ok(twins.length >= LEAST_TWINS, `There are ${twins.length} twins.`);
    assert.ok(combined.length * 3 >= twins.length, `${combined.length} of ${twins.length} twins combine two features.`);
  });
}

test.run();
