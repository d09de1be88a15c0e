import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.node.*;
import harness.*;
import java.util.*;
import java.util.function.Function;

/** The tree model, and conversion between values. */
public class Cases extends Group {
  static class Line {
    @JsonProperty("qty") public long quantity = 9007199254740993L;
    @JsonIgnore public int hidden = 1;
  }
  static class Order {
    public int orderId = 1;
    public List<Line> lines = list(new Line());
    public Date at = new Date(5);
  }

  /** A case whose inputs are read as trees and then asked a question. */
  Case asks(String name, Function<JsonNode, Object> question) {
    return twin(name, new Order())
        .writing((m, value) -> m.valueToTree(value).toString())
        .reading((m, json) -> question.apply(m.readTree(json)));
  }

  {
    asks("a tree keeps order and digits", tree -> tree)
        .read("{'b':[1,2.5,'x',true,null],'2':{},'1':123456789012345678901234567890}", "{'a':1,'b':2,'a':3}", "null",
            "[1,");
    asks("FAIL_ON_READING_DUP_TREE_KEY", tree -> tree)
        .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY).read("{'a':1,'a':2}", "{'a':{'a':1}}");
    asks("a node knows its kind", n -> list(n.isObject(), n.isArray(), n.isTextual(), n.isNumber(),
        n.isIntegralNumber(),
        n.isBoolean(), n.isNull(), n.size())).read("{'a':1}", "[1,2]", "'x'", "1", "1.5", "true", "null");
    asks("a node converts to a scalar", n -> list(n.asText(), n.asInt(), n.asLong(), n.asDouble(), n.asBoolean()))
        .read("12", "0", "'12'", "'x'", "'true'", "true", "null", "[1]");
    asks("path tells absent from null", n -> list(n.has("a"), n.hasNonNull("a"), n.path("a").isMissingNode(),
        n.path("a").path(0).isMissingNode())).read("{}", "{'a':null}", "{'a':[1]}", "[]");
    asks("at follows a pointer", n -> list(n.at("/a/1").asText(), n.at("/x~1y/~0").asText(), n.at("/").asText(),
        n.at("/a/01").isMissingNode())).read("{'a':['p','q'],'x/y':{'~':'r'},'':'s'}", "{'a':{'1':'t','01':'u'}}");
    asks("an object is edited in place", tree -> {
      ObjectNode node = (ObjectNode) tree;
      node.put("a", "new").put("n", 5).putNull("z").remove("b");
      node.putArray("list").add(1).add("x").addObject().put("deep", true);
      return node;
    }).read("{'a':1,'b':2,'c':3}");
    asks("an array is edited in place, and a copy is not", tree -> {
      ArrayNode node = (ArrayNode) tree, copy = node.deepCopy();
      node.insert(1, "x").addNull().remove(0);
      return list(node, copy);
    }).read("[1,[2],3]");
    asks("equality ignores the order of keys", n -> n.path(0).equals(n.path(1)))
        .read("[{'a':1,'b':[2]},{'b':[2],'a':1}]", "[[1,2],[2,1]]", "[1,'1']");
  }

  static class Envelope { public String kind = "k"; public JsonNode body; }
  { twin("a property holds a tree", new Envelope()).read("{'body':{'a':[1]},'kind':'x'}", "{'body':'x'}"); }

  {
    twin("tree × naming: valueToTree and treeToValue use the mapper's names", new Order())
        .mapper(m -> m.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE))
        .writing((m, value) -> m.writeValueAsString(m.valueToTree(value)))
        .reading((m, json) -> m.treeToValue(m.readTree(json), Order.class))
        .read("{'order_id':5,'lines':[{'qty':9007199254740995}],'at':7}", "{'lines':[{'qty':{}}]}", "{'x':1}");
    twin("a reader starts at a pointer", new Line()).reader(r -> r.at("/data/1")).read("{'x':{},'data':[0,{'qty':5}]}");
    twin("convertValue goes to and from plain values", new Order())
        .writing((m, value) -> m.writeValueAsString(m.convertValue(value, Object.class)))
        .reading((m, json) -> m.convertValue(m.readValue(json, Object.class), Order.class))
        .read("{'orderId':'5','lines':[{'qty':6,'hidden':7}]}", "{'lines':[{'x':1}]}");
  }

  @JsonIgnoreProperties(ignoreUnknown = true) record Summary(@JsonAlias("orderId") String id, long at) {}
  {
    twin("conversion × creator: one class becomes another", new Order())
        .writing((m, value) -> m.writeValueAsString(m.convertValue(value, Summary.class)))
        .reading((m, json) -> m.convertValue(m.readValue(json, Order.class), Summary.class)).read("{'orderId':5}");
  }
}
