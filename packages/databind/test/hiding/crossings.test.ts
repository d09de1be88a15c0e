import {
  Access,
  annotate,
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonFormat,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonIgnoreType,
  JsonIncludeProperties,
  JsonMerge,
  JsonProperty,
  JsonType,
  JsonUnwrapped,
  JsonView,
  Shape,
  t,
} from "@pollock/annotations";
import { MapperFeature } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, fails, made, same } from "../support.js";

class Locker {
  label = "a";
  @JsonAlias("code") pin = "secret";
}

both("what a holder ignores in its value is neither set nor seen, in a list or a map too", (newMapper) => {
  class Room {
    @JsonIgnoreProperties("pin") @JsonType(Locker) @JsonMerge() one = new Locker();
    @JsonIncludeProperties("label") @JsonType(t.array(Locker)) list: Locker[] = [];
    @JsonIgnoreProperties("pin") @JsonType(t.map(String, Locker)) map = new Map<string, Locker>();
  }
  const mapper = newMapper();
  const sent = '{"pin":"x","code":"x"}';
  const room = mapper.readValue(`{"one":${sent},"list":[${sent}],"map":{"k":${sent}}}`, Room);
  same([room.one, room.list[0], room.map.get("k")], [new Locker(), new Locker(), new Locker()]);
  same(mapper.writeValueAsString(room), '{"one":{"label":"a"},"list":[{"label":"a"}],"map":{"k":{"label":"a"}}}');
});

both(
  "an unwrapped key that its owner ignores is not seen, nor set through an alias or another letter case",
  (newMapper) => {
    @JsonIgnoreProperties("pin")
    class Room {
      @JsonUnwrapped() @JsonType(Locker) locker = new Locker();
    }
    const mapper = newMapper().enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
    for (const key of ["pin", "code", "PIN", "Code"]) same(mapper.readValue(`{"${key}":"x"}`, Room), new Room());
    same(mapper.writeValueAsString(new Room()), '{"label":"a"}');
    same(
      mapper.introspect(Room).properties.map(({ name }) => name),
      ["locker"],
    );

    @JsonIgnoreProperties(["b_label", "pin"])
    class Hall {
      pin = "own";
      @JsonUnwrapped() @JsonType(Locker) a = new Locker();
      @JsonUnwrapped({ prefix: "b_" }) @JsonType(Room) b = new Room();
    }
    // A name that is the class's own means that property alone.
    same(mapper.writeValueAsString(new Hall()), '{"label":"a","pin":"secret"}');
  },
);

both(
  "a key that an unwrapped value hides passes neither the any-setter nor the any-getter of its owner",
  (newMapper) => {
    class Inner {
      label = "a";
      @JsonIgnore() pin = "secret";
    }
    class Middle {
      @JsonUnwrapped({ prefix: "i_" }) @JsonType(Inner) inner = new Inner();
    }
    class Outer {
      @JsonUnwrapped({ prefix: "m_" }) @JsonType(Middle) middle = new Middle();
      @JsonAnyGetter() @JsonAnySetter() rest: Record<string, unknown> = {};
    }
    const mapper = newMapper();
    same(mapper.readValue('{"m_i_pin":"x","other":1}', Outer), made(Outer, { rest: { other: 1 } }));
    same(mapper.writeValueAsString(made(Outer, { rest: { m_i_pin: "x", other: 1 } })), '{"m_i_label":"a","other":1}');
  },
);

both("a hidden unwrapped value takes none of its keys, and leaves none to the any-setter", (newMapper) => {
  class Internal {}
  for (const hiding of [JsonIgnore(), JsonProperty({ access: Access.READ_ONLY }), JsonView(Internal)]) {
    class Room {
      @JsonUnwrapped() @JsonType(Locker) locker = new Locker();
      @JsonAnySetter() rest = new Map();
    }
    annotate(Room, { members: { locker: [hiding] } });
    same(newMapper().readerFor(Room).withView(Room).readValue('{"label":"x","code":"x"}'), new Room());
  }
});

both("the field behind a hidden accessor does not pass an any-getter", (newMapper) => {
  class Safe {
    _pin = "secret";
    @JsonIgnore() get pin() {
      return this._pin;
    }
    @JsonAnyGetter() all() {
      return { ...this, open: true };
    }
  }
  same(newMapper().writeValueAsString(new Safe()), '{"open":true}');
});

both("a position of an array sets nothing that is hidden", (newMapper) => {
  class Internal {}
  @JsonFormat({ shape: Shape.ARRAY })
  class Row {
    @JsonProperty({ access: Access.READ_ONLY }) id = 1;
    @JsonIgnore() draft = 2;
    @JsonView(Internal) role = 3;
    size = 4;
  }
  same(newMapper().readerFor(Row).withView(Row).readValue("[9,9,9]"), made(Row, { size: 9 }));
});

both("a read-only collection is not filled through its getter, nor merged into", (newMapper) => {
  class User {
    #roles = ["user"];
    @JsonProperty({ access: Access.READ_ONLY }) @JsonType(t.array(String)) get roles() {
      return this.#roles;
    }
    @JsonProperty({ access: Access.READ_ONLY }) @JsonMerge() @JsonType(t.array(String)) groups = ["all"];
  }
  const user = newMapper().readValue('{"roles":["admin"],"groups":["staff"]}', User);
  same([user.roles, user.groups], [["user"], ["all"]]);
});

both("the hint for an unknown key never names a hidden one", (newMapper) => {
  class User {
    @JsonIgnore() admin = false;
    @JsonProperty({ access: Access.READ_ONLY }) admins = 0;
  }
  assert.not.match(fails(() => newMapper().readValue('{"admn":1}', User), "UNRECOGNIZED_PROPERTY").message, "admin");
});

both("an ignored type or a function in one instance does not hide the property in the next", (newMapper) => {
  @JsonIgnoreType()
  class Handle {}
  class Box {
    constructor(readonly content: unknown) {}
  }
  same(
    newMapper().writeValueAsString([new Box(new Handle()), new Box(1), new Box(new Handle())]),
    '[{},{"content":1},{}]',
  );
  same(newMapper().writeValueAsString([new Box(() => 1), new Box(1)]), '[{},{"content":1}]');
});

test.run();
