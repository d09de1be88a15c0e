// Writes and reads a random model on every tier.
import { inspect } from "node:util";
import type { ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import fc from "fast-check";
import { agreement } from "./agree.js";
import { classesOf, Public, type Recipe } from "./models.js";
import { chooser, instanceOf, mutated } from "./samples.js";
import { configured, laidOut, respelled, type Settings } from "./settings.js";

export const seen = { written: 0, read: 0 };
export const choices = fc.array(fc.nat(9999), { minLength: 40, maxLength: 40 });

export function check(recipe: Recipe, numbers: number[], chosen?: Settings): void {
  const classes = classesOf(recipe);
  const choose = chooser(numbers);
  const view = recipe.hasView ? Public : undefined;
  const agreed = agreement((mapper) => {
    if (!chosen) mapper.registerModule(new PolymorphismModule());
    for (const feature of recipe.switched) mapper.configure(feature, !mapper.isEnabled(feature));
    return (chosen ? configured(mapper, chosen) : mapper).setLimits({ maxNestingDepth: recipe.maxNestingDepth });
  }, chosen?.heat);

  for (let round = 0; round < 3; round++) {
    const instance = instanceOf(recipe, classes, choose);
    const written = agreed(`writing ${inspect(instance)}`, (mapper) => {
      const writer = mapper.writer().withView(view);
      return (chosen ? laidOut(writer, chosen) : writer).writeValueAsString(instance);
    });
    const json: string = written ?? '{"a":1,"id":"b"}';
    if (written) seen.written++;
    for (const text of [json, ...[1, 2, 3, 4].map(() => (chosen ? respelled : mutated)(json, choose))]) {
      const input = choose([text, new TextEncoder().encode(text)]);
      const read = (mapper: ObjectMapper) =>
        mapper.readerFor(classes[0]).withView(view).withInjectables({ given: 1 }).readValue(input);
      if (agreed(`reading ${text}`, read)) seen.read++;
    }
  }
}
