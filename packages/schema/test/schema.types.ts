import { t } from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { type JsonSchema, toJsonSchema, toStandardSchema } from "@pollock/schema";
import type { StandardSchemaV1 } from "@standard-schema/spec";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

class Order {
  id = 1n;
}
const mapper = new ObjectMapper();

const schema = toStandardSchema(mapper, Order);
const any: StandardSchemaV1 = schema;
const gives: Same<StandardSchemaV1.InferOutput<typeof schema>, Order> = true;
const takes: Same<StandardSchemaV1.InferInput<typeof schema>, unknown> = true;

/** As a library that takes any Standard Schema declares it. */
declare function parse<S extends StandardSchemaV1>(schema: S, value: unknown): StandardSchemaV1.InferOutput<S>;
const orders: Order[] = parse(toStandardSchema(mapper, t.array(Order)), []);
const id: bigint = parse(toStandardSchema(mapper, t.object({ id: t.long })), {}).id;
// @ts-expect-error Its output is an Order.
const wrong: StandardSchemaV1<unknown, string> = schema;

const described: JsonSchema[] = [
  toJsonSchema(mapper, Order, { io: "input", view: Order }),
  toJsonSchema(mapper.readerFor(Order)),
  toJsonSchema(mapper.writerFor(Order)),
];
// @ts-expect-error A mapper needs a direction.
toJsonSchema(mapper, Order);
// @ts-expect-error The directions are "input" and "output".
toJsonSchema(mapper, Order, { io: "read" });
