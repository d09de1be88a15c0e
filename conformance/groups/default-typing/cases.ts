import {
  As,
  Id,
  Include,
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonInclude,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  JsonTypeName,
  JsonUnwrapped,
  JsonValue,
  Mode,
  t,
} from "@pollock/annotations";
import { DeserializationFeature } from "@pollock/databind";
import { DefaultTyping, PolymorphismModule } from "@pollock/polymorphism";
import { group, map, type Options, set } from "../../harness/case.js";

const { cases, twin, reads } = group();
export { cases };

class Item {
  sku = "a";
}
class Book extends Item {
  pages = 9;
}
class Point {
  x = 1;
}

@JsonTypeInfo({ use: Id.NAME, property: "kind" })
@JsonSubTypes(() => [{ value: Card, name: "card" }])
abstract class Payment {}
@JsonTypeName("shop.Card")
class Card extends Payment {
  last = "42";
}

@JsonCreator({ mode: Mode.DELEGATING, type: String })
class Sku {
  @JsonValue() readonly text: string;
  constructor(text: string) {
    this.text = text;
  }
}

class Scalars {
  text = "a";
  count = 1;
  @JsonType(t.long) id = 2n;
  @JsonType(t.enum(["S", "M"])) size = "M";
  @JsonType(Uint8Array) bytes = Uint8Array.of(1);
  at = new Date(5);
  @JsonType(t.decimal) price = "1.50";
  big = 10n;
  @JsonType(Sku) sku = new Sku("s");
}

class Order {
  @JsonType(Item) item: Item = new Book();
  @JsonType(Item) none: Item | null = null;
  @JsonType(Point) point = new Point();
  @JsonType(t.array(Item)) items = [new Item(), new Book(), null];
  @JsonType(t.set(String)) tags = new Set(["x"]);
  @JsonType(t.map(String, t.array(t.long))) ids = map({ k: [1n] });
  @JsonType(t.unknown) extra: unknown = new Point();
}

class Box {
  @JsonType(t.unknown) value: unknown = null;
}
class Lists {
  @JsonType(t.array(String)) list = null;
  @JsonType(t.set(String)) set = null;
  @JsonType(t.record(t.int)) map = null;
  @JsonType(Date) at = null;
}

@JsonType(t.array(String))
class Strings extends Array<string> {}
@JsonTypeName("[Lshop.Item;")
@JsonType(t.array(Item))
class Items extends Array<Item> {}
class Rows {
  @JsonType(Strings) names = Strings.of("a");
  @JsonType(Items) items = Items.of(new Item());
}

class Node {
  @JsonType(() => Node) next: Node | null = null;
}

class Paid {
  @JsonType(Payment) declared = new Card();
  @JsonType(t.unknown) open = new Card();
  @JsonType(t.array(Payment)) all = [new Card()];
}

class Placed {
  @JsonTypeInfo({ use: Id.NONE }) @JsonType(Item) bare = new Item();
  @JsonTypeInfo({ use: Id.NONE }) @JsonType(t.array(Item)) items = [new Item()];
  @JsonTypeInfo({ use: Id.CLASS, property: "type" }) @JsonType(t.array(Item)) own = [new Book()];
}

class Loose {
  @JsonAnyGetter() @JsonAnySetter() rest = new Map<string, unknown>();
}

class Flat {
  @JsonUnwrapped() @JsonType(Item) item = new Item();
}

@JsonInclude(Include.NON_EMPTY)
class Sparse {
  @JsonType(t.array(String)) list = [];
  @JsonType(t.unknown) open = {};
}

@JsonTypeName("org.springframework.cache.support.NullValue")
class NullValue {}

const NAMED = [Item, Book, Point, Sku, Scalars, Order, Box, Lists, Rows, Node, Paid, Placed, Loose, Flat, Sparse];

const typed = (...settings: Parameters<PolymorphismModule["activateDefaultTyping"]>): Options => ({
  mapper: (mapper) =>
    mapper.registerModule(
      new PolymorphismModule()
        .activateDefaultTyping(...settings)
        .registerSubtypes(NullValue, Payment, ...NAMED.map((value) => ({ value, name: `shop.${value.name}` }))),
    ),
});

const spring: Options = {
  ...typed(DefaultTyping.NON_FINAL, As.PROPERTY, { finalClasses: [Strings] }),
  reading: (mapper, input) => mapper.readValue(input, t.unknown),
};
const root = { ...spring, type: t.unknown };

const mixed = set(new Box(), {
  value: [
    ...["a", 1, 1.5, true, null, 2n, 2n ** 64n, new Date(5), Uint8Array.of(1), new Book()],
    ...[new Sku("s"), new Set([3n]), { k: map({ l: [new Point()] }) }],
  ],
});

twin("Spring: scalar members", new Scalars(), spring);
twin("Spring: classes and containers, and a final class has an id", new Order(), spring);
twin("Spring: an Object member", mixed, spring);
twin("Spring: a URL in an Object member", set(new Box(), { value: new URL("http://localhost/a") }), spring);
twin("Spring: a class within itself", set(new Node(), { next: new Node() }), spring);
twin("Spring: roots", [new Item(), 1n], {
  ...root,
  also: [{ k: 1n }, new Set(["a"]), new Point(), new Date(5), 2n ** 64n, "a", 1, 1.5, true],
});
twin("Spring: a Long at the root has no id", 1n, root);
twin("Spring: NullValue", new NullValue(), spring);
twin("Spring: Java arrays", new Rows(), spring);
twin("Spring × @JsonTypeInfo: it counts only where its class is declared", new Paid(), spring);
twin("Spring × @JsonTypeInfo: a root has its own id, and cannot be read as Object", new Card(), root);
twin("Spring × @JsonTypeInfo: on properties", new Placed(), spring);
twin("Spring × any-getter: the entries have ids", set(new Loose(), { rest: map({ a: 1n, b: [new Item()] }) }), spring);
twin("Spring × NON_EMPTY: empty containers are left out", new Sparse(), spring);
twin("Spring: a map with the key @class", map({ "@class": "x" }), {
  ...spring,
  instead: { write: '["java.util.LinkedHashMap",{"@class":"x"}]' },
});

reads("Spring: other lists", t.unknown, spring);
reads("Spring: other sets", t.unknown, spring);
reads("Spring: other maps", t.unknown, spring);
reads("Spring: other scalars", t.unknown, spring);
reads("Spring: other classes in declared members", t.unknown, spring);
reads("Spring: an immutable root has no id, and cannot be read", t.unknown, spring);
reads("Spring: the id may come last, or in an array", t.unknown, spring);
reads("Spring: ids that are missing, unknown or do not fit", t.unknown, spring);
reads("Spring: a class that is not registered", t.unknown, {
  ...spring,
  instead: { '["java.util.Stack",[]]': "!InvalidTypeIdError" },
});

for (const applicability of [DefaultTyping.JAVA_LANG_OBJECT, DefaultTyping.NON_FINAL]) {
  for (const include of [As.PROPERTY, As.WRAPPER_ARRAY, As.WRAPPER_OBJECT]) {
    const name = `${applicability} as ${include}: `;
    const isWide = applicability === DefaultTyping.NON_FINAL;
    const options = typed(applicability, include, isWide ? { finalClasses: [Point] } : {});
    const order = set(new Order(), isWide ? {} : { item: new Item(), items: [new Item()] });
    twin(`${name}scalar members`, new Scalars(), options);
    twin(`${name}an Object member`, mixed, options);
    twin(`${name}classes and containers`, order, options);
    twin(`${name}classes with their own ids`, new Paid(), options);
    twin(`${name}a final root`, new Point(), options);
    twin(`${name}a declared root`, [new Item()], { ...options, type: t.array(Item) });
  }
}
twin("NON_FINAL × @JsonUnwrapped: it is refused", new Flat(), typed(DefaultTyping.NON_FINAL, As.PROPERTY));
reads("wrappers that are malformed", t.unknown, typed(DefaultTyping.NON_FINAL));
reads("an unknown id may read as null", Box, {
  ...typed(DefaultTyping.JAVA_LANG_OBJECT, As.PROPERTY),
  disable: [DeserializationFeature.FAIL_ON_INVALID_SUBTYPE],
});
