import { MapperFeature, ObjectMapper } from "@pollock/databind";
import type { Test } from "uvu";

export { thrown } from "./thrown.js";

export type NewMapper = (preset?: ConstructorParameters<typeof ObjectMapper>[0]) => ObjectMapper;

/** Registers a test twice. The mappers that `newMapper` makes generate code in one, and do not in the other. */
export function eachEngine(test: Test<any>, name: string, body: (newMapper: NewMapper) => unknown): void {
  for (const generated of [true, false]) {
    test(`${name} [${generated ? "generated" : "interpreted"}]`, async () => {
      await body((preset) => new ObjectMapper(preset).configure(MapperFeature.USE_CODE_GENERATION, generated));
    });
  }
}
