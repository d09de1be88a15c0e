import {
  Access,
  Include,
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonClassDescription,
  JsonFormat,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonInclude,
  JsonProperty,
  JsonPropertyDescription,
  JsonSetter,
  JsonType,
  JsonUnwrapped,
  JsonView,
  Nulls,
  Shape,
  t,
} from "@pollock/annotations";
import { PropertyNamingStrategies } from "@pollock/databind";
import { toJsonSchema } from "@pollock/schema";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { holds, input, make, newMapper, output, same, thrown } from "./support.js";

test("names: renames, strategies and aliases", () => {
  class User {
    @JsonProperty("id") @JsonType(t.int) userId = 1;
    @JsonAlias("fName") firstName = "Ada";
  }
  const mapper = newMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
  const read = input(
    User,
    [{}, { id: 2, first_name: "a" }, { fName: "a" }],
    [{ userId: 1 }, { firstName: "a" }, { fName: [] }, { id: 1.5 }, { id: 2 ** 31 }, []],
    { mapper },
  );
  const written = output(User, [new User()], [{ id: "1" }, { first_name: 1 }, []], { mapper });
  same(
    [Object.keys(read.properties), Object.keys(written.properties)],
    [
      ["id", "first_name", "fName"],
      ["id", "first_name"],
    ],
  );
  assert.is(written.$schema, "https://json-schema.org/draft/2020-12/schema");
});

test("names that are keywords of JSON Schema or of objects are ordinary names", () => {
  const names = ["$ref", "type", "properties", "required", "serialize", "title", "$nullable", "a/b"];
  const type = t.object(Object.fromEntries(names.map((name) => [name, t.int])));
  const good = Object.fromEntries(names.map((name) => [name, 1]));
  const bad = names.map((name) => ({ ...good, [name]: [] }));
  input(type, [good], bad);
  output(type, [good], bad);
});

test("required: a key that must be sent, under its name or an alias", () => {
  class Login {
    @JsonProperty({ required: true }) user = "";
    @JsonProperty({ required: true }) @JsonAlias("pw") password = "";
    note = "";
  }
  input(
    Login,
    [
      { user: null, password: "" },
      { user: "", pw: "" },
    ],
    [{}, { user: "" }, { pw: "", note: "" }],
  );
  same(output(Login, [new Login()], [{ note: "" }]).required, ["user", "password"]);
});

test("required: an output key that inclusion may leave out is not", () => {
  class Reply {
    @JsonProperty({ required: true }) @JsonInclude(Include.NON_EMPTY) text = "";
  }
  assert.is(output(Reply, [new Reply()], [{ text: null }]).required, undefined);
});

test("access: a write-only property is input alone, a read-only one output alone, an ignored one neither", () => {
  class Account {
    @JsonProperty({ access: Access.READ_ONLY }) @JsonType(t.int) id = 1;
    @JsonProperty({ access: Access.WRITE_ONLY }) password = "";
    @JsonIgnore() pin = "";
  }
  const read = input(Account, [{ password: "a" }, { id: "skipped" }], [{ password: {} }]);
  const written = output(Account, [new Account()], [{ id: "1" }]);
  same([Object.keys(read.properties), Object.keys(written.properties)], [["password"], ["id"]]);
  same([read.properties.password.writeOnly, written.properties.id.readOnly], [true, true]);
});

test("null: allowed in a member, unless a rule refuses it or leaves it out", () => {
  class Note {
    text: string | null = "";
    @JsonSetter({ nulls: Nulls.FAIL, contentNulls: Nulls.FAIL }) @JsonType(t.array(String)) tags: string[] = [];
    @JsonInclude(Include.NON_NULL) @JsonType(String) title: string | null = null;
  }
  input(Note, [{ text: null, title: null }], [{ tags: null }, { tags: [null] }]);
  output(Note, [make(Note, { text: null })], [{ title: null }]);
  const type = t.object({ a: t.int, b: t.optional(t.int), c: t.nullable(t.int) });
  input(type, [{ a: 1, c: null }], [{ a: null, c: 1 }, { a: 1 }, { c: 1 }]);
  output(type, [{ a: 1, c: null }], [{ a: null, c: 1 }, { a: 1 }]);
});

test("descriptions: of a class and of a property", () => {
  @JsonClassDescription("A crate.")
  class Crate {
    @JsonPropertyDescription("In kilograms.") weight = 0;
  }
  class Van {
    @JsonPropertyDescription("The load.") @JsonType(Crate) crate?: Crate;
  }
  for (const io of ["input", "output"] as const) {
    const { title, properties, $defs } = toJsonSchema(newMapper(), Van, { io }) as any;
    same(
      [title, properties.crate.description, $defs.Crate.description, $defs.Crate.properties.weight.description],
      ["Van", "The load.", "A crate.", "In kilograms."],
    );
  }
});

test("enums: by value, by name and by index", () => {
  enum Size {
    Small,
    Large,
  }
  class Shirt {
    @JsonType(t.enum(["red", "blue"])) colour: "red" | "blue" | null = "red";
    @JsonType(t.enum(Size)) size = Size.Large;
    @JsonFormat({ shape: Shape.NUMBER }) @JsonType(t.enum(Size)) rank = Size.Large;
  }
  const bad = [{ colour: "green" }, { size: "Huge" }, { rank: 2 }];
  input(Shirt, [{ colour: "blue", size: "Small", rank: 1 }, { colour: null }], bad);
  output(Shirt, [new Shirt(), make(Shirt, { colour: null })], [...bad, { size: 1 }, { rank: "Large" }]);
});

test("containers and scalars", () => {
  const type = t.object({
    set: t.set(t.long),
    pair: t.tuple(String, t.decimal),
    map: t.map(String, Boolean),
    url: URL,
    bytes: Uint8Array,
    ratio: Number,
  });
  const good = {
    set: [1],
    pair: ["a", 1.5],
    map: { a: true },
    url: "https://example.com/",
    bytes: "AQ==",
    ratio: "NaN",
  };
  const bad = [
    { set: [1.5] },
    { pair: ["a"] },
    { pair: ["a", 1, 2] },
    { map: { a: [] } },
    { url: "no url" },
    { bytes: 1 },
    { ratio: "many" },
  ].map((wrong) => ({ ...good, ...wrong }));
  input(type, [good], bad);
  output(type, [newMapper().convertValue(good, type)], bad);
});

class Folder {
  @JsonType(() => t.array(Folder)) folders: Folder[] = [];
  @JsonType(() => t.array(Paper)) papers: Paper[] = [];
}
class Paper {
  @JsonType(t.int) size = 0;
  @JsonType(Folder) copies?: Folder;
}
const DEEP = { folders: [{ papers: [{ copies: { papers: [{ size: 1 }] } }] }] };
const DEEP_WRONG = { folders: [{ papers: [{ copies: { papers: [{ size: [] }] } }] }] };

test("recursion: each class is defined once, and the root is #", () => {
  for (const schema of [input(Folder, [DEEP], [DEEP_WRONG]), output(Folder, [DEEP], [DEEP_WRONG])]) {
    same(Object.keys(schema.$defs), ["Paper"]);
    assert.match(JSON.stringify(schema.properties.folders), '{"$ref":"#"}');
  }
  same(Object.keys(input(t.array(Folder), [[DEEP]], [[DEEP_WRONG]]).$defs), ["Folder", "Paper"]);
});

test("with an $id, a schema keeps its meaning inside another document, as in OpenAPI 3.1", () => {
  const folder = { $id: "urn:example:folder", ...toJsonSchema(newMapper(), Folder, { io: "input" }) };
  holds({ $defs: { folder }, type: "array", items: { $ref: "#/$defs/folder" } }, [[DEEP]], [[DEEP_WRONG]]);
});

test("generics: each binding is a definition, with a name that OpenAPI allows", () => {
  class Page<T> {
    @JsonType(t.array(t.variable(0))) items: T[] = [];
  }
  const type = t.tuple(t.generic(Page, Paper), t.generic(Page, t.int));
  const good = [{ items: [{ size: 1 }] }, { items: [1] }];
  const bad = [
    [{ items: [1] }, {}],
    [{}, { items: [{}] }],
  ];
  for (const { $defs } of [input(type, [good], bad), output(type, [good], bad)]) {
    assert.is(Object.keys($defs).filter((name) => /^Page[\w.-]+$/.test(name)).length, 2);
  }
});

test("two classes with one name have two definitions", () => {
  class A {
    a = true;
  }
  class B {
    b = true;
  }
  for (const each of [A, B]) Object.defineProperty(each, "name", { value: "e" });
  same(Object.keys(input(t.tuple(A, B), [[{ a: true }, { b: true }]], [[{ a: true }, { a: true }]]).$defs), [
    "e",
    "e2",
  ]);
});

test("unwrapping: the part's keys lie in the owner, with their prefix", () => {
  class Address {
    @JsonProperty({ required: true }) city = "York";
  }
  class Person {
    name = "Ada";
    @JsonUnwrapped({ prefix: "home_" }) @JsonType(Address) home: Address | null = new Address();
  }
  input(
    Person,
    [{ name: "a", home_city: "b" }],
    [{ name: "a" }, { home_city: {} }, { home_city: "b", city: "b" }, { home_city: "b", home: {} }],
  );
  same(Object.keys(output(Person, [new Person(), make(Person, { home: null })], [{ home_city: 1 }]).properties), [
    "name",
    "home_city",
  ]);
});

test("other keys: refused, ignored, or typed by an any-setter and an any-getter", () => {
  class Scores {
    name = "";
    @JsonAnySetter() @JsonAnyGetter() @JsonType(t.record(t.int)) rest: Record<string, number> = { a: 1 };
  }
  input(Scores, [{ name: "a", b: 2 }], [{ b: "two" }]);
  output(Scores, [new Scores()], [{ b: "two" }]);
  @JsonIgnoreProperties({ ignoreUnknown: true })
  class Open {
    on = true;
  }
  input(Open, [{ odd: [] }], [{ on: [] }]);
});

test("views: a schema has the properties of its view alone, also in nested classes", () => {
  class Public {}
  class Staff extends Public {}
  class User {
    @JsonView(Public) name = "Ada";
    @JsonView(Staff) @JsonProperty({ required: true }) @JsonType(t.int) pay = 1;
  }
  const keys = (schema: any) => Object.keys(schema.$defs.User.properties);
  const type = t.array(User);
  same(keys(output(type, [[new User()]], [[{ name: 1 }]], { view: Public })), ["name"]);
  same(keys(output(type, [[new User()]], [[{ name: "a" }]], { view: () => Staff })), ["name", "pay"]);
  const open = input(type, [[{ name: "a" }]], [[{ odd: 1 }]], { view: Public });
  // The mapper skips a key that is out of view, but the schema must not give its name away.
  assert.not.match(JSON.stringify(holds(open, [], [[{ pay: 1 }]])), "pay");
  same(keys(input(type, [[{ pay: 1 }]], [[{ name: "a" }]], { view: Staff })), ["name", "pay"]);
});

test("a reader or a writer is described with its own mix-ins and root name", () => {
  class Renaming {
    @JsonProperty("bytes") size!: number;
  }
  for (const source of [newMapper().readerFor(Paper), newMapper().writerFor(Paper)]) {
    const schema = toJsonSchema(source.withMixIn(Paper, Renaming).withRootName("paper"));
    holds(schema, [{ paper: { bytes: 1 } }], [{ bytes: 1 }, { paper: { bytes: [] } }]);
  }
});

test("changing a schema changes no later one", () => {
  const mapper = newMapper();
  const describe = (): any => toJsonSchema(mapper, t.array(Number), { io: "output" });
  const before = JSON.stringify(describe());
  const spoil = (node: any): void =>
    void (typeof node === "object" && node && (Object.values(node).forEach(spoil), (node[0] = "spoilt")));
  spoil(describe());
  assert.is(JSON.stringify(describe()), before);
});

test("wrong arguments and wrong classes are refused", () => {
  const mapper = newMapper();
  const calls = [
    [mapper, Paper],
    [mapper, Paper, { io: "in" }],
    [mapper],
    [mapper, undefined, { io: "input" }],
    [mapper.writer(), Paper, { io: "output" }],
    [mapper.writerFor(Paper), undefined, { io: "input" }],
    [undefined],
  ];
  for (const args of calls)
    assert.match(thrown(() => (toJsonSchema as any)(...args)).message, /toJsonSchema takes a mapper, a type/);
  class Clash {
    @JsonProperty("a") x = 1;
    @JsonProperty("a") y = 2;
  }
  for (const io of ["input", "output"] as const)
    assert.is(thrown(() => toJsonSchema(mapper, Clash, { io })).name, "InvalidDefinitionError");
});

test.run();
