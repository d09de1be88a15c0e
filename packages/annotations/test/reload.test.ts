import {
  annotate,
  type AnyDecorator,
  bundle,
  type Class,
  defineAnnotation,
  JsonAlias,
  JsonCreator,
  JsonIgnore,
  JsonProperty,
  JsonRootName,
  JsonType,
  t,
} from "@pollock/annotations";
import { useRecords } from "@pollock/annotations/internal";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { summary } from "./records.js";

const NAMES_THE_CAUSE = /Cart cannot be annotated after a mapper has used it\..* hot reload .* restart/;

class Line {}

/** A class that `load` has annotated, and that a mapper has used since. */
function inUse(load: (target: Class) => unknown): Class {
  class Cart {}
  load(Cart);
  useRecords(Cart);
  return Cart;
}

const onLines =
  (...list: AnyDecorator[]) =>
  (target: Class) =>
    annotate(target, { members: { lines: list } });

test("calls that are run again on a class in use change nothing", () => {
  const load = (target: Class): Class => {
    annotate(target, { class: [JsonRootName("cart")], statics: { of: [JsonCreator({ properties: ["lines"] })] } });
    return onLines(JsonType(t.array(t.object({ line: Line }))), bundle(JsonAlias(["a", "b"]))())(target);
  };
  const Cart = inUse(load);
  assert.is(load(Cart), Cart);
  assert.equal(summary(Cart), {
    class: ["JsonRootName(cart)"],
    lines: ["JsonAlias", "JsonType"],
    "static of": ["JsonCreator"],
  });
});

const Note = defineAnnotation<{ about: unknown }>("Note");
const typeOf = (type: Class) => JsonType(() => type);
function circular(): object {
  const about = { self: {} };
  return (about.self = about);
}

const CHANGES: Record<string, [before: AnyDecorator[], after: AnyDecorator[]]> = {
  "another value": [[JsonProperty("a")], [JsonProperty("b")]],
  "a further option": [[JsonProperty("a")], [JsonProperty("a", { required: true })]],
  "a further annotation": [[JsonProperty("a")], [JsonProperty("a"), JsonIgnore()]],
  "an annotation less": [[JsonProperty("a"), JsonIgnore()], [JsonProperty("a")]],
  "another annotation": [[JsonProperty()], [JsonIgnore()]],
  "a longer list": [[JsonAlias(["a"])], [JsonAlias(["a", "b"])]],
  "another class within a type": [[JsonType(t.array(Line))], [JsonType(t.array(class Line {}))]],
  "fields in another order": [[JsonType(t.object({ a: Line, b: Line }))], [JsonType(t.object({ b: Line, a: Line }))]],
  "a function with the same text": [[typeOf(Line)], [typeOf(Date)]],
  "another instance": [[Note({ about: new Date(0) })], [Note({ about: new Date(1) })]],
  "options that hold themselves": [[Note({ about: circular() })], [Note({ about: circular() })]],
  "a bundle": [[JsonIgnore()], [bundle(JsonIgnore())()]],
};

for (const [name, [before, after]] of Object.entries(CHANGES)) {
  test(`a call that is run again with ${name} is refused, and the cause is named`, () => {
    const Cart = inUse(onLines(...before));
    assert.throws(() => onLines(...after)(Cart), NAMES_THE_CAUSE);
  });
}

test("the same annotation in another place is no repeat", () => {
  const Cart = inUse(onLines(JsonIgnore()));
  assert.throws(() => annotate(Cart, { members: { total: [JsonIgnore()] } }), NAMES_THE_CAUSE);
  assert.throws(() => annotate(Cart, { statics: { lines: [JsonIgnore()] } }), NAMES_THE_CAUSE);
});

test("a call that a later one overrode is no repeat, since it would have no effect", () => {
  const [first, second] = [onLines(JsonProperty("a")), onLines(JsonProperty("b"))];
  const Cart = inUse((target) => second(first(target)));
  assert.throws(() => first(Cart), NAMES_THE_CAUSE);
  assert.is(second(Cart), Cart);
});

test.run();
