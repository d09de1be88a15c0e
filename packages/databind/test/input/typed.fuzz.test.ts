import { deepStrictEqual as same } from "node:assert";
import { JsonError, JsonParseError } from "@pollock/core";
import { DeserializationFeature, ObjectMapper } from "@pollock/databind";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { thrown, TIERS } from "../../../../test/support/engines.js";
import { fuzz } from "../../../../test/support/fuzz.js";
import { anyString, mutated } from "../../../core/test/json-arbitraries.js";
import { utf8 } from "../stream/support.js";
import { Line, Order, TEXT } from "./support.js";

const mapper = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
const readers = Object.values(TIERS).map((hold) => hold(mapper.copy()).readerFor(Order));
const [generated] = readers;

const lines = fc.record({ sku: anyString, quantity: fc.integer() }).map((fields) => Object.assign(new Line(), fields));
const orders = fc
  .record({
    id: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    placedAt: fc.date({ noInvalidDate: true }),
    note: anyString,
    weight: fc.double().filter((weight) => !Object.is(weight, -0)),
    gift: fc.boolean(),
    lines: fc.array(lines, { maxLength: 2 }),
  })
  .map((fields) => Object.assign(new Order(), fields));

fuzz(
  test,
  "an instance round-trips, and every truncation of it is named as one",
  40,
  fc.property(orders, fc.constantFrom(0, 1), (order, indent) => {
    const bytes = mapper.writer().withIndent(indent).writeValueAsBytes(order);
    for (const reader of readers) {
      same(reader.readValue(bytes), order);
      for (let length = 1; length < bytes.length; length++) {
        assert.is(thrown(() => reader.readValue(bytes.subarray(0, length))).code, "UNEXPECTED_END");
      }
    }
  }),
);

fuzz(
  test,
  "every double round-trips as a property",
  5000,
  fc.property(fc.double(), (weight) => {
    const text = mapper.writeValueAsString(Object.assign(new Order(), { id: 1n, weight }));
    same(generated.readValue(text).weight, weight + 0);
  }),
);

function isJson(bytes: Uint8Array): boolean {
  try {
    JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
    return true;
  } catch {
    return false;
  }
}

const noise = fc.oneof(fc.constantFrom(...utf8('[]{},:"\\ \n0123456789-+.eETZ')), fc.integer({ min: 1, max: 255 }));

fuzz(
  test,
  "damaged bytes are accepted only if they are JSON, and both engines and both calls agree on them",
  4000,
  fc.property(mutated(fc.constant([...utf8(TEXT)]), noise), (items) => {
    const bytes = Uint8Array.from(items);
    const [result, ...others] = readers.map((reader) => reader.tryReadValue(bytes));
    for (const other of others) same(result, other);
    if (result.ok) return assert.ok(isJson(bytes));
    for (const error of result.errors) assert.ok(error instanceof JsonError && error.path && error.location);
    assert.is(result.errors[0].message, thrown(() => generated.readValue(bytes)).message);
    const last = result.errors.at(-1)!;
    assert.is(last instanceof JsonParseError || last.code === "TRAILING_TOKENS", !isJson(bytes));
  }),
);

test.run();
