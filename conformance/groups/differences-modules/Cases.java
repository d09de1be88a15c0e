import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonSubTypes.Type;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeInfo.Id;
import com.fasterxml.jackson.annotation.ObjectIdGenerators.PropertyGenerator;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import harness.*;
import java.util.*;

/** What Jackson does with type ids and references where Pollock differs on purpose. */
public class Cases extends Group {
  @JsonTypeInfo(use = Id.NAME, property = "kind") @JsonSubTypes(@Type(value = Payment.class, name = "pay"))
  abstract static class Event {}
  @JsonTypeInfo(use = Id.NAME, property = "via") @JsonSubTypes(@Type(value = CardPayment.class, name = "card"))
  abstract static class Payment extends Event {}
  static class CardPayment extends Payment { public int sum = 1; }
  {
    twin("type ids nest", new CardPayment(), new TypeReference<Event>() {})
        .read("{'kind':'pay','via':'card'}", "{'via':'card','sum':2,'kind':'pay'}");
  }

  @JsonTypeInfo(use = Id.NAME, property = "type") @JsonTypeName("dog") static class Dog { public int bark = 1; }
  {
    twin("a root list's elements keep their type ids", list(new Dog()), new TypeReference<List<Dog>>() {})
        .writing((m, value) -> m.writeValueAsString(value)).read("[{'type':'dog'}]");
    twin("a root map's values keep their type ids", map("k", new Dog()), new TypeReference<Map<String, Dog>>() {})
        .writing((m, value) -> m.writeValueAsString(value)).read("{'k':{'type':'dog'}}");
  }

  static class Crate { @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind") public Dog pet; }
  {
    twin("a null with no external id is read back", new Crate());
    reads("a fault under an external id has its whole path", Crate.class).read(
        "{'kind':'dog','pet':{'bark':'x'}}", "{'pet':{'bark':'x'},'kind':'dog'}", "{'kind':'cow','pet':{}}",
        "{'pet':{},'kind':'cow'}");
    reads("an update sets a value with an external id", Crate.class).updating(Crate::new)
        .read("{'pet':{'bark':2},'kind':'dog'}");
  }

  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id")
  static class Town {
    public final int id;
    public Town twin;
    @JsonCreator Town(@JsonProperty("id") int id) { this.id = id; }
  }
  {
    reads("a field waits for an object whose creator has not run", Town.class)
        .read("{'twin':{'twin':1,'id':2},'id':1}");
  }

  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id") @JsonDeserialize(builder = CakeBuilder.class)
  static class Cake { public int id = 1; }
  static class CakeBuilder {
    private final Cake cake = new Cake();
    public CakeBuilder withId(int id) { cake.id = id; return this; }
    public Cake build() { return cake; }
  }
  {
    reads("an id stands for what a builder built", new TypeReference<List<Cake>>() {}.getType())
        .read("[{'id':2},2]", "[2,{'id':2}]");
  }

  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id")
  static class Stop { public int id = 1; public Hub hub; }
  @JsonIdentityInfo(generator = PropertyGenerator.class, property = "id")
  static class Hub { public int id = 1; public List<Stop> stops = list(); }
  {
    reads("property ids are scoped by their class", new TypeReference<List<Stop>>() {}.getType())
        .read("[{'id':1,'hub':{'id':1,'stops':[1,2]}},{'id':2,'hub':1}]");
  }

  static class Post { @JsonManagedReference public List<Tag> tags = list(); }
  static class Tag { public String text = "t"; @JsonBackReference public List<Post> posts = list(); }
  static class Club { @JsonManagedReference public List<Member> members = list(); }
  static class Member { @JsonBackReference public Set<Club> clubs = new LinkedHashSet<>(); }
  {
    twin("a list as a back reference is filled",
        with(new Post(), o -> o.tags.add(with(new Tag(), tag -> tag.posts.add(o)))));
    reads("a set as a back reference is filled", Club.class).read("{'members':[{},{}]}");
  }

  static class Album {
    @JsonManagedReference public final List<Song> songs;
    @JsonCreator Album(@JsonProperty("songs") List<Song> songs) { this.songs = songs; }
  }
  static class Song { @JsonBackReference public Album album; }
  static class House { @JsonManagedReference public Door door; }
  @JsonDeserialize(builder = DoorBuilder.class)
  static class Door { public int width = 1; @JsonBackReference public House house; }
  static class DoorBuilder {
    private final Door door = new Door();
    @JsonBackReference public DoorBuilder withHouse(House house) { door.house = house; return this; }
    public DoorBuilder withWidth(int width) { door.width = width; return this; }
    public Door build() { return door; }
  }
  {
    reads("children that are a creator's argument are linked", Album.class).read("{'songs':[{}]}");
    reads("a child that comes from a builder is linked", House.class).read("{'door':{'width':2}}");
  }
}
