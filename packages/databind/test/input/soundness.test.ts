import { deepStrictEqual as same } from "node:assert";
import { JsonType, t } from "@pollock/annotations";
import { SimpleModule } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine, thrown } from "../../../../test/support/engines.js";
import { all, drain, sent, utf8 } from "../stream/support.js";
import { ORDER, Order, respelled, TEXT } from "./support.js";

/** JSON that travels as a string inside other JSON. */
class Packed {
  constructor(readonly value: unknown) {}
}

class Message {
  before = "é before";
  @JsonType(Packed) body?: Packed;
  after = "after";
}

const message = (value: unknown): Message => Object.assign(new Message(), { body: new Packed(value) });

eachEngine(test, "a serializer and a deserializer may call the mapper again", async (newMapper) => {
  const mapper = newMapper();
  mapper.registerModule(
    new SimpleModule("packed")
      .addSerializer(Packed, { serialize: ({ value }, gen) => gen.writeString(mapper.writeValueAsString(value)) })
      .addDeserializer(Packed, {
        deserialize: (parser) => new Packed(mapper.readValue(utf8(parser.getText()), Message)),
      }),
  );
  const inner = Object.assign(new Message(), { before: "x".repeat(20_000) });
  const outer = message(message(inner));
  const pack = (value: object) => ({ before: "é before", body: JSON.stringify(value), after: "after" });
  const text = JSON.stringify(pack(pack(inner)));
  for (let round = 0; round < 2; round++) {
    assert.is(mapper.writeValueAsString(outer), text);
    same(mapper.readValue(text, Message), outer);
    same(await all(mapper.readerFor(Message).readValues(mapper.writer().writeValues([outer, outer]))), [outer, outer]);
  }

  const bad = '{"after":"a",\n"body":"{\\"nope\\":1}"}';
  const error = thrown(() => mapper.readValue(bad, Message));
  same([error.code, error.pointer, error.location.line, error.cause.pointer], ["REJECTED_VALUE", "/body", 2, "/nope"]);
  const streamed = (await drain(mapper.readerFor(Message).readValues(`[{},\n${bad}]`, { as: "array" }))).error;
  same([streamed.pointer, streamed.location.line], ["/1/body", 3]);
});

eachEngine(test, "a getter and a setter may call the mapper, even in a call that fails", (newMapper) => {
  const mapper = newMapper();
  class Nosy {
    first = "first";
    @JsonType(String) get middle(): string {
      thrown(() => mapper.writeValueAsString([ORDER, Symbol()]));
      return mapper.writeValueAsString([1]);
    }
    set middle(_: string) {
      thrown(() => mapper.readValue(TEXT.slice(0, -1), Order));
      same(mapper.readValue(TEXT, Order), ORDER);
    }
  }
  const text = '[{"first":"first","middle":"[1]"},{"first":"first","middle":"[1]"}]';
  assert.is(mapper.writeValueAsString(mapper.readValue(text, t.array(Nosy))), text);
});

eachEngine(test, "after any failure, the same mapper, reader and writer give the right results", async (newMapper) => {
  const mapper = newMapper();
  const reader = mapper.readerFor(Order);
  const writer = mapper.writer();
  const written = newMapper().writeValueAsString(ORDER);
  const loop: unknown[] = [ORDER];
  loop.push(loop);
  class Unknown {
    order = ORDER;
  }
  for (const fail of [
    () => reader.readValue(TEXT.slice(0, -9)),
    () => reader.readValue(respelled(":12,", ":true,")),
    () => reader.readValue(respelled("9007199254740993", "9".repeat(2000))),
    () => mapper.readValue("[".repeat(5000)),
    () => mapper.readValue(`{"order":${TEXT}}`, Unknown),
    () => mapper.convertValue({ id: "x" }, Order),
    () => writer.writeValueAsString(loop),
    () => writer.writeValueAsBytes([ORDER, "é".repeat(100_000), Promise.resolve()]),
    () => writer.writeValueAsBytes(Object.assign(new Order(), ORDER, { lines: [{ sku: 1 }] })),
  ]) {
    assert.is(thrown(fail).message, thrown(fail).message);
    same(reader.readValue(TEXT), ORDER);
    assert.is(writer.writeValueAsString(ORDER), written);
  }
  assert.ok((await drain(reader.readValues(TEXT.slice(0, -1)))).error && (await sent(writer.writeValues(loop))).error);
  same(await all(reader.readValues(writer.writeValues([ORDER]))), [ORDER]);
});

eachEngine(test, "results share no memory with the input or with later calls", (newMapper) => {
  const mapper = newMapper();
  const input = utf8(TEXT);
  const order = mapper.readValue(input, Order);
  const bytes = mapper.writeValueAsBytes(["first"]);
  input.fill(32);
  mapper.readValue(mapper.writeValueAsBytes(["x".repeat(500)]));
  same([order, new Uint8Array(bytes.buffer)], [ORDER, utf8('["first"]')]);
});

eachEngine(test, "a short input never sees the rest of a longer one before it", (newMapper) => {
  const reader = newMapper().readerFor(Order);
  for (let length = 1; length < TEXT.length; length++) {
    reader.readValue(TEXT);
    assert.is(thrown(() => reader.readValue(TEXT.slice(0, length))).code, "UNEXPECTED_END", TEXT.slice(0, length));
  }
});

test.run();
