import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fuzz } from "../../../../test/support/fuzz.js";
import { reached } from "./agree.js";
import { check, choices, seen } from "./check.js";
import { recipes } from "./models.js";

fuzz(test, "all tiers agree on random models, in output and in errors", 1000, fc.property(recipes, choices, check));

test("the random cases reach success and each kind of failure", () => {
  assert.ok(seen.written > 1000 && seen.read > 1000, `${seen.written} written, ${seen.read} read`);
  assert.equal([...reached.names].sort(), [
    "InvalidDefinitionError",
    "JsonMappingError",
    "JsonParseError",
    "MismatchedInputError",
    "StreamConstraintsError",
    "UnrecognizedPropertyError",
  ]);
});

test.run();
