import { JsonAnyGetter, JsonAnySetter, JsonCreator, JsonMerge, JsonProperty, JsonType, t } from "@pollock/annotations";
import { JsonNode } from "@pollock/core";
import { DeserializationFeature, ObjectMapper, SerializationFeature } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, fails, made, refusal, same, thrown } from "../support.js";

class Address {
  city = "Leeds";
  zip = 1;
}

class Entity {
  name = "a";
  @JsonMerge() @JsonType(Address) address = new Address();
  @JsonMerge() @JsonType(t.array(String)) list = ["a"];
  @JsonMerge() @JsonType(t.set(String)) set = new Set(["a"]);
  @JsonMerge() @JsonType(t.map(String, Address)) map = new Map([["a", new Address()]]);
  @JsonMerge() @JsonType(t.unknown) plain = { a: { b: 1 } };
  @JsonMerge() @JsonType(JsonNode) tree = new ObjectMapper().readTree('{"a":{"b":1},"list":[1],"z":0}');
  @JsonAnyGetter() @JsonAnySetter() rest?: Record<string, unknown>;
  _age = 1;
  get age() {
    return this._age;
  }
  set age(age) {
    if (age < 0) throw new RangeError("An age is not negative.");
    this._age = age;
  }
}

const CHANGES =
  '"name":"b","address":{"zip":2},"list":["b"],"set":["a","b"],"map":{"a":{"zip":2},"b":{}},"plain":{"a":{"c":2}},' +
  '"tree":{"a":{"b":2,"c":2},"list":[2],"new":1},"other":1';

both("an update merges into each kind of container, and keeps the containers", (newMapper) => {
  const mapper = newMapper();
  const entity = new Entity();
  const before = { ...entity };
  mapper.readerForUpdating(entity).readValue(`{${CHANGES}}`);
  same(
    mapper.writeValueAsString(entity),
    '{"name":"b","address":{"city":"Leeds","zip":2},"list":["a","b"],"set":["a","b"],' +
      '"map":{"a":{"city":"Leeds","zip":2},"b":{"city":"Leeds","zip":1}},"plain":{"a":{"b":1,"c":2}},' +
      '"tree":{"a":{"b":2,"c":2},"list":[1,2],"z":0,"new":1},"age":1,"other":1}',
  );
  for (const key of ["address", "list", "set", "map", "plain", "tree"] as const) assert.is(entity[key], before[key]);
});

for (const [why, ending, code] of [
  ["a later value does not fit", ',"age":"old"}', "MISMATCHED_INPUT"],
  ["a later setter throws", ',"age":-1}', "REJECTED_VALUE"],
  ["text follows", "} 1", "TRAILING_TOKENS"],
]) {
  both(`an update changes nothing if ${why}`, (newMapper) => {
    const mapper = newMapper();
    const entity = new Entity();
    fails(() => mapper.readerForUpdating(entity).readValue(`{${CHANGES}${ending}`), code);
    same(mapper.writeValueAsString(entity), mapper.writeValueAsString(new Entity()));
    same(entity, new Entity());
  });
}

both("an update asks for no required key, and null leaves the target", (newMapper) => {
  class Row {
    @JsonProperty({ required: true }) id = 1;
    note = "a";
  }
  same(newMapper().readerForUpdating(new Row()).readValue('{"note":"b"}'), made(Row, { note: "b" }));
  same(newMapper().readerForUpdating(new Row()).readValue("null"), new Row());
  assert.instance(
    thrown(() => newMapper().readerForUpdating(1 as any)),
    TypeError,
  );
});

both("lists, maps and plain objects can be updated at the root", (newMapper) => {
  const mapper = newMapper();
  same(mapper.readerForUpdating([1]).readValue("[2]"), [1, 2]);
  same(
    mapper.updateValue(new Map([["a", 1]]), { b: 2 }),
    new Map([
      ["a", 1],
      ["b", 2],
    ]),
  );
  same(mapper.updateValue({ a: { b: 1 }, c: 1 }, { a: { d: 2 }, c: undefined }), { a: { b: 1, d: 2 }, c: 1 });
});

@JsonCreator({ properties: ["lo", "hi"] })
class Span {
  readonly width: number;
  note = "";
  @JsonAnySetter() rest = new Map<string, unknown>();
  constructor(
    readonly lo: number,
    readonly hi: number,
  ) {
    this.width = hi - lo;
  }
}

both("a creator's argument is updated in a new instance, which keeps what was not sent", (newMapper) => {
  const old = Object.assign(new Span(1, 2), { note: "kept" });
  same(newMapper().updateValue(old, { hi: 5 }), Object.assign(new Span(1, 5), { note: "kept" }));
  same(old.hi, 2);
  assert.is(newMapper().updateValue(old, { note: "b" }), old);
});

both("the new instance's any-setter does not write into the old one", (newMapper) => {
  const old = new Span(1, 2);
  old.rest.set("a", 1);
  const reader = newMapper().readerForUpdating(old);
  fails(() => reader.readValue('{"hi":5,"b":2} 1'), "TRAILING_TOKENS");
  same([...reader.readValue('{"hi":5,"c":3}').rest.keys()], ["a", "c"]);
  same([...old.rest.keys()], ["a"]);
});

both("each target's own fields tell their types, whatever was updated before", (newMapper) => {
  class Setting {
    constructor(public value: unknown) {}
  }
  const mapper = newMapper();
  same(mapper.updateValue(new Setting("a"), { value: "b" }).value, "b");
  same(mapper.updateValue(new Setting(1), { value: 7 }).value, 7);
  same(mapper.updateValue(new Setting(1n), { value: 7 }).value, 7n);
  same(mapper.updateValue(new Setting(new Date(0)), { value: 7 }).value, new Date(7));
  assert.match(
    refusal(() => mapper.updateValue(new Setting(new Set()), { value: [7] })),
    "@JsonType",
  );
  same(mapper.updateValue(new Setting([]), { value: [7] }).value, [7]);
});

both("a getter that throws before its value is set does not stop an update", (newMapper) => {
  class Page {
    #url?: URL;
    @JsonType(String) get host() {
      return this.#url!.host;
    }
    set host(host) {
      this.#url = new URL(`https://${host}`);
    }
  }
  same(newMapper().updateValue(new Page(), { host: "example.org" }).host, "example.org");
});

both("a frozen target is refused with the way out", (newMapper) => {
  assert.match(
    refusal(() => newMapper().updateValue(Object.freeze(new Address()), { zip: 2 })),
    "frozen",
  );
});

both("conversion copies deeply, and keeps digits, dates and bytes", (newMapper) => {
  class Rich {
    @JsonType(t.long) id = 9007199254740993n;
    @JsonType(t.decimal) net = "1.50";
    @JsonType(Uint8Array) bytes = Uint8Array.of(1, 255);
    @JsonType(Address) address = new Address();
    at = new Date(5);
  }
  const mapper = newMapper();
  const rich = made(Rich, { id: 9007199254740995n, net: "2.50", at: new Date(6), bytes: Uint8Array.of(2, 255) });
  const copy = mapper.convertValue(rich, Rich);
  same(copy, rich);
  assert.is.not(copy.address, rich.address);
  same(mapper.toPlain(rich), { id: 9007199254740995n, net: 2.5, bytes: "Av8=", address: { ...rich.address }, at: 6 });
  same([mapper.convertValue("7", t.int), mapper.convertValue(undefined, Rich)], [7, null]);
});

both("conversion reports a fault by its path, and wraps no root", (newMapper) => {
  const mapper = newMapper().enable(SerializationFeature.WRAP_ROOT_VALUE, DeserializationFeature.UNWRAP_ROOT_VALUE);
  same(mapper.convertValue({ zip: 2 }, Address), made(Address, { zip: 2 }));
  fails(() => mapper.convertValue([{ zip: "x" }], t.array(Address)), "MISMATCHED_INPUT", "/0/zip");
  fails(() => mapper.toPlain({ later: Promise.resolve() }), "UNWRITABLE_VALUE", "/later");
});

test.run();
