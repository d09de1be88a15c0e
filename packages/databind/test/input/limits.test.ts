import { deepStrictEqual as same } from "node:assert";
import { Id, JsonAnySetter, JsonIgnoreProperties, JsonSubTypes, JsonType, JsonTypeInfo, t } from "@pollock/annotations";
import { JsonNode, type Limits, StreamConstraintsError } from "@pollock/core";
import { DeserializationFeature, type ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine, thrown } from "../../../../test/support/engines.js";
import { all, chunked, drain, sent, utf16le, utf8 } from "../stream/support.js";

class Holder {
  @JsonType(() => Holder) next?: Holder;
  @JsonType(() => t.array(Holder)) list?: Holder[];
  @JsonType(BigInt) number?: bigint;
  @JsonType(t.decimal) decimal?: string;
  @JsonType(String) text?: string;
  @JsonType(t.record(t.int)) keys?: Record<string, number>;
}

@JsonIgnoreProperties({ ignoreUnknown: true })
class Blind {}

class Open {
  @JsonAnySetter() @JsonType(t.record(t.unknown)) rest: Record<string, unknown> = {};
}

@JsonTypeInfo({ use: Id.NAME, property: "k" })
@JsonSubTypes(() => [{ value: Tagged, name: "t" }])
class Tagged extends Holder {}

const ARRAY = { as: "array" } as const;
const nested = (depth: number): string => `${'{"next":'.repeat(depth - 1)}{}${"}".repeat(depth - 1)}`;

/** For each limit, objects that take exactly `size` of it. */
const CASES: [limit: keyof Limits, form: string, size: number, make: (size: number) => string][] = [
  ["maxNestingDepth", "objects", 50, nested],
  ["maxNestingDepth", "a list", 6, (size) => nested(size - 1).replace("{}", '{"list":[]}')],
  ["maxNumberLength", "a long integer", 60, (size) => `{"number":${"7".repeat(size)}}`],
  ["maxNumberLength", "a short integer", 8, (size) => `{"number":${"7".repeat(size)}}`],
  ["maxStringLength", "plain text", 40, (size) => `{"text":"${"a".repeat(size)}"}`],
  ["maxStringLength", "escapes and emoji", 40, (size) => `{"text":"😀${"\\n".repeat(size - 2)}"}`],
  ["maxNameLength", "a key", 40, (size) => `{"keys":{"${"k".repeat(size)}":1}}`],
  ["maxNameLength", "an accented key", 40, (size) => `{"keys":{"${"é".repeat(size)}":1}}`],
];

const tagged = (text: string): string => `${text.slice(0, -1)},"k":"t"}`;

/** `spare` is a mapper with the usual limits, which makes the values to write. */
type Entry = (mapper: ObjectMapper, text: string, spare: ObjectMapper) => unknown;

const READS: Record<string, Entry> = {
  typed: (mapper, text) => mapper.readValue(text, Holder),
  bytes: (mapper, text) => mapper.readValue(utf8(text), Holder),
  untyped: (mapper, text) => mapper.readValue(text),
  tree: (mapper, text) => mapper.readTree(text),
  skipped: (mapper, text) => mapper.readValue(text, Blind),
  "any-setter": (mapper, text) => mapper.readValue(text, Open),
  update: (mapper, text) => mapper.readerForUpdating(new Holder()).readValue(text),
  tryReadValue(mapper, text) {
    const result = mapper.readerFor(Holder).tryReadValue(text);
    if (!result.ok) throw result.errors.at(-1);
  },
  lines: (mapper, text) => all(mapper.readerFor(Holder).readValues(chunked(utf8(`${text}\n${text}\n`), 5))),
};

async function sendAll(stream: ReadableStream<Uint8Array>): Promise<void> {
  const { error } = await sent(stream);
  if (error) throw error;
}

const WRITES: Record<string, Entry> = {
  "typed writing": (mapper, text, spare) => mapper.writeValueAsBytes(spare.readValue(text, Holder)),
  "untyped writing": (mapper, text, spare) => mapper.writeValueAsString(spare.readValue(text)),
  "tree writing": (mapper, text, spare) => mapper.writeValueAsString(spare.readTree(text)),
  writeValues: (mapper, text, spare) =>
    sendAll(mapper.writer().writeValues(Array(3).fill(spare.readValue(text, Holder)))),
};

const OTHERS: Record<string, Entry> = {
  "type id last": (mapper, text) => mapper.registerModule(new PolymorphismModule()).readValue(tagged(text), Tagged),
  "beside a pointer": (mapper, text) => mapper.readerFor(String).at("/k").readValue(tagged(text)),
  envelope: (mapper, text) =>
    all(
      mapper
        .readerFor(t.int)
        .at("/d")
        .readValues(`${text.slice(0, -1)},"d":[]}`, ARRAY),
    ),
  convertValue: (mapper, text, spare) => mapper.convertValue(spare.readValue(text), Holder),
  treeToValue: (mapper, text, spare) => mapper.treeToValue(spare.readTree(text), Holder),
  valueToTree: (mapper, text, spare) => mapper.valueToTree(spare.readValue(text, Holder)),
  updateValue: (mapper, text, spare) => mapper.updateValue(new Holder(), spare.readValue(text)),
};

async function refusal(action: () => unknown, limit: keyof Limits, size: number, what = ""): Promise<any> {
  const error: any = await (async () => void (await action()))().catch((reason) => reason);
  assert.instance(error, StreamConstraintsError, `${what}: ${error}`);
  assert.is(error.code, limit.replace(/[A-Z]/g, "_$&").toUpperCase(), what);
  assert.match(error.message, `limit of ${size}. To allow it, raise ${limit}`, `${what}: ${error}`);
  return error;
}

for (const [limit, form, size, make] of CASES) {
  eachEngine(test, `${limit} holds exactly for ${form} at every entry point`, async (newMapper) => {
    for (const [name, enter] of Object.entries({ ...READS, ...WRITES, ...OTHERS })) {
      const run = (length: number) => enter(newMapper().setLimits({ [limit]: size }), make(length), newMapper());
      await run(size);
      await refusal(() => run(size + 1), limit, size, name);
    }
  });
}

eachEngine(test, "maxDocumentLength holds at every entry point, and for each value of a stream", async (newMapper) => {
  const make = (size: number): string => `{"text":"${"a".repeat(size - 11)}"}`;
  for (const size of [100, 200_000]) {
    const run = (enter: Entry, length: number) =>
      enter(newMapper().setLimits({ maxDocumentLength: size }), make(length), newMapper());
    const arrays: Record<string, Entry> = {
      elements: (mapper, text) => all(mapper.readerFor(Holder).readValues(`[${text} , ${text}]`, ARRAY)),
      "written elements": (mapper, text, spare) =>
        sendAll(mapper.writer().writeValues([{}, spare.readValue(text)], ARRAY)),
    };
    for (const [name, enter] of Object.entries({ ...READS, ...WRITES, ...arrays })) {
      await run(enter, size);
      for (const past of [size + 1, size * 3]) await refusal(() => run(enter, past), "maxDocumentLength", size, name);
    }
    // With no text, punctuation is not counted in full.
    for (const name of ["convertValue", "treeToValue", "valueToTree", "updateValue"]) {
      await run(OTHERS[name], size);
      await refusal(() => run(OTHERS[name], size + 10), "maxDocumentLength", size, name);
    }
  }
  const reader = newMapper().setLimits({ maxDocumentLength: 100 }).readerFor(Holder);
  same((await all(reader.readValues(utf16le(make(50))))).length, 1);
  await refusal(() => all(reader.readValues(utf16le(make(51)))), "maxDocumentLength", 100);
});

eachEngine(test, "the array and the envelope of a stream count as depth, and their keys as keys", async (newMapper) => {
  const mapper = newMapper().setLimits({ maxNestingDepth: 4, maxNameLength: 8, maxStringLength: 2 });
  const read = (text: string, pointer = "/d") => all(mapper.readerFor(Holder).at(pointer).readValues(text, ARRAY));
  assert.is((await read(`{"12345678":0,"d":[${nested(2)}]}`)).length, 1);
  assert.is((await refusal(() => read(`{"d":[{},${nested(3)}]}`), "maxNestingDepth", 4)).pointer, "/d/1/next/next");
  await refusal(() => read("[[[[[]]]]]", "/0/0/0/0"), "maxNestingDepth", 4);
  await refusal(() => read('{"123456789":0,"d":[]}'), "maxNameLength", 8);
  await sendAll(mapper.writer().writeValues([JSON.parse(nested(3))], ARRAY));
  await refusal(() => sendAll(mapper.writer().writeValues([JSON.parse(nested(4))], ARRAY)), "maxNestingDepth", 4);
});

eachEngine(
  test,
  "a stream that never ends is refused soon after it passes a limit or goes wrong",
  async (newMapper) => {
    const mapper = newMapper().setLimits({ maxStringLength: 100_000, maxDocumentLength: 1_000_000 });
    for (const [start, filler, code] of [
      ['{"d":[', "[", "MAX_NESTING_DEPTH"],
      ['{"d":[', "1", "MAX_NUMBER_LENGTH"],
      ['{"d":["', "a", "MAX_STRING_LENGTH"],
      ['{"d":[{"', "a", "MAX_NAME_LENGTH"],
      ['{"', "a", "MAX_NAME_LENGTH"],
      ['{"d":[[', "1,", "MAX_DOCUMENT_LENGTH"],
      ['{"other":[', " ", "MAX_DOCUMENT_LENGTH"],
      ['{"d":[{"a":1\n', '{"a":1}\n', "UNEXPECTED_CHARACTER"],
    ]) {
      function* endless() {
        yield start;
        for (let given = 0; given < 1_100_000; given += 8192) yield filler.repeat(8192 / filler.length);
        throw new Error("Too much was read.");
      }
      const { error } = await drain(mapper.readerFor(t.unknown).at("/d").readValues(endless(), ARRAY));
      assert.is(error.code, code, `${start}${filler}: ${error}`);
    }
  },
);

eachEngine(test, "10,000 levels are refused, and never overflow the stack, whatever the limit", async (newMapper) => {
  const text = nested(10_000);
  for (const [name, enter] of Object.entries({ ...READS, "type id last": OTHERS["type id last"] })) {
    const error: any = await (async () => enter(newMapper(), text, newMapper()))().catch((reason) => reason);
    same([name, error.name, error.code], [name, "StreamConstraintsError", "MAX_NESTING_DEPTH"]);
  }
  const mapper = newMapper().setLimits({ maxNestingDepth: Infinity });
  const deep = nested(100_000);
  let value = new Holder();
  for (let i = 0; i < 100_000; i++) value = Object.assign(new Holder(), { next: value });
  for (const action of [
    () => mapper.readValue(deep, Holder),
    () => mapper.readValue(deep),
    () => mapper.readTree(deep),
    () => mapper.writeValueAsString(value),
    () => mapper.convertValue(value, JsonNode),
  ]) {
    assert.is(thrown(action).code, "MAX_NESTING_DEPTH");
  }
});

eachEngine(test, "1e999999999 is never expanded", (newMapper) => {
  const mapper = newMapper().enable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);
  const huge = "1e999999999";
  assert.is(thrown(() => mapper.readValue(huge, BigInt)).code, "MAX_NUMBER_LENGTH");
  for (const type of [t.int, t.long, Number, Date]) {
    for (const text of [huge, `"${huge}"`])
      assert.is(thrown(() => mapper.readValue(text, type)).code, "MISMATCHED_INPUT");
  }
  assert.is(thrown(() => mapper.readValue(`{"${huge}":1}`, t.map(BigInt, t.int))).code, "INVALID_KEY");
  assert.is(thrown(() => mapper.treeToValue(mapper.readTree(huge), BigInt)).code, "MAX_NUMBER_LENGTH");
  same([mapper.readValue("1e-999999999", BigInt), mapper.readValue("0e999999999", BigInt)], [0n, 0n]);
  assert.is(mapper.readValue(huge, t.double), Infinity);
  assert.is(mapper.writerFor(t.decimal).writeValueAsString(mapper.readValue(huge, t.decimal)), huge);
  assert.is(mapper.writeValueAsString(mapper.readTree(huge)), huge);
});

eachEngine(test, "a number in quotes or as a key is held to the limit too", (newMapper) => {
  const mapper = newMapper();
  const digits = "7".repeat(1001);
  for (const type of [BigInt, t.long, t.decimal, Number]) {
    assert.is(thrown(() => mapper.readValue(`"${digits}"`, type)).code, "MAX_NUMBER_LENGTH");
  }
  assert.is(thrown(() => mapper.readValue(`{"${digits}":1}`, t.map(BigInt, t.int))).code, "INVALID_KEY");
  assert.is(thrown(() => mapper.writerFor(t.decimal).writeValueAsString(digits)).code, "MAX_NUMBER_LENGTH");
});

test.run();
