import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.*;
import com.fasterxml.jackson.databind.util.StdConverter;
import harness.*;
import java.util.*;

/** Annotations in unusual places. The matrix tries each alone; these run on generated code and on bytes too. */
public class Cases extends Group {
  @Override protected String describe(Object value) {
    if (value instanceof Page page) return "Page(" + page.size() + " of " + page.total + ")";
    if (value instanceof Slice slice) return "Slice(" + slice.size() + " of " + slice.total + ")";
    if (value instanceof Tags tags) return "Tags(" + tags.size() + " of " + tags.total + ")";
    if (value instanceof Index index) return "Index(" + index.size() + " of " + index.total + ")";
    return null;
  }

  // Jackson would take isEmpty for a property.
  @JsonFormat(shape = Shape.OBJECT) @JsonIgnoreProperties("empty")
  static class Page extends ArrayList<String> { public int total = 40; }
  { twin("an array's subclass as an object", with(new Page(), p -> p.add("m"))).read("{'total':7}", "{'0':'m'}", "['m']"); }

  @JsonFormat(shape = Shape.OBJECT) @JsonIgnoreProperties("empty") @JsonPropertyOrder({"total", "items"})
  static class Slice extends ArrayList<String> {
    public final int total;
    @JsonCreator Slice(@JsonProperty("total") int total) { this.total = total; }
    public List<String> getItems() { return new ArrayList<>(this); }
    public void setItems(List<String> items) { addAll(items); }
  }
  { twin("shape × creator: an array's subclass keeps its elements in a property", with(new Slice(9), p -> p.add("m"))); }

  @JsonFormat(shape = Shape.OBJECT) @JsonIgnoreProperties("empty")
  static class Tags extends HashSet<String> { public int total = 40; }
  { twin("a set's subclass as an object", with(new Tags(), p -> p.add("m"))).read("{'total':7}", "{'size':1}", "['m']"); }

  @JsonFormat(shape = Shape.OBJECT) @JsonIgnoreProperties("empty")
  static class Index extends HashMap<String, Integer> { public int total = 40; }
  { twin("a map's subclass as an object", with(new Index(), p -> p.put("m", 1))).read("{'total':7}", "{'m':1}"); }

  static class Stored {
    private String key = "a";
    @JsonProperty("id") public String getKey() { return key; }
    @JsonProperty("_id") public void setKey(String key) { this.key = key; }
  }
  { twin("a getter and its setter have a name each", new Stored()).read("{'_id':'b'}"); }

  static class Mistyped { @JsonDeserialize(as = String.class) public List<String> tags = list(); }
  {
    reads("a list cannot be read as a string", Mistyped.class).read("{'tags':'x'}", "{}");
    reads("nor can a list with no stated type", Mistyped.class).read("{'tags':'x'}", "{}");
  }

  @JsonDeserialize(builder = TicketBuilder.class)
  record Ticket(int id, String tenant, String clerk) {}
  static class TicketBuilder {
    private int id;
    @JacksonInject("tenant") public String tenant;
    @JacksonInject("clerk") private String _clerk;
    public TicketBuilder withId(int id) { this.id = id; return this; }
    public Ticket build() { return new Ticket(id, tenant, _clerk); }
  }
  {
    twin("inject × builder: a builder's fields are injected", new Ticket(1, "a", "b"))
        .reader(r -> r.with(new InjectableValues.Std().addValue("tenant", "acme").addValue("clerk", "desk")))
        .read("{'id':2}", "{'id':2,'tenant':'x'}");
  }

  static class Login { public String name = "n"; public String pin = "1"; }
  static class ToLogin extends StdConverter<Session, Login> { public Login convert(Session session) { return new Login(); } }
  @JsonSerialize(converter = ToLogin.class) static class Session {}
  static class Token { @JsonValue public Login login() { return new Login(); } }
  static class Audit {
    @JsonIgnoreProperties("pin") public Session session = new Session();
    @JsonIgnoreProperties("pin") public Token token = new Token();
    public Session whole = new Session();
  }
  { twin("ignore × converter: a member hides keys of what stands in for its value", new Audit()).read("{}"); }
}
