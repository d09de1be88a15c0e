import {
  annotate,
  JsonAnySetter,
  JsonCreator,
  JsonDeserialize,
  JsonFormat,
  JsonMerge,
  JsonSetter,
  JsonType,
  Mode,
  Nulls,
  Shape,
  t,
  type TypeRef,
} from "@pollock/annotations";
import { ArrayNode, JsonError, JsonNode, ObjectNode } from "@pollock/core";
import { DeserializationFeature, InvalidDefinitionError, Presets, SimpleModule } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, fails, refusal, same, thrown } from "../support.js";

class Crate {
  kg = 0;
}
@JsonCreator({ properties: ["name"] })
class Named {
  constructor(readonly name: string) {
    this.name = name.trim();
  }
}
@JsonCreator({ mode: Mode.DELEGATING, type: String })
class Code {
  constructor(readonly text: string) {
    this.text = String.fromCodePoint(Number(text));
  }
}
@JsonFormat({ shape: Shape.ARRAY })
class Pair {
  a = 0;
  b = "";
}
class Items extends Array {}

const SCALARS: TypeRef[] = [String, Number, Boolean, BigInt, Date, URL, Uint8Array, t.int, t.long, t.double, t.decimal];
const TYPES: TypeRef[] = [
  ...SCALARS,
  ...[...SCALARS, t.enum(["a"]), Code].map((key) => t.map(key, t.int)),
  ...[Crate, Named, Code, Pair, Items, JsonNode, ObjectNode, ArrayNode, t.unknown, t.enum({ A: 0 }), t.set(Crate)],
  ...[t.tuple(String, t.int), t.record(Date), t.object({ kg: t.int })],
];
const TEXTS = ["", " ", "a", "-", "1e999999999", "-1", "1.5", "99999999999999999999", "NaN", "+275761-01-01", "\ud800"];
const INPUTS = [
  ...[
    "null",
    "true",
    "-0",
    "1.5",
    "1e400",
    "1e999999999",
    "1e-999999999",
    "9".repeat(400),
    "[]",
    "{}",
    "[null]",
    "[[]]",
  ],
  ...["[1,2,3]", "[300]", '{"name":null}', '{"name":1}', '{"kg":{}}', "", "[", '{"kg":', '{"kg":1,}', "[1 2]", "nul"],
  ...TEXTS.flatMap((text) => [JSON.stringify(text), JSON.stringify({ [text]: 1 })]),
];
const LENIENT = Object.values(DeserializationFeature).filter((name) =>
  /\.(ACCEPT|UNWRAP_SINGLE|READ_UNKNOWN)/.test(name),
);

both("any input for any type gives a value, or an error of ours with its position", (newMapper) => {
  const escaped: string[] = [];
  for (const mapper of [newMapper(), newMapper(Presets.STRICT), newMapper().enable(...LENIENT)]) {
    for (const type of TYPES) {
      const Holder = annotate(class {}, { members: { v: [JsonType(type)] } });
      for (const input of INPUTS) {
        for (const [text, as] of [
          [input, type],
          [`{"v":${input}}`, Holder],
          [`[${input}]`, t.array(type)],
        ] as const) {
          try {
            assert.is.not(mapper.readValue(text, as), undefined);
          } catch (error) {
            const isOurs = error instanceof JsonError && !(error instanceof InvalidDefinitionError) && error.location;
            if (!isOurs || error.message.length > 400) escaped.push(`${text.slice(0, 40)}: ${error}`);
          }
        }
      }
    }
  }
  same(escaped, []);
});

both("a document that is cut anywhere is refused", (newMapper) => {
  const type = t.object({ a: t.array(Crate), b: t.map(t.int, Named), c: Date, d: t.long, e: Pair, f: t.unknown });
  const text = '{"a":[{"kg":1.5}],"b":{"1":{"name":"é\\n"}},"c":"2031-03-01T00:00:00Z","d":12,"e":[1,"x"],"f":[true]}';
  const bytes = new TextEncoder().encode(text);
  const mapper = newMapper();
  same(mapper.readValue(bytes, type).d, 12n);
  for (let end = 0; end < bytes.length; end++) {
    assert.instance(
      thrown(() => mapper.readValue(bytes.subarray(0, end), type)),
      JsonError,
    );
  }
});

const cause = new TypeError("Not now.");
const refuse = (): never => {
  throw cause;
};

both("a throw from the program's own code is a mismatch with its path and cause", (newMapper) => {
  class Fussy {
    constructor() {
      refuse();
    }
  }
  class Owner {
    @JsonSetter() setter(_value: unknown) {
      refuse();
    }
    @JsonType(Fussy) constructed?: Fussy;
    @JsonSetter({ nulls: Nulls.AS_EMPTY }) @JsonType(Fussy) empty?: Fussy;
    @JsonDeserialize({ converter: refuse }) converted?: unknown;
    @JsonDeserialize({ using: { deserialize: refuse } }) custom?: unknown;
    @JsonMerge() @JsonType(Crate) get merged(): Crate {
      return refuse();
    }
    set merged(_crate) {}
    @JsonType(t.array(String)) get filled(): string[] {
      return refuse();
    }
    @JsonAnySetter() other(_key: string, _value: unknown) {
      refuse();
    }
  }
  @JsonCreator({ properties: "id" })
  class Created extends Owner {
    constructor(readonly id: number) {
      super();
    }
  }
  const values = { setter: 1, constructed: {}, empty: null, converted: 1, custom: 1, merged: {}, filled: [], any: 1 };
  for (const [key, value] of Object.entries(values)) {
    const text = JSON.stringify({ [key]: value });
    const readers = [newMapper().readerFor(Owner), newMapper().readerForUpdating(new Owner())];
    // With no instance yet, there is nothing to merge into.
    if (key !== "merged") readers.push(newMapper().readerFor(Created));
    for (const reader of readers) {
      assert.is(fails(() => reader.readValue(text), "REJECTED_VALUE", `/${key}`).cause, cause);
      same(reader.tryReadValue(text).ok, false);
    }
  }
});

both("a getter that throws while an instance is rebuilt is a mismatch too", (newMapper) => {
  @JsonCreator({ properties: ["id", "name"] })
  class Row {
    constructor(
      readonly id: number,
      _name: string,
    ) {}
    get name(): string {
      return refuse();
    }
  }
  assert.is(fails(() => newMapper().updateValue(new Row(1, "a"), { id: 2 }), "REJECTED_VALUE").cause, cause);
});

both("no default for nulls lets a t.object go without a key that it requires", (newMapper) => {
  const type = t.object({ id: t.int, note: t.optional(String) });
  for (const nulls of [Nulls.SET, Nulls.SKIP]) {
    fails(() => newMapper().setDefaultSetterInfo({ nulls }).readValue('{"id":null}', type), "NULL_VALUE", "/id");
  }
  same(newMapper().setDefaultSetterInfo({ nulls: Nulls.SKIP }).readValue('{"id":1,"note":null}', type), { id: 1 });
  const emptying = newMapper().setDefaultSetterInfo({ nulls: Nulls.AS_EMPTY });
  same(emptying.readValue('{"id":null}', type), { id: 0 });
  assert.match(
    refusal(() => emptying.readValue('{"inner":null}', t.object({ inner: type }))),
    "no empty value",
  );
});

both("a value that is not of its stated type is not written, and not quoted", (newMapper) => {
  const cases: [TypeRef, unknown][] = [
    [String, 1],
    [Number, "hush"],
    [Boolean, 0],
    [t.int, 1.5],
    [t.int, 2 ** 31],
    [t.long, 1],
    [t.long, 2n ** 63n],
    [t.decimal, "hush"],
    [Date, new Date(NaN)],
    [Date, "hush"],
    [Date, {}],
    [URL, "hush"],
    [Uint8Array, [1]],
    [t.enum(["a"]), "hush"],
    [t.array(String), "hush"],
    [t.set(String), []],
    [t.tuple(String), []],
    [t.map(String, String), {}],
    [t.record(String), new Map()],
    [Crate, "hush"],
    [Crate, new Pair()],
    [t.object({}), []],
    [JsonNode, {}],
  ];
  for (const [type, v] of cases) {
    const error = fails(
      () =>
        newMapper()
          .writerFor(t.object({ v: type }))
          .writeValueAsString({ v }),
      "WRONG_TYPE",
      "/v",
    );
    assert.not.match(error.message, "hush");
  }
});

both("a promise, a WeakMap or a symbol is never written as an empty object", (newMapper) => {
  for (const v of [Promise.resolve(), new WeakMap(), Symbol("a"), /a/, new ArrayBuffer(1), [].values()]) {
    fails(() => newMapper().writeValueAsString([{ v }]), "UNWRITABLE_VALUE", "/0/v");
  }
});

both("a throw from getNullValue is a mismatch at its place", (newMapper) => {
  const getNullValue = () => (undefined as any).kg;
  const module = new SimpleModule("crates").addDeserializer(Crate, { deserialize: () => new Crate(), getNullValue });
  const reader = newMapper().registerModule(module).readerFor(t.array(Crate));
  const error = thrown(() => reader.readValue("[1,null]"));
  same([error.name, error.pointer, error.cause.name], ["MismatchedInputError", "/1", "TypeError"]);
  same(
    (reader.tryReadValue("[null,null]") as any).errors.map((each: any) => each.pointer),
    ["/0", "/1"],
  );
});

both("stray text after the value is called that", (newMapper) => {
  const error = fails(() => newMapper().readValue("{} x", Crate), "UNEXPECTED_CHARACTER");
  assert.is(error.originalMessage, 'Expected the end of the input, but found "x".');
});

both("getAnnotation refuses a called annotation, on a property that has none too", (newMapper) => {
  const [property] = newMapper().introspect(Crate).properties;
  assert.throws(() => property.getAnnotation(JsonMerge() as any), /Expected an annotation itself/);
});

test.run();
