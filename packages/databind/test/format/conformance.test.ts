import { test } from "uvu";
import { dump } from "../../../../conformance/harness/dump.js";
import { groupNames, loadGroup } from "../../../../conformance/harness/groups.js";
import { mapperFor, outcomeOf, read, write } from "../../../../conformance/harness/run.js";
import { same } from "../support.js";
import { NODE_JSON } from "./json.js";

/** These write spaces between tokens, which nodes do not hold. They are compared without them. */
const LAID_OUT = new Set([
  "INDENT_OUTPUT",
  "the default pretty printer",
  "indent × root name: the wrapper is laid out too",
  "JsonRawValue embeds text as it is",
]);

for (const name of groupNames()) {
  const { cases, recorded, describe } = await loadGroup(name);

  test(`${name} gives the recorded results through nodes`, () => {
    const found: string[] = [];
    for (const [index, each] of cases.entries()) {
      const { writes, reads, variants } = recorded[index];
      const compare = (step: string, expected: string, action: () => string): void => {
        const { outcome, message = "" } = outcomeOf(action);
        if (outcome !== expected)
          found.push(`${each.name}: ${step}: expected ${expected}, but got ${outcome} ${message}`);
      };
      for (const variant of [undefined, ...variants]) {
        const mapper = mapperFor(each, variant).copyWith(NODE_JSON);
        for (const [at, { outcome }] of variant ? [] : writes.entries())
          compare(
            "write",
            LAID_OUT.has(each.name) ? outcome.replace(/\s/g, "") : (each.instead?.write ?? outcome),
            () => write(each, mapper, each.values[at], false),
          );
        for (const { input, outcome, varied } of reads) {
          const expected = each.instead?.[input] ?? varied.get(variant ?? "") ?? outcome;
          compare(input, expected, () => dump(read(each, mapper, input, false), describe));
        }
      }
    }
    same(found, []);
  });
}

test.run();
