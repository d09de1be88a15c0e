import { t } from "@pollock/annotations";
import { JsonNode, type ObjectNode } from "@pollock/core";
import { group } from "../../harness/case.js";

const { cases, reads } = group();
export { cases };

class Point {
  x = 0;
}
enum Priority {
  LOW = 1,
  HIGH = 2,
}

reads("a URL is respelled", URL, {
  instead: {
    '"http://example.com"': "URL(http://example.com/)",
    '"http://EXAMPLE.com:80/a/../b"': "URL(http://example.com/b)",
    '"http://example.com/é"': "URL(http://example.com/%C3%A9)",
  },
});
reads("a Set keeps equal objects", t.set(Point), { instead: { '[{"x":1},{"x":1}]': "Set[Point{x: 1}, Point{x: 1}]" } });
reads("a Set keeps equal dates", t.set(Date), { instead: { "[5,5]": "Set[Date(5), Date(5)]" } });
reads("a bare ~ in a pointer is refused", JsonNode, {
  reading(m, json) {
    try {
      return m.readTree('{"a~b":1,"c~":2}').at(m.readTree(json).asText());
    } catch (error) {
      return (error as Error).name;
    }
  },
  instead: { '"/a~b"': '"TypeError"', '"/c~"': '"TypeError"' },
});
reads("withArray replaces a null at a key, as it does at a pointer", JsonNode, {
  reading: (m, json) => (m.readTree(json) as ObjectNode).withArray("a"),
  instead: { '{"a":null}': "Tree([])" },
});
reads("a number for a numeric enum is its value, not its index", t.enum(Priority), {
  instead: { "0": "!MismatchedInputError", "1": "1", "2": "2", '"1"': "1" },
});
