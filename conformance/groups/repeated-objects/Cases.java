import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.ObjectIdGenerator.IdKey;
import com.fasterxml.jackson.annotation.ObjectIdGenerators.*;
import com.fasterxml.jackson.core.type.TypeReference;
import com.voodoodyne.jackson.jsog.JSOGGenerator;
import harness.*;
import java.util.*;

/** Resolvers that accept an object which comes twice in full. */
public class Cases extends Group {
  static class KeepsLast implements ObjectIdResolver {
    final Map<Object, Object> items = new HashMap<>();
    public void bindItem(IdKey id, Object item) { items.put(id.key, item); }
    public Object resolveId(IdKey id) { return items.get(id.key); }
    public ObjectIdResolver newForDeserialization(Object context) { return new KeepsLast(); }
    public boolean canUseFor(ObjectIdResolver other) { return other.getClass() == getClass(); }
  }
  static class KeepsFirst extends KeepsLast {
    public void bindItem(IdKey id, Object item) { items.putIfAbsent(id.key, item); }
    public ObjectIdResolver newForDeserialization(Object context) { return new KeepsFirst(); }
  }

  static class User { public Integer id; public String name; public User boss; }
  static class Made {
    public final Integer id;
    public final String name;
    @JsonCreator Made(@JsonProperty("id") Integer id, @JsonProperty("name") String name) { this.id = id; this.name = name; }
  }
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id", resolver = KeepsFirst.class) static class First {}
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id", resolver = KeepsLast.class) static class Last {}
  @JsonIdentityInfo(generator = IntSequenceGenerator.class, resolver = KeepsFirst.class) static class Counted {}
  @JsonIdentityInfo(generator = JSOGGenerator.class, resolver = KeepsLast.class) static class Jsog {}
  static final TypeReference<List<User>> USERS = new TypeReference<>() {};
  static final TypeReference<List<Made>> MADE = new TypeReference<>() {};
  static final String[] FLAT = {
    "[{'id':1,'name':'a'},{'id':1,'name':'b'},1]",
    "[1,{'id':1,'name':'a'},1,{'id':1,'name':'b'},1,{'id':1,'name':'c'},1]",
  };
  static final String[] NESTED = {
    "[{'id':1,'name':'a','boss':{'id':1,'name':'b','boss':1}},1]",
    "[{'id':1,'name':'a','boss':1},{'id':1,'name':'b','boss':1},1]",
  };
  static List<User> equals() { return list(with(new User(), o -> o.id = 1), with(new User(), o -> o.id = 1)); }
  {
    twin("two objects with one id are written and read", equals(), USERS).mixIn(User.class, First.class);
    reads("a resolver keeps the first", USERS.getType()).mixIn(User.class, First.class).read(FLAT).read(NESTED);
    reads("a resolver keeps the last", USERS.getType()).mixIn(User.class, Last.class).read(FLAT).read(NESTED);
    reads("an id that comes after the object's duplicate", USERS.getType()).mixIn(User.class, First.class)
        .read("[{'name':'a','boss':{'id':1,'name':'b'},'id':1},1]");
    reads("repeat × creator: the first is kept", MADE.getType()).mixIn(Made.class, First.class).read(FLAT);
    reads("repeat × creator: the last is kept", MADE.getType()).mixIn(Made.class, Last.class).read(FLAT);
    reads("repeat × sequence: a generated id comes twice", USERS.getType()).mixIn(User.class, Counted.class)
        .read("[{'@id':1,'name':'a'},{'@id':1,'name':'b'},1]");
    reads("repeat × JSOG: an id comes twice", USERS.getType()).mixIn(User.class, Jsog.class)
        .read("[{'@id':'1','name':'a'},{'@ref':'1'},{'@id':'1','name':'b'},{'@ref':'1'}]");
  }
}
