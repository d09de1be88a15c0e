import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fuzz } from "../../../../test/support/fuzz.js";
import { reached } from "./agree.js";
import { check, choices, seen } from "./check.js";
import { recipes } from "./models.js";
import { settings } from "./settings.js";

fuzz(
  test,
  "all tiers agree under lenient syntax, strict keys, layouts, escapes and small limits",
  250,
  fc.property(recipes, choices, settings, check),
);

test("the random cases reach success and the failures of these settings", () => {
  assert.ok(seen.written > 200 && seen.read > 200, `${seen.written} written, ${seen.read} read`);
  for (const code of ["DUPLICATE_KEY", "NON_STANDARD_SYNTAX", "MAX_NAME_LENGTH"])
    assert.ok(reached.codes.has(code), code);
});

test.run();
