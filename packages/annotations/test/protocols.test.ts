import { JsonIgnore, JsonRootName } from "@pollock/annotations";
import { runInNewContext } from "node:vm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { summary } from "./records.js";

class Account {}

const UNKNOWN_CALLS: Record<string, unknown[]> = {
  "a field of the 2018-09 draft": [{ kind: "field", key: "token", placement: "own", descriptor: {} }],
  "a method of the 2018-09 draft": [{ kind: "method", key: "token", placement: "prototype", descriptor: {} }],
  "a class of the 2018-09 draft": [{ kind: "class", elements: [] }],
  "a descriptor from another realm": [runInNewContext('({ kind: "field", key: "token", placement: "own" })')],
  "a descriptor with no prototype": [Object.assign(Object.create(null), { kind: "field", key: "token" })],
  "a descriptor that is an instance": [new (class Element {})()],
  "a context with no metadata": [undefined, { kind: "field", name: "token", addInitializer() {} }],
  "a context of another kind": [undefined, { kind: "parameter", name: "token", metadata: {} }],
  "a context of no kind": [undefined, { name: "token", metadata: {} }],
  "a descriptor in place of a key": [Account.prototype, { value: 1 }],
  "a member of an object literal": [{ token: "" }, "token", { value: "" }],
  "a key with no target": [undefined, "token"],
  "a key of null": [null, "token"],
  "a key of a string": ["Account", "token"],
  "no arguments": [],
};

for (const [name, args] of Object.entries(UNKNOWN_CALLS)) {
  test(`a decorator refuses ${name}, and names the setting to change`, () => {
    assert.throws(
      () => Reflect.apply(JsonIgnore(), undefined, args),
      (error: Error) => error instanceof TypeError && error.message.includes('"experimentalDecorators": true'),
    );
    assert.equal(summary(Object), {});
  });
}

test("a decorator that is called by hand takes a class, its prototype or an instance", () => {
  class Row {}
  JsonRootName("row")(Row.prototype);
  JsonIgnore()(Row.prototype, "a");
  JsonIgnore()(new Row(), "b");
  JsonIgnore()(Row, "c");
  assert.equal(summary(Row), {
    class: ["JsonRootName(row)"],
    a: ["JsonIgnore"],
    b: ["JsonIgnore"],
    "static c": ["JsonIgnore"],
  });
});

test.run();
