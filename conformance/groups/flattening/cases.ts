import {
  Include,
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonInclude,
  JsonType,
  JsonUnwrapped,
  t,
} from "@pollock/annotations";
import { MapperFeature, PropertyNamingStrategies, SerializationFeature } from "@pollock/databind";
import { group, map, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Name {
  @JsonAlias("given") firstName = "a";
  last: string | null = null;
}
class Person {
  id = 1;
  @JsonUnwrapped() @JsonType(Name) name: Name | null = new Name();
  age = 2;
}
twin("JsonUnwrapped flattens in place", new Person(), { also: [set(new Person(), { name: null })] });
twin("unwrapped × alias: it reaches the inner property", new Person());
twin("unwrapped × inclusion: inner nulls are left out", new Person(), {
  mapper: (m) => m.setSerializationInclusion(Include.NON_NULL),
});
twin("unwrapped × case-insensitive: inner names match", new Person(), {
  enable: [MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES],
});

class Couple {
  @JsonUnwrapped({ prefix: "l_" }) @JsonType(Name) left = new Name();
  @JsonUnwrapped({ suffix: "_r" }) @JsonType(Name) right = new Name();
  @JsonUnwrapped({ enabled: false }) @JsonType(Name) nested = new Name();
}
twin("a prefix or suffix parts two values of one class", new Couple());
twin("unwrapped × naming: the affix is added after translation", new Couple(), {
  mapper: (m) => m.setPropertyNamingStrategy(PropertyNamingStrategies.UPPER_SNAKE_CASE),
});

class Middle {
  @JsonUnwrapped({ prefix: "b." }) @JsonType(Name) name = new Name();
}
class Top {
  @JsonUnwrapped({ prefix: "a." }) @JsonType(Middle) middle = new Middle();
}
twin("prefixes nest", new Top());

class Trimmed {
  @JsonUnwrapped() @JsonIgnoreProperties("last") @JsonType(Name) name = new Name();
}
twin("unwrapped × ignored names: the inner property is dropped", new Trimmed());

@JsonCreator({ properties: "x" })
class Spot {
  @JsonType(t.int) x: number;
  constructor(x: number) {
    this.x = x;
  }
}
class Pin {
  id = 1;
  @JsonUnwrapped({ prefix: "at_" }) @JsonType(Spot) spot = new Spot(2);
}
twin("creator × unwrapped: the inner class has a creator", new Pin());

@JsonCreator({ properties: ["id", "name"] })
class Badge {
  @JsonType(t.int) id: number;
  @JsonUnwrapped() @JsonType(Name) name: Name;
  constructor(id: number, name: Name) {
    this.id = id;
    this.name = name;
  }
}
twin("creator × unwrapped: an argument is flattened", new Badge(1, new Name()));

class Open {
  id = 1;
  @JsonAnyGetter() @JsonAnySetter() @JsonType(t.map(String, t.unknown)) rest = new Map<string, unknown>();
}
twin("a map takes and gives other keys", set(new Open(), { rest: map({ z: [1], a: null }) }));
twin("any-getter × sorted keys: its entries are sorted", set(new Open(), { rest: map({ z: 1, m: 2 }) }), {
  enable: [SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS],
});

class Counts {
  @JsonIgnore() held = new Map<string, bigint>();
  @JsonAnyGetter() all() {
    return this.held;
  }
  @JsonAnySetter() @JsonType(t.long) put(key: string, value: bigint) {
    this.held.set(key, value);
  }
}
twin("methods take and give typed values", set(new Counts(), { held: map({ a: 1n }) }));

class Off {
  id = 1;
  @JsonAnyGetter({ enabled: false }) @JsonAnySetter({ enabled: false }) @JsonType(t.map(String, t.int)) rest = map({
    a: 1,
  });
}
twin("enabled false leaves a plain property", new Off());

class Sparse {
  @JsonAnyGetter() @JsonInclude({ content: Include.NON_NULL }) rest = { a: null, b: 1 };
}
twin("any-getter × inclusion: null entries are left out", new Sparse());

@JsonIgnoreProperties({ ignoreUnknown: true })
class Known {
  @JsonAlias("old") myId = 1;
  @JsonAnyGetter() @JsonAnySetter() rest: Record<string, unknown> = {};
}
twin("any-setter × alias: an alias is no other key", new Known());
twin("any-setter × naming: other keys are not translated", set(new Known(), { rest: { someKey: 1 } }), {
  mapper: (m) => m.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE),
});

@JsonCreator({ properties: "id" })
class Made {
  @JsonType(t.int) id: number;
  @JsonAnyGetter() @JsonAnySetter() rest = new Map<string, unknown>();
  constructor(id: number) {
    this.id = id;
  }
}
twin("any-setter × creator: keys on both sides of the argument", new Made(1));

class Host {
  n = 1;
  @JsonUnwrapped() @JsonType(Open) open = new Open();
}
twin(
  "any-setter × unwrapped: the inner class takes other keys",
  set(new Host(), { open: set(new Open(), { rest: map({ k: 2 }) }) }),
);
