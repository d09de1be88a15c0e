import { JsonIgnore, JsonProperty, JsonType, t } from "@pollock/annotations";
import { JsonError } from "@pollock/core";
import { ObjectMapper, UnrecognizedPropertyError } from "@pollock/databind";

class Line {
  sku = "";
  @JsonType(t.decimal) price = "0";
}

class Order {
  @JsonProperty("order_id") @JsonType(t.long) id!: bigint;
  @JsonType(t.array(Line)) lines: Line[] = [];
  @JsonIgnore() draft = false;
}

const mapper = new ObjectMapper();
const order = mapper.readValue('{"order_id":9007199254740993,"lines":[{"sku":"EASEL","price":250.00}]}', Order);
// @ts-expect-error The result is an Order, not `any`.
order.id satisfies number;

console.log(order.id, order.lines[0] instanceof Line);
console.log(mapper.writeValueAsString(order));
try {
  mapper.readValue('{"lines":[{"skew":""}]}', Order);
} catch (error) {
  console.log(error instanceof JsonError, error instanceof UnrecognizedPropertyError && error.pointer);
}
