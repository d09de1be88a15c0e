import { JsonIdentityInfo, JsonType, ObjectIdGenerators, t } from "@pollock/annotations";
import type { ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import type { Test } from "uvu";
import { eachEngine } from "../../../test/support/engines.js";

export { eachEngine, fails, make, same, thrown } from "../../polymorphism/test/support.js";

/** As `eachEngine`, with a mapper that has the module, and type ids too. */
export function withReferences(test: Test<any>, name: string, body: (mapper: ObjectMapper) => unknown): void {
  eachEngine(test, name, (newMapper) =>
    body(newMapper().registerModules(new ReferencesModule(), new PolymorphismModule())),
  );
}

export const BY_ID = { generator: ObjectIdGenerators.PropertyGenerator, property: "id" };
export const BY_SEQUENCE = { generator: ObjectIdGenerators.IntSequenceGenerator };

@JsonIdentityInfo(BY_ID)
export class Person {
  @JsonType(t.int) id?: number;
  @JsonType(() => Person) boss?: Person | null;
  @JsonType(() => t.array(Person)) team?: Person[];
}
export const PEOPLE = t.array(Person);

@JsonIdentityInfo(BY_SEQUENCE)
export class Link {
  @JsonType(t.int) size?: number;
  @JsonType(() => Link) next?: Link;
}
