import {
  annotate,
  type AnyDecorator,
  bundle,
  defineAnnotation,
  JsonAlias,
  JsonCreator,
  JsonIgnore,
  JsonProperty,
  JsonSubTypes,
  JsonType,
  JsonView,
  t,
} from "@pollock/annotations";
import { annotationsIn, definitionOf, useRecords } from "@pollock/annotations/internal";
import { runInNewContext } from "node:vm";
import { tsImport } from "tsx/esm/api";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { summary } from "./records.js";

const optionsOf = (decorator: AnyDecorator): any => annotationsIn([decorator])[0].options;

test("annotate records the class, members and statics, and returns the class", () => {
  class Point {}
  const result = annotate(Point, {
    class: [JsonCreator({ properties: ["x"] })],
    members: { x: [JsonType(t.int), JsonProperty("X")], ["__proto__"]: [JsonIgnore()] },
    statics: { of: [JsonCreator()] },
  });
  const [{ members }] = useRecords(Point);
  assert.is(result, Point);
  assert.equal([...members.keys()], ["x", "__proto__"]);
  members.delete("__proto__");
  assert.equal(summary(Point), {
    class: ["JsonCreator"],
    x: ["JsonProperty(X)", "JsonType"],
    "static of": ["JsonCreator"],
  });
});

test("annotating a subclass leaves its parent alone, even one that is in use", () => {
  const Part = annotate(class {}, { members: { code: [JsonIgnore()] } });
  useRecords(Part);
  const Bolt = annotate(class extends Part {}, { members: { code: [JsonProperty("sku")] } });
  assert.equal([summary(Part), summary(Bolt)], [{ code: ["JsonIgnore"] }, { code: ["JsonProperty(sku)"] }]);
});

test("a class that had no annotations when it was used takes none later", () => {
  class Late {}
  useRecords(Late);
  assert.throws(() => annotate(Late, { class: [JsonCreator()] }), /Late cannot be annotated after .* use a mix-in/);
  assert.throws(() => JsonIgnore()(Late.prototype, "x"), /Late cannot be annotated after/);
});

test("a frozen class can be read, and annotating it suggests a mix-in", () => {
  const Frozen = Object.freeze(class Frozen {});
  assert.throws(() => annotate(Frozen, {}), /Frozen is frozen or sealed: use a mix-in/);
  assert.equal(summary(Frozen), {});
});

test("a refused call of annotate names the mistake and records nothing", () => {
  class Row {}
  const refuses = (annotations: any, message: RegExp): void =>
    assert.throws(() => annotate(Row, { class: [JsonCreator()], ...annotations }), message);
  refuses({ fields: {} }, /takes class, members and statics, but not fields/);
  refuses({ members: { a: [JsonIgnore()], b: [JsonIgnore] } }, /JsonIgnore\(\) and not JsonIgnore\./);
  refuses({ statics: { a: [undefined] } }, /an annotation that has been called/);
  refuses({ members: { a: JsonIgnore() } }, /Expected an array of annotations/);
  assert.throws(() => annotate(new Row() as any, {}), /takes a class/);
  assert.equal(summary(Row), {});
});

test("a second copy of the library reads the same records and annotations", async () => {
  const second = await tsImport("../src/internal.ts", import.meta.url);
  assert.is.not(second.useRecords, useRecords);
  class Locker {
    @JsonIgnore() pin = 0;
  }
  annotate(Locker, { members: { label: [JsonProperty()] } });
  const names = second.useRecords(Locker).flatMap((record: any) => [...record.members.keys()]);
  assert.equal(names, ["pin", "label"]);
  assert.is(second.definitionOf(JsonIgnore).key, "JsonIgnore");
  assert.is(second.annotationsIn([JsonIgnore()]).length, 1);
  assert.throws(() => annotate(Locker, {}), /after a mapper has used it/);
});

test("the value, the options, both or neither may be given", () => {
  assert.equal(optionsOf(JsonProperty()), {});
  assert.equal(optionsOf(JsonProperty("n")), { value: "n" });
  assert.equal(optionsOf(JsonProperty("n", { required: true })), { value: "n", required: true });
  assert.equal(optionsOf(JsonProperty({ required: true })), { required: true });
  assert.equal(optionsOf(JsonProperty(undefined, { required: true })), { required: true });
  assert.equal(optionsOf(JsonProperty("")), { value: "" });
  assert.equal(optionsOf(JsonIgnore(false)), { value: false });
  assert.equal(optionsOf(JsonAlias(["a", "b"])), { value: ["a", "b"] });
});

test("options with no prototype or from another realm are options", () => {
  assert.equal(optionsOf(JsonProperty(Object.assign(Object.create(null), { index: 1 }))), { index: 1 });
  assert.equal(optionsOf(JsonProperty(runInNewContext("({ index: 1 })"))), { index: 1 });
});

test("a type or a subtype is the value, though it is an object", () => {
  const subtype = { value: class {}, name: "dog" };
  assert.is(optionsOf(JsonType(t.int)).value, t.int);
  assert.is(optionsOf(JsonSubTypes(subtype)).value, subtype);
});

test("options are copied and frozen, and an arrow function is not run", () => {
  const given = { required: true };
  const options = optionsOf(JsonProperty(given));
  given.required = false;
  assert.equal(options, { required: true });
  assert.ok(Object.isFrozen(options));
  const later = (): never => assert.unreachable("It ran before first use.") as never;
  assert.is(optionsOf(JsonType(later)).value, later);
});

test("a list given as several arguments is refused, and not cut to its first item", () => {
  const message = /Put a list in an array/;
  assert.throws(() => (JsonAlias as any)("a", "b"), message);
  assert.throws(() => (JsonAlias as any)("a", "b", "c"), message);
  assert.throws(() => (JsonView as any)(class {}, class {}), message);
  assert.throws(() => (JsonProperty as any)("a", true), /@JsonProperty takes one value and an options object/);
});

test("custom annotations keep their options, and differ from any other of the same name", () => {
  const [First, Second] = [0, 1].map(() => defineAnnotation<{ mask?: string; kind?: string }>("JsonIgnore"));
  assert.equal([optionsOf(First()), optionsOf(First({ mask: "*", kind: "a" }))], [{}, { mask: "*", kind: "a" }]);
  assert.is(annotationsIn([First()])[0].definition, definitionOf(First));
  assert.is(new Set([First, Second, JsonIgnore].map((each) => definitionOf(each).key)).size, 3);
});

test("a called annotation is refused where the annotation itself is meant", () => {
  assert.throws(() => definitionOf(JsonIgnore() as any), /JsonIgnore and not JsonIgnore\(\)/);
});

test("a bundle carries its annotations in order, marked as bundled, and may hold another", () => {
  const direct = JsonAlias("a");
  const Outer = bundle(JsonIgnore(), bundle(direct)());
  const marks = annotationsIn([Outer(), direct]).map(({ definition, bundled }) => [definition.name, !!bundled]);
  assert.equal(marks, [
    ["JsonIgnore", true],
    ["JsonAlias", true],
    ["JsonAlias", false],
  ]);
  assert.throws(() => bundle(JsonIgnore), /an annotation that has been called/);
});

test("t builds frozen descriptions of types", () => {
  class Page {}
  const described: [unknown, object][] = [
    [t.long, { kind: "long" }],
    [t.array(String), { kind: "array", of: [String] }],
    [t.set(Date), { kind: "set", of: [Date] }],
    [t.tuple(t.int, URL), { kind: "tuple", of: [t.int, URL] }],
    [t.map(t.int, Page), { kind: "map", of: [t.int, Page] }],
    [t.record(Page), { kind: "record", of: [Page] }],
    [t.optional(Page), { kind: "optional", of: [Page] }],
    [t.nullable(Page), { kind: "nullable", of: [Page] }],
    [t.object({ id: t.long }), { kind: "object", fields: { id: t.long } }],
    [t.enum(["a"]), { kind: "enum", source: ["a"], options: {} }],
    [t.generic(Page, String), { kind: "generic", base: Page, of: [String] }],
    [t.variable(1), { kind: "variable", index: 1 }],
  ];
  for (const [type, description] of described) {
    assert.equal(type, description);
    assert.ok(Object.isFrozen(type));
  }
});

test.run();
