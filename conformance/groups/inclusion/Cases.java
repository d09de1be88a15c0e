import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import harness.*;
import java.util.*;

/** Null, empty and default values, on the way out and on the way in. */
public class Cases extends Group {
  static class Inner { public int a = 1; }
  static class Blank {
    public String none, empty = "", space = " ";
    public int zero = 0;
    public boolean no = false;
    public long big = 0;
    public List<String> list = list();
    public Map<String, String> map = map();
    public byte[] bytes = {};
    public Date epoch = new Date(0);
    public Inner inner = new Inner();
  }
  {
    var rules = list(Include.ALWAYS, Include.NON_NULL, Include.NON_ABSENT, Include.NON_EMPTY, Include.NON_DEFAULT);
    for (Include rule : rules) {
      twin("the mapper includes " + rule, new Blank())
          .mapper(m -> m.defaultPropertyInclusion(JsonInclude.Value.construct(rule, rule)));
    }
  }

  @JsonInclude(Include.NON_DEFAULT)
  static class Defaults { public int n = 3; public String s = "x"; public List<Integer> list = list(1); }
  {
    twin("NON_DEFAULT on a class compares with initial values", new Defaults())
        .write(with(new Defaults(), d -> { d.n = 0; d.s = ""; d.list = list(); }))
        .write(with(new Defaults(), d -> d.s = null));
  }

  static class Zeroes {
    @JsonInclude(Include.NON_DEFAULT) public int n = 3;
    @JsonInclude(Include.NON_DEFAULT) public String s = "";
  }
  { twin("NON_DEFAULT on a property compares with zero", new Zeroes()).write(with(new Zeroes(), z -> z.n = 0)); }

  @JsonInclude(Include.NON_EMPTY)
  static class Layered {
    public String a = "";
    @JsonInclude(Include.ALWAYS) public String b;
    @JsonInclude(Include.USE_DEFAULTS) public String c = "";
    @JsonInclude(Include.NON_NULL) public String d = "";
  }
  static class LayeredChild extends Layered { public String e = ""; }
  {
    twin("a property's rule overrides its class's", new Layered());
    twin("inclusion × inheritance: a subclass keeps the rule", new LayeredChild());
  }

  static class Contents {
    @JsonInclude(content = Include.NON_NULL) public Map<String, String> a = map("x", null, "y", "");
    @JsonInclude(value = Include.NON_EMPTY, content = Include.NON_EMPTY) public Map<String, String> b = map("y", "");
    @JsonInclude(Include.NON_NULL) public Map<String, String> c = map("x", null);
  }
  { twin("content filters the values of a map", new Contents()); }

  static class Negative {
    @Override public boolean equals(Object value) { return value instanceof Integer n && n < 0; }
  }
  static class Custom {
    @JsonInclude(value = Include.CUSTOM, valueFilter = Negative.class) public Integer n = -1;
    @JsonInclude(content = Include.CUSTOM, contentFilter = Negative.class)
    public Map<String, Integer> map = map("a", -1, "b", 1);
  }
  { twin("CUSTOM asks a filter", new Custom()).write(with(new Custom(), c -> c.n = null)); }

  static class NullRules {
    @JsonSetter(nulls = Nulls.SET) public String set = "a";
    @JsonSetter(nulls = Nulls.SKIP) public String skip = "b";
    @JsonSetter(nulls = Nulls.FAIL) public String fail = "c";
    @JsonSetter(nulls = Nulls.DEFAULT) public String usual = "d";
  }
  {
    twin("nulls are set, skipped or refused", new NullRules())
        .read("{'set':null,'skip':null,'usual':null}", "{'fail':null}");
    twin("default setter info × nulls: a property's rule wins", new NullRules())
        .mapper(m -> m.defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.SKIP))).read("{'set':null,'usual':null}");
  }

  static class Emptied {
    @JsonSetter(nulls = Nulls.AS_EMPTY) public String s = "x";
    @JsonSetter(nulls = Nulls.AS_EMPTY) public Integer n = 1;
    @JsonSetter(nulls = Nulls.AS_EMPTY) public Boolean b = true;
    @JsonSetter(nulls = Nulls.AS_EMPTY) public List<String> list;
    @JsonSetter(nulls = Nulls.AS_EMPTY) public Map<String, String> map;
    @JsonSetter(nulls = Nulls.AS_EMPTY) public Inner inner;
  }
  {
    twin("AS_EMPTY reads null as the type's empty value", new Emptied())
        .read("{'s':null,'n':null,'b':null,'list':null,'map':null,'inner':null}");
  }

  static class Elements {
    @JsonSetter(contentNulls = Nulls.SKIP) public List<Integer> skip;
    @JsonSetter(contentNulls = Nulls.FAIL) public List<Integer> fail;
    @JsonSetter(contentNulls = Nulls.AS_EMPTY) public Map<String, String> empty;
    @JsonSetter(contentNulls = Nulls.SKIP) public Map<String, String> sparse;
  }
  {
    twin("contentNulls rule elements and map values", new Elements())
        .read("{'skip':[1,null,2],'empty':{'a':null},'sparse':{'a':null,'b':''}}", "{'fail':[1,null]}",
            "{'fail':null}");
    twin("contentNulls × coercion: an empty string counts as null", new Elements()).read("{'skip':[1,'']}");
  }
}
