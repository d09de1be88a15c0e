// Annotations that reach their members by name: from `annotate`, mix-ins and modules.
import { annotate, JsonCreator, JsonIgnore, JsonProperty, JsonType } from "@pollock/annotations";
import { MapperFeature, SimpleModule } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, refusal, same } from "../support.js";

const { FAIL_ON_UNKNOWN_MEMBERS } = MapperFeature;
const misspelt = { members: { pasword: [JsonIgnore()] } };

const kinds = {
  bare: () =>
    class User {
      password = "secret";
    },
  // There is no spare instance to look at, and every key of a real one is annotated.
  created: () =>
    annotate(
      class User {
        constructor(readonly password = "secret") {}
      },
      { class: [JsonCreator({ properties: ["password"] })], members: { password: [JsonType(String)] } },
    ),
};

both("FAIL_ON_UNKNOWN_MEMBERS refuses a misspelt name from any source, and suggests the right one", (newMapper) => {
  for (const make of Object.values(kinds)) {
    const sources = [
      (User) => (annotate(User, misspelt), newMapper()),
      (User) => newMapper().addMixIn(User, annotate(class {}, misspelt)),
      (User) => newMapper().registerModule(new SimpleModule().annotate(User, misspelt)),
    ];
    for (const source of sources) {
      const User = make();
      const mapper = source(User);
      same(mapper.writeValueAsString(new User()), '{"password":"secret"}');
      mapper.enable(FAIL_ON_UNKNOWN_MEMBERS);
      for (const use of [() => mapper.writeValueAsString(new User()), () => mapper.readValue("{}", User)]) {
        assert.match(refusal(use), "names pasword, which is no member: did you mean password?");
      }
    }
  }
});

both("FAIL_ON_UNKNOWN_MEMBERS passes members that exist, and a mix-in on Object", (newMapper) => {
  for (const make of Object.values(kinds)) {
    const User = make();
    // A legacy decorator on a field that the compiler erased.
    JsonProperty("n")(User.prototype, "note");
    const mapper = newMapper()
      .enable(FAIL_ON_UNKNOWN_MEMBERS)
      .addMixIn(User, annotate(class {}, { members: { password: [JsonProperty("p")], note: [JsonType(String)] } }))
      .addMixIn(Object, annotate(class {}, { members: { handler: [JsonIgnore()] } }));
    same(mapper.toPlain(mapper.readValue('{"p":"a","n":1}', User)), { p: "a", n: "1" });
  }
});

both("a caller's mix-in replaces a module's mix-in, but not what the module annotates", (newMapper) => {
  class Card {
    name = "a";
    pin = "1234";
  }
  const hiding = { members: { pin: [JsonIgnore()] } };
  const renaming = annotate(class {}, { members: { name: [JsonProperty("n")] } });
  const written = (module: SimpleModule) => {
    const mapper = newMapper().registerModule(module);
    const writers = [mapper.writer().withMixIn(Card, renaming), mapper.addMixIn(Card, renaming).writer()];
    return [...new Set(writers.map((writer) => writer.writeValueAsString(new Card())))];
  };
  same(written(new SimpleModule().setMixInAnnotation(Card, annotate(class {}, hiding))), ['{"n":"a","pin":"1234"}']);
  same(written(new SimpleModule().annotate(Card, hiding).annotate(Card, { members: { name: [JsonProperty("x")] } })), [
    '{"n":"a"}',
  ]);
  same(newMapper().writeValueAsString(new Card()), '{"name":"a","pin":"1234"}');
});

test.run();
