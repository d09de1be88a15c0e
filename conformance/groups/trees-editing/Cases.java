import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.node.*;
import harness.*;
import java.util.function.Function;

/** Asking whether a number fits, and pruning and growing containers. */
public class Cases extends Group {
  Case asks(String name, Function<JsonNode, Object> question) {
    return reads(name, JsonNode.class).reading((m, json) -> question.apply(m.readTree(json)));
  }

  /** Each input is a tree and a pointer into it. */
  Case grows(String name, java.util.function.BiConsumer<JsonNode, String> change) {
    return asks(name, input -> {
      try {
        change.accept(input.get(0), input.get(1).asText());
        return input.get(0);
      } catch (UnsupportedOperationException | IllegalArgumentException refusal) {
        return "refused";
      }
    });
  }

  {
    asks("a number knows whether it fits", n -> list(n.canConvertToInt(), n.canConvertToLong())).read("0", "-0.0",
        "2147483647", "2147483648", "-2147483648", "-2147483649", "9223372036854775807", "9223372036854775808",
        "-9223372036854775808", "-9223372036854775809", "1.5", "2147483646.5", "2147483647.0", "2147483647.5",
        "-2147483648.5", "1e9", "1e10", "9.2e18", "9.3e18", "1e400", "1e-400", "'1'", "true", "null", "[1]", "{}");
    asks("a missing node fits nothing", n -> list(n.path("a").canConvertToInt(), n.path("a").canConvertToLong()))
        .read("{}");
    asks("an object drops its own nulls", n -> list(((ObjectNode) n).removeNulls() == n, n))
        .read("{'a':null,'b':0,'c':null,'d':{'e':null},'f':[null],'g':'null'}", "{}");
    asks("an array drops its own nulls", n -> list(((ArrayNode) n).removeNulls() == n, n))
        .read("[null,null,0,null,[null],{'a':null},'null',null]", "[null]", "[]");

    String[] inputs = {"[[],'/0']", "[[],'/2']", "[[null],'/0']", "[[[1]],'/0']", "[[{'a':1}],'/0']", "[[],'/0/a/1']",
        "[[{'a':[1]}],'/0/a']", "[[1],'']", "[[1],'/0']", "[[1],'/0/a']", "[[],'/a']", "[[],'a']", "[[],'0']",
        "[[[1]],'0']", "[[],'/01']", "[[],'/10000']", "[{},'0']", "[{},'']", "[{'a':null},'/a']", "[{'a':1},'a']"};
    grows("withArray finds or makes an array", (n, at) -> n.<ArrayNode>withArray(at).add("new")).read(inputs);
    grows("withObject finds or makes an object", (n, at) -> {
      // On an array, Jackson has this method only for a compiled pointer.
      (n.isArray() ? n.withObject(JsonPointer.compile(at)) : n.withObject(at)).put("new", true);
    }).read(inputs);
  }
}
