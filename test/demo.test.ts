import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";

const root = fileURLToPath(new URL("..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "pollock-demo-"));
test.after(() => rmSync(folder, { recursive: true }));

function demo(...args: string[]) {
  const options = { cwd: root, env: { ...process.env, INIT_CWD: folder }, encoding: "utf8" } as const;
  return spawnSync(process.execPath, ["--import", "tsx", "demo/main.ts", ...args], options);
}

function demoOf(text: string) {
  writeFileSync(join(folder, "order.json"), text);
  return demo("order.json");
}

function assertRefused({ status, stdout, stderr }: ReturnType<typeof demo>, message: RegExp) {
  assert.match(stderr, message);
  assert.not.match(stderr, /^\s+at .*:\d+:\d+/m, "a stack trace is no message for a user");
  assert.is(stdout, "");
  assert.ok(status);
}

test("shows the typed order, the JSON written back, and the error for a broken order", () => {
  const { status, stdout, stderr } = demo();
  assert.is(status, 0, stderr);
  const section = (title: string) => stdout.split("── ").find((text) => text.startsWith(title)) ?? "";

  const typed = section("Read as");
  for (const part of ["Order {", "id: 9007199254740993n", "Address {", "unitPrice: '250.00'", "cents: 490n"]) {
    assert.match(typed, part);
  }
  const written = section("Written back");
  for (const part of [": 9007199254740993,", '"unit_price" : 250.00', '"postal_code" : "50674"', '"4.90 EUR"']) {
    assert.match(written, part);
  }
  assert.not.match(written, "draft");
  assert.match(section("Refused"), /MismatchedInputError[^]*\/lines\/1\/quantity[^]*line 6/);
});

test("reads an order file, named from the folder that npm was called in", () => {
  const { status, stdout, stderr } = demoOf(
    '{"order_id":-9223372036854775808,"lines":[{"sku":"A","unit_price":0.10}]}',
  );
  assert.is(status, 0, stderr);
  assert.match(stdout, "id: -9223372036854775808n");
  assert.match(stdout, '"unit_price" : 0.10');
  assert.match(stdout, '"quantity" : 1');
});

test("refuses a file that is not JSON", () => {
  assertRefused(demoOf('{"order_id":1,\n}'), /JsonParseError[^]*trailing comma[^]*line 1, column 14/);
});

test("refuses a file that is not an order", () => {
  assertRefused(demoOf('{"order_id":1,"shipping_fee":"free"}'), /MismatchedInputError[^]*\/shipping_fee/);
});

test("refuses a missing file", () => assertRefused(demo("absent.json"), /Cannot read absent\.json/));

test("refuses a second file", () => assertRefused(demo("a.json", "b.json"), /Usage/));

test.run();
