import { t } from "@pollock/annotations";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { manyOrders, oneOrder } from "../bench/generate-orders.js";
import { Order } from "../bench/models/orders.js";
import { table } from "../bench/table.js";
import { eachEngine } from "./support/engines.js";
import { minify, parseExact } from "./support/json-text.js";

test("minifying keeps digits, and the spaces in strings", () => {
  assert.is(minify('{ "a \\" b\\\\" :\n[ 250.00,\t9007199254740993 ] }'), '{"a \\" b\\\\":[250.00,9007199254740993]}');
});

test("the reference parser keeps big integers, and leaves strings and floats alone", () => {
  const parsed = parseExact('[-9007199254740993,"9007199254740993",0.9007199254740993,1e22,7,null]');
  assert.equal(parsed, [-9007199254740993n, "9007199254740993", 0.9007199254740993, 1e22, 7, null]);
});

test("the generated orders are the same on every run, with distinct 64-bit ids", () => {
  assert.is(manyOrders(50), manyOrders(50));
  const ids = (parseExact(manyOrders(1000)) as any[]).map((order) => order.orderId);
  assert.is(new Set(ids.filter((id) => typeof id === "bigint")).size, 1000);
});

test("a table ends with each column's geometric mean", () => {
  const row = (...ratios: number[]) => ratios.map((ratio) => ({ ratio, subject: ratio, baseline: 1 }));
  const rows = new Map(Object.entries({ a: row(0.5, 1), b: row(2, 4) }));
  assert.match(table(["read", "write"], rows, false), /mean of 2 \| +1\.00 \| +2\.00 \|$/);
});

eachEngine(test, "the generated orders are written back to the same text", (newMapper) => {
  const mapper = newMapper();
  assert.is(mapper.writeValueAsString(mapper.readValue(oneOrder(), Order)), oneOrder());
  assert.is(mapper.writeValueAsString(mapper.readValue(manyOrders(50), t.array(Order))), manyOrders(50));
});

test.run();
