import { execFileSync } from "node:child_process";
import { annotate, JsonIgnore, JsonProperty, JsonType, JsonView, t } from "@pollock/annotations";
import { DeserializationFeature, MapperFeature, ObjectMapper, type ObjectWriter } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { TIERS } from "../../../../test/support/engines.js";
import { both, same } from "../support.js";

class Public {}
class Internal {}
class Line {
  sku = "a";
  @JsonView(Internal) cost = 1;
}
class Order {
  @JsonType(t.array(Line)) lines = [new Line()];
}
class Renaming {
  @JsonProperty("code") sku!: string;
}

const eager = () => TIERS.generated(new ObjectMapper());

/** How often `action` calls the global `Function`. */
function callsOfFunction(action: () => unknown, refuses = false) {
  const original = Object.getOwnPropertyDescriptor(globalThis, "Function")!;
  let calls = 0;
  const construct = (target: any, args: unknown[]) => {
    calls++;
    if (refuses) throw new EvalError("Refused by a content security policy.");
    return new target(...args);
  };
  const watched = new Proxy(Function, { construct, apply: (target, _this, args) => construct(target, args) });
  Object.defineProperty(globalThis, "Function", { ...original, value: watched });
  try {
    action();
  } finally {
    Object.defineProperty(globalThis, "Function", original);
  }
  return calls;
}

/** One request, which derives its reader and its writer anew. */
function request(mapper: ObjectMapper, id = 0) {
  const order = mapper
    .readerFor(t.object({ order: Order, kind: t.enum(["a", "b"]) }))
    .withMixIn(Line, Renaming)
    .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
    .withView(() => Public)
    .withInjectables({ id })
    .readValue(`{"order":{"lines":[{"code":"b","cost":9,"k${id}":0}]},"kind":"a"}`).order;
  const text = mapper
    .writerFor(t.array(Order))
    .withView(Public)
    .withMixIn(Line, Renaming)
    .withAttribute("id", id)
    .withFilters({ [`f${id}`]: () => true })
    .withRootName(`r${id}`)
    .writeValueAsString([order]);
  same(text, `{"r${id}":[{"lines":[{"code":"b"}]}]}`);
}

/** The bytes that stay in use after `action`. */
function growth(action: () => unknown) {
  const used = () => (gc!(), gc!(), process.memoryUsage().heapUsed);
  const before = used();
  action();
  return used() - before;
}

test("deriving a reader and a writer for each request generates code once", () => {
  const mapper = eager();
  assert.ok(callsOfFunction(() => request(mapper)) > 0);
  same(
    callsOfFunction(() => [1, 2, 3].forEach((id) => request(mapper, id))),
    0,
  );
});

test("equal settings share their code, in whatever order they are reached", () => {
  const writer = eager().writer();
  const write = (each: ObjectWriter) => callsOfFunction(() => each.writeValueAsString(new Order()));
  assert.ok(write(writer.withView(Public).withMixIn(Line, Renaming)) > 0);
  same(write(writer.withMixIn(Line, Renaming).withView(Internal).withView(Public)), 0);
});

both("deriving a reader and a writer for each request does not grow memory", (newMapper) => {
  const mapper = newMapper();
  const serve = (from: number) => {
    for (let id = from; id < from + 10_000; id++) request(mapper, id);
  };
  serve(0);
  // A leak of one small object for each request would exceed this.
  assert.ok(growth(() => serve(10_000)) < 500_000);
  request(mapper);
});

both("a mix-in or a view that is declared for each request is let go", async (newMapper) => {
  const mapper = newMapper();
  const refs = Array.from({ length: 50 }, () => {
    const Temporary = annotate(class {}, { members: { sku: [JsonIgnore()] } });
    same(mapper.writerWithView(Temporary).withMixIn(Line, Temporary).writeValueAsString(new Order()), '{"lines":[{}]}');
    return new WeakRef(Temporary);
  });
  // A WeakRef holds its target until the present job ends.
  await new Promise(setImmediate);
  gc!();
  assert.ok(refs.filter((ref) => ref.deref()).length < 10);
  request(mapper);
});

test("instances with ever new fields keep a bounded number of models", () => {
  const mapper = new ObjectMapper();
  const write = (from: number) => {
    for (let id = from; id < from + 1000; id++) {
      same(mapper.writeValueAsString(Object.assign(new Line(), { [`k${id}`]: 1 })), `{"sku":"a","cost":1,"k${id}":1}`);
    }
  };
  write(0);
  assert.ok(growth(() => write(1000)) < 5_000_000);
  request(mapper);
});

test("code is generated only for a class that is hot, and a class is looked at only when a value of it is met", () => {
  let made = 0;
  class Rare {
    count = made++;
  }
  class Middle {
    @JsonType(Rare) rare?: Rare;
  }
  class Top {
    id = 0;
    @JsonType(Middle) middle?: Middle;
  }
  const mapper = new ObjectMapper();
  const trip = (text: string) => same(mapper.writeValueAsString(mapper.readValue(text, Top)), text);
  const trips = (count: number) => Array.from({ length: count }, () => trip('{"id":1,"middle":null}'));
  same([callsOfFunction(() => trips(100)), callsOfFunction(() => trips(2000)), made], [0, 2, 0]);
  same(
    callsOfFunction(() => trip('{"id":1,"middle":{"rare":{"count":7}}}')),
    0,
  );
});

test("with code generation off, Function is never called", () => {
  const mapper = eager().disable(MapperFeature.USE_CODE_GENERATION);
  const calls = callsOfFunction(() => {
    request(mapper.copy());
    mapper.updateValue(mapper.convertValue(mapper.valueToTree(new Order()), Order), { lines: [] });
    mapper.readerFor(t.set(Line)).tryReadValue(mapper.writeValueAsBytes(new Set([1])));
  });
  same(calls, 0);
});

test("a refusal to make code is met once, and the ordinary codecs take over", () => {
  same(
    callsOfFunction(() => [eager(), eager()].forEach(request), true),
    1,
  );
});

test("the mapper works where the runtime forbids making code", () => {
  const script = `
    const { ObjectMapper } = await import(${JSON.stringify(new URL("../../src/index.ts", import.meta.url).href)});
    class Line { sku = ""; }
    const mapper = new ObjectMapper();
    const hot = Array.from({ length: 3000 }, () => mapper.writeValueAsString([mapper.readValue('{"sku":1}', Line)]));
    console.log([...new Set(hot)].join());
    try { new Function(""); } catch (error) { console.log(error.name); }`;
  const flags = ["--disallow-code-generation-from-strings", "--import", "tsx", "--input-type=module"];
  same(String(execFileSync(process.execPath, [...flags, "--eval", script])), '[{"sku":"1"}]\nEvalError\n');
});

both("any text can be a property's name or a member's", (newMapper) => {
  const names = ['"', "\\", "${a}", "`", "*/", "\n", "\u2028", "é😀", "a b", "0x", "toString", "x".repeat(300)];
  const value = Object.fromEntries(names.map((name, index) => [name, index]));
  const type = t.object(Object.fromEntries(names.map((name) => [name, t.int])));
  same(newMapper().writerFor(type).writeValueAsString(value), JSON.stringify(value));
  same(newMapper().readValue(JSON.stringify(value), type), value);
});

test.run();
