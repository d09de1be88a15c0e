import { test } from "uvu";
import * as assert from "uvu/assert";
import { compare, nameOf, recording } from "./matrix/compare.js";
import { covers, type Rule, RULES } from "./matrix/gaps.js";
import { REFUSED, run } from "./matrix/run.js";
import { CELLS, MISPLACED } from "./matrix/table.js";

// Many probes end in an error, and none needs its stack.
Error.stackTraceLimit = 0;

const used = new Set<Rule>();

test("the recording is of this matrix", () => {
  assert.is(recording.count, CELLS.length);
  const names = new Set(CELLS.map(nameOf));
  assert.equal(
    [...recording.changes.keys()].filter((name) => !names.has(name)),
    [],
  );
});

for (const annotation of new Set(CELLS.map((cell) => cell.annotation))) {
  test(`${annotation} does what it does in Jackson, in every place and on every kind`, () => {
    const unlisted: string[] = [];
    for (const cell of CELLS.filter((each) => each.annotation === annotation)) {
      for (const gap of compare(cell).gaps) {
        const rule = RULES.find((each) => covers(each, cell, gap));
        if (rule) used.add(rule);
        else unlisted.push(`${nameOf(cell)}, ${gap.probe}: ${gap.how}. Jackson ${gap.jackson}, Pollock ${gap.pollock}`);
      }
    }
    if (unlisted.length) assert.unreachable(`${unlisted.length} gaps:\n${unlisted.slice(0, 20).join("\n")}`);
  });
}

test("every listed gap is still there", () => {
  assert.equal(
    RULES.filter((rule) => !used.has(rule)).map(({ why }) => why),
    [],
  );
});

test("a member's annotation on a class, or the reverse, is a definition error", () => {
  assert.ok(MISPLACED.length > 0);
  const accepted = MISPLACED.filter((cell) => run(cell)["read-back"] !== REFUSED);
  assert.equal(accepted.map(nameOf), []);
});

test.run();
