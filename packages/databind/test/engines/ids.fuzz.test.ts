import { inspect } from "node:util";
import { t } from "@pollock/annotations";
import { DeserializationFeature } from "@pollock/databind";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fuzz } from "../../../../test/support/fuzz.js";
import { agreement, reached } from "./agree.js";
import { hierarchies, hierarchyOf, withOtherIds } from "./graphs.js";
import { chooser, mutated } from "./samples.js";
import { configured, laidOut, respelled, settings } from "./settings.js";

const choices = fc.array(fc.noBias(fc.nat(9999)), { minLength: 61, maxLength: 61 });
let read = 0;

fuzz(
  test,
  "all tiers agree on type ids and object ids, wherever they stand",
  200,
  fc.property(hierarchies, settings, choices, (recipe, chosen, numbers) => {
    const { Base, graph } = hierarchyOf(recipe);
    const type = t.array(Base);
    const choose = chooser(numbers);
    const agreed = agreement(
      (mapper) =>
        configured(mapper, chosen).configure(DeserializationFeature.FAIL_ON_INVALID_SUBTYPE, recipe.failsOnUnknownId),
      chosen.heat,
    );
    for (let round = 0; round < 3; round++) {
      const nodes = graph(choose);
      const json = agreed(`writing ${inspect(nodes)}`, (mapper) =>
        laidOut(mapper.writerFor(type), chosen).writeValueAsString(nodes),
      );
      if (!json) continue;
      const edits = [respelled, respelled, respelled, withOtherIds, withOtherIds, mutated];
      for (const text of [json, ...edits.map((edit) => edit(json, choose))]) {
        const input = choose([text, new TextEncoder().encode(text)]);
        if (agreed(`reading ${text}`, (mapper) => mapper.readValue(input, type))) read++;
      }
    }
  }),
);

test("the random cases reach success and the failures of ids", () => {
  assert.ok(read > 400, `${read} read`);
  for (const code of ["CYCLE", "DUPLICATE_KEY", "DUPLICATE_OBJECT_ID"]) assert.ok(reached.codes.has(code), code);
  for (const name of ["InvalidTypeIdError", "UnresolvedReferenceError"]) assert.ok(reached.names.has(name), name);
});

test("all tiers agree on cycles that close deep in a document or late in a wide one", () => {
  class Link {
    next: unknown = null;
  }
  const holders = [(value) => value, (value) => [value], (value) => ({ value }), (value) => new Set([value])];
  const agreed = agreement((mapper) => mapper);
  for (const hold of [...holders, (value) => [...Array.from({ length: 40 }, () => new Link()), value]]) {
    for (const [length, back] of [
      [1, 0],
      [2, 0],
      [31, 30],
      [33, 0],
      [70, 40],
      [300, 290],
    ]) {
      const links = Array.from({ length }, () => new Link());
      links.forEach((link, at) => (link.next = hold(links[at + 1] ?? null)));
      assert.ok(agreed(`a chain of ${length}`, (mapper) => mapper.writeValueAsString(links[0])));
      links.at(-1)!.next = hold(links[back]);
      assert.is(
        agreed(`a cycle of ${length}`, (mapper) => mapper.writeValueAsString(links[0])),
        undefined,
      );
    }
  }
});

test.run();
