import {
  Access,
  annotate,
  JsonFormat,
  JsonIgnore,
  JsonProperty,
  JsonType,
  JsonView,
  Shape,
  t,
} from "@pollock/annotations";
import {
  DecimalModule,
  JsonMappingError,
  MismatchedInputError,
  ObjectMapper,
  SerializationFeature,
} from "@pollock/databind";
import Big from "big.js";
import Decimal from "decimal.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { BigNumber, PrismaDecimal } from "../../packages/databind/test/decimal-classes.js";
import { eachEngine, thrown } from "../support/engines.js";

/** Each library, with a clone whose settings round in arithmetic and give every `toString` an exponent. */
const LIBRARIES: [name: string, Type: any, Clone: any][] = [
  ["decimal.js", Decimal, Decimal.clone({ precision: 2, toExpPos: 0, toExpNeg: 0 })],
  ["Prisma", PrismaDecimal, PrismaDecimal.clone({ precision: 2, toExpPos: 0, toExpNeg: 0 })],
  ["big.js", Big, Object.assign(Big(), { DP: 1, PE: 0, NE: 0, strict: true })],
  ["bignumber.js", BigNumber, BigNumber.clone({ DECIMAL_PLACES: 1, EXPONENTIAL_AT: 0 })],
];
const LONG = "123456789012345678901234567890.123456789012345678901";
const bytes = (text: string) => new TextEncoder().encode(text);

function* randomDecimals(count: number): Generator<string> {
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const digits = () => Array.from({ length: below(30) + 1 }, () => (below(3) ? below(10) : 0)).join("");
  while (count--) {
    yield `${below(2) ? "-" : ""}${below(3) ? `1${digits()}` : 0}${below(2) ? `.${digits()}` : ""}${below(2) ? `e${below(120) - 60}` : ""}`;
  }
}

for (const [name, Type, Clone] of LIBRARIES) {
  const each = (title: string, body: (mapper: ObjectMapper) => void) =>
    eachEngine(test, `${name}: ${title}`, (newMapper) => body(newMapper().registerModule(new DecimalModule(Type))));

  each("is a bare number with every digit, in a clone too", (mapper) => {
    const json = `[${LONG},-0.5,100,0,1E-7,1.5E+40,null]`;
    for (const Declared of [Type, Clone]) {
      for (const input of [json, bytes(json)]) {
        const values: any = mapper.readValue(input, t.array(Declared));
        assert.is(values[0].constructor, Declared);
        assert.is(mapper.writeValueAsString(values), json);
        assert.equal(mapper.writerFor(t.array(Declared)).writeValueAsBytes(values), bytes(json));
      }
    }
  });

  each("random numbers keep their value both ways", (mapper) => {
    const texts = [...randomDecimals(500)];
    const values: any = mapper.readValue(bytes(`[${texts}]`), t.array(Type));
    const written = mapper.readValue(mapper.writeValueAsBytes(values), t.array(t.decimal));
    texts.forEach((text, i) => assert.ok(values[i].eq(text) && values[i].eq(written[i]), text));
  });

  each("an exponent is never expanded, and one that cannot be held is refused", (mapper) => {
    const huge = mapper.readValue("[1e9999999]", t.array(Type));
    assert.is(mapper.writeValueAsString(huge), "[1E+9999999]");
    const plain = mapper.writer().with(SerializationFeature.WRITE_BIGDECIMAL_AS_PLAIN);
    assert.instance(
      thrown(() => plain.writeValueAsString(huge)),
      JsonMappingError,
    );
    for (const text of ["1e9007199254740993", "-1e-99999999999999999999"]) {
      const error = thrown(() => mapper.readValue(bytes(`[1,${text}]`), t.array(Type)));
      assert.instance(error, MismatchedInputError);
      assert.is(error.pointer, "/1");
      assert.instance(
        thrown(() => mapper.readValue(`{"${text}":1}`, t.map(Type, t.int))),
        MismatchedInputError,
      );
    }
    assert.is(thrown(() => mapper.readValue(`["${"1".repeat(1001)}"]`, t.array(Type))).code, "MAX_NUMBER_LENGTH");
  });

  each("is a map's key", (mapper) => {
    const type = t.map(Type, t.int);
    const map = mapper.readValue(`{"${LONG}":1,"2.50":2}`, type);
    assert.is(mapper.writeValueAsString(map), `{"${LONG}":1,"2.5":2}`);
    assert.match(
      thrown(() => mapper.writerFor(type).writeValueAsString(new Map([[null, 1]]) as never)).message,
      "null key",
    );
  });

  each("what is no instance is refused", (mapper) => {
    for (const value of [{ s: 1, e: 0, c: [1] }, 1.5, "1.5"]) {
      const error = thrown(() => mapper.writerFor(t.array(Type)).writeValueAsBytes([value] as never));
      assert.is(error.code, "WRONG_TYPE");
    }
  });

  each("a mix-in gives the class a shape", (mapper) => {
    @JsonFormat({ shape: Shape.STRING })
    class Quoted {}
    assert.is(mapper.addMixIn(Type, Quoted).writeValueAsString([new Type("1.5")]), '["1.5"]');
  });

  each("hidden members stay hidden, and an update replaces a value", (mapper) => {
    class Public {}
    class Staff {}
    class Item {
      price = new Type("1.5");
      cost = new Type("1");
      bid = new Type("2");
      margin = new Type("3");
    }
    annotate(Item, {
      members: {
        price: [JsonType(Type)],
        cost: [JsonType(Type), JsonIgnore()],
        bid: [JsonType(Type), JsonProperty({ access: Access.WRITE_ONLY })],
        margin: [JsonType(Type), JsonView(Staff)],
      },
    });
    const item = new Item();
    const { price } = item;
    mapper.readerForUpdating(item).readValue('{"price":2.5,"cost":9}');
    assert.is(mapper.writerWithView(Public).writeValueAsString(item), '{"price":2.5}');
    assert.equal([String(price), String(item.cost)], ["1.5", "1"]);
  });
}

eachEngine(test, "a number outside a library's range is refused, and not made zero or infinite", (newMapper) => {
  const ranges: [any, string[]][] = [
    [BigNumber, ["1e999999999", "1e-999999999"]],
    [BigNumber.clone({ RANGE: 3 }), ["10000", "0.0001"]],
    [Decimal.clone({ maxE: 3, minE: -3 }), ["10000", "-0.0001"]],
  ];
  for (const [Type, texts] of ranges) {
    const reader = newMapper().registerModule(new DecimalModule(Type)).readerFor(t.array(Type));
    for (const text of texts)
      assert.match(thrown(() => reader.readValue(bytes(`[${text}]`))).message, "in the range of");
    assert.is(String(reader.readValue("[0e999999999,999.5]")), "0,999.5");
  }
});

eachEngine(test, "NaN and the infinities are not written", (newMapper) => {
  for (const Type of [Decimal, PrismaDecimal, BigNumber]) {
    const mapper = newMapper().registerModule(new DecimalModule(Type));
    for (const value of [NaN, Infinity, -Infinity]) {
      const error = thrown(() => mapper.writeValueAsBytes({ a: [new Type(value)] }));
      assert.equal([error.code, error.pointer], ["UNWRITABLE_VALUE", "/a/0"]);
    }
  }
});

test("a module serves the copies and subclasses of its library, and leaves another to its toJSON", () => {
  class Money extends BigNumber {}
  const values = [new Decimal(1), new PrismaDecimal(2), new Big(3), new Money(4)];
  const written = (Type: any) => new ObjectMapper().registerModule(new DecimalModule(Type)).writeValueAsString(values);
  assert.equal([Decimal, Big, BigNumber].map(written), ['[1,2,"3","4"]', '["1","2",3,"4"]', '["1","2","3",4]']);
});

test("keys are sorted by the class's static compare", () => {
  for (const [, Type] of LIBRARIES) {
    const mapper = new ObjectMapper()
      .registerModule(new DecimalModule(Type))
      .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
    const map = mapper.readValue('{"10":1,"9.5":2}', t.map(Type, t.int));
    assert.throws(() => mapper.writeValueAsString(map), /static compare/);
    Type.compare = (a: any, b: any) => (Type === Big ? a.cmp(b) : a.comparedTo(b));
    assert.is(mapper.writeValueAsString(map), '{"9.5":2,"10":1}');
    delete Type.compare;
  }
});

test("the example in docs/types.md", () => {
  const mapper = new ObjectMapper().registerModule(new DecimalModule(Decimal));
  const [net, tax] = mapper.readValue("[12345678901234567.10,0.20]", t.array(Decimal));
  assert.is(mapper.writeValueAsString({ gross: net.plus(tax) }), '{"gross":12345678901234567.3}');
});

test("a class that would lose digits is refused", () => {
  for (const type of [Number, Date, undefined])
    assert.throws(() => new DecimalModule(type as never), /takes the class of/);
});

test.run();
