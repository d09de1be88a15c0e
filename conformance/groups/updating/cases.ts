import {
  Access,
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonMerge,
  JsonProperty,
  JsonSetter,
  JsonType,
  JsonUnwrapped,
  Nulls,
  t,
} from "@pollock/annotations";
import { group, map, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Address {
  city = "c";
  street = "s";
}
const home = () => set(new Address(), { street: "home" });

class User {
  @JsonAlias("nick") userName = "a";
  @JsonProperty({ access: Access.READ_ONLY }) id = 1;
  @JsonType(Address) address = home();
  @JsonType(t.array(t.int)) list = [1];
}
const stored = () => set(new User(), { userName: "stored", id: 9 });
twin("an update replaces what is sent and keeps the rest", stored(), { updating: stored });
twin("updating × access: a read-only property stays", stored(), { updating: stored });
twin("updating × alias: it reaches the property", stored(), { updating: stored });
twin("updateValue takes its changes from a value", stored(), {
  reading: (m, json) => m.updateValue(stored(), m.readValue(json, t.unknown)),
});
twin("a root list is appended to", [1], { type: t.array(t.int), updating: () => [1] });
twin("a root map is added to", map({ a: 1 }), { type: t.map(String, t.int), updating: () => map({ a: 1, b: 2 }) });

class Merged {
  @JsonMerge() @JsonType(Address) address = home();
  @JsonMerge(false) @JsonType(Address) replaced = home();
  @JsonMerge() @JsonType(Address) none = null;
  @JsonMerge() n = 1;
}
twin("JsonMerge reads into an object", new Merged());

class Containers {
  @JsonMerge() @JsonType(t.array(t.int)) list = [1];
  @JsonMerge() @JsonType(t.set(String)) set = new Set(["a"]);
  @JsonMerge() @JsonType(t.map(String, Address)) map = map({ k: home() });
}
twin("JsonMerge adds to containers", new Containers());

class Settings {
  @JsonMerge() @JsonType(t.record(t.unknown)) data: Record<string, unknown> = { a: { x: 1 }, l: [1], s: "t" };
}
twin("JsonMerge goes deep into plain values", new Settings());

class Deep {
  @JsonMerge() @JsonType(Merged) inner = new Merged();
}
twin("merge × updating: it goes as deep as it is annotated", new Deep(), {
  updating() {
    const deep = new Deep();
    deep.inner.address.city = "stored";
    return deep;
  },
});

class Kept {
  @JsonMerge() @JsonSetter({ nulls: Nulls.SKIP }) @JsonAlias("addr") @JsonType(Address) address = home();
}
twin("merge × nulls: a skipped null keeps the value", new Kept());
twin("merge × alias: it merges too", new Kept());

class Open {
  @JsonAnyGetter() @JsonAnySetter() rest = new Map<string, unknown>();
}
twin("updating × any-setter: other keys are added", new Open(), {
  updating: () => set(new Open(), { rest: map({ a: 1 }) }),
});

class Flat {
  n = 1;
  @JsonUnwrapped() @JsonType(Address) address = new Address();
}
twin("updating × unwrapped: both levels are set", new Flat(), { updating: () => set(new Flat(), { n: 9 }) });

class Lazy {
  _items = [1];
  @JsonType(t.array(t.int)) get items() {
    return this._items;
  }
}
twin("USE_GETTERS_AS_SETTERS fills a getter's list", new Lazy());
