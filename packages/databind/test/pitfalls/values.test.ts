import { JsonAnyGetter, JsonAnySetter, JsonIgnore, JsonMerge, JsonProperty, JsonType, t } from "@pollock/annotations";
import { JsonNode, StreamConstraintsError } from "@pollock/core";
import { DeserializationFeature } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, fails, made, same } from "../support.js";

class Crate {
  kg = 0;
}

both('"false" reads as false, and "maybe" is an error', (newMapper) => {
  class Switch {
    on = false;
  }
  same(newMapper().readValue('{"on":"false"}', Switch).on, false);
  fails(() => newMapper().readValue('{"on":"maybe"}', Switch), "MISMATCHED_INPUT", "/on");
});

both("a number or a list for an object, and a missing key, are each an error at their place", (newMapper) => {
  class Load {
    @JsonProperty({ required: true }) id = 0;
    @JsonType(Crate) crate?: Crate;
    @JsonType(Crate) spare?: Crate;
  }
  const result = newMapper().readerFor(Load).tryReadValue('{"crate":5,"spare":[{}]}');
  same(result.ok || result.errors.map(({ pointer }) => pointer), ["/crate", "/spare", "/id"]);
});

both("numeric map keys are numbers, in the order of the input", (newMapper) => {
  class Store {
    @JsonType(t.map(Number, Crate)) bins = new Map<number, Crate>();
  }
  const text = '{"bins":{"7":{"kg":2},"3":{"kg":1}}}';
  const store = newMapper().readValue(text, Store);
  same(
    [...store.bins],
    [
      [7, made(Crate, { kg: 2 })],
      [3, made(Crate, { kg: 1 })],
    ],
  );
  same(newMapper().writeValueAsString(store), text);
});

both("a long keeps its digits, bare or quoted", (newMapper) => {
  class Row {
    @JsonType(t.long) id = 0n;
  }
  for (const id of ["9007199254740993", '"9007199254740993"']) {
    const row = newMapper().readValue(`{"id":${id}}`, Row);
    same(row.id, 9007199254740993n);
    same(newMapper().writeValueAsString(row), '{"id":9007199254740993}');
  }
});

both("a decimal keeps its zeros, also through a tree", (newMapper) => {
  class Bill {
    @JsonType(t.decimal) net = "0";
  }
  const mapper = newMapper();
  const text = '{"net":250.00}';
  const bill = mapper.readValue(text, Bill);
  for (const value of [bill, mapper.valueToTree(bill), mapper.treeToValue(mapper.readTree(text), Bill)]) {
    same(mapper.writeValueAsString(value), text);
  }
});

both("__proto__ and constructor are data in records, any-setters, merges and trees", (newMapper) => {
  class Bag {
    @JsonAnyGetter() @JsonAnySetter() rest: Record<string, unknown> = {};
  }
  class Merged {
    @JsonMerge() @JsonType(t.record(t.unknown)) data: Record<string, unknown> = { words: {} };
  }
  const mapper = newMapper();
  const text = '{"__proto__":{"x":1},"words":{"constructor":"a"}}';
  const results = [
    mapper.readValue(text),
    mapper.readValue(text, t.record(t.record(t.unknown))),
    mapper.readValue(text, t.object({ ["__proto__"]: t.unknown, words: t.object({ constructor: String }) })),
    mapper.readValue(text, Bag).rest,
    mapper.readValue(`{"data":${text}}`, Merged).data,
    mapper.readerForUpdating({}).readValue(text),
    mapper.updateValue({ words: {} }, JSON.parse(text)),
    mapper.toPlain(mapper.readTree(text)),
    mapper.toPlain(mapper.readerForUpdating(mapper.createObjectNode()).readValue(text)),
    mapper.toPlain(mapper.readValue(text, Bag)),
  ];
  for (const result of results) same(result, JSON.parse(text));
  fails(() => mapper.readValue(text, Crate), "UNRECOGNIZED_PROPERTY", "/__proto__");
  assert.not("x" in {});
});

both("input 10,000 deep is past a limit, also under an untyped, ignored or unknown key", (newMapper) => {
  class Nested {
    @JsonType(() => Nested) n?: Nested;
  }
  class Plain {
    @JsonType(t.unknown) n: unknown;
  }
  class Ignoring {
    @JsonIgnore() n: unknown;
  }
  class Untyped {
    n: unknown;
  }
  const mapper = newMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  const objects = `${'{"n":'.repeat(10_000)}1${"}".repeat(10_000)}`;
  const arrays = `{"n":${"[".repeat(10_000)}${"]".repeat(10_000)}}`;
  for (const type of [Nested, Plain, Ignoring, Crate, JsonNode, t.unknown]) {
    assert.instance(
      fails(() => mapper.readValue(objects, type), "MAX_NESTING_DEPTH"),
      StreamConstraintsError,
    );
  }
  fails(() => mapper.readValue(arrays, Untyped), "MAX_NESTING_DEPTH");
});

test.run();
