import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import harness.*;
import java.net.URL;
import java.util.*;

/** Where a value of JavaScript is not quite that of Java. The TypeScript half says what Pollock does instead. */
public class Cases extends Group {
  record Point(int x) {}
  enum Priority { LOW, HIGH }

  /** The numbers that the members have in TypeScript. */
  @Override protected String describe(Object value) {
    return value instanceof Priority priority ? String.valueOf(priority.ordinal() + 1) : null;
  }

  {
    reads("a URL is respelled", URL.class).read("'http://example.com'", "'http://EXAMPLE.com:80/a/../b'",
        "'http://example.com/é'");
    reads("a Set keeps equal objects", new TypeReference<Set<Point>>() {}.getType()).read("[{'x':1},{'x':1}]");
    reads("a Set keeps equal dates", new TypeReference<Set<Date>>() {}.getType()).read("[5,5]");
    reads("a bare ~ in a pointer is refused", JsonNode.class)
        .reading((m, json) -> m.readTree("{\"a~b\":1,\"c~\":2}").at(m.readTree(json).asText()))
        .read("'/a~b'", "'/c~'", "'/a~0b'");
    reads("withArray replaces a null at a key, as it does at a pointer", JsonNode.class).reading((m, json) -> {
      try {
        return m.readTree(json).withArray("a");
      } catch (UnsupportedOperationException refusal) {
        return "refused";
      }
    }).read("{'a':null}");
    reads("a number for a numeric enum is its value, not its index", Priority.class).read("0", "1", "2", "'1'",
        "'HIGH'");
  }
}
