import { JsonProperty, JsonType, t } from "@pollock/annotations";

export class Line {
  @JsonProperty({ required: true }) @JsonType(String) sku!: string;
  @JsonType(t.int) quantity = 1;
  @JsonType(t.decimal) price?: string;
}

export class Order {
  @JsonProperty({ required: true }) @JsonType(t.long) id!: bigint;
  @JsonType(t.enum(["PLACED", "PAID"])) status?: string;
  @JsonType(Date) placedAt?: Date;
  @JsonType(String) note?: string;
  @JsonType(Number) weight?: number;
  @JsonType(Boolean) gift?: boolean;
  @JsonType(t.array(Line)) lines: Line[] = [];
}

export const TEXT =
  '{"id":9007199254740993,"status":"PAID","placedAt":"2024-03-01T08:05:00.000+01:00","note":"Zoë 😀\\n",' +
  '"weight":1.25,"gift":true,"lines":[{"sku":"A-1","quantity":12,"price":250.00},{"sku":"B-2"}]}';

export const ORDER = Object.assign(new Order(), {
  id: 9007199254740993n,
  status: "PAID",
  placedAt: new Date(Date.UTC(2024, 2, 1, 7, 5)),
  note: "Zoë 😀\n",
  weight: 1.25,
  gift: true,
  lines: [
    Object.assign(new Line(), { sku: "A-1", quantity: 12, price: "250.00" }),
    Object.assign(new Line(), { sku: "B-2" }),
  ],
});

/** The sample with one part of it spelled another way. */
export function respelled(part: string, other: string): string {
  if (!TEXT.includes(part)) throw new Error(`The sample has no ${part}.`);
  return TEXT.replace(part, other);
}
