import {
  JsonAlias,
  JsonCreator,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonProperty,
  JsonType,
  t,
} from "@pollock/annotations";
import { ArrayNode, JsonNode, ObjectNode } from "@pollock/core";
import { DeserializationFeature, PropertyNamingStrategies } from "@pollock/databind";
import { group, type Options } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Line {
  @JsonProperty("qty") @JsonType(t.long) quantity = 9007199254740993n;
  @JsonIgnore() hidden = 1;
}
class Order {
  orderId = 1;
  @JsonType(t.array(Line)) lines = [new Line()];
  at = new Date(5);
}

/** A case whose inputs are read as trees and then asked a question. */
function asks(name: string, question: (tree: JsonNode) => unknown, options?: Options): void {
  twin(name, new Order(), {
    ...options,
    writing: (m, value) => m.valueToTree(value).toString(),
    reading: (m, json) => question(m.readTree(json)),
  });
}

asks("a tree keeps order and digits", (tree) => tree);
asks("FAIL_ON_READING_DUP_TREE_KEY", (tree) => tree, { enable: [DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY] });
asks("a node knows its kind", (n) => [
  n.isObject(),
  n.isArray(),
  n.isTextual(),
  n.isNumber(),
  n.isIntegralNumber(),
  n.isBoolean(),
  n.isNull(),
  n.size(),
]);
asks("a node converts to a scalar", (n) => [n.asText(), n.asInt(), n.asLong(), n.asDouble(), n.asBoolean()]);
asks("path tells absent from null", (n) => [
  n.has("a"),
  n.hasNonNull("a"),
  n.path("a").isMissingNode(),
  n.path("a").path(0).isMissingNode(),
]);
asks("at follows a pointer", (n) => [
  n.at("/a/1").asText(),
  n.at("/x~1y/~0").asText(),
  n.at("/").asText(),
  n.at("/a/01").isMissingNode(),
]);
asks("an object is edited in place", (tree) => {
  const node = tree as ObjectNode;
  node.put("a", "new").put("n", 5).putNull("z").remove("b");
  node.putArray("list").add(1).add("x").addObject().put("deep", true);
  return node;
});
asks("an array is edited in place, and a copy is not", (tree) => {
  const node = tree as ArrayNode;
  const copy = node.deepCopy();
  node.insert(1, "x").addNull().remove(0);
  return [node, copy];
});
asks("equality ignores the order of keys", (n) => n.path(0).equals(n.path(1)));

class Envelope {
  kind = "k";
  @JsonType(JsonNode) body = null;
}
twin("a property holds a tree", new Envelope());

twin("tree × naming: valueToTree and treeToValue use the mapper's names", new Order(), {
  mapper: (m) => m.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE),
  writing: (m, value) => m.writeValueAsString(m.valueToTree(value)),
  reading: (m, json) => m.treeToValue(m.readTree(json), Order),
});
twin("a reader starts at a pointer", new Line(), { reader: (r) => r.at("/data/1") });
twin("convertValue goes to and from plain values", new Order(), {
  writing: (m, value) => m.writeValueAsString(m.convertValue(value, t.unknown)),
  reading: (m, json) => m.convertValue(m.readValue(json, t.unknown), Order),
});

@JsonIgnoreProperties({ ignoreUnknown: true })
@JsonCreator({ properties: ["id", "at"] })
class Summary {
  @JsonAlias("orderId") @JsonType(String) id: string;
  @JsonType(t.long) at: bigint;
  constructor(id: string, at: bigint) {
    this.id = id;
    this.at = at;
  }
}
twin("conversion × creator: one class becomes another", new Order(), {
  writing: (m, value) => m.writeValueAsString(m.convertValue(value, Summary)),
  reading: (m, json) => m.convertValue(m.readValue(json, Order), Summary),
});
