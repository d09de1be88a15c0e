// Random hierarchies with type ids and object ids, and graphs of their instances.
import {
  annotate,
  As,
  Id,
  JsonAlias,
  JsonCreator,
  JsonIdentityInfo,
  JsonIgnoreProperties,
  JsonProperty,
  JsonSetter,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  Nulls,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import fc from "fast-check";
import type { Choose } from "./samples.js";

export const hierarchies = fc.record({
  include: fc.constantFrom(As.PROPERTY, As.PROPERTY, As.EXISTING_PROPERTY, As.WRAPPER_ARRAY, undefined),
  key: fc.constantFrom("kind", "kind", "é"),
  visible: fc.boolean(),
  /** A member has the key of the type id. */
  hasMember: fc.boolean(),
  /** One subtype has subtypes of its own, under another key. */
  isNested: fc.boolean(),
  hasDefault: fc.boolean(),
  ids: fc.constantFrom(undefined, ObjectIdGenerators.IntSequenceGenerator, ObjectIdGenerators.PropertyGenerator),
  hasCreator: fc.boolean(),
  ignoreUnknown: fc.boolean(),
  nulls: fc.constantFrom(Nulls.SET, Nulls.SET, Nulls.SKIP),
  failsOnUnknownId: fc.boolean(),
  /** How many required keys one subtype has. */
  required: fc.constantFrom(0, 0, 1, 30, 31, 34),
});
export type Hierarchy = typeof hierarchies extends fc.Arbitrary<infer T> ? T : never;

export function hierarchyOf(recipe: Hierarchy): { Base: any; graph(choose: Choose): unknown[] } {
  const { include, key, visible, ids, ignoreUnknown, nulls } = recipe;
  const hasMember = recipe.hasMember || include === As.EXISTING_PROPERTY;
  const required = Array.from({ length: recipe.required }, (_, index) => `r${index}`);
  class Base {
    next: unknown = null;
    id = 0;
    list: unknown[] = [];
    constructor() {
      if (hasMember) this[key] = "unset";
    }
  }
  class Wide extends Base {
    constructor() {
      super();
      for (const name of required) this[name] = 1;
    }
  }
  class Made extends Base {
    extra = "e";
    constructor(public size = 2) {
      super();
    }
  }
  class Middle extends Base {}
  class Leaf extends Middle {}
  const names = new Map<any, string>([
    [Wide, "wide"],
    [Made, "made"],
    [Middle, "middle"],
  ]);
  const defaultImpl = recipe.hasDefault ? Made : undefined;
  annotate<any>(Base, {
    class: [
      JsonIgnoreProperties({ ignoreUnknown }),
      ...(include ? [JsonTypeInfo({ use: Id.NAME, include, property: key, visible, defaultImpl })] : []),
      ...(include ? [JsonSubTypes(() => [...names].map(([value, name]) => ({ value, name })))] : []),
      ...(ids
        ? [JsonIdentityInfo({ generator: ids, property: ids === ObjectIdGenerators.PropertyGenerator ? "id" : "@id" })]
        : []),
    ],
    members: {
      next: [JsonType(() => Base), JsonAlias("oldnext"), JsonSetter({ nulls })],
      id: [JsonType(t.int), JsonAlias("oldid")],
      list: [JsonType(() => t.array(Base)), JsonSetter({ contentNulls: nulls })],
      ...(hasMember && { [key]: [JsonType(String)] }),
    },
  });
  annotate<any>(Wide, {
    members: Object.fromEntries(required.map((name) => [name, [JsonType(t.int), JsonProperty({ required: true })]])),
  });
  annotate<any>(Made, {
    class: recipe.hasCreator ? [JsonCreator({ properties: ["size"] })] : [],
    members: { size: [JsonType(t.int)], extra: [JsonType(String)] },
  });
  if (recipe.isNested) {
    const subtypes = JsonSubTypes(() => [{ value: Leaf, name: "leaf" }]);
    annotate<any>(Middle, { class: [JsonTypeInfo({ use: Id.NAME, property: "sub" }), subtypes] });
  }

  function graph(choose: Choose): unknown[] {
    const classes = include ? [Wide, Made, recipe.isNested ? Leaf : Middle] : [Base];
    const nodes = Array.from({ length: choose([2, 4, 6]) }, () => new (choose(classes))());
    const isCyclic = choose([!!ids, !!ids, !!ids, !!ids, true]);
    nodes.forEach((node, index) => {
      const others = [null, ...nodes.slice(isCyclic ? 0 : index + 1)];
      node.id = index + 1;
      node.next = choose(others);
      node.list = Array.from({ length: choose([0, 0, 1, 2]) }, () => choose(others));
      if (hasMember) node[key] = names.get(node.constructor) ?? "middle";
    });
    return nodes.slice(0, 3);
  }
  return { Base, graph };
}

/** The text with an id or two changed, which gives forward references, repeated ids and unknown types. */
export function withOtherIds(json: string, choose: Choose): string {
  const pattern = /\b\d\b(?!")|"(?:wide|made|middle|leaf)"/g;
  const places = [...json.matchAll(pattern)].map(({ index }) => index);
  const changed = [choose(places), choose([-1, ...places])];
  return json.replace(pattern, (found, at) => {
    if (!changed.includes(at)) return found;
    return choose(
      found[0] === '"'
        ? ['"wide"', '"made"', '"middle"', '"leaf"', '"none"', "null", "1"]
        : ["1", "2", "3", '"2"', "null"],
    );
  });
}
