import {
  Access,
  bundle,
  Include,
  JsonAlias,
  JsonAutoDetect,
  JsonClassDescription,
  JsonGetter,
  JsonIgnore,
  JsonInclude,
  JsonProperty,
  JsonPropertyDescription,
  JsonPropertyOrder,
  JsonSetter,
  Visibility,
} from "@pollock/annotations";
import { MapperFeature } from "@pollock/databind";
import { group } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Renamed {
  a = 1;
  @JsonProperty('b "é"') b = 2;
}
twin("JsonProperty renames", new Renamed());
twin("USE_ANNOTATIONS off", new Renamed(), { disable: [MapperFeature.USE_ANNOTATIONS] });
twin("AUTO_DETECT_FIELDS off", new Renamed(), { disable: [MapperFeature.AUTO_DETECT_FIELDS] });

class Aliased {
  @JsonAlias(["n", "nm"]) name = "x";
}
twin("JsonAlias adds names to read", new Aliased());
twin("alias × case-insensitive: an alias matches in any case", new Aliased(), {
  enable: [MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES],
});

class Accessed {
  @JsonProperty({ access: Access.READ_ONLY }) id = 1;
  @JsonProperty({ access: Access.WRITE_ONLY }) secret = "s";
  @JsonProperty({ access: Access.READ_WRITE }) both = 2;
  @JsonProperty({ access: Access.AUTO }) auto = 3;
}
twin("access limits a direction", new Accessed());

class Accessors {
  plain = 1;
  _n = 2;
  get n() {
    return this._n * 10;
  }
  set n(n: number) {
    this._n = n + 1;
  }
}
twin("accessors are called", new Accessors());
twin("setVisibility hides getters", new Accessors(), {
  mapper: (m) => m.setVisibility({ getterVisibility: Visibility.NONE }),
});

class Methods {
  @JsonIgnore() held = 1;
  @JsonGetter("value") fetch() {
    return this.held;
  }
  @JsonSetter("value") store(value: number) {
    this.held = value;
  }
}
twin("JsonGetter and JsonSetter name methods", new Methods());

@JsonPropertyOrder(["total", "open"])
class Prefixed {
  @JsonIgnore() held = 1;
  @JsonProperty() getTotal() {
    return this.held;
  }
  @JsonProperty() isOpen() {
    return true;
  }
  @JsonProperty() setTotal(total: number) {
    this.held = total;
  }
}
twin("an annotated method loses its prefix", new Prefixed());

class Computed {
  a = 2;
  get twice() {
    return this.a * 2;
  }
}
twin("a lone getter is written", new Computed());
twin("REQUIRE_SETTERS_FOR_GETTERS", new Computed(), { enable: [MapperFeature.REQUIRE_SETTERS_FOR_GETTERS] });
twin("AUTO_DETECT_GETTERS off", new Computed(), { disable: [MapperFeature.AUTO_DETECT_GETTERS] });

class Throwing {
  get n(): number {
    throw new Error();
  }
  set n(_n: number) {
    throw new Error();
  }
}
twin("a throw from an accessor has a path", new Throwing());

@JsonAutoDetect({
  fieldVisibility: Visibility.NONE,
  getterVisibility: Visibility.NONE,
  setterVisibility: Visibility.NONE,
})
class Closed {
  @JsonProperty() shown = 1;
  hidden = 2;
  get other() {
    return this.hidden;
  }
  set other(other: number) {
    this.hidden = other;
  }
}
twin("JsonAutoDetect leaves annotated members", new Closed());

@JsonPropertyOrder(["c", "missing", "b"])
class Ordered {
  d = 4;
  b = 2;
  a = 1;
  c = 3;
}
twin("JsonPropertyOrder puts some first", new Ordered());

@JsonPropertyOrder("z", { alphabetic: true })
class Sorted {
  b = 1;
  z = 2;
  a = 3;
  B = 4;
}
twin("alphabetic sorts the rest by code unit", new Sorted());

class Indexed {
  a = 1;
  @JsonProperty({ index: 2 }) b = 2;
  @JsonProperty({ index: 1 }) c = 3;
}
twin("index orders properties", new Indexed());

@JsonPropertyOrder(["c", "y"])
class OrderedNames {
  a = 1;
  @JsonProperty("y") b = 2;
  @JsonProperty("x") c = 3;
}
twin("order × rename: either name places a property", new OrderedNames());

class Unsorted {
  @JsonProperty("z") a = 1;
  c = 2;
  b = 3;
}
twin("sorting × rename: the JSON name is sorted", new Unsorted(), {
  enable: [MapperFeature.SORT_PROPERTIES_ALPHABETICALLY],
});

class Parent {
  @JsonProperty("p") @JsonAlias("old") a = 1;
}
class Child extends Parent {
  @JsonProperty("c") b = 2;
}
twin("alias × inheritance: a parent's annotations hold", new Child());

@JsonClassDescription("A thing")
class Described {
  @JsonPropertyDescription("Its size") size = 1;
}
twin("descriptions change no JSON", new Described());

const Compact = bundle(JsonInclude(Include.NON_NULL), JsonPropertyOrder("id"));
@Compact()
class Bundled {
  note = null;
  a = 1;
  id = 2;
}
@Compact()
@JsonInclude(Include.ALWAYS)
class Overruled {
  note = null;
  id = 2;
}
twin("bundle × inclusion: each part applies", new Bundled());
twin("bundle × inclusion: a direct annotation wins", new Overruled());

class Clash {
  @JsonProperty("x") a = 1;
  @JsonProperty("x") b = 2;
}
twin("two properties with one name are refused", new Clash());
