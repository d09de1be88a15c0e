import static com.fasterxml.jackson.databind.DeserializationFeature.*;
import static com.fasterxml.jackson.databind.MapperFeature.*;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonSubTypes.Type;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeInfo.Id;
import com.fasterxml.jackson.core.*;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.*;
import com.fasterxml.jackson.databind.jsontype.*;
import harness.*;
import java.io.IOException;
import java.util.*;

/** Which subtypes there are, where they may stand, and how they meet the other annotations. */
public class Cases extends Group {
  @JsonTypeInfo(use = Id.NAME, property = "type")
  @JsonSubTypes({
    @Type(value = Dog.class, name = "dog"), @Type(value = Pug.class, name = "pug"),
    @Type(value = Cat.class, name = "cat"),
    @Type(value = Bird.class, name = "bird")
  })
  abstract static class Animal { public String name = "a"; }
  @JsonSubTypes(@Type(value = Owl.class, name = "owl")) static class Bird extends Animal {}
  static class Owl extends Bird {}
  static class Dog extends Animal { public int bark = 1; }
  static class Pug extends Dog {}
  static class Cat extends Animal { public int lives = 9; }
  static class Zoo {
    public List<Animal> list = list(new Dog(), null);
    public Set<Animal> set = new LinkedHashSet<>(list(new Cat()));
    public Map<String, List<Animal>> map = map("k", list(new Pug()));
  }
  static class Box<T> { public T item; }
  static class Kennel { public Dog dog = new Pug(); }
  {
    var animal = new TypeReference<Animal>() {};
    twin("a root value has its id by its run-time type", new Dog())
        .read("{'type':'dog'}", "{'type':'pug'}", "{'type':'cat'}", "{'bark':2}")
        .variant(REQUIRE_TYPE_ID_FOR_SUBTYPES, false);
    twin("a subtype's own list is followed", new Owl(), animal).write(new Bird());
    twin("subtypes in lists, sets and maps", new Zoo()).read(
        "{'list':[{'type':'cat'},null],'set':[{'bark':2,'type':'dog'}],'map':{'j':[{'type':'pug'}]}}",
        "{'set':[{'type':'cow'}]}", "{'map':{'j':[{'type':'cat'},{}]}}");
    twin("subtypes as the values of a root map", map("a", new Dog(), "b",
        new Cat()), new TypeReference<Map<String, Animal>>() {});
    twin("type id × generics: a type argument has ids", with(new Box<Animal>(), o -> o.item = new Cat()),
        new TypeReference<Box<Animal>>() {});
    twin("a member that is declared as a subtype", new Kennel())
        .read("{'dog':{'type':'pug'}}", "{'dog':{'type':'cat'}}", "{'dog':{'bark':2}}", "{'dog':{}}")
        .variant(REQUIRE_TYPE_ID_FOR_SUBTYPES, false).variant(USE_BASE_TYPE_AS_DEFAULT_IMPL, true)
        .variant(FAIL_ON_INVALID_SUBTYPE, false);
    twin("type id × single value: an object is a list of one", list(new Dog()), new TypeReference<List<Animal>>() {})
        .enable(ACCEPT_SINGLE_VALUE_AS_ARRAY, SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED);
    twin("type id × order: the id comes before sorted properties", new Cat(), animal)
        .enable(SORT_PROPERTIES_ALPHABETICALLY);
    twin("type id × conversion: a tree keeps the id", new Cat(), animal)
        .writing((m, value) -> m.valueToTree(value).toString())
        .reading((m, json) -> m.treeToValue(m.readTree(json), Animal.class));
  }

  @JsonTypeInfo(use = Id.NAME, property = "type", requireTypeIdForSubtypes = OptBoolean.FALSE) static class Lenient {}
  {
    twin("requireTypeIdForSubtypes lets a declared subtype come bare", new Kennel()).mixIn(Animal.class, Lenient.class)
        .read("{'dog':{'bark':2}}", "{'dog':{'type':'pug'}}", "{'dog':{'type':'cow'}}");
  }

  static class Cow extends Animal {}
  @JsonTypeName("hen") static class Hen extends Animal {}
  @JsonTypeName("rock") static class Rock {}
  {
    twin("registered subtypes join the listed ones",
        list(new Cow(), new Hen(), new Dog()), new TypeReference<List<Animal>>() {})
        .mapper(b -> b.registerSubtypes(new NamedType(Cow.class, "cow")).registerSubtypes(Hen.class, Rock.class))
        .read("[{'type':'cow'},{'type':'hen'},{'type':'dog'}]", "[{'type':'rock'}]");
    twin("a subtype that is not listed is written but not read", new Hen(), new TypeReference<Animal>() {});
    twin("a registered name for a listed subtype", new Dog(), new TypeReference<Animal>() {})
        .mapper(b -> b.registerSubtypes(new NamedType(Dog.class, "hound"))).read("{'type':'hound'}", "{'type':'dog'}");
  }

  static class Loose { public Object any = new Dog(); }
  static class Tagged {
    @JsonTypeInfo(use = Id.NAME, property = "is") @JsonSubTypes({@Type(value = Dog.class, name = "dog"),
        @Type(Rock.class)})
    public Object any = new Dog();
  }
  {
    twin("an untyped member is written with no id", new Loose()).read("{'any':{'type':'dog'}}");
    twin("an untyped member with type info of its own", new Tagged()).write(with(new Tagged(), o -> o.any = new Rock()))
        .read("{'any':{'bark':2,'is':'dog'}}", "{'any':{'is':'rock'}}", "{'any':{'is':'cat'}}", "{'any':{}}");
    twin("an untyped member's scalars need no id", with(new Tagged(), o -> o.any = "s"))
        .write(with(new Tagged(), o -> o.any = 5)).write(with(new Tagged(), o -> o.any = true))
        .read("{'any':'s'}", "{'any':5}", "{'any':1.5}", "{'any':true}", "{'any':null}", "{'any':[1]}");
  }

  @JsonTypeInfo(use = Id.NAME, property = "type")
  @JsonSubTypes({
    @Type(value = Word.class, name = "word"), @Type(value = Spot.class, name = "spot"),
    @Type(value = Note.class, name = "note"),
    @Type(value = Span.class, name = "span"), @Type(value = Cake.class, name = "cake"),
    @Type(value = Bag.class, name = "bag")
  })
  abstract static class Token {}
  static class Word extends Token {
    @JsonValue final String text;
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING) Word(String text) { this.text = text; }
  }
  @JsonFormat(shape = JsonFormat.Shape.ARRAY) static class Spot extends Token { public int x = 1; public int y = 2; }
  @JsonDeserialize(using = NoteReader.class) static class Note extends Token { public String keys = "k"; }
  static class NoteReader extends JsonDeserializer<Note> {
    public Note deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      JsonNode tree = context.readTree(parser);
      return with(new Note(), o -> o.keys = tree.toString());
    }
  }
  static class Span extends Token {
    public final int lo;
    public final int hi;
    @JsonCreator Span(@JsonProperty("lo") int lo, @JsonProperty("hi") int hi) {
      if (lo > hi) throw new IllegalArgumentException();
      this.lo = lo;
      this.hi = hi;
    }
  }
  @JsonDeserialize(builder = CakeBuilder.class) static class Cake extends Token { public int tiers = 1; }
  static class CakeBuilder {
    private final Cake cake = new Cake();
    public CakeBuilder withTiers(int tiers) { cake.tiers = tiers; return this; }
    public Cake build() { return cake; }
  }
  static class Bag extends Token { @JsonAnyGetter @JsonAnySetter public Map<String, Object> rest = map(); }
  @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_OBJECT) static class InObject {}
  @JsonTypeInfo(use = Id.NAME, property = "type", defaultImpl = Word.class) static class OrWord {}
  static class Slot {
    @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "type") public Token token;
  }
  /** Jackson asks a serializer to write the id itself. This one asks for the usual place. */
  static class SpotWriter extends JsonSerializer<Spot> {
    public void serialize(Spot spot, JsonGenerator gen, SerializerProvider provider) throws IOException {
      gen.writeString(spot.x + "," + spot.y);
    }
    public void serializeWithType(Spot spot, JsonGenerator gen, SerializerProvider provider, TypeSerializer ids)
        throws IOException {
      var id = ids.writeTypePrefix(gen, ids.typeId(spot, JsonToken.VALUE_STRING));
      serialize(spot, gen, provider);
      ids.writeTypeSuffix(gen, id);
    }
  }
  static class SpotReader extends JsonDeserializer<Spot> {
    public Spot deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      String[] parts = parser.getText().split(",");
      return with(new Spot(), o -> { o.x = Integer.parseInt(parts[0]); o.y = Integer.parseInt(parts[1]); });
    }
  }
  @JsonSerialize(using = SpotWriter.class) @JsonDeserialize(using = SpotReader.class) static class SpotAsText {}
  static class BagWriter extends JsonSerializer<Bag> {
    public void serialize(Bag bag, JsonGenerator gen, SerializerProvider provider) throws IOException {
      gen.writeStartObject();
      gen.writeNumberField("size", bag.rest.size());
      gen.writeEndObject();
    }
    public void serializeWithType(Bag bag, JsonGenerator gen, SerializerProvider provider, TypeSerializer ids)
        throws IOException {
      var id = ids.writeTypePrefix(gen, ids.typeId(bag, JsonToken.START_OBJECT));
      gen.writeNumberField("size", bag.rest.size());
      ids.writeTypeSuffix(gen, id);
    }
  }
  @JsonSerialize(using = BagWriter.class) static class BagAsSize {}
  {
    var token = new TypeReference<Token>() {};
    twin("type id × JsonValue: a scalar is wrapped in an array", new Word("w"), token)
        .read("['word','v']", "'v'", "{'type':'word'}");
    twin("type id × array shape: the array is wrapped in another", new Spot(), token)
        .read("['spot',[3,4]]", "['spot',3,4]", "{'type':'spot','x':3}");
    twin("wrapper × JsonValue: the wrapper holds any shape",
        list(new Word("w"), new Spot()), new TypeReference<List<Token>>() {})
        .mixIn(Token.class, InObject.class);
    twin("defaultImpl × JsonValue: it takes a bare scalar", new Word("w"), token).mixIn(Token.class, OrWord.class)
        .read("'v'");
    twin("external id × JsonValue: the scalar stays bare", with(new Slot(), o -> o.token = new Word("w")))
        .write(with(new Slot(), o -> o.token = new Spot()))
        .read("{'token':'v','type':'word'}", "{'type':'spot','token':[3,4]}");
    twin("type id × deserializer: it gets the object less the id", new Note(), token)
        .read("{'type':'note','a':1}", "{'a':1,'type':'note','b':2}", "{'a':1,'type':'note'}", "{'type':'note'}");
    twin("type id × serializer: a scalar is wrapped in an array", new Spot(), token)
        .mixIn(Spot.class, SpotAsText.class);
    twin("type id × serializer: an object gets the id first", new Bag(), token).mixIn(Bag.class, BagAsSize.class);
    twin("type id × creator: arguments stand on either side", list(new Span(1, 2)), new TypeReference<List<Token>>() {})
        .read("[{'hi':4,'type':'span','lo':3}]", "[{'hi':3,'lo':4,'type':'span'}]");
    twin("type id × builder: a subtype is built", new Cake(), token)
        .read("{'type':'cake','tiers':2}", "{'tiers':2,'type':'cake'}", "{'type':'cake'}");
    twin("type id × any-setter: the id is not among the rest", with(new Bag(), o -> o.rest = map("k", 1)), token)
        .read("{'a':1,'type':'bag','b':{'type':'x'}}");
  }

  static class Public {}
  static class NameIsPublic { @JsonView(Public.class) public String name; }
  static class Trimmed { @JsonIgnoreProperties({"name", "type"}) public Animal pet = new Cat(); }
  @JsonTypeInfo(use = Id.NAME, property = "is") @JsonSubTypes(@Type(value = Flint.class, name = "flint"))
  static class RockMixIn {}
  static class Flint extends Rock { public boolean sharp = true; }
  {
    twin("type id × view: the id is in every view", new Cat(), new TypeReference<Animal>() {})
        .mixIn(Animal.class, NameIsPublic.class).disable(DEFAULT_VIEW_INCLUSION).view(Public.class)
        .read("{'lives':2,'name':'b','type':'cat'}");
    twin("type id × ignoring: a property's list reaches the subtype, but not the id", new Trimmed())
        .read("{'pet':{'name':'b','type':'cat','lives':2}}");
    twin("type id × mix-in: it brings the id and the subtypes",
        list(new Flint(), new Rock()), new TypeReference<List<Rock>>() {})
        .mixIn(Rock.class, RockMixIn.class);
  }

  static class Owner { public Animal pet = with(new Dog(), o -> o.name = "kept"); }
  static class Merging { @JsonMerge public Animal pet; }
  static class Pack { @JsonMerge public List<Animal> all = list(new Dog()); }
  {
    twin("type id × updating: a member is replaced", new Owner()).updating(Owner::new)
        .read("{'pet':{'type':'dog','bark':2}}", "{'pet':{'type':'cat'}}", "{'pet':{'bark':2}}");
    twin("type id × updating: the root keeps its class", new Dog())
        .updating(() -> with(new Dog(), o -> o.name = "kept"))
        .read("{'bark':2}", "{'type':'dog','bark':2}", "{'type':'cat'}");
    twin("type id × merge: a member is merged into", new Owner()).mixIn(Owner.class, Merging.class)
        .read("{'pet':{'type':'dog','bark':2}}", "{'pet':{'bark':2}}", "{'pet':{'type':'cat'}}", "{'pet':null}");
    twin("type id × merge: a list is appended to", new Pack()).read("{'all':[{'type':'cat'}]}");
  }
}
