import static com.fasterxml.jackson.databind.DeserializationFeature.*;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.ObjectIdGenerators.*;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.util.*;

/** Where object ids come from, how they are spelled, and how far they reach. */
public class Cases extends Group {
  @JsonIdentityInfo(generator = IntSequenceGenerator.class)
  static class Node { public String name = "n"; public Node next; }
  static Node ring() { return with(new Node(), a -> a.next = with(new Node(), b -> b.next = a)); }
  static <T> List<T> twice(T value) { return list(value, value); }
  static final TypeReference<List<Node>> NODES = new TypeReference<>() {};
  @JsonIdentityInfo(generator = UUIDGenerator.class) static class ByUuid {}
  @JsonIdentityInfo(generator = StringIdGenerator.class) static class ByString {}
  {
    twin("a sequence numbers the objects of a cycle, afresh for each call", ring()).write(ring())
        .read("{'@id':1,'next':{'@id':2,'next':1}}", "{'@id':-7,'next':-7}", "{'next':7,'name':'m','@id':7}");
    twin("an object may refer to itself", with(new Node(), o -> o.next = o));
    twin("a shared object is written once", twice(new Node()), NODES);
    twin("a sequence id is coerced as an integer is", twice(new Node()), NODES).read(
        "[{'@id':1},'1']", "[{'@id':'1'},1]", "[{'@id':'x'}]", "[{'@id':1},'x']", "[{'@id':1},true]",
        "[{'@id':1},[1]]", "[{'@id':{}}]", "[{'@id':2147483648}]");
    twin("an object with no sequence id", list(new Node()), NODES)
        .read("[{'name':'m'}]", "[{}]", "[{'@id':null},{'@id':null}]");
    twin("a repeated id", list(new Node(), new Node()), NODES)
        .read("[{'@id':1},{'@id':1}]", "[{'@id':1,'next':{'@id':1}}]", "[{'@id':1},{'@id':'1'}]",
        "[{'@id':1,'@id':1}]");
    twin("an id that is never defined", new Node()).read("{'@id':1,'next':2}", "2")
        .variant(FAIL_ON_UNRESOLVED_OBJECT_IDS, false);
    reads("UUIDs as ids", NODES.getType()).mixIn(Node.class, ByUuid.class).read(
        "[{'@id':'0f8fad5b-d9cb-469f-a165-70867728950e'},'0f8fad5b-d9cb-469f-a165-70867728950e']",
        "[{'@id':'0f8fad5b-d9cb-469f-a165-70867728950e'},'0F8FAD5B-D9CB-469F-A165-70867728950E']", "[{'@id':'x'}]",
        "[{'@id':1}]");
    reads("strings as ids", NODES.getType()).mixIn(Node.class, ByString.class)
        .read("[{'@id':'a','next':'b'},{'@id':'b'},'a']", "[{'@id':1},'1']", "[{'@id':'a'},'A']");
  }

  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id")
  static class User { public String name = "u"; public Integer id = 7; public User boss; }
  static final TypeReference<List<User>> USERS = new TypeReference<>() {};
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id")
  static class Big { public long id = 9007199254740993L; }
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "sku")
  static class Part { @JsonProperty("sku") public String code = "p"; }
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "key") static class Keyless { public int n = 1; }
  @JsonPropertyOrder({"boss", "name"}) static class Ordered {}
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "Id") static class ByTranslatedId {}
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id") static class Draft { public Integer id; }
  {
    twin("a property is the id, and is written first", with(new User(), o -> o.boss = o))
        .read("{'id':1,'boss':1}", "{'boss':1,'id':1}", "{'id':1,'boss':'1'}", "{'id':'1','boss':1}",
        "{'id':1,'boss':'x'}");
    twin("an initial value defines no id", list(new User()), USERS).read("[{'name':'v'}]", "[{'name':'v'},7]");
    twin("an object whose id is null is written in full each time",
        twice(new Draft()), new TypeReference<List<Draft>>() {});
    twin("two objects with one id are both written, and not read", list(new User(), new User()), USERS);
    twin("a long id keeps its digits", twice(new Big()), new TypeReference<List<Big>>() {})
        .read("[{'id':9007199254740993},{'id':9007199254740992},9007199254740993,'9007199254740992']");
    twin("object id × rename: the id goes by its JSON name", twice(new Part()), new TypeReference<List<Part>>() {})
        .read("[{'sku':'q'},'q']", "[{'sku':1},'1',1]", "[{'sku':''},'']");
    twin("object id × naming: the id goes by its translated name", twice(new User()), USERS)
        .mixIn(User.class, ByTranslatedId.class)
        .mapper(b -> b.propertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE));
    twin("object id × order: the id stays first", new User()).mixIn(User.class, Ordered.class);
    twin("the id property must exist", new Keyless()).read("{}");
  }

  @JsonIdentityInfo(generator = IntSequenceGenerator.class) static class Left {}
  @JsonIdentityInfo(generator = IntSequenceGenerator.class) static class Right {}
  static class Both { public List<Left> left = twice(new Left()); public List<Right> right = twice(new Right()); }
  @JsonIdentityInfo(generator = IntSequenceGenerator.class, scope = Right.class) static class OwnScope {}
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id", scope = Desk.class)
  static class Desk { public int id = 1; }
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id", scope = Lamp.class)
  static class Lamp { public int id = 1; }
  static class Room { public List<Desk> desks = twice(new Desk()); public List<Lamp> lamps = twice(new Lamp()); }
  {
    twin("classes share one sequence", new Both())
        .read("{'left':[{'@id':1},1],'right':[{'@id':2},2]}", "{'left':[{'@id':1}],'right':[{'@id':1}]}");
    twin("a scope has a sequence of its own", new Both()).mixIn(Right.class, OwnScope.class)
        .read("{'left':[{'@id':1},1],'right':[{'@id':1},1]}", "{'left':[{'@id':1}],'right':[1]}");
    twin("scopes keep equal property ids apart", new Room());
  }

  static class Plain { public int id = 3; }
  static class Holder {
    @JsonIdentityInfo(generator = IntSequenceGenerator.class, property = "ref") public Plain a = new Plain();
    @JsonIdentityInfo(generator = IntSequenceGenerator.class, property = "ref") public Plain b = a;
    public Plain c = a;
  }
  static class Shelf {
    @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id") public List<Plain> all = twice(new Plain());
  }
  static class Twig extends Node { public boolean green = true; }
  @JsonIdentityInfo(generator = ObjectIdGenerators.None.class) static class Leaf extends Node {}
  static class Loose { public Object a = new Node(); public Object b = a; }
  {
    twin("identity on a property holds there alone", new Holder());
    twin("identity on a list is for its elements", new Shelf());
    twin("object id × inheritance: a subclass has ids too", twice(new Twig()), new TypeReference<List<Twig>>() {});
    twin("None undoes an inherited identity", twice(new Leaf()), new TypeReference<List<Leaf>>() {});
    twin("an untyped member writes ids, and reads them as data", new Loose());
  }

  static class Task {
    @JsonIdentityReference(alwaysAsId = true) public User owner = new User();
    @JsonIdentityReference(alwaysAsId = true) public List<User> watchers = list(owner);
    public List<User> users = list(owner);
  }
  @JsonIdentityReference(alwaysAsId = true) static class AlwaysAsId {}
  static class Directory extends SimpleObjectIdResolver {
    public Object resolveId(ObjectIdGenerator.IdKey id) {
      Object known = super.resolveId(id);
      if (known != null || (Integer) id.key < 100) return known;
      return with(new User(), o -> { o.id = (Integer) id.key; o.name = "found"; });
    }
    public ObjectIdResolver newForDeserialization(Object context) { return new Directory(); }
  }
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id", resolver = Directory.class)
  static class LookedUp {}
  static class Pointer {
    @JsonIdentityReference(alwaysAsId = true) public Node first = new Node();
    public Node full = first;
  }
  {
    twin("alwaysAsId writes the id even where the object comes first", new Task())
        .read("{'owner':7,'watchers':[7],'users':[{'id':7}]}", "{'owner':{'id':1},'watchers':[1],'users':[]}",
        "{'owner':7}");
    twin("alwaysAsId on a class", twice(new User()), USERS).mixIn(User.class, AlwaysAsId.class).read("[{'id':1},1]");
    twin("alwaysAsId takes a number from the sequence", new Pointer());
    twin("a resolver finds objects that the document lacks", new Task()).mixIn(User.class, LookedUp.class)
        .read("{'owner':100,'watchers':[101,1],'users':[{'id':1}]}", "{'owner':5}");
  }

  static class Public {}
  static class Private {}
  static class Desks { @JsonView(Private.class) public Node hidden = new Node(); public Node shown = hidden; }
  {
    twin("object id × view: the first visible place has the object", new Desks()).view(Public.class)
        .read("{'shown':{'@id':1}}", "{'hidden':{'@id':1},'shown':1}");
    twin("object id × updating: the target takes the id", new User())
        .updating(() -> with(new User(), o -> o.name = "kept"))
        .read("{'id':1,'boss':1}", "{'boss':{'id':2,'boss':2}}");
  }
}
