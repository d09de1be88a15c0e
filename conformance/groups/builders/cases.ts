import {
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonDeserialize,
  JsonIgnoreProperties,
  JsonPOJOBuilder,
  JsonProperty,
  JsonSetter,
  JsonType,
  JsonUnwrapped,
  JsonView,
  Nulls,
  t,
} from "@pollock/annotations";
import { MapperFeature, PropertyNamingStrategies } from "@pollock/databind";
import { group, map, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

@JsonDeserialize({ builder: () => PizzaBuilder })
class Pizza {
  @JsonType(t.long) id = 1n;
  crustType = "thin";
}
class PizzaBuilder {
  #pizza = set(new Pizza(), { crustType: "usual" });
  withId(id: bigint) {
    this.#pizza.id = id;
    return this;
  }
  @JsonAlias("base") withCrustType(type: string) {
    this.#pizza.crustType = type;
    return this;
  }
  build() {
    if (this.#pizza.id < 0) throw new RangeError();
    return this.#pizza;
  }
}
@JsonIgnoreProperties({ ignoreUnknown: true })
class Tolerant {}
twin("a builder's methods take the properties", new Pizza());
twin("a throw from build has a path", [new Pizza()], { type: t.array(Pizza) });
twin("builder × alias: it reaches the method", new Pizza());
twin("builder × naming: methods are translated", new Pizza(), {
  mapper: (m) => m.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE),
});
twin("builder × case-insensitive: methods match in any case", new Pizza(), {
  enable: [MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES],
});
twin("builder × mix-in: it lies over the builder", new Pizza(), { mixIns: [[PizzaBuilder, Tolerant]] });

@JsonDeserialize({ builder: () => TagBuilder })
class Tag {
  text = "t";
}
@JsonPOJOBuilder({ buildMethodName: "create", withPrefix: "set" })
class TagBuilder {
  #held = "none";
  setText(text: string) {
    const next = new TagBuilder();
    next.#held = text;
    return next;
  }
  create() {
    return set(new Tag(), { text: this.#held });
  }
}
twin("JsonPOJOBuilder names the methods, whose result carries on", new Tag());

@JsonDeserialize({ builder: () => BareBuilder })
class Bare {
  @JsonProperty("n") size = 1;
}
@JsonPOJOBuilder({ withPrefix: "" })
class BareBuilder {
  #bare = new Bare();
  @JsonProperty("n") @JsonSetter({ nulls: Nulls.SKIP }) size(n: number) {
    this.#bare.size = n;
    return this;
  }
  build() {
    return this.#bare;
  }
}
twin("builder × rename: a method with no prefix is renamed", new Bare());
twin("builder × nulls: a null skips the method", new Bare());

class Public {}
class Admin {}
@JsonDeserialize({ builder: () => UserBuilder })
class User {
  name = "a";
  @JsonView(Admin) role = "user";
}
@JsonCreator({ properties: { name: "name", type: String } })
class UserBuilder {
  #user = new User();
  constructor(name: string) {
    this.#user.name = name;
  }
  @JsonView(Admin) withRole(role: string) {
    this.#user.role = role;
    return this;
  }
  build() {
    return this.#user;
  }
}
twin("builder × creator: the builder has one", new User());
twin("builder × view: a hidden method is not called", new User(), { view: Public });

class Size {
  w = 1;
}
@JsonDeserialize({ builder: () => PanelBuilder })
class Panel {
  @JsonUnwrapped() @JsonType(Size) size = new Size();
}
class PanelBuilder {
  #panel = new Panel();
  @JsonUnwrapped() withSize(size: Size) {
    this.#panel.size = size;
    return this;
  }
  build() {
    return this.#panel;
  }
}
twin("builder × unwrapped: a method takes the flattened value", new Panel());

@JsonDeserialize({ builder: () => BagBuilder })
class Bag {
  @JsonAnyGetter() rest = new Map<string, unknown>();
}
class BagBuilder {
  #bag = new Bag();
  @JsonAnySetter() put(key: string, value: unknown) {
    this.#bag.rest.set(key, value);
  }
  build() {
    return this.#bag;
  }
}
twin("builder × any-setter: it takes unknown keys", set(new Bag(), { rest: map({ k: 1 }) }));
