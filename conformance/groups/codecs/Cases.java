import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.core.*;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.*;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import harness.*;
import java.io.IOException;
import java.util.*;

/** Serializers, deserializers, converters and modules of the user's. */
public class Cases extends Group {
  static class Upper extends JsonSerializer<String> {
    @Override public void serialize(String value, JsonGenerator gen, SerializerProvider context) throws IOException {
      gen.writeString(value == null ? "N/A" : value.toUpperCase());
    }
  }
  static class Lower extends JsonDeserializer<String> {
    @Override public String deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      if (parser.getText().isEmpty()) throw new IllegalArgumentException();
      return parser.getText().toLowerCase();
    }
  }
  static class UpperKey extends JsonSerializer<String> {
    @Override public void serialize(String key, JsonGenerator gen, SerializerProvider context) throws IOException {
      gen.writeFieldName(key.toUpperCase());
    }
  }
  static class LowerKey extends KeyDeserializer {
    @Override public Object deserializeKey(String key, DeserializationContext context) { return key.toLowerCase(); }
  }

  static class Using {
    @JsonSerialize(using = Upper.class) @JsonDeserialize(using = Lower.class) public String s = "a";
  }
  {
    twin("using replaces a property's codec, but not for null", new Using()).write(with(new Using(), u -> u.s = null))
        .read("{'s':'B'}", "{'s':null}", "{'s':''}");
  }

  static class Contents {
    @JsonSerialize(contentUsing = Upper.class) @JsonDeserialize(contentUsing = Lower.class)
    public List<String> list = list("a", null);
    @JsonSerialize(keyUsing = UpperKey.class) @JsonDeserialize(keyUsing = LowerKey.class)
    public Map<String, String> map = map("k", "v");
  }
  {
    twin("contentUsing and keyUsing", new Contents()).read("{'list':['B',null],'map':{'K':'V'}}", "{'list':['B','']}");
  }

  static class Missing {
    @JsonSerialize(nullsUsing = Upper.class) public String a;
    @JsonSerialize(nullsUsing = Upper.class) public String b = "b";
    @JsonSerialize(nullsUsing = Upper.class) @JsonInclude(Include.NON_NULL) public String c;
  }
  { twin("nullsUsing × inclusion: it writes a null even under NON_NULL", new Missing()); }

  record Made(@JsonSerialize(using = Upper.class) @JsonDeserialize(using = Lower.class) String s) {}
  { twin("using × creator: the codec reads the argument", new Made("a")); }

  static class Base { public int a = 1; }
  static class Derived extends Base { public int b = 2; }
  static class Narrowed {
    @JsonSerialize(as = Base.class) @JsonDeserialize(as = Derived.class) public Base one = new Derived();
    @JsonSerialize(contentAs = Base.class) @JsonDeserialize(contentAs = Derived.class)
    public List<Base> many = list(new Derived());
  }
  {
    twin("as and contentAs pick another class", new Narrowed()).read("{'one':{'b':5},'many':[{'b':6}]}");
  }

  static abstract class Animal { public String name = "a"; }
  static class Dog extends Animal { public boolean good = true; }
  {
    twin("a module maps an abstract type", list(new Dog()), new TypeReference<List<Animal>>() {})
        .mapper(m -> m.addModule(new SimpleModule("dogs").addAbstractTypeMapping(Animal.class, Dog.class)));
  }

  static class ToStars extends StdConverter<Integer, String> {
    @Override public String convert(Integer count) { return "*".repeat(count); }
  }
  static class FromStars extends StdConverter<String, Integer> {
    @Override public Integer convert(String stars) { return stars.length(); }
  }
  static class Rated {
    @JsonSerialize(converter = ToStars.class) @JsonDeserialize(converter = FromStars.class) public Integer one = 2;
    @JsonSerialize(contentConverter = ToStars.class) @JsonDeserialize(contentConverter = FromStars.class)
    public List<Integer> many = list(1, 3);
  }
  {
    twin("converters change a value and its elements", new Rated()).write(with(new Rated(), r -> r.one = null))
        .read("{'one':'****','many':['','*']}", "{'one':null}", "{'one':[]}");
  }

  static class Money { public int cents = 150; }
  static class MoneyWriter extends JsonSerializer<Money> {
    @Override public void serialize(Money money, JsonGenerator gen, SerializerProvider context) throws IOException {
      gen.writeStartArray();
      context.defaultSerializeValue(money.cents, gen);
      gen.writeString(String.valueOf(context.getAttribute("currency")));
      gen.writeEndArray();
    }
  }
  static class MoneyReader extends JsonDeserializer<Money> {
    @Override public Money deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      JsonNode tree = context.readTree(parser);
      return with(new Money(), money -> money.cents = tree.path(0).asInt());
    }
  }
  @JsonSerialize(using = MoneyWriter.class) @JsonDeserialize(using = MoneyReader.class)
  static class Price extends Money {}
  static class Till { public Money money = new Money(); public int after = 1; }
  {
    twin("module × attribute: codecs see the writer's attributes", new Till())
        .mapper(m -> m.addModule(new SimpleModule("money")
            .addSerializer(Money.class, new MoneyWriter()).addDeserializer(Money.class, new MoneyReader())))
        .writer(w -> w.withAttribute("currency", "EUR")).read("{'money':[5,'EUR'],'after':6}");
    twin("using on a class", new Price()).writer(w -> w.withAttribute("currency", "EUR"));
  }

  static class Labels { public Map<String, String> map = map("k", "v"); }
  {
    twin("a module replaces the codecs of a built-in type", new Labels())
        .mapper(m -> m.addModule(new SimpleModule("case")
            .addSerializer(String.class, new Upper()).addDeserializer(String.class, new Lower())
            .addKeySerializer(String.class, new UpperKey()).addKeyDeserializer(String.class, new LowerKey())));
  }

  static class Naming extends JsonSerializer<String> implements ContextualSerializer {
    String name;
    @Override public JsonSerializer<?> createContextual(SerializerProvider context, BeanProperty property) {
      return with(new Naming(), named -> named.name = property.getName());
    }
    @Override public void serialize(String value, JsonGenerator gen, SerializerProvider context) throws IOException {
      gen.writeString(name + "=" + value);
    }
  }
  static class Named { @JsonSerialize(using = Naming.class) public String firstOne = "a", secondOne = "b"; }
  {
    twin("contextual codec × naming: it sees the JSON name", new Named())
        .mapper(m -> m.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));
  }
}
