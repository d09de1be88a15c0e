import { JsonProperty, JsonType, t } from "@pollock/annotations";

export const STATUSES = ["PLACED", "PAID", "SHIPPED", "CANCELLED"] as const;

export class Address {
  @JsonType(String) street!: string;
  @JsonType(String) city!: string;
  @JsonType(String) postalCode!: string;
  @JsonType(String) country!: string;
}

export class Customer {
  @JsonType(t.int) id!: number;
  @JsonType(String) name!: string;
  @JsonType(String) email!: string;
  @JsonType(Address) address!: Address;
}

export class Line {
  @JsonType(String) sku!: string;
  @JsonType(String) title!: string;
  @JsonType(t.int) quantity!: number;
  @JsonType(t.decimal) unitPrice!: string;
  @JsonType(Number) weightKg!: number;
}

export class Order {
  @JsonProperty("orderId", { required: true }) @JsonType(t.long) id!: bigint;
  @JsonType(t.enum(STATUSES)) status!: (typeof STATUSES)[number];
  @JsonType(Date) placedAt!: Date;
  @JsonType(Customer) customer!: Customer;
  @JsonType(t.array(Line)) lines!: Line[];
  @JsonType(t.decimal) total!: string;
  @JsonType(Boolean) gift!: boolean;
  @JsonType(t.array(String)) tags!: string[];
  @JsonType(String) coupon!: string | null;
  @JsonType(String) note?: string;
}
