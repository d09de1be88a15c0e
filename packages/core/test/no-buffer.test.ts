import { test } from "uvu";
import * as assert from "uvu/assert";
import { copied, parserOn, rawParser, readAll, thrown, utf16, utf8, written } from "./support.js";

// The package looks for Buffer when it first needs memory, which is after this.
const { Buffer } = globalThis;
test.before(() => void Reflect.deleteProperty(globalThis, "Buffer"));
test.after(() => void Object.assign(globalThis, { Buffer }));

const VALUES = ["plain", "a".repeat(70_000), "\x80\x9fé", "\ufeff€😀\n".repeat(3000), "\ud800", { é: [1.5, 1e21] }];

test("the native methods are out of reach", () => {
  assert.is(rawParser("1").input.block.native, undefined);
});

test("reads text, UTF-8 and UTF-16", () => {
  const json = JSON.stringify(VALUES);
  for (const input of [json, utf8(json), utf16(json, "le"), utf16(json, "be")]) assert.equal(readAll(input), [VALUES]);
});

test("writes as JSON.stringify does", () => {
  for (const json of VALUES.map((value) => JSON.stringify(value))) assert.is(copied(json), json);
});

test("writes and reads Base64", () => {
  const bytes = Uint8Array.from({ length: 20_000 }, (_, i) => i * 7);
  const json = written((gen) => gen.writeBinary(bytes));
  assert.is(json, `"${Buffer.from(bytes).toString("base64")}"`);
  assert.equal(parserOn(json).getBinaryValue(), bytes);
});

test("explains bad input", () => {
  assert.match(thrown(() => readAll(utf8("[é]"))).message, 'found "é"');
  assert.is(thrown(() => readAll(Uint8Array.of(34, 0xe9, 34))).code, "INVALID_ENCODING");
});

test.run();
