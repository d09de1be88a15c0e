// What a caller can expect of any server, whatever its framework.
import { gzipSync } from "node:zlib";
import { ObjectMapper } from "@pollock/databind";
import type { Test } from "uvu";
import * as assert from "uvu/assert";
import { TIERS } from "../../../../test/support/engines.js";
import { chunked, JSON_HEADERS, pointersIn, problemIn, rejection, SERVER_FAULT, withBody } from "./client.js";
import { events, heard, validators } from "./model.js";

export interface Running {
  readonly url: string;
  close(): Promise<unknown>;
}

const MIB = 1024 * 1024;
const PUBLIC = '{"order_id":9007199254740993,"customer_name":"Ada","order_lines":[]}';
const INTERNAL = '{"order_id":9007199254740993,"customer_name":"Ada","order_lines":[],"margin":40}';
const SECOND = '{"order_id":2,"customer_name":"Ada","order_lines":[]}';

/** Registers the tests, on each tier, for a server that has the routes of `routes.ts`. */
export function contract(test: Test<any>, framework: string, start: (mapper: ObjectMapper) => Promise<Running>): void {
  for (const [tier, hold] of Object.entries(TIERS)) {
    let server: Running;
    test.before(async () => {
      server = await start(hold(new ObjectMapper()));
    });
    test.after(async () => void (await server?.close()));
    const call: Call = (path, init) => fetch(server.url + path, init);
    const it: It = (name, body) =>
      test(`${framework}: ${name} [${tier}]`, async () => {
        await body();
        assert.is(await (await call("/orders", withBody(PUBLIC))).text(), PUBLIC, "the server stays up");
      });
    for (const part of [values, badBodies, limits, serverFaults, streams]) part(it, call);
  }
}

type Call = (path: string, init?: RequestInit) => Promise<Response>;
type It = (name: string, body: () => Promise<void>) => void;

function values(it: It, call: Call): void {
  it("a 64-bit id survives a round trip", async () => {
    for (const id of ["9223372036854775807", "-9223372036854775808", "9007199254740993"]) {
      const json = `{"order_id":${id},"customer_name":"Zoë 🐟","order_lines":[{"unit_count":2}]}`;
      assert.is(await (await call("/orders", withBody(json))).text(), json);
      assert.is(await (await call("/orders", withBody(chunked(json, 1)))).text(), json);
    }
  });

  it("two routes give two views of one object under concurrent requests", async () => {
    const paths = Array.from({ length: 60 }, (_, index) => (index % 2 ? "/public" : "/internal"));
    assert.equal(
      await Promise.all(paths.map(async (path) => (await call(path)).text())),
      paths.map((path) => (path === "/public" ? PUBLIC : INTERNAL)),
    );
  });

  it("scenario 41: a route takes a typed body and returns an object, with its own view or mix-ins, status and headers", async () => {
    const response = await call("/terse", withBody('{"n":9007199254740993,"customer_name":"Ada","margin":40}'));
    assert.is(response.status, 202);
    assert.is(response.headers.get("location"), "/orders/9007199254740993");
    assert.match(response.headers.get("content-type")!, /^application\/json(;|$)/);
    assert.is(await response.text(), '{"n":9007199254740993,"customer_name":"Ada"}');
  });

  it("a reader's view keeps a caller from setting what is outside it", async () => {
    assert.is(await (await call("/guarded", withBody(INTERNAL))).text(), PUBLIC);
  });

  it("a PATCH touches only what was sent", async () => {
    const response = await call("/orders", withBody('{"margin":7}', JSON_HEADERS, "PATCH"));
    assert.is(await response.text(), INTERNAL.replace(":40}", ":7}"));
    assert.equal(await pointersIn(call("/orders", withBody("null", JSON_HEADERS, "PATCH"))), [""]);
  });

  it("any JSON media type is taken, and so is gzip", async () => {
    for (const type of ["application/merge-patch+json", 'Application/JSON; charset="UTF-8"']) {
      assert.is(await (await call("/orders", withBody(PUBLIC, { "content-type": type }))).text(), PUBLIC);
    }
    const zipped = withBody(gzipSync(PUBLIC), { ...JSON_HEADERS, "content-encoding": "gzip" });
    assert.is(await (await call("/orders", zipped)).text(), PUBLIC);
  });

  it("HEAD gives the headers alone", async () => {
    const response = await call("/public", { method: "HEAD" });
    assert.is(response.status, 200);
    assert.match(response.headers.get("content-type")!, /^application\/json/);
    assert.is(await response.text(), "");
  });
}

function badBodies(it: It, call: Call): void {
  it("a malformed body is a 400 that gives the place", async () => {
    const { errors } = await problemIn(call("/orders", withBody('{"order_id":1,\n"order_lines":[}')), 400);
    assert.is(errors.length, 1);
    assert.match(errors[0].detail, "(line 2, column 16)");
    for (const body of ["", " ", "{", "{} {}", "null", Buffer.from('{"customer_name":"\xff"}', "latin1"), null]) {
      assert.is((await pointersIn(call("/orders", withBody(body)))).length, 1);
    }
    assert.equal(await pointersIn(call("/orders", { method: "POST" })), [""]);
    const deep = await problemIn(call("/orders", withBody("[".repeat(5000))), 400);
    assert.match(deep.errors.at(-1).detail, "maxNestingDepth");
  });

  it("scenario 42: a bad body gets a 400 with problem details that list every fault by its JSON name", async () => {
    const mistyped = '{"order_id":"x","order_lines":[{"unit_count":1},{"unit_count":2.5}],"a/b":1}';
    const { errors, ...rest } = await problemIn(call("/zod", withBody(mistyped)), 400);
    assert.equal(rest, { type: "about:blank", title: "Bad Request", status: 400, detail: "The body is not valid." });
    assert.equal(errors.map(Object.keys), Array(3).fill(["pointer", "detail"]));
    assert.equal(
      errors.map(({ pointer }: any) => pointer),
      ["/order_id", "/order_lines/1/unit_count", "/a~1b"],
    );
    assert.match(errors[1].detail, "2.5");
    assert.equal(await pointersIn(call("/zod", withBody('{"customer_name":""}'))), ["/customer_name"]);
  });

  for (const kind of Object.keys(validators)) {
    it(`the faults of a ${kind} validator are reported by JSON name`, async () => {
      const invalid = '{"order_id":1,"order_lines":[{"unit_count":1},{"unit_count":0}]}';
      assert.equal((await problemIn(call(`/${kind}`, withBody(invalid)), 400)).errors, [
        { pointer: "/customer_name", detail: "empty" },
        { pointer: "/order_lines/1/unit_count", detail: "not positive" },
      ]);
      assert.is(await (await call(`/${kind}`, withBody(PUBLIC))).text(), PUBLIC);
    });
  }

  it("a type that is not JSON is a 415", async () => {
    const types = ["text/plain", "application/x-www-form-urlencoded", "multipart/form-data; boundary=a", "json"];
    for (const type of [...types, "application/jsonx", "application/json; charset=latin1"]) {
      await problemIn(call("/orders", withBody(PUBLIC, { "content-type": type })), 415);
    }
    await problemIn(call("/orders", withBody(Buffer.from(PUBLIC), {})), 415);
    await problemIn(call("/orders", withBody(PUBLIC, { ...JSON_HEADERS, "content-encoding": "compress" })), 415);
  });

  it("an aborted body is never taken for a whole one", async () => {
    for (const headers of [JSON_HEADERS, { ...JSON_HEADERS, "content-length": "500" }]) {
      const [reading, fault] = [heard("reading"), heard("fault")];
      const abort = new AbortController();
      const body = new ReadableStream({ start: (out) => out.enqueue(Buffer.from(PUBLIC)) });
      const outcome = rejection(call("/orders", { ...withBody(body, headers), signal: abort.signal }));
      await reading;
      abort.abort();
      assert.is((await outcome).name, "AbortError");
      assert.is((await fault).code, "INCOMPLETE_BODY");
    }
  });
}

function limits(it: It, call: Call): void {
  for (const [how, send] of Object.entries({ with: (text: string) => text, without: chunked })) {
    it(`a body past the limit is a 413, ${how} Content-Length`, async () => {
      for (const [path, limit] of Object.entries({ "/orders": MIB, "/small": 100, "/large": 2 * MIB })) {
        assert.is(await (await call(path, withBody(send(PUBLIC.padEnd(limit))))).text(), PUBLIC);
        const { detail } = await problemIn(call(path, withBody(send(PUBLIC.padEnd(limit + 1)))), 413);
        assert.match(detail, `${limit} bytes`);
      }
    });
  }

  it("a refused body does not block its connection", async () => {
    const large = PUBLIC.padEnd(MIB / 2);
    for (let round = 0; round < 3; round++) {
      await problemIn(call("/small", withBody(large)), 413);
      await problemIn(call("/small", withBody(chunked(large))), 413);
      await problemIn(call("/small", withBody(large, { "content-type": "text/plain" })), 415);
      await problemIn(call("/small", withBody(Buffer.from(large), {})), 415);
    }
  });

  it("the 413 comes before the body has ended", async () => {
    const abort = new AbortController();
    const body = new ReadableStream({ start: (out) => out.enqueue(Buffer.alloc(101, " ")) });
    await problemIn(call("/small", { ...withBody(body), signal: abort.signal }), 413);
    abort.abort();
  });

  it("the limit holds for what gzip gives", async () => {
    const zipped = withBody(gzipSync(PUBLIC.padEnd(4 * MIB)), { ...JSON_HEADERS, "content-encoding": "gzip" });
    await problemIn(call("/orders", zipped), 413);
  });
}

function serverFaults(it: It, call: Call): void {
  it("a fault of a definition is a 500 that reveals nothing", async () => {
    const fault = heard("fault");
    assert.equal(await problemIn(call("/broken", withBody('{"secret":"a"}')), 500), SERVER_FAULT);
    assert.is((await fault).name, "InvalidDefinitionError");
  });

  it("a fault in writing is a 500 that reveals nothing", async () => {
    const fault = heard("fault");
    assert.equal(await problemIn(call("/unwritable"), 500), SERVER_FAULT);
    assert.is((await fault).pointer, "/order_id");
  });

  it("the errors of other code reach the application's own handler", async () => {
    const response = await call("/foreign");
    assert.is(response.status, 418);
    assert.equal(await response.json(), { tea: true });
  });
}

/** All that a caller gets, and whether the answer ended in good order. */
async function received(answer: Promise<Response>, onChunk = () => {}) {
  const result = { status: 0, text: "", isWhole: false };
  try {
    const response = await answer;
    result.status = response.status;
    for await (const chunk of response.body ?? []) {
      result.text += Buffer.from(chunk);
      onChunk();
    }
    result.isWhole = true;
  } catch (error) {
    assert.instance(error, TypeError);
  }
  return result;
}

function streams(it: It, call: Call): void {
  const resume = () => void events.emit("resume");

  it("an async iterable is sent as it comes", async () => {
    const lines = call("/lines/paused");
    assert.equal(await received(lines, resume), { status: 200, text: `${PUBLIC}\n${SECOND}\n`, isWhole: true });
    assert.match((await lines).headers.get("content-type")!, /^application\/x-ndjson/);
    assert.equal(await received(call("/lines/empty")), { status: 200, text: "", isWhole: true });

    const array = call("/array/paused");
    assert.equal(await received(array, resume), { status: 200, text: `[${PUBLIC},${SECOND}]`, isWhole: true });
    assert.match((await array).headers.get("content-type")!, /^application\/json/);
    assert.is(await (await call("/array/empty")).text(), "[]");
  });

  for (const form of ["lines", "array"]) {
    it(`a caller that leaves releases the source of ${form}`, async () => {
      const released = heard("released").then(() => "released");
      const abort = new AbortController();
      const { body } = await call(`/${form}/endless`, { signal: abort.signal });
      await body!.getReader().read();
      abort.abort();
      assert.is(await released, "released");
    });

    it(`HEAD does not read the source of ${form}`, async () => {
      assert.equal(await received(call(`/${form}/endless`, { method: "HEAD" })), {
        status: 200,
        text: "",
        isWhole: true,
      });
    });

    for (const when of ["first", "second", "late"]) {
      it(`a source of ${form} that fails (${when}) never looks complete, and reveals nothing`, async () => {
        const { status, text, isWhole } = await received(call(`/${form}/${when}`), resume);
        assert.ok(status === 500 || !isWhole, `${status} ${text}`);
        assert.not.match(text, /secret|Order\b|Expected/);
      });
    }
  }
}
