import { MapperFeature, ObjectMapper } from "@pollock/databind";
import type { Test } from "uvu";
import { Tier } from "../../packages/databind/src/features.js";

export { thrown } from "./thrown.js";

export type NewMapper = (preset?: ConstructorParameters<typeof ObjectMapper>[0]) => ObjectMapper;

/** Each holds a mapper to one tier, for all its classes and from their first value on. */
export const TIERS = {
  generated: (mapper: ObjectMapper) => mapper.enable(Tier.GENERATED),
  tables: (mapper: ObjectMapper) => mapper.disable(MapperFeature.USE_CODE_GENERATION),
  tokens: (mapper: ObjectMapper) => mapper.enable(Tier.TOKENS),
};

/** Registers a test once for each tier, to which `newMapper` holds its mappers. */
export function eachEngine(test: Test<any>, name: string, body: (newMapper: NewMapper) => unknown): void {
  for (const [tier, hold] of Object.entries(TIERS)) {
    test(`${name} [${tier}]`, async () => {
      await body((preset) => hold(new ObjectMapper(preset)));
    });
  }
}
