import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonCreator.Mode;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.*;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.impl.*;
import harness.*;

/** Annotations that lie over a class from outside. */
public class Cases extends Group {
  static class User {
    public int userId = 1;
    public String note;
    @JsonProperty("pw") @JsonAlias("pass") public String password = "p";
  }
  static class Admin extends User { @JsonProperty("lvl") public int level = 2; }

  static class Hide { @JsonIgnore String password; }
  static class Rename { @JsonProperty("secret") String password; }
  {
    twin("a mix-in ignores a member", new User()).mixIn(User.class, Hide.class).read("{'password':'q'}");
    twin("mix-in × alias: it replaces one annotation and keeps the rest", new User())
        .mixIn(User.class, Rename.class).read("{'secret':'q'}", "{'pass':'q'}", "{'pw':'q'}");
    twin("mix-in × inheritance: a parent's mix-in holds", new Admin()).mixIn(User.class, Rename.class);
    twin("mix-in × inheritance: a child's mix-in leaves the parent alone", new User()).mixIn(Admin.class, Rename.class);
    twin("mix-in × module: a module brings it", new User())
        .mapper(m -> m.addModule(new SimpleModule("users").setMixInAnnotation(User.class, Rename.class)));
    twin("the last mix-in for a class wins", new User()).mixIn(User.class, Hide.class).mixIn(User.class, Rename.class);
  }

  @JsonInclude(Include.NON_NULL) static class Compact extends Rename {}
  @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class) @JsonPropertyOrder("note") static class Kebab {}
  @JsonIncludeProperties("userId") static class OnlyId {}
  {
    twin("mix-in × inclusion: a mix-in inherits from its parent", new User()).mixIn(User.class, Compact.class);
    twin("mix-in × naming: class annotations apply", new User()).mixIn(User.class, Kebab.class);
    twin("mix-in × included names: the rest is dropped", new User()).mixIn(User.class, OnlyId.class).read("{'pw':'q'}");
  }

  static class Public {}
  static class Staff {}
  static class Viewed { @JsonView(Staff.class) String password; }
  @JsonFilter("f") static class Filtered {}
  {
    twin("mix-in × view: it hides a member", new User()).mixIn(User.class, Viewed.class).view(Public.class)
        .read("{'pw':'q'}");
    twin("mix-in × filter: it names the filter", new User()).mixIn(User.class, Filtered.class)
        .writer(w -> w.with(new SimpleFilterProvider().addFilter("f",
            SimpleBeanPropertyFilter.filterOutAllExcept("pw"))));
  }

  static class Shy { public int a = 1; @JsonIgnore public int b = 2; }
  static class Reveal { @JsonIgnore(false) int b; }
  { twin("mix-in × ignore: false undoes it", new Shy()).mixIn(Shy.class, Reveal.class).read("{'b':5}"); }

  static class Point { public final int x, y; Point(int x, int y) { this.x = x; this.y = y; } }
  static class PointCreator { @JsonCreator PointCreator(@JsonProperty("x") int x, @JsonProperty("y") int y) {} }
  { twin("mix-in × creator: it supplies a constructor", new Point(1, 2)).mixIn(Point.class, PointCreator.class); }

  static class Id {
    public String text = "a";
    static Id parse(String text) { return with(new Id(), id -> id.text = text); }
  }
  static class IdAsText {
    @JsonValue String text;
    @JsonCreator(mode = Mode.DELEGATING) static Id parse(String text) { return null; }
  }
  { twin("mix-in × value: it supplies a value and a factory", new Id()).mixIn(Id.class, IdAsText.class).read("'b'"); }

  static class Owner { public int n = 1; public Shy shy = with(new Shy(), s -> s.b = 9); }
  static class Flatten { @JsonUnwrapped(prefix = "shy_") Shy shy; }
  static class Merge { @JsonMerge Shy shy; }
  @JsonIgnoreType static class Dropped {}
  {
    twin("mix-in × unwrapped: it flattens a member", new Owner()).mixIn(Owner.class, Flatten.class);
    twin("merge × mix-in: it merges a member", new Owner()).mixIn(Owner.class, Merge.class).read("{'shy':{'a':5}}");
    twin("mix-in × ignored type: its properties are dropped", new Owner())
        .mixIn(Shy.class, Dropped.class).read("{'shy':{'a':5}}");
  }
}
