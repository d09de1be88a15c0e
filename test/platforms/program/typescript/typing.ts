// What each TypeScript must infer and refuse. It is compiled and never run.
import { JsonType, t } from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { Order } from "./model.js";

export class Wrong {
  // @ts-expect-error A long is a bigint.
  @JsonType(t.long) id!: number;
}

const mapper = new ObjectMapper();
export const key: bigint = mapper.readValue("{}", Order).key;
export const row: { id: bigint; tags?: Set<string> } = mapper.readValue(
  "{}",
  t.object({ id: t.long, tags: t.optional(t.set(String)) }),
);
export const response = new Response(mapper.writeValueAsBytes(row));

// @ts-expect-error An order is no string.
export const order: string = mapper.readValue("{}", Order);
// @ts-expect-error Bytes are no string.
export const bytes: string = mapper.writeValueAsBytes(row);
