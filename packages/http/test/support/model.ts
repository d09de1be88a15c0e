// What every server under test serves.
import { EventEmitter } from "node:events";
import { JsonIgnore, JsonProperty, JsonType, JsonView, t } from "@pollock/annotations";
import * as v from "valibot";
import { z } from "zod";

export class Public {}
export class Internal extends Public {}

export class Line {
  @JsonProperty("unit_count") @JsonType(t.int) count = 1;
}

export class Order {
  @JsonProperty("order_id") @JsonType(t.long) id!: bigint;
  @JsonProperty("customer_name") customer = "";
  @JsonProperty("order_lines") @JsonType(t.array(Line)) lines: Line[] = [];
  @JsonView(Internal) @JsonType(t.int) margin?: number;
}

export class TerseOrder {
  @JsonProperty("n") id!: bigint;
  @JsonIgnore() lines!: Line[];
}

/** Reading it is a fault of the class, since its constructor is no creator. */
export class SecretlyBroken {
  constructor(readonly secret: string) {}
}

export const orderOf = (id: unknown): Order => Object.assign(new Order(), { id, customer: "Ada", margin: 40 });
export const stored = orderOf(9007199254740993n);
export const unwritable = orderOf("secret");

export const validators = {
  zod: z.object({
    customer: z.string().min(1, "empty"),
    lines: z.array(z.object({ count: z.number().positive("not positive") })),
  }),
  valibot: v.object({
    customer: v.pipe(v.string(), v.nonEmpty("empty")),
    lines: v.array(v.object({ count: v.pipe(v.number(), v.minValue(1, "not positive")) })),
  }),
  function: async ({ customer, lines }: Order) => [
    ...(customer ? [] : [{ path: ["customer"], message: "empty" }]),
    ...lines.flatMap(({ count }, at) => (count > 0 ? [] : { path: ["lines", at, "count"], message: "not positive" })),
  ],
};

/** Servers tell of `reading` and `fault`, sources of `released`, and tests of `resume`. */
export const events = new EventEmitter().setMaxListeners(0);
export const heard = (name: string): Promise<any> => new Promise((resolve) => events.once(name, resolve));

export const turn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

export const sources: Record<string, () => AsyncIterable<unknown>> = {
  async *paused() {
    const resumed = heard("resume");
    yield stored;
    await resumed;
    yield orderOf(2n);
  },
  async *empty() {},
  async *endless() {
    try {
      for (;;) yield Object.assign(orderOf(1n), { customer: "x".repeat(10_000) });
    } finally {
      events.emit("released");
    }
  },
  async *first() {
    yield unwritable;
  },
  async *second() {
    yield stored;
    yield unwritable;
  },
  async *late() {
    const resumed = heard("resume");
    yield stored;
    await resumed;
    throw new Error("secret");
  },
};
