package shop;

import static com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_INVALID_SUBTYPE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeInfo.Id;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper.DefaultTyping;
import com.fasterxml.jackson.databind.jsontype.impl.LaissezFaireSubTypeValidator;
import harness.Case;
import harness.Group;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.*;
import java.util.concurrent.*;
import org.springframework.cache.support.NullValue;
import org.springframework.data.redis.serializer.GenericJackson2JsonRedisSerializer;
import org.springframework.data.redis.serializer.SerializationException;

class Item { public String sku = "a"; }
class Book extends Item { public int pages = 9; }
final class Point { public int x = 1; }
enum Size { S, M }

@JsonTypeInfo(use = Id.NAME, property = "kind")
@JsonSubTypes(@JsonSubTypes.Type(value = Card.class, name = "card"))
abstract class Payment {}
class Card extends Payment { public String last = "42"; }

class Sku {
  @JsonValue public final String text;
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING) Sku(String text) { this.text = text; }
}

class Scalars {
  public String text = "a";
  public int count = 1;
  public Long id = 2L;
  public Size size = Size.M;
  public byte[] bytes = {1};
  public Date at = new Date(5);
  public BigDecimal price = new BigDecimal("1.50");
  public BigInteger big = BigInteger.TEN;
  public Sku sku = new Sku("s");
}

class Order {
  public Item item = new Book();
  public Item none;
  public Point point = new Point();
  public List<Item> items = new ArrayList<>(Arrays.asList(new Item(), new Book(), null));
  public Set<String> tags = new LinkedHashSet<>(List.of("x"));
  public Map<String, List<Long>> ids = new LinkedHashMap<>(Map.of("k", new ArrayList<>(List.of(1L))));
  public Object extra = new Point();
}

class Box { public Object value; }
class Lists { public List<String> list; public Set<String> set; public Map<String, Integer> map; public Date at; }
class Rows { public String[] names = {"a"}; public Item[] items = {new Item()}; }
class Node { public Node next; }

class Paid {
  public Payment declared = new Card();
  public Object open = new Card();
  public List<Payment> all = new ArrayList<>(List.of(new Card()));
}

class Placed {
  @JsonTypeInfo(use = Id.NONE) public Item bare = new Item();
  @JsonTypeInfo(use = Id.NONE) public List<Item> items = new ArrayList<>(List.of(new Item()));
  @JsonTypeInfo(use = Id.CLASS, property = "type") public List<Item> own = new ArrayList<>(List.of(new Book()));
}

class Loose {
  @JsonAnyGetter @JsonAnySetter public Map<String, Object> rest = new LinkedHashMap<>();
}

class Flat { @JsonUnwrapped public Item item = new Item(); }

@JsonInclude(JsonInclude.Include.NON_EMPTY)
class Sparse { public List<String> list = new ArrayList<>(); public Object open = new LinkedHashMap<>(); }

@SuppressWarnings("removal")
public class Cases extends Group {
  private static final GenericJackson2JsonRedisSerializer REDIS = new GenericJackson2JsonRedisSerializer();

  /** Runs a case on Spring's serializer, which wraps Jackson's exceptions. */
  private static Case spring(Case each) {
    return each.writing((unused, value) -> new String(REDIS.serialize(value), UTF_8)).reading((unused, json) -> {
      try {
        return REDIS.deserialize(json.getBytes(UTF_8));
      } catch (SerializationException wrapped) {
        throw (Exception) wrapped.getCause();
      }
    });
  }

  /** Reads what Spring writes for values that Pollock writes under other names. */
  private void fromSpring(String name, Object... values) {
    Case each = spring(reads(name, Object.class));
    for (Object value : values) each.read(new String(REDIS.serialize(value), UTF_8));
  }

  private static Case typed(Case each, DefaultTyping applicability, As include) {
    return each.mapper(it -> it.activateDefaultTyping(LaissezFaireSubTypeValidator.instance, applicability, include));
  }

  private static Box box(Object value) {
    return with(new Box(), it -> it.value = value);
  }

  private static java.net.URL url(String text) {
    try {
      return java.net.URI.create(text).toURL();
    } catch (java.net.MalformedURLException malformed) {
      throw new IllegalArgumentException(malformed);
    }
  }

  private static Object[] boxes(Object... values) {
    return Arrays.stream(values).map(Cases::box).toArray();
  }

  private static Lists lists(List<String> list, Set<String> set, Map<String, Integer> map) {
    return with(new Lists(), it -> { it.list = list; it.set = set; it.map = map; });
  }

  private static Box mixed() {
    return box(list("a", 1, 1.5, true, null, 2L, BigInteger.TWO.pow(64), new Date(5), new byte[] {1}, new Book(),
        new Sku("s"), new LinkedHashSet<>(List.of(3L)), map("k", map("l", list(new Point())))));
  }

  @Override
  protected String describe(Object value) {
    if (value instanceof Short || value instanceof Byte || value instanceof Float) return value.toString();
    boolean isText = value instanceof UUID || value instanceof Character || value instanceof java.net.URI;
    return isText ? "\"" + value + "\"" : null;
  }

  {
    spring(twin("Spring: scalar members", new Scalars()));
    spring(twin("Spring: classes and containers, and a final class has an id", new Order()));
    spring(twin("Spring: an Object member", mixed()));
    spring(twin("Spring: a URL in an Object member", box(url("http://localhost/a"))));
    spring(twin("Spring: a class within itself", with(new Node(), it -> it.next = new Node())));
    spring(twin("Spring: roots", list(new Item(), 1L))).write(map("k", 1L)).write(new LinkedHashSet<>(List.of("a")))
        .write(new Point()).write(new Date(5)).write(BigInteger.TWO.pow(64)).write("a").write(1).write(1.5).write(true);
    spring(twin("Spring: a Long at the root has no id", 1L));
    spring(twin("Spring: NullValue", NullValue.INSTANCE));
    spring(twin("Spring: Java arrays", new Rows()));
    spring(twin("Spring × @JsonTypeInfo: it counts only where its class is declared", new Paid()));
    spring(twin("Spring × @JsonTypeInfo: a root has its own id, and cannot be read as Object", new Card()));
    spring(twin("Spring × @JsonTypeInfo: on properties", new Placed()));
    spring(twin("Spring × any-getter: the entries have ids", with(new Loose(), it -> it.rest = map("a", 1L, "b", list(new Item())))));
    spring(twin("Spring × NON_EMPTY: empty containers are left out", new Sparse()));
    spring(twin("Spring: a map with the key @class", map("@class", "x")))
        .read("['java.util.LinkedHashMap',{'@class':'x'}]");

    fromSpring("Spring: other lists", boxes(new LinkedList<>(List.of(1)), new ArrayDeque<>(List.of(1)),
        new Vector<>(List.of(1)), Arrays.asList(1), List.of(), List.of(1), List.of(1, 2, 3), Collections.emptyList(),
        Collections.singletonList(1), Collections.unmodifiableList(list(1)),
        Collections.unmodifiableList(new LinkedList<>(List.of(1))), new CopyOnWriteArrayList<>(List.of(1))));
    fromSpring("Spring: other sets", boxes(new HashSet<>(Set.of(1)), new TreeSet<>(Set.of(1)), Set.of(), Set.of(1),
        Collections.emptySet(), Collections.singleton(1), Collections.unmodifiableSet(new HashSet<>(Set.of(1)))));
    fromSpring("Spring: other maps", boxes(new HashMap<>(Map.of("k", 1L)), new TreeMap<>(Map.of("k", 1)),
        new ConcurrentHashMap<>(Map.of("k", 1)), Map.of(), Map.of("k", 1), Collections.emptyMap(),
        Collections.singletonMap("k", 1), Collections.unmodifiableMap(map("k", 1))));
    fromSpring("Spring: other scalars", boxes((short) 1, (byte) 1, 1.5f, 'c', new UUID(1, 2), java.net.URI.create("a:b"),
        new BigDecimal("1.50"), BigInteger.ONE, Long.MAX_VALUE, new java.sql.Timestamp(5), new java.sql.Date(5)));
    fromSpring("Spring: other classes in declared members", lists(List.of("a"), Set.of("a"), Map.of("k", 1)),
        lists(Arrays.asList("a"), new HashSet<>(Set.of("a")), new TreeMap<>(Map.of("k", 1))),
        with(new Lists(), it -> it.at = new java.sql.Timestamp(5)));
    fromSpring("Spring: an immutable root has no id, and cannot be read", List.of("a"), Set.of(1), Map.of("k", 1));

    spring(reads("Spring: the id may come last, or in an array", Object.class))
        .read("{'sku':'b','@class':'shop.Item'}", "['shop.Item',{'sku':'b'}]", "['java.lang.Integer',1]", "['java.lang.Double',1.5]");
    spring(reads("Spring: ids that are missing, unknown or do not fit", Object.class)).read("{}", "['shop.Nothing',{}]",
        "{'@class':'shop.Box','value':{'@class':'shop.Nothing'}}", "{'@class':'shop.Order','item':{'sku':'a'}}",
        "{'@class':'shop.Order','item':{'@class':'shop.Point'}}", "{'@class':'shop.Lists','list':['a']}",
        "{'@class':'shop.Lists','list':['java.util.HashSet',[]]}", "{'@class':'shop.Lists','map':{'k':1}}");
    spring(reads("Spring: a class that is not registered", Object.class)).read("['java.util.Stack',[]]");
  }

  {
    for (DefaultTyping applicability : List.of(DefaultTyping.JAVA_LANG_OBJECT, DefaultTyping.NON_FINAL)) {
      for (As include : List.of(As.PROPERTY, As.WRAPPER_ARRAY, As.WRAPPER_OBJECT)) {
        String name = applicability + " as " + include + ": ";
        typed(twin(name + "scalar members", new Scalars()), applicability, include);
        typed(twin(name + "an Object member", mixed()), applicability, include);
        typed(twin(name + "classes and containers", with(new Order(), it -> {
          if (applicability != DefaultTyping.JAVA_LANG_OBJECT) return;
          it.item = new Item();
          it.items = list(new Item());
        })), applicability, include);
        typed(twin(name + "classes with their own ids", new Paid()), applicability, include);
        typed(twin(name + "a final root", new Point()), applicability, include);
        typed(twin(name + "a declared root", list(new Item()), new TypeReference<List<Item>>() {}), applicability, include);
      }
    }
    typed(twin("NON_FINAL × @JsonUnwrapped: it is refused", new Flat()), DefaultTyping.NON_FINAL, As.PROPERTY);
    typed(reads("wrappers that are malformed", Object.class), DefaultTyping.NON_FINAL, As.WRAPPER_ARRAY)
        .read("[]", "{}", "[[]]", "['java.lang.Long',1,2]");
    typed(reads("an unknown id may read as null", Box.class), DefaultTyping.JAVA_LANG_OBJECT, As.PROPERTY)
        .disable(FAIL_ON_INVALID_SUBTYPE).read("{'value':{'@class':'shop.Nothing','a':[1]}}", "{'value':['shop.Nothing',[1]]}");
  }
}
