import static com.fasterxml.jackson.databind.DeserializationFeature.*;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.core.type.TypeReference;
import com.voodoodyne.jackson.jsog.JSOGGenerator;
import harness.*;
import java.util.*;

/** Object ids as the jackson-jsog library spells them. */
public class Cases extends Group {
  @JsonIdentityInfo(generator = JSOGGenerator.class)
  static class Node { public String name = "n"; public Node next; }
  static Node ring() { return with(new Node(), a -> a.next = with(new Node(), b -> b.next = a)); }
  static <T> List<T> twice(T value) { return list(value, value); }
  static final TypeReference<List<Node>> NODES = new TypeReference<>() {};
  @JsonIdentityInfo(generator = JSOGGenerator.class, property = "key") static class ByKey {}
  {
    twin("a cycle is numbered afresh for each call", ring()).write(ring()).read(
        "{'@id':'1','next':{'@id':'2','next':{'@ref':'1'}}}", "{'@id':'a','next':{'@ref':'a'}}",
        "{'next':{'@ref':'7'},'name':'m','@id':'7'}");
    twin("a shared object is written once", twice(new Node()), NODES);
    reads("a reference may come before its object", NODES.getType())
        .read("[{'@ref':'1'},{'@id':'1'}]", "[{'@id':'1','next':{'@ref':'2'}},{'@id':'2','next':{'@ref':'1'}}]");
    reads("other spellings of an id", NODES.getType()).read(
        "[{'@id':'1'},'1']", "[{'@id':'1'},{'@ref':1}]", "[{'@id':'01'},{'@ref':'01'},{'@id':'1'}]",
        "[{'@id':''},{'@ref':''}]", "[{'@id':'true'},{'@ref':true}]");
    reads("an object with no id, or with that of another", NODES.getType())
        .read("[{'name':'m'}]", "[{}]", "[{'@id':null},{'@id':null}]", "[{'@id':'1'},{'@id':'1'}]");
    reads("only the first key makes a reference", NODES.getType()).read(
        "[{'@id':'1'},{'@ref':'1','name':'m'}]", "[{'@id':'1'},{'name':'m','@ref':'1'}]", "[{'@id':'1','@ref':'1'}]");
    reads("odd ids", NODES.getType()).read("[{'@id':1},{'@ref':1}]", "[{'@id':'1'},1]", "[{'@id':{'@ref':'1'}}]");
    reads("a reference that holds no id", NODES.getType()).read("[{'@ref':null}]", "[{'@ref':{}}]", "[{'@ref':['1']}]");
    reads("an id that is never defined", Node.class).read("{'@id':'1','next':{'@ref':'2'}}", "{'@ref':'2'}")
        .variant(FAIL_ON_UNRESOLVED_OBJECT_IDS, false);
    twin("the id may have another key", twice(new Node()), NODES).mixIn(Node.class, ByKey.class);
  }

  static class Index { public Map<String, Node> byName = new LinkedHashMap<>(); public Set<Node> all = new HashSet<>(); }
  @JsonIdentityInfo(generator = JSOGGenerator.class)
  static class Made {
    public final String name;
    public Made next;
    @JsonCreator Made(@JsonProperty("name") String name) { this.name = name; }
  }
  static class Pointer {
    @JsonIdentityReference(alwaysAsId = true) public Node first = new Node();
    public Node full = first;
  }
  @JsonIdentityInfo(generator = JSOGGenerator.class) static class Tag { public String text = "t"; }
  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class) static class Counted {}
  static class Mixed { public Node node = new Node(); public Tag tag = new Tag(); public Tag again = tag; }
  static class Public {}
  static class Private {}
  static class Desks { @JsonView(Private.class) public Node hidden = new Node(); public Node shown = hidden; }
  {
    twin("JSOG × map: values are references", with(new Index(), o -> {
      Node node = new Node();
      o.byName.put("a", node);
      o.byName.put("@ref", node);
      o.all.add(node);
    }));
    reads("JSOG × map: a value may come before its object", Index.class)
        .read("{'byName':{'a':{'@ref':'1'}},'all':[{'@id':'1'}]}");
    twin("JSOG × creator: a built object is shared", twice(new Made("m")), new TypeReference<List<Made>>() {}).read(
        "[{'@id':'1','name':'m'},{'@ref':'1'}]", "[{'@ref':'1'},{'name':'m','@id':'1'}]",
        "[{'@id':'1','name':'m','next':{'@ref':'1'}}]");
    twin("JSOG × alwaysAsId: the reference comes first", new Pointer())
        .read("{'first':'1','full':{'@id':{'@ref':'1'}}}", "{'first':{'@ref':'1'},'full':{'@id':'1'}}");
    twin("classes share one sequence", new Mixed());
    twin("JSOG × sequence: each counts for itself", new Mixed()).mixIn(Tag.class, Counted.class);
    twin("JSOG × view: the first visible place has the object", new Desks()).view(Public.class);
    twin("JSOG × updating: the target takes the id", new Node()).updating(() -> with(new Node(), o -> o.name = "kept"))
        .read("{'@id':'1','next':{'@ref':'1'}}");
  }

  @JsonIdentityInfo(generator = JSOGGenerator.class)
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes(@JsonSubTypes.Type(value = Dog.class, name = "dog"))
  abstract static class Pet { public Pet friend; }
  static class Dog extends Pet {}
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT) static class InObject {}
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY) static class InArray {}
  static List<Pet> pets() { return twice(with(new Dog(), o -> o.friend = o)); }
  static final TypeReference<List<Pet>> PETS = new TypeReference<>() {};
  {
    twin("JSOG × type id: a reference has none", pets(), PETS).read(
        "[{'@type':'dog','@id':'1','friend':{'@ref':'1'}},{'@ref':'1'}]", "[{'@ref':'1'},{'@id':'1','@type':'dog'}]");
    twin("JSOG × wrapper object: a reference is not wrapped", pets(), PETS).mixIn(Pet.class, InObject.class);
    twin("JSOG × wrapper array: a reference is not wrapped", pets(), PETS).mixIn(Pet.class, InArray.class);
  }
}
