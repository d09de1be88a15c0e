import { createServer } from "node:http";
import { deflateSync, gzipSync } from "node:zlib";
import { t } from "@pollock/annotations";
import { JsonError, JsonNode } from "@pollock/core";
import { ObjectMapper } from "@pollock/databind";
import { BodyError, jsonResponse, problemResponse, readBody } from "@pollock/http";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { z } from "zod";
import { thrown } from "../../../test/support/thrown.js";
import { JSON_HEADERS, pointersIn, problemIn, rejection, SERVER_FAULT, withBody } from "./support/client.js";
import { during, listen } from "./support/listen.js";
import { Order, orderOf, SecretlyBroken, stored, turn, unwritable } from "./support/model.js";

const mapper = new ObjectMapper();
const orders = mapper.readerFor(Order);
const writer = mapper.writer();
const ORDER = '{"order_id":9007199254740993}';
const request = (...how: Parameters<typeof withBody>) => new Request("http://localhost/", withBody(...how));

test("a request gives an instance of the reader's class", async () => {
  const order = await readBody(request(ORDER), orders);
  assert.instance(order, Order);
  assert.is(order.id, 9007199254740993n);
});

test("a BodyError has a code, a status, the faults and the reader's error", async () => {
  const error = await rejection(readBody(request('{"order_id":[],"x":1}'), orders));
  assert.instance(error, BodyError);
  assert.instance(error, JsonError);
  assert.equal([error.name, error.code, error.status, error.errors.length], ["BodyError", "INVALID_BODY", 400, 2]);
  assert.match(error.message, /^The body is not valid at "\/order_id": .*\(and 1 more\)$/);
  assert.is(error.cause.name, "MismatchedInputError");
});

test("a fetched response is read, with its encoding undone once", () => {
  const server = createServer((_req, res) =>
    res.writeHead(200, { ...JSON_HEADERS, "content-encoding": "gzip" }).end(gzipSync(ORDER.padEnd(1000))),
  );
  return during(listen(server), async (url) => {
    assert.is((await readBody(await fetch(url), orders)).id, 9007199254740993n);
    assert.is((await rejection(readBody(await fetch(url), orders, { limit: 999 }))).code, "BODY_TOO_LARGE");
  });
});

test("a bad response is not the fault of this server's caller", async () => {
  const error = await rejection(readBody(new Response('{"secret":1}', { headers: JSON_HEADERS }), orders));
  assert.equal([error.code, error.status, error.errors[0].pointer], ["INVALID_BODY", 500, "/secret"]);
  assert.equal(await problemIn(problemResponse(error), 500), SERVER_FAULT);
});

test("a refused response is cancelled", async () => {
  for (const headers of [JSON_HEADERS, { "content-type": "text/html" }]) {
    let isCancelled = false;
    const body = new ReadableStream({
      pull: (out) => out.enqueue(new Uint8Array(64)),
      cancel: () => void (isCancelled = true),
    });
    await rejection(readBody(new Response(body, { headers }), orders, { limit: 100 }));
    assert.ok(isCancelled);
  }
});

test("the limit counts bytes as they come, whatever Content-Length says, and an endless body is left", async () => {
  let sent = 0;
  const body = new ReadableStream({ pull: (out) => out.enqueue(new Uint8Array(((sent += 65_536), 65_536))) });
  const error = await rejection(readBody(request(body, { ...JSON_HEADERS, "content-length": "2" }), orders));
  assert.is(error.status, 413);
  await turn();
  assert.ok(sent < 10 * 1024 * 1024, `${sent}`);

  const strings = mapper.readerFor(String);
  assert.is(await readBody(request('"éé"'), strings, { limit: 6 }), "éé");
  assert.is((await rejection(readBody(request('"éé"'), strings, { limit: 5 }))).status, 413);
});

test("the mapper's own limit on a document is a 413 too", async () => {
  const reader = new ObjectMapper().setLimits({ maxDocumentLength: 10 }).readerFor(Order);
  assert.is((await rejection(readBody(request(ORDER), reader, { limit: Infinity }))).status, 413);
});

test("UTF-16, a byte order mark and deflate are read, and corrupt gzip is a 400", async () => {
  const utf16 = { "content-type": "application/json; charset=utf-16le" };
  for (const source of [
    request(Buffer.from(ORDER, "utf16le"), utf16),
    request(`\ufeff${ORDER}`),
    request(deflateSync(ORDER), { ...JSON_HEADERS, "content-encoding": "deflate" }),
  ]) {
    assert.is((await readBody(source, orders)).id, 9007199254740993n);
  }
  for (const body of [ORDER, gzipSync(ORDER).subarray(0, 20)]) {
    const error = await rejection(readBody(request(body, { ...JSON_HEADERS, "content-encoding": "gzip" }), orders));
    assert.equal(error.errors, [{ pointer: "", detail: "Expected gzip data, as the Content-Encoding says." }]);
  }
});

test("null is refused, except as a tree", async () => {
  assert.is((await rejection(readBody(request(" null"), mapper.readerFor(t.unknown)))).status, 400);
  assert.ok((await readBody(request("null"), mapper.readerFor(JsonNode))).isNull());
});

test("a body that has been read is a fault of the program", async () => {
  const source = request(ORDER);
  await source.text();
  assert.is((await rejection(readBody(source, orders))).name, "InvalidDefinitionError");
});

test("an option that is wrong or unknown is refused", async () => {
  for (const options of [{ limit: "1mb" }, { limit: NaN }, { limit: -1 }, { validate: {} }, { validator: z.never() }]) {
    const error = await rejection(readBody(request(ORDER), orders, options as never));
    assert.instance(error, TypeError);
    assert.match(error.message, new RegExp(`^${Object.keys(options)[0]} is `));
  }
});

test("a validator's answer that is no list is never taken for a pass, and its throw goes through", async () => {
  for (const answer of [false, true, null, "bad", ["bad"], { success: false }]) {
    assert.instance(await rejection(readBody(request(ORDER), orders, { validate: () => answer as never })), TypeError);
  }
  const failure = new Error("The database is away.");
  assert.is(await rejection(readBody(request(ORDER), orders, { validate: () => Promise.reject(failure) })), failure);
});

test("the result is the reader's value, and not a schema's output", async () => {
  const validate = z.object({ customer: z.string().transform(() => "changed") });
  assert.equal(await readBody(request(ORDER), orders, { validate }), orders.readValue(ORDER));
});

test("the list of faults is bounded in number and in size", async () => {
  const numbers = JSON.stringify(Array(500).fill(1));
  const validate = z.array(z.string());
  assert.is(
    (await rejection(readBody(request(numbers), mapper.readerFor(t.unknown), { validate }))).errors.length,
    100,
  );
  const long = `{"${"k".repeat(40_000)}":${JSON.stringify(Array(500).fill("x"))}}`;
  const error = await rejection(readBody(request(long), mapper.readerFor(t.record(t.array(t.int)))));
  assert.ok((await problemResponse(error).text()).length < 130_000);
});

test("jsonResponse keeps the status, the headers and a type of the caller's", async () => {
  const headers = [
    ["content-type", "application/hal+json"],
    ["set-cookie", "a=1"],
    ["set-cookie", "b=2"],
  ] as [string, string][];
  const response = jsonResponse(stored, writer, { status: 201, statusText: "Made", headers });
  assert.equal([response.status, response.statusText, [...response.headers]], [201, "Made", headers]);
  assert.is(await response.text(), writer.writeValueAsString(stored));
});

test("jsonResponse writes any value as JSON, and nothing for a 204", async () => {
  const texts = await Promise.all(["a", 1n, null, undefined, new Set([1])].map((v) => jsonResponse(v, writer).text()));
  assert.equal(texts, ['"a"', "1", "null", "null", "[1]"]);
  const none = jsonResponse(stored, writer, { status: 204 });
  assert.equal([none.body, [...none.headers]], [null, []]);
});

test("a streamed answer takes values only as it is read", async () => {
  let taken = 0;
  async function* all() {
    for (;;) yield orderOf(BigInt(++taken));
  }
  const reader = jsonResponse(all(), writer).body!.getReader();
  await reader.read();
  await turn();
  assert.is(taken, 1);
  await reader.cancel();
});

test("problemResponse takes a reader's errors over its input for the caller's", async () => {
  assert.equal(await pointersIn(problemResponse(thrown(() => orders.readValue('{"a":1}')))), ["/a"]);
  assert.equal(await pointersIn(problemResponse(thrown(() => orders.readValue("{")))), [""]);
  const result = orders.tryReadValue('{"a":1,"b":2}');
  assert.equal(await pointersIn(problemResponse(!result.ok && result.errors)), ["/a", "/b"]);
});

test("problemResponse reveals nothing of any other error", async () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  const throwing = {
    get secret() {
      return orders.readValue('{"secret":1}');
    },
  };
  for (const error of [
    thrown(() => mapper.readValue("{}", SecretlyBroken)),
    thrown(() => orders.readValue(7 as never)),
    ...[unwritable, cycle, throwing].map((value) => thrown(() => jsonResponse(value, writer))),
    thrown(() => new ObjectMapper().setLimits({ maxNestingDepth: 1 }).writeValueAsString([[1]])),
    Object.assign(new Error("secret"), { status: 400 }),
    ...["secret", [], null, undefined],
  ]) {
    assert.equal(await problemIn(problemResponse(error), 500), SERVER_FAULT, String(error));
  }
});

test.run();
