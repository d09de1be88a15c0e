// Objects that a state library has changed.
import { computed, signal } from "@angular/core";
import {
  JsonAnyGetter,
  JsonAnySetter,
  JsonAutoDetect,
  JsonBackReference,
  JsonCreator,
  JsonIgnore,
  JsonManagedReference,
  JsonMerge,
  JsonProperty,
  JsonType,
  t,
  Visibility,
} from "@pollock/annotations";
import { ReferencesModule } from "@pollock/references";
import * as preact from "@preact/signals-core";
import { enableMapSet, immerable, produce } from "immer";
import { autorun, configure, isObservable, makeAutoObservable } from "mobx";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as vue from "vue";
import { both, fails, refusal, same } from "./support.js";

enableMapSet();
configure({ enforceActions: "never" });

/** A class with a member of each kind, whose constructor ends with `prepare`. */
function storeClass(prepare: (store: object) => void = () => {}) {
  class Store {
    [immerable] = true;
    count = 1;
    @JsonMerge() @JsonType(t.map(String, t.int)) map = new Map([["a", 1]]);
    @JsonMerge() @JsonType(t.set(t.int)) set = new Set([1]);
    @JsonMerge() @JsonType(t.array(t.int)) list = [1];
    @JsonMerge() @JsonType(t.record(t.int)) record: Record<string, number> = { a: 1 };
    @JsonMerge() @JsonType(t.unknown) any: unknown = new Map([["a", 1]]);
    @JsonAnyGetter() @JsonAnySetter() rest = new Map<string, unknown>([["x", 1]]);
    _secret = "s";
    reset = () => (this.count = 0);

    constructor() {
      prepare(this);
    }
    get twice() {
      return this.count * 2;
    }
    @JsonIgnore() get secret() {
      return this._secret;
    }
  }
  return Store;
}

const NEW = { count: 1, map: { a: 1 }, set: [1], list: [1], record: { a: 1 }, any: { a: 1 }, twice: 2, x: 1 };
const CHANGES = '{"count":"3","map":{"b":2},"set":[2],"list":[2],"record":{"b":2},"any":{"b":2},"twice":0,"y":2}';
const ab = { a: 1, b: 2 };
const CHANGED = { count: 3, map: ab, set: [1, 2], list: [1, 2], record: ab, any: ab, twice: 6, x: 1, y: 2 };

both("MobX: an observable store is written, read and merged as a plain one is", (newMapper) => {
  const Store = storeClass(makeAutoObservable);
  const mapper = newMapper();
  same(mapper.writeValueAsString(new Store()), JSON.stringify(NEW));
  same(mapper.writeValueAsString(mapper.readValue(CHANGES, Store)), JSON.stringify(CHANGED));

  const store = new Store();
  const sizes: number[] = [];
  const stop = autorun(() => sizes.push(store.map.size));
  mapper.readerForUpdating(store).readValue(CHANGES);
  stop();
  same(mapper.toPlain(store), CHANGED);
  same(sizes, [1, 2]);
  same(mapper.toPlain(mapper.readerForUpdating(store.map).readValue('{"c":3}')), { ...ab, c: 3 });
  same(store.map.size, 3);
});

both("MobX: fields stay fields, and actions are no properties", (newMapper) => {
  @JsonAutoDetect({ fieldVisibility: Visibility.NONE })
  class Guarded {
    pin = "1234";
    @JsonProperty() label = "a";
    constructor() {
      makeAutoObservable(this);
    }
  }
  class Counter {
    add = () => 1;
    constructor() {
      makeAutoObservable(this);
    }
  }
  same(newMapper().writeValueAsString(new Guarded()), '{"label":"a"}');
  fails(() => newMapper().readValue('{"add":1}', Counter), "UNRECOGNIZED_PROPERTY");
});

both("MobX: the children in an observable map or set are linked", (newMapper) => {
  class Leaf {
    @JsonBackReference() @JsonType(t.set(() => Tree)) trees = new Set<Tree>();
    constructor() {
      makeAutoObservable(this);
    }
  }
  class Tree {
    @JsonManagedReference() @JsonType(t.map(String, Leaf)) leaves = new Map<string, Leaf>();
    constructor() {
      makeAutoObservable(this);
    }
  }
  const tree = newMapper().registerModule(new ReferencesModule()).readValue('{"leaves":{"a":{}}}', Tree);
  assert.ok(isObservable(tree.leaves));
  assert.is([...tree.leaves.get("a")!.trees][0], tree);
});

both("Vue: a reactive object is written and updated through its proxy", (newMapper) => {
  const mapper = newMapper();
  const store = vue.reactive(new (storeClass())());
  const size = vue.computed(() => store.map.size + store.rest.size);
  same([mapper.toPlain(vue.readonly(store)), size.value], [NEW, 2]);
  mapper.readerForUpdating(store).readValue(CHANGES);
  same([mapper.writeValueAsString(store), size.value], [JSON.stringify(CHANGED), 4]);
  assert.match(
    refusal(() => mapper.readerForUpdating(vue.readonly(store)).readValue(CHANGES)),
    "read-only proxy",
  );
});

both("Immer: a draft is written and updated, and what it froze is never changed in place", (newMapper) => {
  const mapper = newMapper();
  const Store = storeClass();
  const base = new Store();
  const next = produce(base, (draft) => {
    same(mapper.writeValueAsString(draft), JSON.stringify(NEW));
    mapper.readerForUpdating(draft).readValue(CHANGES);
  });
  same([mapper.toPlain(base), mapper.toPlain(next)], [NEW, CHANGED]);
  assert.match(
    refusal(() => mapper.readerForUpdating(next).readValue('{"count":5}')),
    "frozen",
  );

  const { map, set, list, record } = next;
  const thawed = Object.assign(new Store(), { map, set, list, record });
  mapper.readerForUpdating(thawed).readValue('{"map":{"c":3},"set":[3],"list":[3],"record":{"c":3}}');
  const abc = { ...ab, c: 3 };
  same(mapper.toPlain(thawed), { ...NEW, map: abc, set: [1, 2, 3], list: [1, 2, 3], record: abc });
  same(mapper.toPlain(next), CHANGED);
});

const SIGNALS = {
  Angular: { hold: signal, derive: computed, get: (held) => held() },
  Vue: { hold: vue.ref, derive: vue.computed, get: (held) => held.value },
  Preact: { hold: preact.signal, derive: preact.computed, get: (held) => held.value },
} as Record<string, any>;

for (const [name, { hold, derive, get }] of Object.entries(SIGNALS)) {
  both(`${name}: a signal member is read and written by its value`, (newMapper) => {
    class Line {
      sku = "";
    }
    class Cart {
      count = hold(1);
      @JsonProperty("items") @JsonType(t.array(Line)) lines = hold([]);
      @JsonMerge() @JsonType(t.map(String, t.int)) tags = hold(new Map([["a", 1]]));
      @JsonIgnore() token = hold("secret");
      twice = derive(() => get(this.count) * 2);
      @JsonProperty() #note = hold("n");
      @JsonAnyGetter() @JsonAnySetter() rest = hold({});
    }
    const mapper = newMapper();
    const input = '{"count":"2","items":[{"sku":"a"}],"tags":{"b":2},"token":"t","twice":0,"note":"m","x":1}';
    const output = '{"count":2,"items":[{"sku":"a"}],"tags":{"a":1,"b":2},"note":"m","twice":4,"x":1}';
    const old = new Cart();
    const { count } = old;
    for (const cart of [mapper.readValue(input, Cart), mapper.readerForUpdating(old).readValue(input)]) {
      same(mapper.writeValueAsString(cart), output);
      assert.instance(get(cart.lines)[0], Line);
      same(get(cart.token), "secret");
    }
    assert.is(old.count, count);
  });

  both(`${name}: a signal is its value in plain data, and in a class that needs a creator`, (newMapper) => {
    @JsonCreator({ properties: ["id"] })
    class Row {
      @JsonType(t.int) typed = hold(0);
      bare = hold("");
      constructor(readonly id: number) {}
    }
    const mapper = newMapper();
    same(mapper.writeValueAsString({ a: hold(1), b: [hold(null)] }), '{"a":1,"b":[null]}');
    const row = mapper.readValue('{"id":1,"typed":2,"bare":"b"}', Row);
    same([get(row.typed), get(row.bare), get(mapper.readValue('{"id":1,"typed":2}', Row).typed)], [2, "b", 2]);
    same(mapper.toPlain(mapper.updateValue(row, { id: 5 })), { id: 5, typed: 2, bare: "b" });
  });
}

test.run();
