import { createGunzip, gzipSync } from "node:zlib";
import { ObjectMapper } from "@pollock/databind";
import { pollock, readBody, sendJson } from "@pollock/http/fastify";
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { JSON_HEADERS, problemIn, SERVER_FAULT, withBody } from "./support/client.js";
import { contract } from "./support/contract.js";
import { during } from "./support/listen.js";
import { events, Order, sources, unwritable } from "./support/model.js";
import { routesOf, Teapot } from "./support/routes.js";

async function start(addRoutes: (app: FastifyInstance) => unknown, log: string[] = []) {
  const stream = { write: (line: string) => void log.push(line) };
  const app = Fastify({ forceCloseConnections: true, logger: { level: "error", stream } });
  await app.register(pollock);
  app.addHook("onError", async (_request, _reply, error) => void events.emit("fault", error));
  addRoutes(app);
  app.setErrorHandler((error, _request, reply) => {
    if (!(error instanceof Teapot)) throw error;
    return reply.code(418).send({ tea: true });
  });
  return { url: await app.listen({ host: "127.0.0.1", port: 0 }), close: () => app.close() };
}

const config = { pollock: true };

contract(test, "Fastify", (mapper) =>
  start((app) => {
    for (const { method, path, answer } of routesOf(mapper)) {
      app[method](path, { config }, async (request, reply) => {
        const { value, writer, status = 200, headers } = await answer((...how) => readBody(request, ...how));
        return sendJson(reply.code(status).headers(headers ?? {}), value, writer);
      });
    }
  }),
);

const mapper = new ObjectMapper();
const ORDER = '{"order_id":9007199254740993,"customer_name":"","order_lines":[]}';
const echo = async (request: FastifyRequest, reply: FastifyReply) =>
  sendJson(reply, await readBody(request, mapper.readerFor(Order)), mapper.writer());

test("other routes keep Fastify's parser and its errors", () =>
  during(
    start((app) => app.post("/", async ({ body }) => ({ body }))),
    async (url) => {
      assert.equal(await (await fetch(url, withBody("[1]"))).json(), { body: [1] });
      assert.is((await (await fetch(url, withBody("["))).json()).code, "FST_ERR_CTP_INVALID_JSON_BODY");
    },
  ));

test("a route without the config is a fault of the server, whose log names the remedy", async () => {
  const log: string[] = [];
  await during(
    start((app) => app.post("/", echo), log),
    async (url) => {
      assert.equal(await problemIn(fetch(url, withBody(ORDER)), 500), SERVER_FAULT);
      assert.match(log.join(), "config: { pollock: true }");
    },
  );
});

test("the route's bodyLimit is the default limit, in a child scope too", () => {
  const child = async (scope: FastifyInstance) => void scope.post("/", { config, bodyLimit: 100 }, echo);
  return during(
    start((app) => app.register(child)),
    async (url) => {
      assert.is(await (await fetch(url, withBody(ORDER.padEnd(100)))).text(), ORDER);
      await problemIn(fetch(url, withBody(ORDER.padEnd(101))), 413);
    },
  );
});

test("hooks, header schemas and the handler see the headers that were sent", () => {
  const seen: unknown[] = [];
  const see = async ({ headers }: FastifyRequest) =>
    void seen.push([headers["content-type"], headers["content-length"]]);
  const schema = { headers: { type: "object", required: ["content-type"] } };
  const routes = (app: FastifyInstance) =>
    app.post("/", { config, schema, preParsing: see, preValidation: see, preHandler: see }, echo);
  return during(start(routes), async (url) => {
    assert.is(await (await fetch(url, withBody(ORDER))).text(), ORDER);
    assert.equal(seen, Array(3).fill(["application/json", `${ORDER.length}`]));
  });
});

test("a hook of the application sees the headers that were sent", async () => {
  const app = Fastify();
  let type: unknown;
  await app.register(pollock);
  app.addHook("preValidation", async ({ headers }) => void (type = headers["content-type"]));
  app.post("/", { config }, echo);
  assert.is((await app.inject({ method: "POST", url: "/", headers: JSON_HEADERS, body: ORDER })).body, ORDER);
  assert.is(type, "application/json");
});

test("a body that a preParsing hook has decoded is not decoded again", () => {
  const preParsing = async (_request: unknown, _reply: unknown, payload: any) =>
    Object.assign(payload.pipe(createGunzip()), { receivedEncodedLength: 0 });
  return during(
    start((app) => app.post("/", { config, preParsing }, echo)),
    async (url) => {
      const zipped = withBody(gzipSync(ORDER), { ...JSON_HEADERS, "content-encoding": "gzip" });
      assert.is(await (await fetch(url, zipped)).text(), ORDER);
    },
  );
});

test("a route's own errorHandler comes first, and what it throws again is answered with problem details", () => {
  const errorHandler = (error: any, _request: unknown, reply: FastifyReply) => {
    if (error.code !== "INVALID_BODY") throw error;
    reply.code(422).send({ faults: error.errors.length });
  };
  const routes = (app: FastifyInstance) =>
    app
      .post("/", { config, errorHandler }, echo)
      .get("/", { errorHandler }, (_request, reply) => sendJson(reply, unwritable, mapper.writer()));
  return during(start(routes), async (url) => {
    const response = await fetch(url, withBody('{"a":1,"b":2}'));
    assert.equal([response.status, await response.json()], [422, { faults: 2 }]);
    assert.equal(await problemIn(fetch(url), 500), SERVER_FAULT);
  });
});

test("a stream that fails at its first value is still answered with problem details", () => {
  const route = (_request: unknown, reply: FastifyReply) => sendJson(reply, sources.first(), mapper.writer());
  return during(
    start((app) => app.get("/", route)),
    async (url) => {
      assert.equal(await problemIn(fetch(url), 500), SERVER_FAULT);
    },
  );
});

test("problem details drop the headers that described the route's own content", () => {
  const headers = { "content-encoding": "gzip", "content-disposition": "attachment", "x-trace": "7" };
  const route = (_request: unknown, reply: FastifyReply) =>
    sendJson(reply.headers(headers), unwritable, mapper.writer());
  return during(
    start((app) => app.get("/", route)),
    async (url) => {
      const response = await fetch(url);
      assert.equal(await problemIn(response, 500), SERVER_FAULT);
      assert.is(response.headers.get("content-disposition"), null);
      assert.is(response.headers.get("x-trace"), "7");
    },
  );
});

test("a second registration of the plugin does no harm", () => {
  const child = async (scope: FastifyInstance) => {
    await scope.register(pollock);
    scope.post("/", { config }, echo);
  };
  return during(
    start((app) => app.register(child)),
    async (url) => {
      assert.is(await (await fetch(url, withBody(ORDER))).text(), ORDER);
    },
  );
});

test.run();
