import { problemHandler, readBody, sendJson } from "@pollock/http/express";
import express, { type Response } from "express";
import { Temporal } from "temporal-polyfill";
import { z } from "zod";
import { Customer, mapper, Order, Staff } from "./model.js";

// Rules speak of members. Their faults are reported by JSON name.
const validate = z.object({
  payment: z.object({}),
  lines: z
    .array(
      z.object({
        sku: z.string().min(1),
        quantity: z.number().positive(),
        unitPrice: z.object({ amount: z.string(), currencyCode: z.string().length(3) }),
      }),
    )
    .min(1),
});

const orders = new Map<string, Order>();
// Past 2^53, where JSON.parse starts to round.
let nextId = 9007199254740993n;

function notFound(res: Response): void {
  res.status(404).type("application/problem+json").json({ type: "about:blank", title: "Not Found", status: 404 });
}

function routesFor(view: typeof Customer): express.Router {
  const routes = express.Router();
  const reader = mapper.readerFor(Order).withView(view);
  const writer = mapper.writerWithView(view);

  routes.post("/", async (req, res) => {
    const order = await readBody(req, reader, { validate });
    order.id = nextId++;
    order.placedAt = Temporal.Now.instant();
    orders.set(String(order.id), order);
    sendJson(res.status(201).location(`${req.baseUrl}/${order.id}`), order, writer);
  });

  routes.get("/", (_req, res) => sendJson(res, [...orders.values()], writer));

  routes.get("/:id", (req, res) => {
    const order = orders.get(req.params.id);
    return order ? sendJson(res, order, writer) : notFound(res);
  });

  routes.patch("/:id", async (req, res) => {
    const stored = orders.get(req.params.id);
    if (!stored) return notFound(res);
    // Validation follows the update, so a copy is updated, and kept only if it passes.
    const copy = Object.assign(mapper.convertValue(stored, Order), { id: stored.id, placedAt: stored.placedAt });
    const order = await readBody(req, mapper.readerForUpdating(copy).withView(view), { validate });
    orders.set(req.params.id, order);
    sendJson(res, order, writer);
  });

  return routes;
}

export const app = express()
  .use("/orders", routesFor(Customer))
  .use("/staff/orders", routesFor(Staff))
  .use(problemHandler());
