import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { ObjectMapper } from "@pollock/databind";
import { problemHandler, readBody, sendJson } from "@pollock/http/express";
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from "express";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { JSON_HEADERS, problemIn, SERVER_FAULT, withBody } from "./support/client.js";
import { contract } from "./support/contract.js";
import { during, listen } from "./support/listen.js";
import { events, heard, Order, sources, stored } from "./support/model.js";
import { routesOf, Teapot } from "./support/routes.js";

function start(addRoutes: (app: Express) => unknown, reported: any[] = []) {
  const app = express().set("env", "test");
  addRoutes(app);
  const tell: ErrorRequestHandler = (error, _req, _res, next) => {
    events.emit("fault", error);
    next(error);
  };
  const own: ErrorRequestHandler = (error, _req, res, next) =>
    error instanceof Teapot ? res.status(418).json({ tea: true }) : next(error);
  app.use(
    tell,
    problemHandler((error) => reported.push(error)),
    own,
  );
  return listen(createServer(app));
}

contract(test, "Express", (mapper) =>
  start((app) => {
    for (const { method, path, answer } of routesOf(mapper)) {
      app[method](path, async (req, res) => {
        const { value, writer, status = 200, headers } = await answer((...how) => readBody(req, ...how));
        sendJson(res.status(status).set(headers ?? {}), value, writer);
      });
    }
  }),
);

const mapper = new ObjectMapper();
const ORDER = '{"order_id":9007199254740993,"customer_name":"","order_lines":[]}';
const echo: RequestHandler = async (req, res) =>
  sendJson(res, await readBody(req, mapper.readerFor(Order), { limit: 100 }), mapper.writer());

test("a body that express.json() has parsed is a fault of the server, whose report names the remedy", async () => {
  const reported: any[] = [];
  await during(
    start((app) => app.post("/", express.json(), echo), reported),
    async (url) => {
      assert.equal(await problemIn(fetch(url, withBody(ORDER)), 500), SERVER_FAULT);
      assert.match(reported[0].message, "express.json()");
    },
  );
});

test("the bytes that express.raw() has kept are read, within the limit", () =>
  during(
    start((app) => app.post("/", express.raw({ type: "*/*" }), echo)),
    async (url) => {
      assert.is(await (await fetch(url, withBody(ORDER))).text(), ORDER);
      const zipped = (text: string) => withBody(gzipSync(text), { ...JSON_HEADERS, "content-encoding": "gzip" });
      assert.is(await (await fetch(url, zipped(ORDER))).text(), ORDER);
      await problemIn(fetch(url, zipped(ORDER.padEnd(101))), 413);
    },
  ));

test("a caller's fault is not reported, and a mismatch in the server's own data is", async () => {
  const reported: any[] = [];
  const routes = (app: Express) => app.post("/", echo).get("/", () => mapper.readValue('{"secret":1}', Order));
  await during(start(routes, reported), async (url) => {
    await problemIn(fetch(url, withBody("{")), 400);
    assert.equal(reported, []);
    assert.equal(await problemIn(fetch(url), 500), SERVER_FAULT);
    assert.is(reported[0].pointer, "/secret");
  });
});

test("a stream that fails at its first value is still answered with problem details", () =>
  during(
    start((app) => app.get("/", (_req, res) => sendJson(res, sources.first(), mapper.writer()))),
    async (url) => {
      assert.equal(await problemIn(fetch(url), 500), SERVER_FAULT);
    },
  ));

test("problem details drop the headers that described the route's own content", () => {
  const headers = { "content-encoding": "gzip", "content-disposition": "attachment", etag: '"1"', "x-trace": "7" };
  const route: RequestHandler = (_req, res) => sendJson(res.set(headers), Symbol(), mapper.writer());
  return during(
    start((app) => app.get("/", route)),
    async (url) => {
      const response = await fetch(url);
      assert.equal(await problemIn(response, 500), SERVER_FAULT);
      assert.is(response.headers.get("content-disposition"), null);
      assert.is.not(response.headers.get("etag"), '"1"');
      assert.is(response.headers.get("x-trace"), "7");
    },
  );
});

test("a 204 has no content, and Express's ETag still gives a 304", () => {
  const route: RequestHandler = (req, res) => sendJson(res.status(+req.params.status), stored, mapper.writer());
  return during(
    start((app) => app.get("/:status", route)),
    async (url) => {
      const none = await fetch(`${url}/204`);
      assert.equal([none.status, none.headers.get("content-type")], [204, null]);
      const headers = {
        "if-none-match": (await fetch(`${url}/200`)).headers.get("etag")!,
        "cache-control": "max-age=0",
      };
      assert.is((await fetch(`${url}/200`, { headers })).status, 304);
    },
  );
});

test("a body whose sender left before it was asked for is incomplete", () => {
  const wait: RequestHandler = (req, _res, next) => {
    req.on("close", () => next());
    events.emit("reading");
  };
  return during(
    start((app) => app.post("/", wait, echo)),
    async (url) => {
      const [reading, fault, abort] = [heard("reading"), heard("fault"), new AbortController()];
      const body = new ReadableStream({ start: (out) => out.enqueue(Buffer.from("{}")) });
      fetch(url, { ...withBody(body), signal: abort.signal }).catch(() => {});
      await reading;
      abort.abort();
      assert.is((await fault).code, "INCOMPLETE_BODY");
    },
  );
});

test.run();
