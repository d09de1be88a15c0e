// One rich document, through every way in and out.
import * as assert from "uvu/assert";
import { MismatchedInputError } from "./library.js";
import { thrown } from "./thrown.js";

// Keys are out of order, and it has an alias, an ignored key, a secret, an absent default and an escape.
export const INPUT = `{
  "name": "  Zo\\u00eb’s 注文 🐟 ", "pin": "1234", "password": "hunter2", "state": "SHIPPED",
  "created": "2031-03-01T08:05:00.000Z", "id": 9007199254740993,
  "tags": ["x", "ü"], "bins": { "7": { "kg": 2 }, "3": { "kg": 1.5 } }, "crate": { "kg": 2 },
  "span": { "top": 9, "lo": 1 }, "place": { "lat": 1, "lon": 2.5 }, "seal": "AP+A",
  "payments": [{ "last4": "4242", "via": "card", "amount": 250.00 }, { "via": "cash", "amount": 0.10 }],
  "lines": [{ "sku": "easel" }], "route": [2, { "id": 1, "feeds": [{ "id": 2, "feeds": [1] }] }],
  "due": "2031-03-01", "packed": "1 août 2031 16:05"
}`;

export const OUTPUT =
  '{"id":9007199254740993,"created":1930118700000,"status":"SHIPPED","page_size":20,"tags":["x","ü"],' +
  '"bins":{"7":{"kg":2},"3":{"kg":1.5}},"crate":{"kg":2},"span":{"lo":1,"top":9,"step":1},' +
  '"place":{"lon":2.5,"lat":1.0},"seal":"AP+A",' +
  '"payments":[{"via":"card","amount":250.00,"last4":"4242"},{"via":"cash","amount":0.10}],' +
  '"lines":[{"sku":"EASEL"}],"route":[{"id":2,"feeds":[{"id":1,"feeds":[2]}]},1],' +
  '"due":[2031,3,1],"packed":"1 août 2031 16:05","name":"Zoë’s 注文 🐟","lineCount":1}';

const encode = (text) => new TextEncoder().encode(text);

export function assertOrder(order, model, password) {
  const crate = (kg) => Object.assign(new model.Crate(), { kg });
  assert.instance(order, model.Order);
  assert.is(order.key, 9007199254740993n);
  assert.is(order.created.toISOString(), "2031-03-01T08:05:00.000Z");
  assert.equal([order.status, order.pageSize, order.pin, order.password], [1, 20, "0000", password]);
  assert.is(order.title, "Zoë’s 注文 🐟");
  assert.equal(order.tags, new Set(["x", "ü"]));
  assert.instance(order.bins, Map);
  assert.equal([...order.bins.keys()], [7, 3]);
  assert.equal([...order.bins.values(), order.crate], [crate(2), crate(1.5), crate(2)]);
  assert.equal(order.span, new model.Span(1, 9, 1));
  assert.equal(order.place, new model.Point(2.5, 1));
  assert.equal(order.seal, new Uint8Array([0, 255, 128]));
  assert.equal(order.payments, [
    Object.assign(new model.Card(), { amount: "250.00", last4: "4242" }),
    Object.assign(new model.Cash(), { amount: "0.10" }),
  ]);
  assert.equal(order.lines[0].sku, new model.Sku("EASEL"));
  assert.ok(order.lines[0].order === order, "A line leads back to its order.");
  const [two, one] = order.route;
  assert.instance(two, model.Depot);
  assert.ok(two.id === 2 && two.feeds[0] === one && one.feeds[0] === two, "The depots feed each other.");
  assert.instance(order.due, model.Temporal.PlainDate);
  assert.is(order.due.toString(), "2031-03-01");
  assert.is(order.packed.toISOString(), "2031-08-01T07:05:00.000Z");
}

export const orderChecks = (mapper, model) => ({
  "reads an order from a string, bytes and an ArrayBuffer"() {
    for (const input of [INPUT, encode(INPUT), encode(INPUT).buffer]) {
      assertOrder(mapper.readValue(input, model.Order), model, "hunter2");
    }
  },

  "writes an order as a string and as bytes"() {
    const order = mapper.readValue(INPUT, model.Order);
    assert.is(mapper.writeValueAsString(order), OUTPUT);
    assert.equal([...mapper.writeValueAsBytes(order)], [...encode(OUTPUT)]);
  },

  "reads what it wrote, also by way of a tree"() {
    assertOrder(mapper.readValue(encode(OUTPUT), model.Order), model, "");
    assertOrder(mapper.treeToValue(mapper.readTree(OUTPUT), model.Order), model, "");
  },

  "says where a creator threw"() {
    const error = thrown(() => mapper.readValue('{"id":1,"span":{"lo":9,"top":1}}', model.Order));
    assert.instance(error, MismatchedInputError);
    assert.is(error.pointer, "/span");
    assert.instance(error.cause, RangeError);
  },

  "collects every mismatch"() {
    const { errors } = mapper.readerFor(model.Order).tryReadValue('{"crate":5,"payments":[{"via":"iou"}]}');
    assert.equal(
      errors.map((error) => error.name),
      ["MismatchedInputError", "InvalidTypeIdError", "MismatchedInputError"],
    );
    assert.is(errors[0].pointer, "/crate");
    assert.is(errors[2].pointer, "/id");
  },
});
