import static com.fasterxml.jackson.databind.DeserializationFeature.*;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonSubTypes.Type;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeInfo.Id;
import com.fasterxml.jackson.annotation.ObjectIdGenerators.*;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.*;
import harness.*;
import java.util.*;

/** Graphs of objects: references that come before their object, built objects, and subtypes with identity. */
public class Cases extends Group {
  static <T> List<T> twice(T value) { return list(value, value); }

  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id") static class Stop { public int id = 1; }
  static class Line {
    public Stop first;
    public List<Stop> list = list();
    public LinkedHashSet<Stop> set = new LinkedHashSet<>();
    public Map<String, Stop> map = map();
    public List<List<Stop>> rows = list();
    public List<Stop> stops = list(new Stop());
  }
  static class Open { @JsonAnyGetter @JsonAnySetter public Map<String, Stop> rest = map(); }
  static class Guarded {
    private Stop held;
    public List<Stop> stops = list(new Stop());
    public Stop getStop() { return held; }
    public void setStop(Stop stop) { held = stop; }
  }
  {
    twin("a forward reference in a field", with(new Line(), o -> o.first = o.stops.get(0)))
        .read("{'first':2,'stops':[{'id':2}]}", "{'first':3,'stops':[]}").variant(FAIL_ON_UNRESOLVED_OBJECT_IDS, false);
    twin("forward references in a list keep their order", with(new Line(), o -> o.list.addAll(o.stops))).read(
        "{'list':[3,{'id':4},2,null,3],'stops':[{'id':2},{'id':3}]}", "{'list':[2,{'id':2}],'stops':[]}",
        "{'list':[{'id':2},3],'stops':[]}");
    twin("forward references in a set", with(new Line(), o -> o.set.addAll(o.stops)))
        .read("{'set':[3,{'id':4},2,3],'stops':[{'id':2},{'id':3}]}", "{'set':[3],'stops':[]}");
    twin("forward references in a map keep their order", with(new Line(), o -> o.map.put("k", o.stops.get(0))))
        .read("{'map':{'a':3,'b':{'id':4},'c':2},'stops':[{'id':2},{'id':3}]}", "{'map':{'a':3},'stops':[]}");
    twin("forward references in a list of lists", with(new Line(), o -> o.rows.add(o.stops)))
        .read("{'rows':[[3],[2,3]],'stops':[{'id':2},{'id':3}]}");
    twin("a forward reference in a root list", twice(new Stop()), new TypeReference<List<Stop>>() {})
        .read("[2,{'id':2}]", "[2,3]");
    twin("forward reference × any-setter: it gets the object", with(new Open(), o -> o.rest.put("a", new Stop())))
        .read("{'a':{'id':2},'b':2}", "{'a':2,'b':{'id':2}}");
    twin("forward reference × setter: it gets the object", new Guarded()).read("{'stop':2,'stops':[{'id':2}]}");
  }

  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id", scope = Pupil.class)
  static class Pupil { public int id = 1; public List<Course> courses = list(); }
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id", scope = Course.class)
  static class Course { public int id = 1; public List<Pupil> pupils = list(); }
  {
    var course = new Course();
    for (int id : List.of(1, 2)) course.pupils.add(with(new Pupil(), o -> { o.id = id; o.courses.add(course); }));
    twin("many-to-many by object ids", course.pupils, new TypeReference<List<Pupil>>() {}).read(
        "[{'id':1,'courses':[{'id':1,'pupils':[1,{'id':2,'courses':[1]}]}]},2]",
        "[{'id':1,'courses':[{'id':1,'pupils':[1,2]}]},{'id':2,'courses':[1]}]");
  }

  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id")
  static class Town {
    public final int id;
    public Town twin;
    @JsonCreator Town(@JsonProperty("id") int id) { this.id = id; }
  }
  @JsonIdentityInfo(generator = IntSequenceGenerator.class)
  static class Link {
    public final Link next;
    @JsonCreator Link(@JsonProperty("next") Link next) { this.next = next; }
  }
  record Trip(List<Stop> via, List<Stop> stops) {}
  @JsonDeserialize(builder = FareBuilder.class) static class Fare { public Stop from; public Stop to; }
  static class FareBuilder {
    private final Fare fare = new Fare();
    public FareBuilder withFrom(Stop stop) { fare.from = stop; return this; }
    public FareBuilder withTo(Stop stop) { fare.to = stop; return this; }
    public Fare build() { return fare; }
  }
  {
    twin("object id × creator: a cycle closes through a field",
        with(new Town(1), a -> a.twin = with(new Town(2), b -> b.twin = a)))
        .read("{'id':1,'twin':{'id':2,'twin':1}}", "{'twin':{'id':2},'id':1}");
    twin("object id × creator: an argument refers to an earlier object",
        with(list(new Link(null)), o -> o.add(new Link(o.get(0)))),
        new TypeReference<List<Link>>() {})
        .read("[{'@id':1,'next':null},{'next':1,'@id':2},2]", "[{'next':null}]");
    var stops = list(new Stop());
    twin("forward reference × creator: a list that is an argument is completed", new Trip(stops, stops))
        .read("{'via':[2],'stops':[{'id':2}]}");
    twin("object id × builder: its methods get the shared object", with(new Fare(), o -> o.from = o.to = new Stop()))
        .read("{'from':{'id':2},'to':2}", "{'to':{'id':2},'from':2}");
  }

  @JsonTypeInfo(use = Id.NAME, property = "type") @JsonIdentityInfo(generator = IntSequenceGenerator.class)
  @JsonSubTypes({@Type(value = Dog.class, name = "dog"), @Type(value = Cat.class, name = "cat")})
  abstract static class Animal { public Animal friend; }
  static class Dog extends Animal {}
  static class Cat extends Animal { public String name = "c"; }
  static Animal friends() { return with(new Dog(), a -> a.friend = with(new Cat(), b -> b.friend = a)); }
  @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_OBJECT) static class InObject {}
  @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_ARRAY) static class InArray {}
  @JsonTypeInfo(use = Id.NAME, property = "type", defaultImpl = Cat.class) static class OrCat {}
  static class Pair { public Dog dog = new Dog(); public Animal same = dog; }
  static class Basket {
    @JsonIdentityReference(alwaysAsId = true) public Animal best = new Cat();
    public List<Animal> all = list(best);
  }
  static class Public {}
  static class Private {}
  static class NameIsPrivate { @JsonView(Private.class) public String name; }
  {
    var animal = new TypeReference<Animal>() {};
    twin("object id × type id: a reference has no type id", friends(), animal).read(
        "{'type':'dog','@id':1,'friend':{'type':'cat','@id':2,'friend':1}}", "{'friend':1,'@id':1,'type':'cat'}",
        "{'type':'dog','@id':1,'friend':'1'}", "{'type':'dog','@id':1,'friend':2}", "{'@id':1}");
    twin("forward reference × type id: the class is known later",
        twice(new Cat()), new TypeReference<List<Animal>>() {})
        .read("[2,{'type':'dog','@id':1,'friend':2},{'type':'cat','@id':2}]",
        "[{'type':'dog','@id':1},{'type':'cat','@id':1}]");
    twin("object id × WRAPPER_OBJECT: a reference has no wrapper", friends(), animal)
        .mixIn(Animal.class, InObject.class);
    twin("object id × WRAPPER_ARRAY: a reference has no wrapper", friends(), animal).mixIn(Animal.class, InArray.class);
    twin("object id × defaultImpl: a scalar is still a reference", friends(), animal).mixIn(Animal.class, OrCat.class)
        .read("{'@id':1,'friend':1}");
    twin("object id × type id: a subtype and its base share ids", new Pair())
        .read("{'dog':{'type':'dog','@id':1},'same':1}", "{'same':{'type':'dog','@id':1},'dog':1}",
        "{'same':{'type':'cat','@id':1},'dog':1}");
    twin("alwaysAsId × type id: the id stands alone", new Basket());
    twin("both ids × view: they are in every view", friends(), animal).mixIn(Cat.class, NameIsPrivate.class)
        .view(Public.class);
  }

  abstract static class Account { public String code; }
  static class Saver extends Account {
    public Account backup;
    @JsonCreator Saver(@JsonProperty("code") String code) { this.code = code; }
  }
  @JsonTypeInfo(use = Id.NAME, property = "type") @JsonSubTypes(@Type(value = Saver.class, name = "saver"))
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "code") static class AccountMixIn {}
  {
    twin("both ids × mix-in: the id is a creator argument of the subtype", with(new Saver("a"), o -> o.backup = o),
        new TypeReference<Account>() {}).mixIn(Account.class, AccountMixIn.class)
        .read("{'type':'saver','code':'a','backup':'a'}",
        "{'code':'a','backup':{'code':'b','type':'saver'},'type':'saver'}");
  }

  @JsonTypeInfo(use = Id.NAME, property = "type")
  @JsonSubTypes({@Type(value = Folder.class, name = "folder"), @Type(value = Sheet.class, name = "sheet")})
  abstract static class Entry { @JsonBackReference public Folder parent; }
  static class Folder extends Entry { @JsonManagedReference public List<Entry> entries = list(); }
  static class Sheet extends Entry {}
  @JsonIdentityInfo(generator = IntSequenceGenerator.class)
  static class Firm { @JsonManagedReference public List<Clerk> clerks = list(); }
  @JsonIdentityInfo(generator = IntSequenceGenerator.class)
  static class Clerk { @JsonBackReference public Firm firm; public Clerk deputy; }
  {
    twin("back reference × type id: every subtype is linked",
        with(new Folder(), o -> o.entries.add(with(new Sheet(), s -> s.parent = o))))
        .read("{'entries':[{'type':'folder','entries':[{'type':'sheet'}]},{'type':'sheet'}],'type':'folder'}");
    twin("back reference × object id: a child given by its id is linked",
        with(new Firm(), o -> o.clerks.add(with(new Clerk(), c -> { c.firm = o; c.deputy = c; }))))
        .read("{'@id':1,'clerks':[{'@id':2,'deputy':{'@id':3}},3]}",
        "{'@id':1,'clerks':[3,{'@id':2,'deputy':{'@id':3}}]}");
  }
}
