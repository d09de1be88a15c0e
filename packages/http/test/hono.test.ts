import type { Server } from "node:http";
import { createAdaptorServer } from "@hono/node-server";
import { jsonResponse, problemResponse, readBody } from "@pollock/http";
import { Hono } from "hono";
import { test } from "uvu";
import { contract } from "./support/contract.js";
import { listen } from "./support/listen.js";
import { events } from "./support/model.js";
import { routesOf, Teapot } from "./support/routes.js";

// Hono's server logs the failure of each stream.
test.before(() => void (console.error = () => {}));

contract(test, "Hono", (mapper) => {
  const app = new Hono();
  for (const { method, path, answer } of routesOf(mapper)) {
    app[method](path, async (c) => {
      const { value, writer, ...init } = await answer((...how) => readBody(c.req.raw, ...how));
      return jsonResponse(value, writer, init);
    });
  }
  app.onError((error, c) => {
    events.emit("fault", error);
    return error instanceof Teapot ? c.json({ tea: true }, 418) : problemResponse(error);
  });
  return listen(createAdaptorServer(app) as Server);
});

test.run();
