import { Id, JsonSubTypes, JsonType, JsonTypeInfo, t } from "@pollock/annotations";
import type { ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import type { Test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine, thrown } from "../../../test/support/engines.js";

export { deepStrictEqual as same } from "node:assert";
export { eachEngine, thrown };

/** As `eachEngine`, with a mapper that has the module. */
export function withTypes(test: Test<any>, name: string, body: (mapper: ObjectMapper) => unknown): void {
  eachEngine(test, name, (newMapper) => body(newMapper().registerModule(new PolymorphismModule())));
}

export const make = <T extends object>(Type: new () => T, values: Partial<T> = {}): T =>
  Object.assign(new Type(), values);

export function fails(action: () => unknown, name: string, message: RegExp, pointer?: string): any {
  const error = thrown(action);
  assert.is(error.name, name, error.stack);
  assert.match(error.message, message);
  if (pointer !== undefined) assert.is(error.pointer, pointer);
  return error;
}

@JsonTypeInfo({ use: Id.NAME, property: "type" })
@JsonSubTypes(() => [
  { value: Dog, name: "dog" },
  { value: Cat, names: ["cat", "kitten"] },
])
export abstract class Animal {
  name = "";
}
export class Dog extends Animal {
  @JsonType(t.int) bark = 0;
}
export class Cat extends Animal {
  @JsonType(t.int) lives = 9;
}

export const ANIMALS = t.array(Animal);
export const rex = make(Dog, { name: "Rex", bark: 3 });
export const tom = make(Cat, { name: "Tom" });
export const REX = '{"type":"dog","name":"Rex","bark":3}';
export const TOM = '{"type":"cat","name":"Tom","lives":9}';
