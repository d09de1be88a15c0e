import {
  bundle,
  FormatFeature,
  Include,
  JsonAnyGetter,
  JsonAutoDetect,
  JsonFormat,
  JsonIgnoreType,
  JsonInclude,
  JsonProperty,
  JsonPropertyOrder,
  JsonRawValue,
  JsonRootName,
  JsonSerialize,
  JsonType,
  JsonValue,
  t,
  Visibility,
} from "@pollock/annotations";
import {
  DeserializationFeature,
  JsonMappingError,
  MapperFeature,
  SerializationFeature,
  type JsonSerializer,
} from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, fails, made, same, thrown } from "../support.js";

both("scenario 9: write a wrapper as its one value, and embed ready-made JSON", (newMapper) => {
  class Sku {
    @JsonValue() code = "A1";
    cached = 1;
  }
  class Skus {
    @JsonValue() getItems() {
      return [new Sku(), new Sku()];
    }
  }
  class Product {
    sku = new Sku();
    related = new Skus();
    @JsonRawValue() specs = '{"kg": 1.50}';
    @JsonAnyGetter() more = { spare: new Sku() };
  }
  const mapper = newMapper();
  same(
    mapper.writeValueAsString(new Product()),
    '{"sku":"A1","related":["A1","A1"],"specs":{"kg": 1.50},"spare":"A1"}',
  );
  const error = thrown(() => mapper.writeValueAsString(made(Product, { specs: '1,"admin":true' })));
  assert.instance(error, JsonMappingError);
  same(error.pointer, "/specs");
});

both("scenario 10: wrap the root by annotation or for one call, and unwrap it", (newMapper) => {
  @JsonRootName("user")
  class User {
    id = 1;
  }
  const mapper = newMapper();
  same(mapper.writer().withRootName("users").writeValueAsString([new User()]), '{"users":[{"id":1}]}');
  same(mapper.readerFor(t.array(User)).withRootName("users").readValue('{"users":[{"id":1}]}'), [new User()]);
  same(mapper.writeValueAsString(new User()), '{"id":1}');
  mapper.enable(SerializationFeature.WRAP_ROOT_VALUE, DeserializationFeature.UNWRAP_ROOT_VALUE);
  same(mapper.writeValueAsString(new User()), '{"user":{"id":1}}');
  same(mapper.readValue('{"user":{"id":2}}', User), made(User, { id: 2 }));
  fails(() => mapper.readValue('{"person":{"id":2}}', User), "MISMATCHED_INPUT");
});

both("scenario 11: read a field that is sometimes one object and sometimes a list", (newMapper) => {
  class Item {
    id = 0;
  }
  class Feed {
    @JsonFormat({ with: FormatFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY }) @JsonType(t.array(Item)) items: Item[] = [];
    @JsonType(t.array(Item)) others: Item[] = [];
  }
  const mapper = newMapper();
  const items = [made(Item, { id: 1 })];
  same(mapper.readValue('{"items":{"id":1}}', Feed).items, items);
  same(mapper.readValue('{"items":[{"id":1}]}', Feed).items, items);
  fails(() => mapper.readValue('{"others":{"id":1}}', Feed), "MISMATCHED_INPUT", "/others");
  mapper.enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
  same(mapper.readValue('{"others":{"id":1}}', Feed).others, items);
});

both("scenario 12: write enums by name or index, sorted map entries, and a null map key", (newMapper) => {
  enum Size {
    Small,
    Large,
  }
  const nullAsText: JsonSerializer<string | null> = { serialize: (key, gen) => gen.writeFieldName(key ?? "none") };
  class Stock {
    @JsonType(t.enum(Size)) size = Size.Large;
    @JsonSerialize({ keyUsing: nullAsText }) counts = new Map([
      ["b", 1],
      [null, 2],
      ["a", 3],
    ]);
  }
  const writer = newMapper().writer();
  same(writer.writeValueAsString(new Stock()), '{"size":"Large","counts":{"b":1,"none":2,"a":3}}');
  const tidy = writer.with(
    SerializationFeature.WRITE_ENUMS_USING_INDEX,
    SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS,
  );
  same(tidy.writeValueAsString(new Stock()), '{"size":1,"counts":{"none":2,"a":3,"b":1}}');
  fails(() => writer.writeValueAsString(new Stock().counts), "UNWRITABLE_VALUE");
});

both("scenario 13: drop every property of one type, also through a mix-in", (newMapper) => {
  @JsonIgnoreType()
  class Connection {
    host = "db";
  }
  class Pooled extends Connection {}
  class Logger {
    level = 1;
  }
  @JsonIgnoreType()
  class Dropped {}
  class Service {
    name = "a";
    @JsonType(Connection) main = new Connection();
    pool = new Pooled();
    @JsonType(Logger) log = new Logger();
  }
  const mapper = newMapper();
  same(mapper.writeValueAsString(new Service()), '{"name":"a","log":{"level":1}}');
  mapper.addMixIn(Logger, Dropped);
  same(mapper.writeValueAsString(new Service()), '{"name":"a"}');
  same(mapper.readValue('{"main":{"host":"x"},"pool":{"host":"x"},"log":{"level":9}}', Service), new Service());
});

both("scenario 14: bundle annotations, turn them all off, and expose only annotated members", (newMapper) => {
  const Compact = bundle(JsonInclude(Include.NON_NULL), JsonPropertyOrder(["id"]));
  @Compact()
  class Row {
    @JsonProperty("title") name = "a";
    note = null;
    id = 1;
    get label() {
      return "b";
    }
  }
  @JsonAutoDetect({ fieldVisibility: Visibility.NONE, getterVisibility: Visibility.NONE })
  class Guarded extends Row {}
  same(newMapper().writeValueAsString(new Row()), '{"id":1,"title":"a","label":"b"}');
  const bare = newMapper().disable(MapperFeature.USE_ANNOTATIONS);
  same(bare.writeValueAsString(new Row()), '{"name":"a","note":null,"id":1,"label":"b"}');
  same(newMapper().writeValueAsString(new Guarded()), '{"title":"a"}');
  fails(() => newMapper().readValue('{"id":2}', Guarded), "UNRECOGNIZED_PROPERTY", "/id");
});

test.run();
