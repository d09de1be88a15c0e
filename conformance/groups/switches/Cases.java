import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.*;
import harness.*;

/** Switches that few programs touch. */
public class Cases extends Group {
  static class Account {
    @JsonProperty(access = JsonProperty.Access.READ_ONLY) public int id = 1;
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) public String password = "p";
    @JsonProperty(access = JsonProperty.Access.READ_WRITE) public String name = "n";
  }
  {
    twin("INVERSE_READ_WRITE_ACCESS", new Account()).enable(MapperFeature.INVERSE_READ_WRITE_ACCESS)
        .read("{'id':2,'password':'q','name':'m'}");
  }

  static class Child { public int n = 1; @JsonBackReference public Parent parent; }
  static class Parent { @JsonManagedReference public Child child = new Child(); { child.parent = this; } }
  {
    twin("inverse access × back reference: the link stays unwritten", new Parent())
        .enable(MapperFeature.INVERSE_READ_WRITE_ACCESS);
  }

  static class Indexed {
    public int c = 1;
    @JsonProperty(index = 2) public int a = 2;
    @JsonProperty(index = 1) public int b = 3;
  }
  {
    twin("SORT_PROPERTIES_BY_INDEX off", new Indexed()).disable(MapperFeature.SORT_PROPERTIES_BY_INDEX);
    twin("index × alphabetic: SORT_PROPERTIES_BY_INDEX off", new Indexed())
        .disable(MapperFeature.SORT_PROPERTIES_BY_INDEX).enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY);
  }

  static class Made {
    public int a = 1;
    public final int m;
    public final int z;
    @JsonCreator Made(@JsonProperty("z") int z, @JsonProperty("m") int m) { this.z = z; this.m = m; }
  }
  {
    twin("creator × alphabetic: its properties come first", new Made(2, 3))
        .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY);
    twin("creator × alphabetic: SORT_CREATOR_PROPERTIES_BY_DECLARATION_ORDER", new Made(2, 3))
        .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY, MapperFeature.SORT_CREATOR_PROPERTIES_BY_DECLARATION_ORDER);
    twin("creator × alphabetic: by declaration, but not first", new Made(2, 3))
        .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY, MapperFeature.SORT_CREATOR_PROPERTIES_BY_DECLARATION_ORDER)
        .disable(MapperFeature.SORT_CREATOR_PROPERTIES_FIRST);
  }

  @JsonPropertyOrder(alphabetic = true)
  static class Sorted extends Made {
    @JsonCreator Sorted(@JsonProperty("z") int z, @JsonProperty("m") int m) { super(z, m); }
  }
  { twin("creator × order: an alphabetic class sorts its creator's properties", new Sorted(2, 3)); }

  static class Merged { @JsonMerge public String s = "a"; @JsonMerge public Integer n = 1; }
  {
    twin("a scalar that cannot merge is replaced", new Merged()).read("{'s':'b','n':2}");
    twin("IGNORE_MERGE_FOR_UNMERGEABLE off", new Merged()).disable(MapperFeature.IGNORE_MERGE_FOR_UNMERGEABLE)
        .read("{'s':'b','n':2}", "{}");
  }

  static class Lettered {
    public int iPhone = 1;
    @JsonProperty public int getIPhone() { return iPhone; }
    @JsonProperty public void setIPhone(int value) { iPhone = value; }
  }
  {
    twin("FIX_FIELD_NAME_UPPER_CASE_PREFIX off", new Lettered());
    twin("FIX_FIELD_NAME_UPPER_CASE_PREFIX on", new Lettered()).enable(MapperFeature.FIX_FIELD_NAME_UPPER_CASE_PREFIX);
  }
}
