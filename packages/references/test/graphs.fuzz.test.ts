import {
  annotate,
  As,
  Id,
  JsonBackReference,
  JsonCreator,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonManagedReference,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { TIERS } from "../../../test/support/engines.js";
import { fuzz } from "../../../test/support/fuzz.js";
import { same } from "./support.js";

const GENERATORS = Object.values(ObjectIdGenerators).filter((each) => each !== ObjectIdGenerators.None);
const PLACES = [As.PROPERTY, As.WRAPPER_OBJECT, As.WRAPPER_ARRAY];

/** With `alwaysAsId`, edges are references alone, and many of them come before their objects. */
function modelOf(generator: ObjectIdGenerators, include: As, alwaysAsId: boolean) {
  class Vertex {
    key!: bigint;
    notes: Note[] = [];
  }
  class Note {
    owner?: Vertex;
  }
  class Single extends Vertex {
    to: Vertex | null = null;
  }
  class Fan extends Single {
    list: (Vertex | null)[] = [];
    set = new Set<Vertex>();
  }
  class Built extends Vertex {
    map = new Map<string, Vertex>();
    constructor(key: bigint) {
      super();
      this.key = key;
    }
  }
  const edge = (type: any) => [JsonType(type), JsonIdentityReference({ alwaysAsId })];
  const property = generator === ObjectIdGenerators.PropertyGenerator ? "key" : "@id";
  annotate(Vertex, {
    class: [
      JsonIdentityInfo({ generator, property }),
      JsonTypeInfo({ use: Id.NAME, include }),
      JsonSubTypes([Single, Fan, Built]),
    ],
    members: { key: [JsonType(t.long)], notes: [JsonManagedReference(), JsonType(t.array(Note))] },
  });
  annotate(Note, { members: { owner: [JsonBackReference(), JsonType(Vertex)] } });
  annotate(Single, { members: { to: edge(Vertex) } });
  annotate(Fan, { members: { list: edge(t.array(Vertex)), set: edge(t.set(Vertex)) } });
  annotate(Built, { class: [JsonCreator({ properties: "key" })], members: { map: edge(t.map(String, Vertex)) } });

  function build(plan: readonly { kind: number; edges: number[]; notes: number }[]): Vertex[] {
    const all = plan.map(({ kind }, index) => {
      const key = 2n ** 60n + BigInt(index);
      return kind === 2 ? new Built(key) : Object.assign(kind ? new Fan() : new Single(), { key });
    });
    all.forEach((vertex, index) => {
      const targets = plan[index].edges.map((to) => all[to % all.length]);
      vertex.notes = Array.from({ length: plan[index].notes }, () => Object.assign(new Note(), { owner: vertex }));
      if (vertex instanceof Single) vertex.to = targets[0] ?? null;
      if (vertex instanceof Fan) [vertex.list, vertex.set] = [[...targets, null], new Set([...targets].reverse())];
      if (vertex instanceof Built) vertex.map = new Map(targets.map((each, at) => [String(9 - at), each]));
    });
    return all;
  }
  return { type: t.array(Vertex), build };
}

const models = GENERATORS.flatMap((generator) =>
  PLACES.flatMap((include) => [false, true].map((asId) => modelOf(generator, include, asId))),
);
const mappers = Object.values(TIERS).map((hold) =>
  hold(new ObjectMapper()).registerModules(new PolymorphismModule(), new ReferencesModule()),
);

/** A graph as a tree in which an object that is met again is its number. Equal trees mean equal shapes. */
function shapeOf(value: unknown, seen = new Map<unknown, number>()): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Symbol.iterator in value)
    return [value.constructor, ...Array.from(value as Iterable<unknown>, (each) => shapeOf(each, seen))];
  if (seen.has(value)) return { again: seen.get(value) };
  seen.set(value, seen.size);
  return [value.constructor, shapeOf(Object.entries(value), seen)];
}

/** The same document with the keys of each object but the maps in reverse, so that the ids come last. */
function reversed(node: any, isMap = false): string {
  if (node.isArray()) return `[${[...node.elements()].map((each) => reversed(each)).join()}]`;
  if (!node.isObject()) return node.toString();
  const entries = [...node.properties()].map(
    ([key, each]) => `${JSON.stringify(key)}:${reversed(each, key === "map")}`,
  );
  return `{${(isMap ? entries : entries.reverse()).join()}}`;
}

const plans = fc.array(
  fc.record({ kind: fc.nat(2), edges: fc.array(fc.nat(40), { maxLength: 4 }), notes: fc.nat(2) }),
  { minLength: 1, maxLength: 14, size: "max" },
);

fuzz(
  test,
  "a random graph of subtypes, with cycles and sharing, is read back in the same shape",
  600,
  fc.property(fc.nat(models.length - 1), plans, (index, plan) => {
    const { type, build } = models[index];
    const graph = build(plan);
    const shape = shapeOf(graph);
    for (const mapper of mappers) {
      const text = mapper.writerFor(type).writeValueAsString(graph);
      assert.is(text.match(/"notes"/g)!.length, graph.length, "Each vertex is written in full once.");
      for (const input of [text, mapper.writeValueAsBytes(graph), reversed(mapper.readTree(text))]) {
        same(shapeOf(mapper.readValue(input, type)), shape);
      }
      same(shapeOf((mapper.readerFor(type).tryReadValue(text) as any).value), shape);
      same(shapeOf(mapper.convertValue(graph, type)), shape);
    }
  }),
);

test("shapes tell a shared object from two equal ones", () => {
  const one = { a: 1 };
  assert.not.equal(shapeOf([one, one]), shapeOf([one, { a: 1 }]));
});

test.run();
