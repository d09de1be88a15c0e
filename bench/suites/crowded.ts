import { t } from "@pollock/annotations";
import { MapperFeature, ObjectMapper } from "@pollock/databind";
import { manyClasses, sampleAt } from "../models/many.js";
import type { Suite } from "../suite.js";
import { suite as alone } from "./mapper.js";

let isCrowded = false;

/** Makes 200 other classes hot, so that all the code which classes share has met them. */
function crowd(codeGeneration: boolean): void {
  const mapper = new ObjectMapper().configure(MapperFeature.USE_CODE_GENERATION, codeGeneration);
  manyClasses(200).forEach((type, index) => {
    const text = JSON.stringify(Array.from({ length: 500 }, () => sampleAt(index)));
    for (let round = 0; round < 6; round++) {
      if (mapper.writeValueAsString(mapper.readValue(text, t.array(type))) !== text)
        throw new Error("crowded: the texts differ.");
    }
  });
  isCrowded = true;
}

export const suite: Suite = {
  ...alone,
  title: "ObjectMapper, with 200 other classes in use: time ÷ native",
  prepare(row, settings) {
    if (!isCrowded) crowd(settings.codeGeneration);
    return alone.prepare(row, settings);
  },
};
