// The package knows the frameworks only by shape, so their own types must fit.
import { ObjectMapper } from "@pollock/databind";
import { readBody } from "@pollock/http";
import * as onExpress from "@pollock/http/express";
import * as onFastify from "@pollock/http/fastify";
import express from "express";
import Fastify from "fastify";
import { Order, validators } from "./support/model.js";

const mapper = new ObjectMapper();
const orders = mapper.readerFor(Order);

express()
  .post("/:id", async (req, res) => {
    const order: Order = await onExpress.readBody(req, orders, { validate: validators.zod });
    onExpress.sendJson(res.status(201), order, mapper.writer());
  })
  .use(onExpress.problemHandler());

const app = Fastify();
app.register(onFastify.pollock);
app.post<{ Reply: { 201: string } }>("/", { config: { pollock: true } }, async (request, reply) => {
  const order: Order = await onFastify.readBody(request, orders, { validate: validators.valibot });
  return onFastify.sendJson(reply.code(201), order, mapper.writer());
});

Fastify({ http2: true }).post("/", async (request, reply) =>
  onFastify.sendJson(reply, await onFastify.readBody(request, orders), mapper.writer()),
);

readBody(new Response(), orders, { validate: ({ id }) => (id > 0n ? [] : [{ path: ["id"], message: "no" }]) });
// @ts-expect-error A validator returns faults, not a verdict.
readBody(new Response(), orders, { validate: ({ id }) => id > 0n });
// @ts-expect-error The result has the reader's type.
const text: Promise<string> = readBody(new Response(), orders);
