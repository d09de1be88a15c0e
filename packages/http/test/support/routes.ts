// The routes of the contract, apart from any framework.
import type { ObjectMapper, ObjectReader, ObjectWriter } from "@pollock/databind";
import type { ReadBodyOptions } from "@pollock/http";
import * as model from "./model.js";

const { Internal, Order, Public, TerseOrder } = model;

export type Read = <T>(reader: ObjectReader<T>, options?: ReadBodyOptions<T>) => Promise<T>;

interface Answer {
  readonly value: unknown;
  readonly writer: ObjectWriter;
  readonly status?: number;
  readonly headers?: Record<string, string>;
}

export class Teapot extends Error {}

export function routesOf(mapper: ObjectMapper) {
  const routes: { method: "get" | "post" | "patch"; path: string; answer(read: Read): Promise<Answer> }[] = [];
  const writer = mapper.writer();
  const orders = mapper.readerFor(Order);
  const get = (path: string, answer: () => Answer) =>
    routes.push({ method: "get", path, answer: () => model.turn().then(answer) });
  const echo = (path: string, reader: ObjectReader<any>, options?: ReadBodyOptions<any>) =>
    routes.push({
      method: "post",
      path,
      async answer(read) {
        model.events.emit("reading");
        return { value: await read(reader, options), writer };
      },
    });

  echo("/orders", orders);
  echo("/small", orders, { limit: 100 });
  echo("/large", orders, { limit: 2 * 1024 * 1024 });
  echo("/guarded", orders.withView(Public));
  echo("/broken", mapper.readerFor(model.SecretlyBroken));
  for (const [kind, validate] of Object.entries(model.validators)) echo(`/${kind}`, orders, { validate });

  get("/public", () => ({ value: model.stored, writer: writer.withView(Public) }));
  get("/internal", () => ({ value: model.stored, writer: writer.withView(Internal) }));
  get("/unwritable", () => ({ value: model.unwritable, writer }));
  get("/foreign", () => {
    throw new Teapot();
  });
  for (const [name, source] of Object.entries(model.sources)) {
    const headers = { "content-type": "application/x-ndjson" };
    get(`/lines/${name}`, () => ({ value: source(), writer: writer.withView(Public), headers }));
    get(`/array/${name}`, () => ({ value: source(), writer: writer.withView(Public) }));
  }

  routes.push({
    method: "post",
    path: "/terse",
    async answer(read) {
      const value = await read(orders.withMixIn(Order, TerseOrder));
      const headers = { location: `/orders/${value.id}` };
      return { value, writer: writer.withView(Public).withMixIn(Order, TerseOrder), status: 202, headers };
    },
  });
  routes.push({
    method: "patch",
    path: "/orders",
    answer: async (read) => ({ value: await read(mapper.readerForUpdating(model.orderOf(model.stored.id))), writer }),
  });
  return routes;
}
