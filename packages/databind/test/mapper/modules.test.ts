import {
  Include,
  JsonCreator,
  JsonDeserialize,
  JsonIgnoreProperties,
  JsonInclude,
  JsonProperty,
  JsonSerialize,
  JsonSetter,
  JsonType,
  JsonTypeName,
  Nulls,
  t,
} from "@pollock/annotations";
import { SimpleModule, type JsonSerializer, type Module } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, fails, made, refusal, same, thrown } from "../support.js";

class Money {
  constructor(readonly cents: number) {}
}
class Tip extends Money {}
class Item {
  name = "a";
}

const moduleOf = (setupModule: Module["setupModule"]): Module => ({ name: "test", setupModule });
const writing = (text: string): JsonSerializer => ({ serialize: (_value, gen) => gen.writeString(text) });

const money = new SimpleModule("money")
  .addSerializer(Money, { serialize: ({ cents }, gen) => gen.writeString(`${cents}c`), isEmpty: ({ cents }) => !cents })
  .addDeserializer(Money, {
    deserialize(parser, context) {
      if (!/^\d+c$/.test(parser.getText())) throw context.mismatch(parser, "money", 'Write it as "5c".');
      return new Money(parseInt(parser.getText()));
    },
    getNullValue: () => new Money(0),
    getEmptyValue: () => new Money(-1),
  })
  .addKeySerializer(Money, { serialize: ({ cents }, gen) => gen.writeFieldName(`k${cents}`) })
  .addKeyDeserializer(Money, { deserializeKey: (key) => new Money(Number(key.slice(1))) });

both("a SimpleModule's codecs serve values, keys, nulls and empty values", (newMapper) => {
  class Bill {
    @JsonInclude(Include.NON_EMPTY) @JsonType(Money) net?: Money;
    @JsonSetter({ nulls: Nulls.AS_EMPTY }) @JsonType(Money) tax?: Money;
    @JsonType(t.map(Money, t.array(Money))) parts?: Map<Money, Money[]>;
  }
  const mapper = newMapper().registerModule(money);
  const bill = mapper.readValue('{"net":null,"tax":null,"parts":{"k1":["2c"]}}', Bill);
  same(bill, made(Bill, { net: new Money(0), tax: new Money(-1), parts: new Map([[new Money(1), [new Money(2)]]]) }));
  same(mapper.writeValueAsString(bill), '{"tax":"-1c","parts":{"k1":["2c"]}}');
  const error = fails(() => mapper.readValue('{"net":true}', Bill), "MISMATCHED_INPUT", "/net");
  same(error.originalMessage, 'Expected money, but found true. Write it as "5c".');
});

both("a parent's serializer serves a subclass, and its deserializer does not", (newMapper) => {
  same(newMapper().registerModule(money).writeValueAsString(new Tip(5)), '"5c"');
  fails(() => newMapper().registerModule(money).readValue('"5c"', Tip), "MISMATCHED_INPUT");
});

both("a module can replace a built-in type, and name the class for an abstract one", (newMapper) => {
  abstract class Base {}
  class Concrete extends Base {
    text = "";
  }
  const module = new SimpleModule()
    .addSerializer(String, writing("x"))
    .addDeserializer(String, { deserialize: (parser) => parser.getText().trim() })
    .addAbstractTypeMapping(Base, Concrete);
  const mapper = newMapper().registerModule(module);
  same(mapper.writeValueAsString([new Item(), "b", 1]), '[{"name":"x"},"x",1]');
  same(mapper.readValue('[{"text":" a "}]', t.array(Base)), [made(Concrete, { text: "a" })]);
  assert.throws(() => module.addAbstractTypeMapping<object>(Base, Item), /Item does not extend Base/);
});

both("factories are asked by priority and then the last first, around a class's own annotation", (newMapper) => {
  @JsonSerialize({ using: writing("own") })
  class Own {}
  const answering = (text: string, priority?: number) =>
    moduleOf((context) =>
      context.addSerializerFactory(({ type }) => (type.class ? writing(text) : undefined), { priority }),
    );
  const written = (...modules: Module[]) =>
    newMapper()
      .registerModules(...modules)
      .toPlain([new Item(), new Own()]);
  const first = answering("first");
  same(written(first, answering("second"), first), ["second", "own"]);
  same(written(answering("high", 1), first), ["high", "own"]);
  same(written(answering("top", 51)), ["top", "top"]);
  same(written(answering("last", -101)), [{ name: "a" }, "own"]);
});

both("a factory can wrap the codec that would have been chosen", (newMapper) => {
  const enveloping = moduleOf((setup) => {
    setup.addSerializerFactory((request) => {
      if (request.type.class !== Item) return undefined;
      const inner = request.next();
      return {
        serialize(value, gen, context) {
          gen.writeStartObject();
          context.defaultSerializeField("inList", request.isContent, gen);
          inner.serializeFields!(value, gen, context);
          gen.writeEndObject();
        },
      };
    });
    setup.addDeserializerFactory((request) => {
      if (request.type.class !== Item) return undefined;
      const inner = request.next(undefined, JsonIgnoreProperties("inList"));
      return { deserialize: (parser, context) => Object.freeze(inner.deserialize(parser, context)) };
    });
  });
  const mapper = newMapper().registerModule(enveloping);
  same(mapper.writeValueAsString(new Item()), '{"inList":false,"name":"a"}');
  const text = mapper.writeValueAsString([made(Item, { name: "b" })]);
  same(text, '[{"inList":true,"name":"b"}]');
  const [item] = mapper.readValue(text, t.array(Item));
  same([item.name, Object.isFrozen(item)], ["b", true]);
});

both("a module's renames apply once, also on the way through a builder", (newMapper) => {
  @JsonDeserialize({ builder: () => TagBuilder })
  class Tag {
    @JsonType(String) label = "";
    rank = 0;
  }
  class TagBuilder {
    tag = new Tag();
    withLabel(label: string) {
      this.tag.label = label;
    }
    withRank(rank: number) {
      this.tag.rank = rank;
    }
    build() {
      return this.tag;
    }
  }
  const mapper = newMapper().registerModule(
    new SimpleModule().modifyProperties((each) => each.with(JsonProperty(`x_${each.name}`))),
  );
  const text = '{"x_label":"a","x_rank":1}';
  same(mapper.writeValueAsString(mapper.readValue(text, Tag)), text);
});

both("a module's mix-ins apply, and the annotations that it handles are let through", (newMapper) => {
  @JsonTypeName("item")
  class ItemMixIn {
    @JsonProperty("n") name!: string;
  }
  const mapper = newMapper().registerModule(new SimpleModule().setMixInAnnotation(Item, ItemMixIn));
  assert.match(
    refusal(() => mapper.writeValueAsString(new Item())),
    "needs a module",
  );
  mapper.registerModule(moduleOf((context) => context.handleAnnotations(JsonTypeName)));
  same(mapper.writeValueAsString(new Item()), '{"n":"a"}');
});

both("an attribute that a codec sets lasts for one call", (newMapper) => {
  const counting = new SimpleModule().addSerializer(Item, {
    serialize(_item, gen, context) {
      context.setAttribute("n", (context.getAttribute("n") as number) + 1);
      gen.writeNumber(context.getAttribute("n") as number);
    },
  });
  const writer = newMapper().registerModule(counting).writer().withAttribute("n", 10);
  for (let call = 0; call < 2; call++) same(writer.writeValueAsString([new Item(), new Item()]), "[11,12]");
});

both("a placeholder completes the containers and creators that hold it, and must be resolved", (newMapper) => {
  @JsonCreator({ properties: "item" })
  class Holder {
    @JsonType(Item) readonly item: Item;
    constructor(item: Item) {
      this.item = item;
    }
  }
  const later = new SimpleModule().addDeserializer(Item, {
    deserialize(parser, context) {
      const [name, placeholder] = [parser.getText(), context.defer<Item>()];
      if (name) context.afterRead(() => placeholder.resolve(made(Item, { name })));
      return placeholder;
    },
  });
  const reader = newMapper()
    .registerModule(later)
    .readerFor(t.record(t.set(Holder)));
  same(reader.readValue('{"k":[{"item":"b"}]}'), { k: new Set([new Holder(made(Item, { name: "b" }))]) });
  fails(() => reader.readValue('{"k":[{"item":""}]}'), "UNRESOLVED_VALUE");
});

both("a codec that breaks its contract cannot corrupt the document", (newMapper) => {
  const broken: JsonSerializer["serialize"][] = [
    () => {},
    (_value, gen) => gen.writeStartArray(),
    (_value, gen) => [1, 2].forEach((number) => gen.writeNumber(number)),
  ];
  for (const serialize of broken) {
    const mapper = newMapper().registerModule(new SimpleModule().addSerializer(Item, { serialize }));
    const error = thrown(() => mapper.writeValueAsString([new Item()]));
    same([error.name, error.pointer], ["JsonMappingError", "/0"]);
  }
  const lazy = newMapper().registerModule(new SimpleModule().addDeserializer(Item, { deserialize: () => new Item() }));
  assert.match(fails(() => lazy.readValue('[{"a":1}]', t.array(Item)), "MISMATCHED_INPUT", "/0").message, "last token");
});

test.run();
