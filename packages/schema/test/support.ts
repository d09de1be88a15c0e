import type { ClassRef, TypeRef } from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { DatesModule } from "@pollock/dates";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { toJsonSchema } from "@pollock/schema";
import * as assert from "uvu/assert";
import { validatorOf } from "../../../test/support/ajv.js";

export { deepStrictEqual as same } from "node:assert";
export { eachEngine, thrown } from "../../../test/support/engines.js";

export const newMapper = (preset?: ConstructorParameters<typeof ObjectMapper>[0]): ObjectMapper =>
  new ObjectMapper(preset).registerModules(new DatesModule(), new PolymorphismModule(), new ReferencesModule());

interface Options {
  readonly mapper?: ObjectMapper;
  readonly view?: ClassRef;
}

/** Asks Ajv of each document, and gives the schema. */
export function holds(schema: object, good: readonly unknown[], bad: readonly unknown[]): any {
  const validate = validatorOf(schema);
  const explain = (verb: string, document: unknown) => `${verb} ${JSON.stringify(document)}\n${JSON.stringify(schema)}`;
  assert.equal(JSON.parse(JSON.stringify(schema)), schema, "A schema is plain data.");
  for (const document of good) assert.ok(validate(document), explain("Refused", document));
  for (const document of bad) assert.not.ok(validate(document), explain("Accepted", document));
  return schema;
}

/** The input schema takes the good documents and refuses the bad, and so does the mapper. */
export function input(
  type: TypeRef,
  good: unknown[],
  bad: unknown[],
  { mapper = newMapper(), view }: Options = {},
): any {
  const reader = mapper.readerFor(type).withView(view);
  for (const document of [...good, ...bad]) {
    const json = JSON.stringify(document);
    assert.is(reader.tryReadValue(json).ok, good.includes(document), `The mapper differs on ${json}`);
  }
  return holds(toJsonSchema(mapper, type, { io: "input", view }), good, bad);
}

/** The output schema takes what is written of the values, and refuses the bad documents. */
export function output(
  type: TypeRef,
  values: unknown[],
  bad: unknown[],
  { mapper = newMapper(), view }: Options = {},
): any {
  const writer = mapper.writerFor(type).withView(view);
  const written = values.map((value) => JSON.parse(writer.writeValueAsString(value)));
  return holds(toJsonSchema(mapper, type, { io: "output", view }), written, bad);
}

export const make = <T extends object>(Type: new () => T, values: Partial<T> = {}): T =>
  Object.assign(new Type(), values);
