import { inspect } from "node:util";
import { JsonError } from "@pollock/core";
import { ObjectMapper } from "@pollock/databind";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { TIERS } from "../../../../test/support/engines.js";
import { fuzz } from "../../../../test/support/fuzz.js";
import { classesOf, Public, recipes } from "./models.js";
import { chooser, instanceOf, mutated } from "./samples.js";

const seen = { written: 0, read: 0, failures: new Set<string>() };

/** A result or an error, with all that a caller can see of it. Any error but ours fails the test. */
function outcome(action: () => unknown): { value?: unknown; shown: string } {
  try {
    const value = action();
    return { value, shown: inspect(value, { depth: Infinity, maxStringLength: null, maxArrayLength: null }) };
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    seen.failures.add(error.name);
    return { shown: `${error.name} ${error.code} ${error.message} ${JSON.stringify([error.path, error.location])}` };
  }
}

fuzz(
  test,
  "all tiers agree on random models, in output and in errors",
  1000,
  fc.property(recipes, fc.array(fc.nat(9999), { minLength: 40, maxLength: 40 }), (recipe, numbers) => {
    const classes = classesOf(recipe);
    const choose = chooser(numbers);
    const view = recipe.hasView ? Public : undefined;
    const mappers = Object.values(TIERS).map((hold) => {
      const mapper = hold(new ObjectMapper());
      for (const feature of recipe.switched) mapper.configure(feature, !mapper.isEnabled(feature));
      return mapper.setLimits({ maxNestingDepth: recipe.maxNestingDepth });
    });
    const agreed = (what: string, action: (mapper: ObjectMapper) => unknown): unknown => {
      const outcomes = mappers.map((mapper) => outcome(() => action(mapper)));
      if (outcomes.every(({ shown }) => shown === outcomes[0].shown)) return outcomes[0].value;
      throw new Error([what, ...Object.keys(TIERS).map((tier, at) => `${tier}: ${outcomes[at].shown}`)].join("\n"));
    };

    for (let round = 0; round < 3; round++) {
      const instance = instanceOf(recipe, classes, choose);
      const written = agreed(`writing ${inspect(instance)}`, (mapper) =>
        mapper.writer().withView(view).writeValueAsString(instance),
      );
      const json = (written ?? '{"a":1,"id":"b"}') as string;
      if (written) seen.written++;
      for (const text of [json, ...[1, 2, 3, 4].map(() => mutated(json, choose))]) {
        const input = choose([text, new TextEncoder().encode(text)]);
        const read = (mapper: ObjectMapper) =>
          mapper.readerFor(classes[0]).withView(view).withInjectables({ given: 1 }).readValue(input);
        if (agreed(`reading ${text}`, read)) seen.read++;
      }
    }
  }),
);

test("the random cases reach success and each kind of failure", () => {
  assert.ok(seen.written > 1000 && seen.read > 1000, `${seen.written} written, ${seen.read} read`);
  assert.equal([...seen.failures].sort(), [
    "InvalidDefinitionError",
    "JsonMappingError",
    "JsonParseError",
    "MismatchedInputError",
    "StreamConstraintsError",
    "UnrecognizedPropertyError",
  ]);
});

test.run();
