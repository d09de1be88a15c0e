import {
  annotate,
  Id,
  JsonIdentityInfo,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import { defineFormat, type FormatSpec, type InputNode, ObjectMapper, type OutputNode } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fails, made, same } from "../support.js";
import { NODE_JSON } from "./json.js";
import { XmlMapper } from "./xml.js";

const mapperOf = (spec: Partial<FormatSpec>): ObjectMapper =>
  new ObjectMapper(
    {},
    defineFormat({ name: "Test", read: () => ({ root: undefined }), write: () => "", ...spec }),
  ).registerModules(new PolymorphismModule(), new ReferencesModule());
const giving = (root: InputNode): ObjectMapper => mapperOf({ read: () => ({ root }) });

function written(value: unknown, spec?: Partial<FormatSpec>): any {
  let node;
  mapperOf({ ...spec, write: (root) => ((node = root), "") }).writeValueAsString(value);
  return node;
}

function asInput(node: OutputNode): InputNode {
  if (node.kind === "reference") return { kind: "text", text: node.id };
  if (node.kind === "array") return { ...node, items: node.items.map(asInput) };
  if (node.kind !== "object") return node;
  return { ...node, entries: node.entries.map(({ key, value }) => ({ key, value: asInput(value) })) };
}

const broken = (): never => {
  throw new Error("broken");
};
const rejection = (promise: Promise<unknown>): Promise<any> =>
  promise.then(
    () => assert.unreachable(),
    (error) => error,
  );

test("a format is told the property, the kind of number, bytes and the type of a key", () => {
  class All {
    @JsonType(t.long) long = 1n;
    @JsonType(t.array(t.double)) list = [1, 2];
    @JsonType(Uint8Array) bytes = Uint8Array.of(1, 2);
    @JsonType(t.map(t.int, t.int)) map = new Map([[1, 2]]);
  }
  const root = written(new All());
  const [long, list, bytes, map] = root.entries.map((entry: any) => entry.value);
  same(
    root.entries.map((entry: any) => entry.property.member),
    ["long", "list", "bytes", "map"],
  );
  same([root.type.class, long.type.kind, list.items.length, list.items[1].type.kind], [All, "long", 2, "double"]);
  same([bytes.kind, bytes.value], ["bytes", Uint8Array.of(1, 2)]);
  same([map.entries[0].key, map.entries[0].keyType.kind], ["1", "int"]);
  same(giving(asInput(root)).readValue("", All), new All());
});

test("text of no stated type is what the declared type says", () => {
  const mapper = giving({ kind: "text", text: "010", plain: { kind: "number", text: "8" } });
  same([mapper.readValue("", String), mapper.readValue("", t.int), mapper.readValue("")], ["010", 10, 8]);
  assert.is(mapper.readTree("").toString(), "8");
});

@JsonTypeInfo({ use: Id.NAME, property: "kind" })
@JsonIdentityInfo({ generator: ObjectIdGenerators.IntSequenceGenerator })
class Shape {
  @JsonType(() => Shape) next: Shape | null = null;
}
class Ring extends Shape {}
annotate(Shape, { class: [JsonSubTypes([{ value: Ring, name: "ring" }])] });

for (const [hasTypeIds, hasObjectIds, expected] of [
  [true, true, ["ring", "1", "next", "reference"]],
  [true, false, ["ring", undefined, "@id next", "number"]],
  [false, true, [undefined, undefined, "kind @id next", "number"]],
] as const) {
  test(`a cycle goes there and back with native type ids ${hasTypeIds} and object ids ${hasObjectIds}`, () => {
    const ring = new Ring();
    const root = written(Object.assign(ring, { next: ring }), { hasTypeIds, hasObjectIds });
    const keys = root.entries.map((entry: any) => entry.key).join(" ");
    same([root.typeId, root.objectId, keys, root.entries.at(-1).value.kind], expected);
    const back = giving(asInput(root)).readValue("", Shape);
    assert.instance(back, Ring);
    assert.is(back.next, back);
  });
}

test("a format of bytes gives no string, and one with no streams says so", () => {
  const mapper = mapperOf({ write: () => Uint8Array.of(255) });
  same(mapper.writeValueAsBytes(1), Uint8Array.of(255));
  assert.match(fails(() => mapper.writeValueAsString(1), "INVALID_DEFINITION").message, "writeValueAsBytes");
  fails(() => mapper.writer().writeValues([]), "INVALID_DEFINITION");
  fails(() => mapper.readerFor(t.int).readValues(""), "INVALID_DEFINITION");
  fails(() => new XmlMapper().readerFor(t.int).at("/a").readValues("", { as: "array" }), "INVALID_DEFINITION");
});

test("whatever a format throws is a JsonError", async () => {
  const mapper = mapperOf({ read: broken, write: broken, readValues: broken, writeValues: broken });
  assert.is(fails(() => mapper.readValue(""), "MALFORMED_INPUT").cause.message, "broken");
  fails(() => mapper.writeValueAsString(1), "WRITE_FAILED");
  fails(
    () => giving({ kind: "array", items: [{ kind: "open", resolve: broken }] }).readValue(""),
    "MALFORMED_INPUT",
    "/0",
  );
  assert.is((await rejection(mapper.readerFor(t.int).readValues("").next())).code, "MALFORMED_INPUT");
  assert.is((await rejection(mapper.writer().writeValues([1]).getReader().read())).code, "WRITE_FAILED");
});

test("the limits hold", () => {
  const limited = (limits: object): ObjectMapper => new ObjectMapper({}, NODE_JSON).setLimits(limits);
  fails(() => limited({ maxNestingDepth: 2 }).readValue("[[[]]]"), "MAX_NESTING_DEPTH");
  fails(() => limited({ maxNestingDepth: 2 }).writeValueAsString([[[]]]), "MAX_NESTING_DEPTH");
  fails(() => limited({ maxStringLength: 2 }).readValue('"abc"'), "MAX_STRING_LENGTH");
  fails(() => limited({ maxNameLength: 2 }).readValue('{"abc":1}'), "MAX_NAME_LENGTH");
  fails(() => limited({ maxNumberLength: 2 }).readValue("123"), "MAX_NUMBER_LENGTH");
  fails(() => limited({ maxDocumentLength: 2 }).readValue("123"), "MAX_DOCUMENT_LENGTH");
  fails(() => limited({ maxDocumentLength: 2 }).writeValueAsString(123), "MAX_DOCUMENT_LENGTH");
  fails(() => limited({}).readValue("[".repeat(200_000)), "MAX_NESTING_DEPTH");
});

test("1,000 levels go there and back", () => {
  class Link {
    @JsonType(() => Link) next: Link | null = null;
  }
  let link = new Link();
  for (let depth = 1; depth < 1000; depth++) link = made(Link, { next: link });
  const mapper = new ObjectMapper({}, NODE_JSON);
  const text = `${'{"next":'.repeat(1000)}null${"}".repeat(1000)}`;
  assert.is(mapper.writeValueAsString(link), text);
  assert.is(mapper.writeValueAsString(mapper.readValue(text, Link)), text);
  fails(() => mapper.readValue(`{"next":${text}}`, Link), "MAX_NESTING_DEPTH");
});

function endless<T>(first: T, rest: T): { items: Iterable<T>; isReleased: boolean } {
  function* items(): Generator<T> {
    try {
      for (yield first; ;) yield rest;
    } finally {
      source.isReleased = true;
    }
  }
  const source = { isReleased: false, items: items() };
  return source;
}

test("a stream releases its source on an early stop and on an error", async () => {
  const reader = new XmlMapper().readerFor(t.int);
  const stopped = endless("<all>", "<n>1</n>");
  const values = reader.readValues(stopped.items);
  assert.is((await values.next()).value, 1);
  await values.return!();
  const misfit = endless("<all>", "\n<n>x</n>");
  assert.is((await rejection(reader.readValues(misfit.items).next())).location.line, 2);
  const malformed = endless("<all>", "<n></m>");
  assert.is((await rejection(reader.readValues(malformed.items).next())).code, "MALFORMED_INPUT");
  const cancelled = endless(1, 2);
  const output = new XmlMapper().writer().writeValues(cancelled.items).getReader();
  await output.read();
  await output.read();
  await output.cancel();
  same(
    [stopped, misfit, malformed, cancelled].map((source) => source.isReleased),
    [true, true, true, true],
  );
});

test("a streamed value is not awaited, and an error in an array has its index", async () => {
  class Step {
    @JsonType(t.int) n = 0;
    then(): never {
      return broken();
    }
  }
  const values = new XmlMapper().readerFor(Step).readValues('<all><s n="1"/><s n="x"/><s/></all>', { as: "array" });
  assert.is((await values.next()).value.n, 1);
  assert.is((await rejection(values.next())).pointer, "/1/n");
  assert.ok((await values.next()).done);
});

test("a stream can be stopped while it waits", async () => {
  let isCancelled = false;
  const values = new XmlMapper()
    .readerFor(t.int)
    .readValues(new ReadableStream({ cancel: () => void (isCancelled = true) }));
  const waiting = values.next();
  await new Promise((resolve) => setImmediate(resolve));
  await values.return!();
  same([isCancelled, (await waiting).done], [true, true]);
});

test("an error of a stream's source is not the format's", async () => {
  const source = { [Symbol.iterator]: () => ({ next: broken }) };
  assert.is((await rejection(new XmlMapper().readerFor(t.int).readValues(source).next())).message, "broken");
  assert.is((await rejection(new Response(new XmlMapper().writer().writeValues(source)).text())).message, "broken");
});

test.run();
