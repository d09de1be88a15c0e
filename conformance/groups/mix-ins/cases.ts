import {
  Include,
  JsonAlias,
  JsonCreator,
  JsonFilter,
  JsonIgnore,
  JsonIgnoreType,
  JsonInclude,
  JsonIncludeProperties,
  JsonMerge,
  JsonNaming,
  JsonProperty,
  JsonPropertyOrder,
  JsonType,
  JsonUnwrapped,
  JsonValue,
  JsonView,
  Mode,
  t,
} from "@pollock/annotations";
import { filterOutAllExcept, PropertyNamingStrategies, SimpleModule } from "@pollock/databind";
import { group, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class User {
  userId = 1;
  note = null;
  @JsonProperty("pw") @JsonAlias("pass") password = "p";
}
class Admin extends User {
  @JsonProperty("lvl") level = 2;
}

class Hide {
  @JsonIgnore() password: unknown;
}
class Rename {
  @JsonProperty("secret") password: unknown;
}
twin("a mix-in ignores a member", new User(), { mixIns: [[User, Hide]] });
twin("mix-in × alias: it replaces one annotation and keeps the rest", new User(), { mixIns: [[User, Rename]] });
twin("mix-in × inheritance: a parent's mix-in holds", new Admin(), { mixIns: [[User, Rename]] });
twin("mix-in × inheritance: a child's mix-in leaves the parent alone", new User(), { mixIns: [[Admin, Rename]] });
twin("mix-in × module: a module brings it", new User(), {
  mapper: (m) => m.registerModule(new SimpleModule("users").setMixInAnnotation(User, Rename)),
});
twin("the last mix-in for a class wins", new User(), { mapper: (m) => m.addMixIn(User, Hide).addMixIn(User, Rename) });

@JsonInclude(Include.NON_NULL)
class Compact extends Rename {}
@JsonNaming(PropertyNamingStrategies.KEBAB_CASE)
@JsonPropertyOrder("note")
class Kebab {}
@JsonIncludeProperties("userId")
class OnlyId {}
twin("mix-in × inclusion: a mix-in inherits from its parent", new User(), { mixIns: [[User, Compact]] });
twin("mix-in × naming: class annotations apply", new User(), { mixIns: [[User, Kebab]] });
twin("mix-in × included names: the rest is dropped", new User(), { mixIns: [[User, OnlyId]] });

class Public {}
class Staff {}
class Viewed {
  @JsonView(Staff) password: unknown;
}
@JsonFilter("f")
class Filtered {}
twin("mix-in × view: it hides a member", new User(), { mixIns: [[User, Viewed]], view: Public });
twin("mix-in × filter: it names the filter", new User(), {
  mixIns: [[User, Filtered]],
  writer: (w) => w.withFilters({ f: filterOutAllExcept("pw") }),
});

class Shy {
  a = 1;
  @JsonIgnore() b = 2;
}
class Reveal {
  @JsonIgnore(false) b: unknown;
}
twin("mix-in × ignore: false undoes it", new Shy(), { mixIns: [[Shy, Reveal]] });

class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}
@JsonCreator({ properties: ["x", "y"] })
class PointCreator {
  @JsonType(t.int) x!: number;
  @JsonType(t.int) y!: number;
}
twin("mix-in × creator: it supplies a constructor", new Point(1, 2), { mixIns: [[Point, PointCreator]] });

class Id {
  text = "a";
  static parse(text: string) {
    return set(new Id(), { text });
  }
}
class IdAsText {
  @JsonValue() text: unknown;
  @JsonCreator({ mode: Mode.DELEGATING, type: String }) static parse(_text: string) {}
}
twin("mix-in × value: it supplies a value and a factory", new Id(), { mixIns: [[Id, IdAsText]] });

class Owner {
  n = 1;
  @JsonType(Shy) shy = set(new Shy(), { b: 9 });
}
class Flatten {
  @JsonUnwrapped({ prefix: "shy_" }) shy: unknown;
}
class Merge {
  @JsonMerge() shy: unknown;
}
@JsonIgnoreType()
class Dropped {}
twin("mix-in × unwrapped: it flattens a member", new Owner(), { mixIns: [[Owner, Flatten]] });
twin("merge × mix-in: it merges a member", new Owner(), { mixIns: [[Owner, Merge]] });
twin("mix-in × ignored type: its properties are dropped", new Owner(), { mixIns: [[Shy, Dropped]] });
