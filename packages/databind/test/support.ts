import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine, type NewMapper, thrown } from "../../../test/support/engines.js";

export { deepStrictEqual as same } from "node:assert";
export { type NewMapper, thrown };

/** A test that runs with code generation on and off. */
export const both = (name: string, body: (newMapper: NewMapper) => unknown): void => eachEngine(test, name, body);

/** An instance with some of its members changed. */
export const made = <T extends object>(type: new () => T, members: Partial<T>): T => Object.assign(new type(), members);

/** Asserts that `action` throws an error with this code, at this pointer if one is given, and returns the error. */
export function fails(action: () => unknown, code: string, pointer?: string): any {
  const error = thrown(action);
  assert.is(error.code, code, `Expected ${code}, but got ${error.stack}`);
  if (pointer !== undefined) assert.is(error.pointer, pointer);
  return error;
}

/** The message of the `InvalidDefinitionError` that `action` throws. */
export const refusal = (action: () => unknown): string => fails(action, "INVALID_DEFINITION").originalMessage;
