import { JsonType, t } from "@pollock/annotations";
import { MapperFeature } from "@pollock/databind";
import { group, map, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

twin("strings are escaped", ["", 'a"b\\c/', "\b\f\n\r\t\u0001", "é€\u007f"], { type: t.array(String) });
twin("escapes are read", "é", { type: String });
twin("ints reach both ends of their range", [0, -1, 2 ** 31 - 1, -(2 ** 31)], { type: t.array(t.int) });
twin("longs keep every digit", [9007199254740993n, 2n ** 63n - 1n, -(2n ** 63n)], { type: t.array(t.long) });
twin("doubles have Java's layout", [1, -0, 0.001, 1e-4, 9999999, 1e7, 1.25e10, 0.1 + 0.2, Number.MAX_VALUE], {
  type: t.array(t.double),
});
twin("non-finite doubles are strings", [NaN, Infinity, -Infinity], { type: t.array(t.double) });
twin("big integers are bare numbers", -(10n ** 30n), { type: BigInt });
twin("decimals keep their scale", ["250.00", "-0.12345678901234567890"], { type: t.array(t.decimal) });
twin("dates are milliseconds", [new Date(1700000000123), new Date(-1)], { type: t.array(Date) });
twin(
  "bytes are padded Base64",
  [Uint8Array.of(), Uint8Array.of(251), Uint8Array.of(251, 255), Uint8Array.of(1, 2, 3)],
  { type: t.array(Uint8Array) },
);
twin("a set drops repeats", new Set(["b", "a"]), { type: t.set(String) });
twin("a map keeps its order", new Map().set(10, "x").set(2, null), { type: t.map(t.int, String) });
twin("a record is a map", { b: 1, a: 2 }, { type: t.record(t.int) });
twin("containers nest", map({ k: [[1n], null] }), { type: t.map(String, t.array(t.array(t.long))) });
twin("untyped values are plain", { a: [1, 2.5, "x", true, null], b: {} }, { type: t.unknown });

class Link {
  @JsonType(URL) url: URL | null = null;
}
twin("a URL is its text", set(new Link(), { url: new URL("https://example.com/a?b=1#c") }));

class Item {
  name = "n";
  count = 1;
}
twin("absent, null and repeated keys", new Item());
twin("malformed text fails", new Item());

class Page<T> {
  @JsonType(t.array(t.variable(0))) items: T[] = [];
  @JsonType(t.variable(0)) first: T | null = null;
}
twin("a generic class takes its argument", set(new Page<Item>(), { items: [new Item()] }), {
  type: t.generic(Page, Item),
});

@JsonType(t.generic(Page, t.long))
class LongPage extends Page<bigint> {
  last = true;
}
twin("generics × inheritance: a subclass binds the argument", set(new LongPage(), { first: 5n }));

class Chain {
  n = 1;
  @JsonType(() => Chain) next: Chain | null = null;
}
twin("a class refers to itself", set(new Chain(), { next: new Chain() }));

class Special extends Item {
  extra = true;
}
class Shelf {
  @JsonType(Item) item: Item = new Special();
}
twin("a subclass is written whole", new Shelf());
twin("USE_STATIC_TYPING writes the declared class", new Shelf(), { enable: [MapperFeature.USE_STATIC_TYPING] });
twin("writerFor writes the declared class", new Special(), { type: Item });
