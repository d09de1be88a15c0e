// What rests on the runtime: text, bytes and streams.
/* global ReadableStream, Response */
import * as assert from "uvu/assert";
import { assertOrder, INPUT, OUTPUT } from "./order.js";
import { thrown } from "./thrown.js";

const encode = (text) => new TextEncoder().encode(text);
const nested = (depth) => `${'{"n":'.repeat(depth)}1${"}".repeat(depth)}`;

// Each width of UTF-8, what must be escaped, lone surrogates, a byte order mark, and where Latin-1 is not Windows-1252.
const PIECES = ["plain", "é", "\x80\x9f\xff", "注文", "🐟", '"\\\n\0', "\ud83d", "\udc1f", "\ufeff", "\u2028"];
const TEXTS = ["", ...PIECES, PIECES.join("")].flatMap((text) => [text, text.repeat(9), `${text}a`.repeat(20_000)]);

function streamOf(bytes, size) {
  let offset = 0;
  return new ReadableStream({
    pull: (controller) =>
      offset < bytes.length ? controller.enqueue(bytes.slice(offset, (offset += size))) : controller.close(),
  });
}

export const textChecks = (mapper, model, build) => ({
  "reads and writes text of every width and length as the native functions do"() {
    for (const note of TEXTS) {
      const json = JSON.stringify({ note });
      const label = `${note.length} units of ${json.slice(0, 30)}`;
      const memo = Object.assign(new model.Memo(), { note });
      assert.ok(mapper.readValue(json, model.Memo).note === note, `Reading a string: ${label}`);
      assert.ok(mapper.readValue(encode(json), model.Memo).note === note, `Reading bytes: ${label}`);
      assert.ok(mapper.writeValueAsString(memo) === json, `Writing a string: ${label}`);
      assert.ok(new TextDecoder().decode(mapper.writeValueAsBytes(memo)) === json, `Writing bytes: ${label}`);
    }
  },

  "refuses bytes that are not UTF-8"() {
    const bytes = new Uint8Array([...encode('{"note":"'), 0xc3, 0x28, ...encode('"}')]);
    assert.is(thrown(() => mapper.readValue(bytes, model.Memo)).name, "JsonParseError");
  },

  async "reads a stream whose chunks end inside characters"() {
    for (const [as, text] of [
      ["lines", `${INPUT}\n${INPUT}\n`],
      ["array", `[${INPUT},${INPUT}]`],
    ]) {
      for (const size of [1, 7, 4096]) {
        const orders = [];
        for await (const order of mapper.readerFor(model.Order).readValues(streamOf(encode(text), size), { as })) {
          orders.push(order);
        }
        assert.is(orders.length, 2);
        for (const order of orders) assertOrder(order, model, "hunter2");
      }
    }
  },

  async "writes a stream that a Response takes"() {
    const orders = [INPUT, INPUT].map((json) => mapper.readValue(json, model.Order));
    const written = (as) => new Response(mapper.writer().writeValues(orders, { as })).text();
    assert.is(await written("lines"), `${OUTPUT}\n${OUTPUT}\n`);
    assert.is(await written("array"), `[${OUTPUT},${OUTPUT}]`);
  },

  "meets deep nesting with a limit, not with the end of the stack"() {
    assert.is(thrown(() => mapper.readValue(nested(10_000))).name, "StreamConstraintsError");
  },

  ...(build.deep && {
    "the stack holds all the nesting that the default limit allows"() {
      assert.is(mapper.writeValueAsString(mapper.readValue(nested(1000))), nested(1000));
    },
  }),
});
