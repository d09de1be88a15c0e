import { Include, JsonInclude, JsonSetter, JsonType, Nulls, t } from "@pollock/annotations";
import { group, map, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Inner {
  a = 1;
}
class Blank {
  none = null;
  empty = "";
  space = " ";
  zero = 0;
  no = false;
  big = 0n;
  @JsonType(t.array(String)) list: string[] = [];
  @JsonType(t.map(String, String)) map = new Map<string, string>();
  @JsonType(Uint8Array) bytes = new Uint8Array();
  epoch = new Date(0);
  @JsonType(Inner) inner = new Inner();
}
for (const rule of [Include.ALWAYS, Include.NON_NULL, Include.NON_ABSENT, Include.NON_EMPTY, Include.NON_DEFAULT]) {
  twin(`the mapper includes ${rule}`, new Blank(), { mapper: (m) => m.setSerializationInclusion(rule) });
}

@JsonInclude(Include.NON_DEFAULT)
class Defaults {
  n = 3;
  s: string | null = "x";
  @JsonType(t.array(t.int)) list = [1];
}
twin("NON_DEFAULT on a class compares with initial values", new Defaults(), {
  also: [set(new Defaults(), { n: 0, s: "", list: [] }), set(new Defaults(), { s: null })],
});

class Zeroes {
  @JsonInclude(Include.NON_DEFAULT) n = 3;
  @JsonInclude(Include.NON_DEFAULT) s = "";
}
twin("NON_DEFAULT on a property compares with zero", new Zeroes(), { also: [set(new Zeroes(), { n: 0 })] });

@JsonInclude(Include.NON_EMPTY)
class Layered {
  a = "";
  @JsonInclude(Include.ALWAYS) b = null;
  @JsonInclude(Include.USE_DEFAULTS) c = "";
  @JsonInclude(Include.NON_NULL) d = "";
}
class LayeredChild extends Layered {
  e = "";
}
twin("a property's rule overrides its class's", new Layered());
twin("inclusion × inheritance: a subclass keeps the rule", new LayeredChild());

const strings = t.map(String, String);
class Contents {
  @JsonInclude({ content: Include.NON_NULL }) @JsonType(strings) a = map({ x: null, y: "" });
  @JsonInclude(Include.NON_EMPTY, { content: Include.NON_EMPTY }) @JsonType(strings) b = map({ y: "" });
  @JsonInclude(Include.NON_NULL) @JsonType(strings) c = map<string | null>({ x: null });
}
twin("content filters the values of a map", new Contents());

const negative = (value: unknown) => typeof value === "number" && value < 0;
class Custom {
  @JsonInclude(Include.CUSTOM, { valueFilter: negative }) n: number | null = -1;
  @JsonInclude({ content: Include.CUSTOM, contentFilter: negative }) @JsonType(t.map(String, t.int)) map = map({
    a: -1,
    b: 1,
  });
}
twin("CUSTOM asks a filter", new Custom(), { also: [set(new Custom(), { n: null })] });

class NullRules {
  @JsonSetter({ nulls: Nulls.SET }) set = "a";
  @JsonSetter({ nulls: Nulls.SKIP }) skip = "b";
  @JsonSetter({ nulls: Nulls.FAIL }) fail = "c";
  @JsonSetter({ nulls: Nulls.DEFAULT }) usual = "d";
}
twin("nulls are set, skipped or refused", new NullRules());
twin("default setter info × nulls: a property's rule wins", new NullRules(), {
  mapper: (m) => m.setDefaultSetterInfo({ nulls: Nulls.SKIP }),
});

class Emptied {
  @JsonSetter({ nulls: Nulls.AS_EMPTY }) s = "x";
  @JsonSetter({ nulls: Nulls.AS_EMPTY }) n = 1;
  @JsonSetter({ nulls: Nulls.AS_EMPTY }) b = true;
  @JsonSetter({ nulls: Nulls.AS_EMPTY }) @JsonType(t.array(String)) list = null;
  @JsonSetter({ nulls: Nulls.AS_EMPTY }) @JsonType(strings) map = null;
  @JsonSetter({ nulls: Nulls.AS_EMPTY }) @JsonType(Inner) inner = null;
}
twin("AS_EMPTY reads null as the type's empty value", new Emptied());

class Elements {
  @JsonSetter({ contentNulls: Nulls.SKIP }) @JsonType(t.array(t.int)) skip = null;
  @JsonSetter({ contentNulls: Nulls.FAIL }) @JsonType(t.array(t.int)) fail = null;
  @JsonSetter({ contentNulls: Nulls.AS_EMPTY }) @JsonType(strings) empty = null;
  @JsonSetter({ contentNulls: Nulls.SKIP }) @JsonType(strings) sparse = null;
}
twin("contentNulls rule elements and map values", new Elements());
twin("contentNulls × coercion: an empty string counts as null", new Elements());
