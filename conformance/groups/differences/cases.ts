import {
  Access,
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonIgnoreProperties,
  JsonInject,
  JsonNaming,
  JsonProperty,
  JsonType,
  JsonUnwrapped,
  t,
} from "@pollock/annotations";
import { JsonNode } from "@pollock/core";
import { PropertyNamingStrategies } from "@pollock/databind";
import { group, map, set } from "../../harness/case.js";

const { cases, reads, twin } = group();
export { cases };

class Plain {
  @JsonType(t.int) a = 1;
}
reads("text after the value fails", Plain, { instead: { "{} {}": "!MismatchedInputError" } });
reads("a fraction is no integer", Plain, { instead: { '{"a":2.7}': "!MismatchedInputError at /a" } });
reads("a fraction is no long", t.long, { instead: { "2.7": "!MismatchedInputError" } });
reads("a fraction is no big integer", BigInt, { instead: { "2.7": "!MismatchedInputError" } });

class Renamed {
  @JsonProperty("x") a = 1;
  b = 2;
}
twin("a renamed property keeps its place", new Renamed(), { instead: { write: '{"x":1,"b":2}' } });

class Computed {
  a = 1;
  get twice() {
    return this.a * 2;
  }
}
twin("a getter-only property is skipped on reading", new Computed(), {
  instead: { '{"a":1,"twice":2}': "Computed{a: 1}" },
});

@JsonNaming(PropertyNamingStrategies.SNAKE_CASE)
class Guarded {
  @JsonProperty({ access: Access.READ_ONLY }) userId = 1;
}
twin("a translated read-only property is skipped on reading", new Guarded(), {
  instead: { '{"user_id":1}': "Guarded{userId: 1}" },
});

class Required {
  @JsonProperty({ required: true }) a = 1;
}
reads("required holds for every property", Required, { instead: { "{}": "!MismatchedInputError at /a" } });

@JsonCreator({ properties: "size" })
class Sized {
  @JsonType(t.int) size: number;
  constructor(size = 10) {
    this.size = size;
  }
}
reads("an absent argument takes its default", Sized, { instead: { "{}": "Sized{size: 10}" } });

@JsonCreator({ properties: ["a", "b"] })
class Pair {
  @JsonType(t.int) readonly a: number;
  @JsonType(t.int) readonly b: number;
  constructor(a: number, b: number) {
    this.a = a;
    this.b = b;
    Object.freeze(this);
  }
}
reads("an update rebuilds a creator-only class", Pair, {
  updating: () => new Pair(1, 2),
  instead: { '{"b":5}': "Pair{a: 1, b: 5}" },
});

class Flat {
  @JsonUnwrapped() @JsonType(Plain) plain = new Plain();
}
reads("an unknown key beside an unwrapped value is reported", Flat, {
  instead: { '{"a":5,"x":6}': "!UnrecognizedPropertyError at /x" },
});

twin("a decimal keeps its digits", ["0.0000001"], {
  type: t.array(t.decimal),
  instead: { write: "[0.0000001]", "[1e2]": '["1e2"]' },
});
reads("a tree keeps its digits", JsonNode, { instead: { "[1.50,1e2]": "Tree([1.50,1e2])" } });

@JsonIgnoreProperties("secret")
class Open {
  @JsonProperty({ access: Access.READ_ONLY }) id = 1;
  @JsonAnyGetter() @JsonAnySetter() rest = new Map<string, unknown>();
}
twin("an ignored key passes no any-getter or any-setter", set(new Open(), { rest: map({ secret: 1, k: 2 }) }), {
  instead: { write: '{"id":1,"k":2}', '{"id":5}': "Open{id: 1, rest: {}}" },
});

class Fixed {
  @JsonInject("k", { useInput: false }) owner = "none";
}
reads("useInput false holds for a field", Fixed, {
  reader: (r) => r.withInjectables({ k: "acme" }),
  instead: { '{"owner":"x"}': 'Fixed{owner: "acme"}' },
});

twin("strings are escaped as JSON.stringify does", "\u001f😀", { type: String, instead: { write: '"\\u001f😀"' } });
