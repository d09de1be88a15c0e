import {
  Access,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonIgnoreType,
  JsonIncludeProperties,
  JsonProperty,
  JsonType,
  t,
} from "@pollock/annotations";
import { DeserializationFeature, MapperFeature } from "@pollock/databind";
import { group, map } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Ignored {
  a = 1;
  @JsonIgnore() b = 2;
}
twin("JsonIgnore works both ways", new Ignored());
twin("FAIL_ON_IGNORED_PROPERTIES", new Ignored(), { enable: [DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES] });
twin("FAIL_ON_UNKNOWN_PROPERTIES off", new Ignored(), { disable: [DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES] });

@JsonIgnoreProperties(["b", "gone"])
class Listed {
  a = 1;
  b = 2;
}
class ListedChild extends Listed {
  c = 3;
}
twin("JsonIgnoreProperties lists names", new Listed());
twin("ignored names × inheritance: a subclass keeps the list", new ListedChild());

@JsonIgnoreProperties({ ignoreUnknown: true })
class Open {
  @JsonType(Ignored) inner = new Ignored();
}
twin("ignoreUnknown holds for one class", new Open());

@JsonIgnoreProperties("b", { allowGetters: true })
class Getters {
  a = 1;
  b = 2;
}
@JsonIgnoreProperties("b", { allowSetters: true })
class Setters {
  a = 1;
  b = 2;
}
twin("allowGetters still writes", new Getters());
twin("allowSetters still reads", new Setters());

class Pair {
  a = 1;
  b = 2;
}
class Owner {
  @JsonIgnoreProperties("a") @JsonType(Pair) some = new Pair();
  @JsonIgnoreProperties({ ignoreUnknown: true }) @JsonType(Pair) all = new Pair();
}
twin("JsonIgnoreProperties on a property holds there alone", new Owner());

class Containers {
  @JsonIgnoreProperties("a") @JsonType(t.array(Pair)) list = [new Pair()];
  @JsonIgnoreProperties("a") @JsonType(t.map(String, t.int)) map = map({ a: 1, b: 2 });
}
twin("ignored names × containers: elements and map keys", new Containers());

class Adding {
  @JsonIgnoreProperties("c") @JsonType(ListedChild) child = new ListedChild();
}
twin("a property's list adds to its class's", new Adding());

@JsonIncludeProperties(["a", "c"])
class Only {
  a = 1;
  b = 2;
  c = 3;
}
class OnlyHere {
  @JsonIncludeProperties(["b", "c"]) @JsonType(Only) only = new Only();
}
twin("JsonIncludeProperties keeps those named", new Only());
twin("JsonIncludeProperties on a property narrows its class's", new OnlyHere());

@JsonIgnoreType()
class Handle {
  fd = 3;
}
class Holder {
  a = 1;
  @JsonType(Handle) handle = new Handle();
}
twin("JsonIgnoreType drops its properties", new Holder());

@JsonIgnoreProperties("pass_word")
class Secret {
  a = 1;
  @JsonProperty("pass_word") password = "p";
}
twin("ignored names × rename: the JSON name is listed", new Secret());

class Guarded {
  @JsonProperty({ access: Access.READ_ONLY }) role = "user";
  a = 1;
}
twin("read-only × case-insensitive: no case sets it", new Guarded(), {
  enable: [MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES],
  disable: [DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES],
});

class Hiding {
  _n = 1;
  @JsonIgnore() get n() {
    return this._n;
  }
  set n(n: number) {
    this._n = n;
  }
  a = 1;
}
twin("JsonIgnore on a getter hides its setter too", new Hiding());
