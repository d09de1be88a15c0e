import { JsonAlias, JsonCreator, JsonIgnore, JsonProperty, JsonType, t } from "@pollock/annotations";
import { Money } from "./money.js";

export enum Status {
  Placed = "PLACED",
  Paid = "PAID",
  Shipped = "SHIPPED",
}

export class Address {
  @JsonType(String) street?: string;
  @JsonType(String) city?: string;
  @JsonAlias("zip") @JsonType(String) postalCode?: string;
  @JsonType(String) country?: string;
}

export class Customer {
  @JsonProperty({ required: true }) @JsonType(String) name!: string;
  @JsonType(String) email?: string;
  @JsonType(Address) address?: Address;
}

@JsonCreator({ properties: ["sku", "unitPrice", "quantity"] })
export class Line {
  @JsonProperty({ required: true }) @JsonType(String) readonly sku: string;
  @JsonProperty({ required: true }) @JsonType(t.decimal) readonly unitPrice: string;
  @JsonType(t.int) readonly quantity: number;

  constructor(sku: string, unitPrice: string, quantity = 1) {
    if (quantity < 1) throw new Error("A line needs a quantity of at least 1.");
    this.sku = sku;
    this.unitPrice = unitPrice;
    this.quantity = quantity;
  }
}

export class Order {
  @JsonProperty("order_id", { required: true }) @JsonType(t.long) id!: bigint;
  @JsonType(t.enum(Status)) status = Status.Placed;
  @JsonType(Customer) customer?: Customer;
  @JsonType(t.array(Line)) lines: Line[] = [];
  @JsonType(Money) shippingFee?: Money;
  @JsonType(t.set(String)) tags = new Set<string>();
  @JsonIgnore() draft = false;
  note = "";
}
