import {
  annotate,
  As,
  Id,
  JsonAlias,
  JsonAnySetter,
  JsonCreator,
  JsonDeserialize,
  JsonProperty,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  JsonUnwrapped,
  t,
} from "@pollock/annotations";
import { ObjectMapper, Presets, PropertyNamingStrategies } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fails, made, same } from "../support.js";
import { Attribute, Text, Wrapper, XML, XmlMapper } from "./xml.js";

class Price {
  @Attribute() @JsonType(String) currency = "";
  @Text() @JsonType(t.double) amount = 0;
}

class Order {
  @Attribute({ name: "id" }) @JsonType(t.long) key = 0n;
  @JsonType(String) id: string | null = "?";
  @JsonType(Boolean) paid = false;
  @JsonType(Price) price: Price | null = null;
  @Wrapper({ name: "tags" }) @JsonType(t.array(String)) tag = ["?"];
  @Wrapper({ useWrapping: false }) @JsonAlias("num") @JsonType(t.array(t.int)) n: number[] = [];
  @JsonType(t.array(t.array(t.int))) grid: number[][] = [];
  @JsonType(t.int) count: number | null = 7;
}

/** A test that runs with the defaults and with no leniency. */
function each(name: string, body: (xml: ObjectMapper) => unknown): void {
  for (const preset of [undefined, Presets.STRICT])
    test(`${name}${preset ? ", strictly" : ""}`, async () =>
      void (await body(new XmlMapper(preset).registerModule(new PolymorphismModule()))));
}

function roundTrip(xml: ObjectMapper, value: object, text: string): void {
  assert.is(xml.writeValueAsString(value), text);
  same(xml.readValue(text, value.constructor as never), value);
}

each("attributes, text and every kind of list go there and back", (xml) => {
  const price = made(Price, { currency: "<", amount: 1.5 });
  roundTrip(
    xml,
    made(Order, {
      key: 9007199254740993n,
      id: "0042",
      paid: true,
      price,
      tag: ["NO"],
      n: [1, 2],
      grid: [[1], [], [2, 3]],
    }),
    '<Order id="9007199254740993"><id>0042</id><paid>true</paid><price currency="&#60;">1.5</price>' +
      "<tags><tag>NO</tag></tags><n>1</n><n>2</n>" +
      "<grid><grid><grid>1</grid></grid><grid/><grid><grid>2</grid><grid>3</grid></grid></grid><count>7</count></Order>",
  );
});

each("repeated elements may be interleaved, alone, or under an alias", (xml) => {
  same(xml.readValue("<o><n>1</n><count> 0042 </count><n>2</n></o>", Order), made(Order, { n: [1, 2], count: 42 }));
  same(xml.readValue("<o><n>1</n></o>", Order).n, [1]);
  same(xml.readValue("<o><num>1</num></o>", Order).n, [1]);
});

each("an empty element is read by its type", (xml) => {
  same(
    xml.readValue("<o><id/><price/><tags/><count/></o>", Order),
    made(Order, { id: "", price: new Price(), tag: [], count: null }),
  );
  same(xml.readValue("<o/>", Order), new Order());
  same(xml.readValue("<o/>", t.map(String, t.int)), new Map());
});

each("with no type, text stays text", (xml) => {
  const text = '<o a="1"><b>0042</b><c>x</c><c>y</c></o>';
  same(xml.readValue(text), { a: "1", b: "0042", c: ["x", "y"] });
  assert.is(xml.readTree(text).toString(), '{"a":"1","b":"0042","c":["x","y"]}');
});

for (const include of [As.PROPERTY, As.WRAPPER_OBJECT]) {
  class Pet {}
  class Dog extends Pet {
    @Wrapper({ useWrapping: false }) @JsonType(t.array(t.int)) bone = [1];
    @Wrapper({ name: "toys" }) @JsonType(t.array(String)) toy = ["ball"];
  }
  annotate(Pet, {
    class: [JsonTypeInfo({ use: Id.NAME, include, property: "kind" }), JsonSubTypes([{ value: Dog, name: "dog" }])],
  });
  class Home {
    @JsonType(Pet) pet: Pet | null = null;
  }
  const body = "<bone>2</bone><toys><toy>rope</toy></toys>";
  const pet = include === As.PROPERTY ? `<pet kind="dog">${body}</pet>` : `<pet><dog>${body}</dog></pet>`;

  each(`a type id as ${include} picks a subtype with lists of its own`, (xml) => {
    roundTrip(xml, made(Home, { pet: made(Dog, { bone: [2], toy: ["rope"] }) }), `<Home>${pet}</Home>`);
  });
}

each("an unwrapped value keeps its attributes and lists", (xml) => {
  class Part {
    @Attribute() @JsonType(t.int) size = 0;
    @Wrapper({ useWrapping: false }) @JsonType(t.array(t.int)) n: number[] = [];
    @Wrapper({ name: "tags" }) @JsonType(t.array(String)) tag: string[] = [];
  }
  class Whole {
    @JsonUnwrapped() @JsonType(Part) part = new Part();
  }
  class Prefixed {
    @JsonUnwrapped({ prefix: "p_" }) @JsonType(Part) part = new Part();
  }
  const part = made(Part, { size: 3, n: [1], tag: ["a"] });
  roundTrip(xml, made(Whole, { part }), '<Whole size="3"><n>1</n><tags><tag>a</tag></tags></Whole>');
  roundTrip(xml, made(Prefixed, { part }), '<Prefixed p_size="3"><p_n>1</p_n><tags><p_tag>a</p_tag></tags></Prefixed>');
});

each("creators, builders and any-setters are told their types", (xml) => {
  @JsonCreator({ properties: ["n"] })
  class Created {
    @Wrapper({ useWrapping: false }) @JsonType(t.array(t.int)) readonly n: number[];
    @JsonAnySetter() @JsonType(t.map(String, t.int)) rest = new Map<string, number>();
    constructor(n: number[]) {
      this.n = n;
    }
  }
  same(
    xml.readValue('<c a="2"><n>1</n><b>3</b></c>', Created),
    Object.assign(new Created([1]), {
      rest: new Map([
        ["a", 2],
        ["b", 3],
      ]),
    }),
  );

  class Builder {
    @JsonProperty() @Wrapper({ name: "all" }) @JsonType(t.array(t.int)) n: number[] = [];
    build(): Built {
      return new Built(this.n);
    }
  }
  @JsonDeserialize({ builder: Builder })
  class Built {
    constructor(readonly n: number[]) {}
  }
  same(xml.readValue("<b><all><n>1</n></all></b>", Built), new Built([1]));
});

each("updating sets only what the input has, and nothing if it is bad", (xml) => {
  const order = made(Order, { id: "kept" });
  xml.readerForUpdating(order).readValue('<o id="5"><n>1</n></o>');
  fails(() => xml.readerForUpdating(order).readValue("<o><n>2</n><count>x</count></o>"), "MISMATCHED_INPUT", "/count");
  same(order, made(Order, { id: "kept", key: 5n, n: [1] }));
});

each("every fault has its pointer, line and column", (xml) => {
  const result = xml.readerFor(Order).tryReadValue('<o id="x">\n <n>1</n>\n  <n>y</n>\n<other/></o>');
  const places = result.ok
    ? []
    : result.errors.map(({ pointer, location }) => [pointer, location?.line, location?.column]);
  same(places, [
    ["/key", 1, 4],
    ["/n/1", 3, 3],
    ["/other", 4, 1],
  ]);
  assert.match(
    fails(() => xml.readValue("<a></b>"), "MALFORMED_INPUT").message,
    "The input is not XML: </b> closes nothing.",
  );
  fails(() => xml.readValue(" ", Order), "EMPTY_INPUT");
});

each("repeated elements stream, cut anywhere", async (xml) => {
  const prices = [made(Price, { currency: "€", amount: 1 }), made(Price, { currency: "$", amount: 2 })];
  const text = await new Response(xml.writer().withRootName("all").writeValues(prices)).text();
  assert.is(text, '<all><item currency="€">1.0</item><item currency="$">2.0</item></all>');
  const read = [];
  const chunks = [...Buffer.from(text)].map((byte) => Uint8Array.of(byte));
  for await (const price of xml.readerFor(Price).readValues(chunks)) read.push(price);
  same(read, prices);
});

test("copyWith and a subclass keep the settings, and change apart", () => {
  const json = new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE);
  const price = made(Price, { amount: 1.5 });
  const xml = new XmlMapper(json);
  for (const mapper of [xml, xml.copy(), json.copyWith(XML), json.copyWith(XML).copy()])
    assert.is(mapper.writeValueAsString(price), '<Price Currency="">1.5</Price>');
  assert.instance(xml.copy(), XmlMapper);
  assert.not.instance(xml.copyWith(), XmlMapper);
  const back = xml.copyWith();
  xml.setPropertyNamingStrategy(undefined);
  for (const mapper of [json, back]) assert.is(mapper.writeValueAsString(price), '{"Currency":"","Amount":1.5}');
  assert.throws(() => json.copyWith({ name: "XML" } as never), /defineFormat/);
});

test.run();
