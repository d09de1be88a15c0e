import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { isDeepStrictEqual } from "node:util";
import { t } from "@pollock/annotations";
import { MapperFeature, ObjectMapper } from "@pollock/databind";
import linesParser from "stream-json/jsonl/parser.js";
import streamArray from "stream-json/streamers/stream-array.js";
import { manyOrders } from "../generate-orders.js";
import { Order } from "../models/orders.js";
import type { Suite } from "../suite.js";

export type Shape = "array" | "lines";

const CHUNK = 64 * 1024;
export const BATCH = 1000;

/** One batch of orders as a whole array, and a stream of any number of batches, in chunks as a file gives them. */
export function orders(shape: Shape): { whole: Buffer; stream(batches: number): Readable } {
  const text = manyOrders(BATCH);
  const isArray = shape === "array";
  const batch = Buffer.from(isArray ? text.slice(1, -1) : text.slice(1, -1).replaceAll(',{"orderId"', '\n{"orderId"'));
  function* chunks(batches: number): Generator<Buffer> {
    for (let n = 0; n < batches; n++) {
      yield Buffer.from(isArray ? (n ? "," : "[") : "\n");
      for (let i = 0; i < batch.length; i += CHUNK) yield batch.subarray(i, i + CHUNK);
    }
    yield Buffer.from(isArray ? "]" : "\n");
  }
  return { whole: Buffer.from(text), stream: (batches) => Readable.from(chunks(batches)) };
}

type Consume = (mapper: ObjectMapper, source: Readable, shape: Shape, take: (value: unknown) => void) => Promise<void>;

/** Pollock gives instances with exact ids; stream-json gives plain objects, and rounds them. */
export const consumers: Readonly<Record<string, Consume>> = {
  async readValues(mapper, source, as, take) {
    for await (const order of mapper.readerFor(Order).readValues(source, { as })) take(order);
  },
  async "stream-json"(_, source, shape, take) {
    const parser = shape === "array" ? streamArray.withParserAsStream() : linesParser.asStream();
    await pipeline(source, parser.on("data", take));
    if (!parser.readableEnded) await new Promise((resolve) => parser.once("end", resolve));
  },
};

export const suite: Suite = {
  title: "Streams of orders: time ÷ readValue of the same orders in one array",
  rows: ["array", "lines"],
  columns: Object.keys(consumers),

  async prepare(row, { codeGeneration }) {
    const shape = row as Shape;
    const { whole, stream } = orders(shape);
    const mapper = new ObjectMapper().configure(MapperFeature.USE_CODE_GENERATION, codeGeneration);
    const reader = mapper.readerFor(t.array(Order));
    const baseline = (): Order[] => reader.readValue(whole);
    const contests = [];
    for (const [name, consume] of Object.entries(consumers)) {
      const values: unknown[] = [];
      await consume(mapper, stream(1), shape, (value) => values.push(value));
      const isRight = name === "readValues" ? isDeepStrictEqual(values, baseline()) : values.length === BATCH;
      if (!isRight) throw new Error(`${row}: ${name} gives other values than readValue.`);
      contests.push([name, { subject: () => consume(mapper, stream(1), shape, () => {}), baseline }]);
    }
    return Object.fromEntries(contests);
  },
};
