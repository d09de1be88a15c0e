import { deepStrictEqual as same } from "node:assert";
import { JsonRawValue, JsonType, t } from "@pollock/annotations";
import { JsonWriteFeature } from "@pollock/core";
import { SerializationFeature } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine, thrown } from "../../../../test/support/engines.js";
import { all, Item, item, sent, settle } from "./support.js";

const ARRAY = { as: "array" } as const;
const MIXED = [item(1, "é\n"), null, [item(2), 3], "a", undefined, new Map([["k", 1]]), 2n ** 63n, {}, []];

async function* slowly<T>(values: Iterable<T>) {
  yield* values;
}

eachEngine(test, "each line is the value's own JSON, and is never indented", async (newMapper) => {
  const mapper = newMapper();
  const text = MIXED.map((value) => `${mapper.writeValueAsString(value)}\n`).join("");
  for (const writer of [mapper.writer(), mapper.writer().with(SerializationFeature.INDENT_OUTPUT)]) {
    for (const values of [MIXED, slowly(MIXED)]) same(await sent(writer.writeValues(values)), { text });
  }
  same(await sent(mapper.writer().writeValues([])), { text: "" });
});

eachEngine(test, "an array is the same text as the whole list, in each layout", async (newMapper) => {
  const plain = newMapper().writer();
  const many = Array.from({ length: 3000 }, (_, i) => item(i, "é".repeat(i % 50)));
  const escaped = plain.with(JsonWriteFeature.ESCAPE_NON_ASCII, JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS);
  for (const writer of [plain, plain.withIndent(2), plain.withDefaultPrettyPrinter(), escaped]) {
    for (const list of [[], MIXED, many]) {
      const text = writer.writeValueAsString(list);
      for (const values of [list, slowly<unknown>(list)]) same(await sent(writer.writeValues(values, ARRAY)), { text });
    }
  }
});

eachEngine(test, "the writer's type and root name apply to each value", async (newMapper) => {
  const writer = newMapper().writerFor(Item).withRootName("row");
  const row = { id: 1n, name: "a", secret: "x" };
  const json = '{"row":{"id":1,"name":"a"}}';
  same(await sent(writer.writeValues([row, row])), { text: `${json}\n${json}\n` });
  same(await sent(writer.writeValues([row, row], ARRAY)), { text: `[${json},${json}]` });
});

eachEngine(test, "a raw value cannot break its line", async (newMapper) => {
  class Cached {
    @JsonRawValue() @JsonType(String) body = '{\r\n"a":"\\n"\n}';
  }
  same(await sent(newMapper().writer().writeValues([new Cached()])), { text: '{"body":{  "a":"\\n" }}\n' });
});

eachEngine(test, "values are taken only as the output is read", async (newMapper) => {
  let taken = 0;
  function* endless() {
    for (;;) yield item(taken++, "a".repeat(1000));
  }
  for (const [values, most] of [
    [endless(), 40],
    [slowly(endless()), 1],
  ] as const) {
    taken = 0;
    const output = newMapper().writer().writeValues(values).getReader();
    await settle();
    assert.is(taken, 0);
    await output.read();
    await settle();
    assert.ok(taken >= 1 && taken <= most, `${taken} values were taken`);
    await output.cancel();
  }
});

eachEngine(test, "a bad value ends the output with an error, after the whole values before it", async (newMapper) => {
  const writer = newMapper().writerFor(t.array(t.int));
  for (const wrap of [(values: Iterable<unknown>) => values, slowly]) {
    for (const [as, text, pointer] of [
      ["array", "[[1],[2]", "/2/1"],
      ["lines", "[1]\n[2]\n", "/1"],
    ] as const) {
      let isReleased = false;
      const values = (function* () {
        try {
          yield* [[1], [2], [3, "x"], [4]];
        } finally {
          isReleased = true;
        }
      })();
      const result = await sent(writer.writeValues(wrap(values), { as }));
      same([result.text, result.error.code, result.error.pointer, isReleased], [text, "WRONG_TYPE", pointer, true]);
    }
  }
  assert.is((await sent(writer.writeValues([["x"]], ARRAY))).text, "");
});

eachEngine(test, "an error of the values is passed on, and the array is left open", async (newMapper) => {
  const failure = new Error("The cursor was closed.");
  function* failing() {
    yield 1;
    throw failure;
  }
  for (const values of [failing(), slowly(failing())]) {
    const { text, error } = await sent(newMapper().writer().writeValues(values, ARRAY));
    assert.is(text, "[1");
    assert.is(error, failure);
  }
});

eachEngine(test, "streams that are open together, and calls between their reads, keep apart", async (newMapper) => {
  const mapper = newMapper();
  const items = Array.from({ length: 5000 }, (_, i) => item(i, "😀".repeat(i % 9)));
  async function* busy(values: AsyncIterable<Item>) {
    for await (const value of values) yield mapper.readValue(mapper.writeValueAsBytes(value), Item);
  }
  const lines = mapper.writer().writeValues(items);
  const array = mapper.writer().writeValues(busy(mapper.readerFor(Item).readValues(lines)), ARRAY);
  same(await all(mapper.readerFor(Item).readValues(array, ARRAY)), items);
});

eachEngine(test, "what is no sequence is refused at once", (newMapper) => {
  for (const values of [undefined, "text", item(1), Promise.resolve([])]) {
    assert.match(
      thrown(() =>
        newMapper()
          .writer()
          .writeValues(values as never),
      ).message,
      "takes an iterable",
    );
  }
});

test.run();
