import {
  Access,
  Include,
  JsonAnyGetter,
  JsonIgnore,
  JsonProperty,
  JsonPropertyOrder,
  JsonType,
  Nulls,
  t,
  Visibility,
} from "@pollock/annotations";
import {
  DeserializationFeature,
  MapperFeature,
  ObjectMapper,
  SerializationFeature,
  SimpleModule,
} from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, fails, refusal, same } from "../support.js";

class User {
  userName: string | null = "a";
  note = null;
  get initial() {
    return "A";
  }
}
class Renaming {
  @JsonProperty("n") userName!: string;
}
const asOne = new SimpleModule().addSerializer(User, { serialize: (_user, gen) => gen.writeNumber(1) });
const PLAIN = '[{"userName":"a","note":null,"initial":"A"}]';

const SETTERS: Record<string, [(mapper: ObjectMapper) => ObjectMapper, string]> = {
  enable: [
    (m) => m.enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY),
    '[{"initial":"A","note":null,"userName":"a"}]',
  ],
  disable: [(m) => m.disable(MapperFeature.AUTO_DETECT_FIELDS), '[{"initial":"A"}]'],
  configure: [(m) => m.configure(MapperFeature.AUTO_DETECT_GETTERS, false), '[{"userName":"a","note":null}]'],
  addMixIn: [(m) => m.addMixIn(User, Renaming), '[{"n":"a","note":null,"initial":"A"}]'],
  registerModule: [(m) => m.registerModule(asOne), "[1]"],
  registerModules: [(m) => m.registerModules(new SimpleModule(), asOne), "[1]"],
  setPropertyNamingStrategy: [(m) => m.setPropertyNamingStrategy((name) => name[0]), '[{"u":"a","n":null,"i":"A"}]'],
  setSerializationInclusion: [(m) => m.setSerializationInclusion(Include.NON_NULL), '[{"userName":"a","initial":"A"}]'],
  setVisibility: [(m) => m.setVisibility({ getterVisibility: Visibility.NONE }), '[{"userName":"a","note":null}]'],
};

for (const [name, [set, expected]] of Object.entries(SETTERS)) {
  both(`${name} takes effect after first use, and leaves earlier writers and copies alone`, (newMapper) => {
    const mapper = newMapper();
    const users = [new User()];
    const [writer, copy] = [mapper.writer(), mapper.copy()];
    same(mapper.writeValueAsString(users), PLAIN);
    assert.is(set(mapper), mapper);
    for (const each of [mapper, mapper.copy(), mapper.writerWithView(User)])
      same(each.writeValueAsString(users), expected);
    for (const each of [writer, writer.withView(User), copy]) same(each.writeValueAsString(users), PLAIN);

    const original = newMapper();
    set(original.copy());
    same(original.writeValueAsString(users), PLAIN);
  });
}

both("settings for reading take effect after first use, and leave earlier readers alone", (newMapper) => {
  const mapper = newMapper();
  const text = '[{"userName":null}]';
  const type = t.array(User);
  const reader = mapper.readerFor(type);
  same(mapper.readValue(text, type)[0].userName, null);
  same(mapper.setDefaultSetterInfo({ nulls: Nulls.SKIP }).readValue(text, type)[0].userName, "a");
  same(mapper.setDefaultSetterInfo({ contentNulls: Nulls.SKIP }).readValue("[null]", type), []);
  mapper.setLimits({ maxNestingDepth: 1 }).setLimits({ maxNameLength: 100 });
  fails(() => mapper.copy().readValue(text, type), "MAX_NESTING_DEPTH");
  fails(() => mapper.writeValueAsString([new User()]), "MAX_NESTING_DEPTH");
  same(reader.readValue(text)[0].userName, null);
});

both("deriving a reader or a writer changes neither it nor the mapper", (newMapper) => {
  const mapper = newMapper();
  const { INDENT_OUTPUT } = SerializationFeature;
  const { FAIL_ON_UNKNOWN_PROPERTIES } = DeserializationFeature;
  const [writer, reader] = [mapper.writer(), mapper.readerFor(User)];
  same(writer.with(INDENT_OUTPUT).writeValueAsString({ a: [1] }), '{\n  "a" : [ 1 ]\n}');
  same(mapper.writerWithDefaultPrettyPrinter().writeValueAsString({ a: [1] }), '{\n  "a" : [ 1 ]\n}');
  same(writer.withIndent(2).writeValueAsString({ a: [1] }), JSON.stringify({ a: [1] }, null, 2));
  same(reader.without(FAIL_ON_UNKNOWN_PROPERTIES).readValue('{"x":1}'), new User());
  same(reader.at("/a/1").readValue('{"a":[0,{}]}'), new User());
  same(writer.writeValueAsString({ a: [1] }), '{"a":[1]}');
  fails(() => reader.readValue('{"x":1}'), "UNRECOGNIZED_PROPERTY");
  same([mapper.isEnabled(INDENT_OUTPUT), mapper.isEnabled(FAIL_ON_UNKNOWN_PROPERTIES)], [false, true]);
});

test("a setting that does not exist is refused, and changes nothing", () => {
  const mapper: any = new ObjectMapper();
  assert.throws(() => mapper.enable(SerializationFeature.INDENT_OUTPUT, undefined), /not a feature/);
  assert.throws(() => mapper.setSerializationInclusion(Include.CUSTOM), /cannot be CUSTOM/);
  assert.throws(() => mapper.setVisibility({ getter: Visibility.NONE }), /no option/);
  assert.throws(() => mapper.setDefaultSetterInfo({ nulls: "DROP" }), /cannot be DROP/);
  assert.throws(() => mapper.setPropertyNamingStrategy("SNAKE_CASE"), /is a function/);
  assert.throws(() => mapper.registerModules(asOne, SimpleModule), /Expected a module/);
  assert.throws(() => mapper.addMixIn(User, undefined), /must be a class/);
  same(mapper.writeValueAsString([new User()]), PLAIN);
});

both("introspect gives the properties in the order of writing, with their directions", (newMapper) => {
  @JsonPropertyOrder("password")
  class Account extends User {
    @JsonProperty({ access: Access.WRITE_ONLY }) password = "";
    @JsonIgnore() draft = 1;
    @JsonAnyGetter() rest = {};
  }
  const { type, properties } = newMapper().addMixIn(User, Renaming).introspect(Account);
  assert.is(type.class, Account);
  same(
    properties.map(({ name, serialized, deserialized }) => [name, serialized, deserialized]),
    [
      ["password", false, true],
      ["n", true, true],
      ["note", true, true],
      ["initial", true, false],
    ],
  );
  const account = new Account();
  properties[1].set(account, "b");
  same([account.userName, properties[1].get(account)], ["b", "b"]);
  assert.match(
    refusal(() => properties[3].set(account, "B")),
    "Account.initial cannot be set",
  );
});

both("introspect fills type variables, and describes a t.object", (newMapper) => {
  class Page {
    @JsonType(t.map(String, t.array(t.variable(0)))) items = new Map();
  }
  const [items] = newMapper().introspect(t.generic(Page, User)).properties;
  same([items.owner.name, items.type.name, items.type.kind], ["Page<User>", "t.map(String, t.array(User))", "map"]);
  const { properties } = newMapper().introspect(t.object({ id: t.long, note: t.optional(String) }));
  same(
    properties.map(({ name, required }) => [name, required]),
    [
      ["id", true],
      ["note", false],
    ],
  );
});

test.run();
