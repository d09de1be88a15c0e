import {
  Access,
  JsonAlias,
  JsonCreator,
  JsonIgnoreProperties,
  JsonProperty,
  JsonSetter,
  JsonType,
  JsonValue,
  Mode,
  Nulls,
  t,
} from "@pollock/annotations";
import { DeserializationFeature, MapperFeature, PropertyNamingStrategies } from "@pollock/databind";
import { group, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

@JsonCreator({ properties: ["x", "y"] })
class Point {
  label = "p";
  @JsonType(t.int) x: number;
  @JsonType(t.int) y: number;
  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }
}
twin("a constructor takes properties, which are written first", new Point(1, 2));
twin("FAIL_ON_MISSING_CREATOR_PROPERTIES", new Point(1, 2), {
  enable: [DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES],
});
twin("FAIL_ON_NULL_CREATOR_PROPERTIES", new Point(1, 2), {
  enable: [DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES],
});
twin("creator × sorting: its properties stay first", new Point(1, 2), {
  enable: [MapperFeature.SORT_PROPERTIES_ALPHABETICALLY],
});
twin("creator × sorting: SORT_CREATOR_PROPERTIES_FIRST off", new Point(1, 2), {
  enable: [MapperFeature.SORT_PROPERTIES_ALPHABETICALLY],
  disable: [MapperFeature.SORT_CREATOR_PROPERTIES_FIRST],
});
twin("creator × case-insensitive: arguments match in any case", new Point(1, 2), {
  enable: [MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES],
});

class Range {
  @JsonType(t.int) lo = 0;
  @JsonType(t.int) hi = 0;
  @JsonCreator({ mode: Mode.OBJECT, properties: ["lo", "hi"] })
  static of({ lo, hi }: { lo: number; hi: number }) {
    if (lo > hi) throw new RangeError();
    return set(new Range(), { lo, hi });
  }
}
twin("a factory takes one object, and may throw", [Range.of({ lo: 1, hi: 2 })], { type: t.array(Range) });

class Stamped {
  by = "new";
  @JsonCreator() static make() {
    return set(new Stamped(), { by: "make" });
  }
}
twin("a factory may take nothing", new Stamped());

@JsonCreator({ properties: { name: "tenths", type: t.int } })
class Celsius {
  @JsonType(t.double) degrees: number;
  constructor(tenths: number) {
    this.degrees = tenths / 10;
  }
}
twin("an argument needs no member", new Celsius(215));

@JsonCreator({ mode: Mode.DELEGATING, type: String })
class Email {
  @JsonValue() text: string;
  constructor(text: string) {
    this.text = text;
  }
}
twin("creator × value: a scalar is delegated", new Email("a@b"));
twin("creator × map key: a key is delegated", new Map([[new Email("a@b"), 1]]), { type: t.map(Email, t.int) });

@JsonCreator({ mode: Mode.DELEGATING, type: t.array(Point) })
class Route {
  @JsonValue() stops: Point[];
  constructor(stops: Point[]) {
    this.stops = stops;
  }
}
twin("creator × value: a list is delegated", new Route([new Point(1, 2)]));

@JsonCreator({ mode: Mode.PROPERTIES, properties: "name" })
class Either {
  @JsonType(String) name: string;
  constructor(name: string) {
    this.name = name;
  }
  @JsonCreator({ mode: Mode.DELEGATING, type: String }) static parse(text: string) {
    return new Either(`${text}!`);
  }
}
twin("two creators serve two shapes", new Either("a"));

class Disabled {
  n = 1;
  @JsonCreator({ mode: Mode.DISABLED, properties: "n" }) static of(_n: number): Disabled {
    throw new Error();
  }
}
twin("a disabled creator is not used", new Disabled());

class Needy {
  n: number;
  constructor(n: number, scale: number) {
    this.n = n * scale;
  }
}
twin("a class with no creator is only written", new Needy(2, 3));

@JsonCreator({ properties: ["userId", "displayName"] })
class Account {
  @JsonProperty({ required: true }) @JsonType(t.int) userId: number;
  @JsonAlias("nick") @JsonSetter({ nulls: Nulls.AS_EMPTY }) @JsonType(String) displayName: string;
  constructor(userId: number, displayName: string) {
    this.userId = userId;
    this.displayName = displayName;
  }
}
twin("creator × required: absent fails and null passes", new Account(1, "a"));
twin("creator × alias: it reaches the argument", new Account(1, "a"));
twin("creator × nulls: the rule reaches the argument", new Account(1, "a"));
twin("creator × naming: arguments are translated", new Account(1, "a"), {
  mapper: (m) => m.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE),
});

@JsonCreator({ properties: ["name", "password"] })
class Login {
  @JsonProperty("user_name") name: string;
  @JsonProperty({ access: Access.WRITE_ONLY }) password: string;
  constructor(name: string, password: string) {
    this.name = name;
    this.password = password;
  }
}
twin("creator × access: a write-only argument", new Login("a", "p"));

@JsonIgnoreProperties({ ignoreUnknown: true })
@JsonCreator({ properties: "content" })
class Wrapper<T> {
  @JsonType(t.variable(0)) content: T;
  constructor(content: T) {
    this.content = content;
  }
}
twin("creator × generics: the argument is bound", new Wrapper(5n), { type: t.generic(Wrapper, t.long) });
