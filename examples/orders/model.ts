import {
  Access,
  Id,
  JsonBackReference,
  JsonCreator,
  JsonIgnore,
  JsonManagedReference,
  JsonProperty,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  JsonView,
  t,
} from "@pollock/annotations";
import { ObjectMapper, PropertyNamingStrategies, SerializationFeature } from "@pollock/databind";
import { DatesModule } from "@pollock/dates";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { Temporal } from "temporal-polyfill";
import { Money } from "./money.js";

// Views: staff see all that a customer does, and more.
export class Customer {}
export class Staff extends Customer {}

// A mix-in gives Money a creator, exact digits and another name.
@JsonCreator({ properties: ["amount", "currencyCode"] })
class MoneyMixIn {
  @JsonProperty({ required: true }) @JsonType(t.decimal) amount!: string;
  @JsonProperty("currency", { required: true }) @JsonType(String) currencyCode!: string;
  @JsonIgnore() isZero!: boolean;
}

@JsonTypeInfo({ use: Id.NAME, property: "method" })
@JsonSubTypes(() => [
  { value: Card, name: "card" },
  { value: Invoice, name: "invoice" },
])
abstract class Payment {}

class Card extends Payment {
  lastFour = "";
}

class Invoice extends Payment {
  @JsonType(Temporal.PlainDate) dueOn?: Temporal.PlainDate;
}

class Line {
  // The cycle: it is not in the JSON, and reading sets it.
  @JsonBackReference() @JsonType(() => Order) order!: Order;
  sku = "";
  @JsonType(t.int) quantity = 1;
  @JsonType(Money) unitPrice!: Money;

  get label(): string {
    return `${this.order.id}-${this.order.lines.indexOf(this) + 1}`;
  }
}

export class Order {
  @JsonProperty({ access: Access.READ_ONLY }) @JsonType(t.long) id!: bigint;
  @JsonProperty({ access: Access.READ_ONLY }) @JsonType(Temporal.Instant) placedAt!: Temporal.Instant;
  @JsonType(Temporal.PlainDate) deliverOn?: Temporal.PlainDate;
  @JsonType(Payment) payment!: Payment;
  @JsonManagedReference() @JsonType(t.array(Line)) lines: Line[] = [];
  @JsonView(Staff) staffNote = "";
}

export const mapper = new ObjectMapper()
  .registerModules(new DatesModule(), new PolymorphismModule(), new ReferencesModule())
  .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
  .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
  .addMixIn(Money, MoneyMixIn);
