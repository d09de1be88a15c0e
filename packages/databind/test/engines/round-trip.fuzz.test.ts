import { JsonError, JsonFactory } from "@pollock/core";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fuzz } from "../../../../test/support/fuzz.js";
import { EXEMPTIONS, type Failure } from "./exemptions.js";
import { Public } from "./models.js";
import { chooser, instanceOf, mutated } from "./samples.js";
import { ALL_FEATURES, classesWithIds, mapperOf, type Trip, trips } from "./trips.js";

const seen = { passed: 0, exempt: 0, features: new Set<string>() };

/** Any error but ours fails the test. */
function attempt<T>(action: () => T): T | JsonError {
  try {
    return action();
  } catch (error) {
    if (error instanceof JsonError) return error;
    throw error;
  }
}

/** Only a member that disagrees with the type id under its key may come after it, as in Jackson. */
function checkKeys(json: string, { ids }: Trip): void {
  const parser = new JsonFactory().createParser(json);
  const objects: Map<string, string>[] = [];
  for (let token; (token = parser.nextToken());) {
    if (token === "START_OBJECT") objects.push(new Map());
    if (token === "END_OBJECT") objects.pop();
    if (token !== "FIELD_NAME") continue;
    const [key, start] = [parser.getText(), parser.bookmark()];
    parser.nextToken();
    const [before, text] = [objects.at(-1)!.get(key), parser.getText()];
    parser.rewind(start);
    const disagrees = key === "a" && before === "a" && ids.some(({ type }) => type?.property === key) && text !== "a";
    if (before !== undefined && !disagrees) throw new Error(`"${key}" comes twice in ${json}`);
    objects.at(-1)!.set(key, text);
  }
}

fuzz(
  test,
  "under any features, what is written can be read, what is read can be written, and no key comes twice",
  1500,
  fc.property(trips, (trip) => {
    const { recipe } = trip;
    const [classes, mapper, choose] = [classesWithIds(trip), mapperOf(trip), chooser(trip.numbers)];
    const view = recipe.hasView ? Public : undefined;
    const write = (value: unknown) =>
      attempt(() => mapper.writerFor(classes[0]).withView(view).writeValueAsString(value));
    const read = (json: string): unknown =>
      attempt(() => mapper.readerFor(classes[0]).withView(view).withInjectables({ given: 1 }).readValue(json));
    const excuse = (step: Failure["step"], error: JsonError, json: string): void => {
      seen.exempt++;
      if (Object.values(EXEMPTIONS).some((applies) => applies({ trip, mapper, step, error }))) return;
      throw new Error(`Cannot ${step} again: ${error.code} ${error.message}\n${json}`);
    };
    const readBack = (json: string): void => {
      checkKeys(json, trip);
      const value = read(json);
      if (value instanceof JsonError) return excuse("read", value, json);
      seen.passed++;
      for (const feature of trip.switched) seen.features.add(feature);
    };

    for (let round = 0; round < 2; round++) {
      const json = write(instanceOf(recipe, classes, choose, true));
      if (typeof json !== "string") continue;
      readBack(json);
      for (const input of [json, ...[1, 2, 3, 4].map(() => mutated(json, choose))]) {
        const value = read(input);
        if (value instanceof JsonError) continue;
        const again = write(value);
        if (typeof again === "string") readBack(again);
        else excuse("write", again, input);
      }
    }
    for (let round = 0; round < 2; round++) {
      const untidy = write(instanceOf(recipe, classes, choose));
      if (typeof untidy === "string") checkKeys(untidy, trip);
    }
  }),
);

test("the random cases reach every feature, and few are exempt", () => {
  assert.equal(
    ALL_FEATURES.filter((feature) => !seen.features.has(feature)),
    [],
  );
  assert.ok(seen.passed > 3000 && seen.exempt < seen.passed / 10, `${seen.passed} passed, ${seen.exempt} exempt`);
});

test.run();
