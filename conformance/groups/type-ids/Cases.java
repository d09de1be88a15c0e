package zoo;

import static com.fasterxml.jackson.databind.DeserializationFeature.*;
import static com.fasterxml.jackson.databind.MapperFeature.*;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonSubTypes.Type;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeInfo.Id;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.*;
import com.fasterxml.jackson.databind.jsontype.impl.TypeIdResolverBase;
import harness.*;
import java.util.*;

/** What a type id is made from, and what happens when it is missing or wrong. */
public class Cases extends Group {
  @JsonTypeInfo(use = Id.NAME, property = "type")
  @JsonSubTypes({
    @Type(value = Dog.class, name = "dog"), @Type(value = Cat.class, names = {"cat", "kitten"}),
    @Type(value = Fish.class, name = "7"), @Type(value = Bird.class, name = "bird", names = "fowl")
  })
  abstract static class Animal { public String name = "a"; }
  static class Dog extends Animal { public long chip = 1; }
  static class Cat extends Animal { public int lives = 9; }
  static class Fish extends Animal {}
  @JsonTypeName("avian") static class Bird extends Animal {}
  {
    var animal = new TypeReference<Animal>() {};
    twin("the id may come first, in the middle or last", new Dog(), animal).read(
        "{'type':'dog','name':'b','chip':2}", "{'name':'b','type':'dog','chip':2}",
        "{'name':'b','chip':9007199254740993,'type':'dog'}", "{'type':'dog'}", "null");
    twin("a missing id", new Dog(), animal).read("{}", "{'name':'b'}", "{'Type':'dog'}", "{'name':{'type':'dog'}}")
        .variant(FAIL_ON_INVALID_SUBTYPE, false);
    twin("an unknown id", new Dog(), animal).read(
        "{'type':'cow'}", "{'name':'b','type':'cow','x':[1]}", "{'type':''}", "{'type':'Dog'}", "{'type':' dog'}",
        "{'type':'constructor'}").variant(FAIL_ON_INVALID_SUBTYPE, false).variant(ACCEPT_CASE_INSENSITIVE_VALUES, true);
    twin("an id that is no string", new Fish(), animal).read(
        "{'type':7}", "{'type':7.0}", "{'type':8}", "{'type':true}", "{'type':null}", "{'type':['dog']}",
        "{'type':{}}");
    twin("a repeated id", new Dog(), animal)
        .read("{'type':'dog','type':'dog'}", "{'type':'dog','type':'cat'}", "{'type':null,'type':'cat'}")
        .variant(FAIL_ON_UNKNOWN_PROPERTIES, false);
    twin("a value that is no object", new Dog(), animal)
        .read("'dog'", "''", "5", "true", "[]", "['dog']", "['dog',{'chip':2}]", "['cow',{}]", "[{'type':'dog'}]");
    twin("a fault on either side of the id has its path",
        list(new Dog(), new Cat()), new TypeReference<List<Animal>>() {})
        .read("[{'chip':'x','type':'dog'}]", "[{'type':'dog','chip':'x'}]", "[null,{'lives':1,'type':'dog'}]",
            "[{'type':'cat'},{'type':'cow'},{'type':'dog'}]", "[{'type':'cat'},{'name':'b'},{'type':'dog'}]")
        .variant(FAIL_ON_INVALID_SUBTYPE, false);
    twin("of several names the first is written", new Cat(), animal).read("{'type':'cat'}", "{'type':'kitten'}");
    twin("a listed name wins over JsonTypeName", new Bird(), animal)
        .read("{'type':'bird'}", "{'type':'fowl'}", "{'type':'avian'}");
    twin("type id × case-insensitive: the key matches in any case", new Dog(), animal)
        .enable(ACCEPT_CASE_INSENSITIVE_PROPERTIES).read("{'CHIP':2,'TYPE':'dog'}", "{'type':'DOG'}");
    twin("type id × naming: the key is not translated", new Dog(), animal)
        .mapper(b -> b.propertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE));
  }

  {
    twin("NAME falls back on JsonTypeName, then on the class", list(new Oak(), new Elm(), new Tree()),
        new TypeReference<List<Tree>>() {})
        .read("[{'@type':'oak'},{'@type':'Elm'},{'@type':'Tree'}]", "[{'@type':'RedOak'}]", "[{'@type':'Oak'}]");
    twin("a subclass that is not listed inherits JsonTypeName", new RedOak(), new TypeReference<Tree>() {});
    twin("a concrete base may stand in for a missing id", new Tree()).read("{'age':2}", "{}", "{'@type':'ash','age':2}")
        .variant(USE_BASE_TYPE_AS_DEFAULT_IMPL, true).variant(REQUIRE_TYPE_ID_FOR_SUBTYPES, false)
        .variant(FAIL_ON_INVALID_SUBTYPE, false);
  }

  @JsonTypeInfo(use = Id.SIMPLE_NAME) @JsonSubTypes({@Type(Saw.class), @Type(Axe.class)})
  abstract static class Tool {}
  static class Saw extends Tool {}
  @JsonTypeName("axe") static class Axe extends Tool {}
  {
    twin("SIMPLE_NAME", list(new Saw(), new Axe()), new TypeReference<List<Tool>>() {})
        .read("[{'@type':'Saw'},{'@type':'axe'}]", "[{'@type':'Axe'}]", "[{'@type':'Cases$Saw'}]");
  }

  @JsonTypeInfo(use = Id.CLASS) abstract static class Food { public int grams = 1; }
  static class Hay extends Food {}
  @JsonTypeInfo(use = Id.MINIMAL_CLASS) static class Pen {}
  static class Cage extends Pen { public int bars = 4; }
  {
    twin("CLASS", new Hay(), new TypeReference<Food>() {}).read(
        "{'grams':2,'@class':'zoo.Cases$Hay'}", "{'@class':'zoo.Missing'}", "{'@class':'zoo.Cases$Dog'}",
        "{'@class':'.Cases$Hay'}", "{}");
    twin("MINIMAL_CLASS", list(new Cage(), new Pen()), new TypeReference<List<Pen>>() {}).read(
        "[{'@c':'.Cases$Cage'},{'@c':'.Cases$Pen'}]", "[{'@c':'zoo.Cases$Cage'}]", "[{'@c':'Cases$Cage'}]",
        "[{'@c':'.Missing'}]");
  }

  @JsonTypeInfo(use = Id.DEDUCTION) @JsonSubTypes({@Type(Disc.class), @Type(Slab.class), @Type(Bar.class)})
  abstract static class Figure { public String tag = "t"; }
  static class Disc extends Figure { @JsonAlias("r") public Integer radius = 1; }
  static class Slab extends Figure { public int width = 2; public int depth = 3; }
  static class Bar extends Figure { public int width = 4; public int length = 5; }
  @JsonTypeInfo(use = Id.DEDUCTION, defaultImpl = Point.class) @JsonSubTypes({@Type(Point.class), @Type(Point3.class)})
  abstract static class Spot {}
  static class Point extends Spot { public int x = 1; }
  static class Point3 extends Point { public int z = 2; }
  @JsonTypeInfo(use = Id.DEDUCTION) @JsonSubTypes({@Type(Blank.class), @Type(Filled.class)})
  abstract static class Form {}
  static class Blank extends Form {}
  static class Filled extends Form { public String text = "t"; }
  @JsonTypeInfo(use = Id.DEDUCTION) @JsonSubTypes({@Type(Left.class), @Type(Right.class)})
  abstract static class Hand { public int n = 1; }
  static class Left extends Hand {}
  static class Right extends Hand {}
  {
    var figure = new TypeReference<Figure>() {};
    twin("DEDUCTION goes by the keys", new Slab(), figure).read(
        "{'tag':'u','radius':7}", "{'width':7,'length':8}", "{'depth':7}", "{'width':7}", "{'tag':'u'}", "{}",
        "{'radius':7,'width':8}", "{'width':7,'radius':8}", "{'x':1,'radius':7}", "{'x':1}", "{'radius':null}", "5")
        .variant(FAIL_ON_INVALID_SUBTYPE, false).variant(FAIL_ON_UNKNOWN_PROPERTIES, false);
    twin("deduction × alias: it counts as a key", new Disc(), figure).read("{'r':7}");
    twin("deduction × case-insensitive: keys match in any case", new Disc(), figure).read("{'RADIUS':7}")
        .variant(ACCEPT_CASE_INSENSITIVE_PROPERTIES, true);
    twin("deduction × defaultImpl: it settles a tie", new Point3(), new TypeReference<Spot>() {})
        .read("{'x':5}", "{'x':5,'z':6}", "{}");
    twin("an empty object is deduced to be the class with no properties", new Filled(), new TypeReference<Form>() {})
        .read("{}", "{'text':'u'}", "{'x':1}");
    twin("two classes with the same keys cannot be deduced", new Left(), new TypeReference<Hand>() {});
  }

  static class CodeResolver extends TypeIdResolverBase {
    public Id getMechanism() { return Id.CUSTOM; }
    public String idFromValue(Object value) { return value instanceof Ping ping ? "p" + ping.hops : null; }
    public String idFromValueAndType(Object value, Class<?> type) { return idFromValue(value); }
    public JavaType typeFromId(DatabindContext context, String id) {
      return id.startsWith("p") ? context.constructType(Ping.class) : null;
    }
  }
  @JsonTypeInfo(use = Id.CUSTOM, property = "code") @JsonTypeIdResolver(CodeResolver.class)
  abstract static class Signal {}
  static class Ping extends Signal { public int hops = 1; }
  static class Noise extends Signal { public int level = 2; }
  static class Mast {
    @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_OBJECT) @JsonTypeIdResolver(CodeResolver.class)
    public Signal signal = new Ping();
  }
  {
    twin("CUSTOM asks a resolver, and writes no id if it gives none", new Ping(), new TypeReference<Signal>() {})
        .write(new Noise()).read("{'hops':3,'code':'p9'}", "{'code':'q'}", "{}")
        .variant(FAIL_ON_INVALID_SUBTYPE, false);
    twin("a resolver on a property replaces names", new Mast())
        .read("{'signal':{'p':{'hops':3}}}", "{'signal':{'Ping':{}}}");
  }

  @JsonTypeInfo(use = Id.NONE) static class Stray extends Animal {}
  static class Kennel { @JsonTypeInfo(use = Id.NONE) public Dog dog = new Dog(); }
  {
    twin("NONE on a subclass undoes the id", new Stray()).read("{'name':'b'}", "{'type':'dog'}");
    twin("NONE on a property undoes the id", new Kennel()).read("{'dog':{'chip':2}}", "{'dog':{'type':'dog'}}");
  }

  @JsonTypeInfo(use = Id.NAME, property = "kind", visible = true, defaultImpl = Other.class)
  @JsonSubTypes({@Type(value = Click.class, name = "click"), @Type(value = Key.class, name = "key")})
  abstract static class Event {}
  static class Click extends Event {
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) public String kind = "none";
  }
  static class Key extends Event {}
  static class Other extends Event { @JsonAnySetter public Map<String, Object> rest = map(); }
  @JsonTypeInfo(use = Id.NAME, property = "kind",
      defaultImpl = Memo.class) @JsonSubTypes(@Type(value = Bill.class, name = "bill"))
  abstract static class Paper {}
  static class Bill extends Paper { public int sum = 1; }
  @JsonTypeName("memo") static class Memo extends Paper { public String text = "t"; }
  {
    var event = new TypeReference<Event>() {};
    twin("a visible id is read as a property", new Click(), event).read("{'kind':'click'}", "{'kind':'key'}");
    twin("visible × defaultImpl: the unknown id is passed on", new Key(), event)
        .read("{'kind':'drag','x':1}", "{'x':1,'kind':'drag','y':2}", "{'x':1}", "{'kind':5}", "{'kind':null}");
    twin("defaultImpl takes a missing or unknown id", new Memo(), new TypeReference<Paper>() {}).read(
        "{'text':'u'}", "{}", "{'kind':'memo'}", "{'text':'u','kind':'card'}", "{'kind':''}", "{'kind':null}",
        "{'kind':'bill'}", "{'sum':2}", "'u'").variant(FAIL_ON_INVALID_SUBTYPE, false);
    twin("defaultImpl does not apply where another subtype is declared", new Bill())
        .read("{'sum':2}", "{'kind':'card'}");
  }

  @JsonTypeInfo(use = Id.NAME, property = "kind") @JsonSubTypes(@Type(value = Ticket.class, names = {"day", "year"}))
  static class Ticket { @JsonTypeId public String term = "year"; public int price = 5; }
  @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_OBJECT) @JsonTypeName("3")
  static class Gate { @JsonTypeId public int number = 3; public boolean open = true; }
  {
    twin("JsonTypeId gives the id that is written", new Ticket()).write(with(new Ticket(), o -> o.term = null))
        .read("{'kind':'day','price':6}", "{'kind':'day','term':'week'}");
    twin("JsonTypeId × wrapper: a number is written as text", new Gate());
  }
}

// A nested class's default name would begin with "Cases$".
@JsonTypeInfo(use = Id.NAME) @JsonSubTypes({@Type(Oak.class), @Type(Elm.class)})
class Tree { public int age = 1; }
@JsonTypeName("oak") class Oak extends Tree {}
class Elm extends Tree {}
class RedOak extends Oak {}
