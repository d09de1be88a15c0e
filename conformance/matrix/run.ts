// Runs a cell's probes on Pollock, as Matrix.java does on Jackson.
import { InvalidDefinitionError, MapperFeature, ObjectMapper, SerializationFeature } from "@pollock/databind";
import { JsonError } from "@pollock/core";
import { DatesModule } from "@pollock/dates";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { dump } from "../harness/dump.js";
import { classesOf, Page, Shown, Table } from "./classes.js";
import { type Cell, probesOf } from "./table.js";

/** Outcomes by probe. Any failure of Jackson's is `FAILED`. */
export type Outcomes = Record<string, string>;

export const FAILED = "!";
export const REFUSED = "!definition";

function describe(value: unknown): string | undefined {
  if (value instanceof Page) return `Page:${value.total}${dump(Array.from(value))}`;
  return value instanceof Table ? `Table:${value.total}${dump(new Map(value))}` : undefined;
}

const newMapper = (): ObjectMapper =>
  new ObjectMapper()
    .disable(MapperFeature.USE_CODE_GENERATION)
    .registerModule(new DatesModule())
    .registerModule(new PolymorphismModule())
    .registerModule(new ReferencesModule());

const common = newMapper();
const FILTERS = { filter: (name: string): boolean => name !== "b" && name !== "v" };

export function run(cell: Cell): Outcomes {
  const { owner, mixIn, full, empty } = classesOf(cell);
  const mapper = mixIn ? newMapper().addMixIn(...mixIn) : common;
  const writer = mapper.writer().withFilters(FILTERS);
  const reader = () => mapper.readerFor(owner).withInjectables({ key: empty() });
  const holding = (v: unknown): object => Object.assign(new owner(1, v), { v });
  const state = (read: any): string =>
    read instanceof owner ? `${dump(read.z)} ${dump(read.v, describe)}` : dump(read, describe);

  const actions: Record<string, (input: string) => string> = {
    write: () => writer.writeValueAsString(holding(full())),
    "write-empty": () => writer.writeValueAsString(holding(empty())),
    "write-null": () => writer.writeValueAsString(holding(null)),
    "write-view": () => writer.withView(Shown).writeValueAsString(holding(full())),
    "write-root": () => writer.with(SerializationFeature.WRAP_ROOT_VALUE).writeValueAsString(holding(full())),
    "write-key": () => String(writer.writeValueAsString(new Map([[holding(full()), 1]])) === '{"7":1}'),
    "read-back": () => actions.read(actions.write("")),
    "read-view": (input) => state(reader().withView(Shown).readValue(input)),
    update: (input) =>
      state(mapper.readerForUpdating(holding(full())).withInjectables({ key: empty() }).readValue(input)),
    read: (input) => state(reader().readValue(input)),
  };
  const outcomeOf = (probe: string, input: string): string => {
    try {
      return (actions[probe] ?? actions.read)(input);
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      if (probe === "write-key") return "false";
      return error instanceof InvalidDefinitionError ? REFUSED : FAILED;
    }
  };
  return Object.fromEntries(probesOf(cell).map(([probe, input]) => [probe, outcomeOf(probe, input)]));
}
