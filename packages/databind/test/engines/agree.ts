// Holds mappers to one outcome: one on each tier, and one whose lanes climb in the middle of a document.
import { inspect } from "node:util";
import { JsonError } from "@pollock/core";
import { ObjectMapper } from "@pollock/databind";
import * as assert from "uvu/assert";
import { TIERS } from "../../../../test/support/engines.js";
import type { Engine } from "../../src/engine/engine.js";

/** What a run has reached, so that a test can tell that its cases are not all alike. */
export const reached = { successes: 0, names: new Set<string>(), codes: new Set<string>() };

/** A result or an error, with all that a caller can see of it. Any error but ours fails the test. */
function outcome(action: () => unknown): { value?: unknown; shown: string } {
  try {
    const value = action();
    reached.successes++;
    return { value, shown: inspect(value, { depth: Infinity, maxStringLength: null, maxArrayLength: null }) };
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    reached.names.add(error.name);
    reached.codes.add(error.code);
    return { shown: `${error.name} ${error.code} ${error.message} ${JSON.stringify([error.path, error.location])}` };
  }
}

/** Makes a mapper's lanes climb after `heat` values, where they would take a thousand. */
function soonHot(mapper: ObjectMapper, heat: number): ObjectMapper {
  const warm = (request: object): undefined => {
    const { lanes } = (request as { engine: Engine }).engine;
    assert.ok("heat" in lanes);
    Object.assign(lanes, { heat });
  };
  return mapper.registerModule({
    name: "soon hot",
    setupModule(context) {
      context.addSerializerFactory(warm);
      context.addDeserializerFactory(warm);
    },
  });
}

/** Gives a function that runs an action on each mapper, and returns its value, or `undefined` if all failed alike. */
export function agreement(setUp: (mapper: ObjectMapper) => ObjectMapper, heat = 3) {
  const holds = { ...TIERS, climbing: (mapper: ObjectMapper) => soonHot(mapper, heat) };
  const mappers = Object.values(holds).map((hold) => setUp(hold(new ObjectMapper())));
  return (what: string, action: (mapper: ObjectMapper) => unknown): any => {
    const outcomes = mappers.map((mapper) => outcome(() => action(mapper)));
    if (outcomes.every(({ shown }) => shown === outcomes[0].shown)) return outcomes[0].value;
    throw new Error([what, ...Object.keys(holds).map((tier, at) => `${tier}: ${outcomes[at].shown}`)].join("\n"));
  };
}
