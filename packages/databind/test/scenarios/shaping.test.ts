import {
  Access,
  Include,
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonGetter,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonInclude,
  JsonNaming,
  JsonProperty,
  JsonPropertyOrder,
  JsonSetter,
  JsonType,
  JsonUnwrapped,
  Nulls,
  t,
} from "@pollock/annotations";
import { DeserializationFeature, MapperFeature, PropertyNamingStrategies } from "@pollock/databind";
import { test } from "uvu";
import { both, fails, made, same } from "../support.js";

both("scenario 1: rename a field, hide another, and fix the key order", (newMapper) => {
  @JsonPropertyOrder(["age", "full_name", "id"])
  class Person {
    city = "Leeds";
    @JsonProperty("person_id") id = 1;
    @JsonProperty("full_name") name = "Ada";
    @JsonIgnore() draft = true;
    age = 36;
  }
  const mapper = newMapper();
  same(mapper.writeValueAsString(new Person()), '{"age":36,"full_name":"Ada","person_id":1,"city":"Leeds"}');
  same(mapper.readValue('{"full_name":"Bo","draft":false}', Person), made(Person, { name: "Bo" }));
  fails(() => mapper.readValue('{"name":"Bo"}', Person), "UNRECOGNIZED_PROPERTY", "/name");
});

both("scenario 2: accept aliases, and keys in another letter case", (newMapper) => {
  class Author {
    @JsonAlias(["fName", "f_name"]) firstName = "";
    title = "";
  }
  const mapper = newMapper();
  for (const key of ["firstName", "fName", "f_name"]) same(mapper.readValue(`{"${key}":"a"}`, Author).firstName, "a");
  same(mapper.writeValueAsString(new Author()), '{"firstName":"","title":""}');
  fails(() => mapper.readValue('{"Title":"Dr"}', Author), "UNRECOGNIZED_PROPERTY", "/Title");
  mapper.enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
  same(mapper.readValue('{"Title":"Dr","FNAME":"a"}', Author), made(Author, { title: "Dr", firstName: "a" }));
});

both("scenario 3: snake_case everywhere, kebab-case in one class, and a strategy of one's own", (newMapper) => {
  @JsonNaming(PropertyNamingStrategies.KEBAB_CASE)
  class Headers {
    maxAge = 1;
  }
  class Reply {
    statusCode = 200;
    @JsonType(Headers) replyHeaders = new Headers();
  }
  const mapper = newMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
  same(mapper.writeValueAsString(new Reply()), '{"status_code":200,"reply_headers":{"max-age":1}}');
  same(mapper.readValue('{"reply_headers":{"max-age":5}}', Reply).replyHeaders.maxAge, 5);
  mapper.setPropertyNamingStrategy((member) => `$${member}`);
  same(mapper.writeValueAsString(new Reply()), '{"$statusCode":200,"$replyHeaders":{"max-age":1}}');
  same(mapper.readValue('{"$statusCode":404}', Reply).statusCode, 404);
});

both("scenario 4: leave out null, empty or default values, and read null as an empty list", (newMapper) => {
  class Post {
    note: string | null = null;
    title = "";
    @JsonInclude(Include.NON_EMPTY) @JsonSetter({ nulls: Nulls.AS_EMPTY }) @JsonType(t.array(String)) tags = ["new"];
  }
  @JsonInclude(Include.NON_DEFAULT)
  class Query {
    size = 20;
    page = 0;
  }
  const mapper = newMapper();
  const post = mapper.readValue('{"tags":null}', Post);
  same(post.tags, []);
  same(mapper.writeValueAsString(post), '{"note":null,"title":""}');
  same(mapper.writeValueAsString(new Query()), "{}");
  same(mapper.writeValueAsString(made(Query, { size: 0 })), '{"size":0}');
  same(mapper.setSerializationInclusion(Include.NON_NULL).writeValueAsString(post), '{"title":""}');
  same(mapper.setSerializationInclusion(Include.NON_EMPTY).writeValueAsString(post), "{}");
});

both("scenario 5: take a password in and never write it, and write an id and never read it", (newMapper) => {
  class Account {
    @JsonProperty({ access: Access.READ_ONLY }) id = 1;
    @JsonProperty({ access: Access.WRITE_ONLY }) password = "";
  }
  const mapper = newMapper();
  const account = mapper.readValue('{"id":9,"password":"s3cret"}', Account);
  same(account, made(Account, { password: "s3cret" }));
  same(mapper.writeValueAsString(account), '{"id":1}');
});

both("scenario 6: write a value from a method, and read one through a method", (newMapper) => {
  class Name {
    #parts: string[] = [];
    @JsonGetter("name") joined() {
      return this.#parts.join(" ");
    }
    @JsonSetter("name") split(text: string) {
      this.#parts = text.split(/\s+/);
    }
    @JsonProperty() getWordCount() {
      return this.#parts.length;
    }
  }
  const mapper = newMapper();
  const name = mapper.readValue('{"name":"Ada   King","wordCount":7}', Name);
  same(mapper.writeValueAsString(name), '{"name":"Ada King","wordCount":2}');
});

both("scenario 7: flatten an address into its person, with a prefix and a suffix", (newMapper) => {
  class Address {
    street = "";
    city = "";
  }
  class Person {
    name = "";
    @JsonUnwrapped({ prefix: "home_" }) @JsonType(Address) home?: Address;
    @JsonUnwrapped({ suffix: "_work" }) @JsonType(Address) work?: Address;
  }
  const mapper = newMapper();
  const text = '{"name":"Ada","home_street":"a","home_city":"b","street_work":"c","city_work":"d"}';
  const person = mapper.readValue(text, Person);
  same(person.home, made(Address, { street: "a", city: "b" }));
  same(person.work, made(Address, { street: "c", city: "d" }));
  same(mapper.writeValueAsString(person), text);
  fails(() => mapper.readValue('{"city":"b"}', Person), "UNRECOGNIZED_PROPERTY", "/city");
});

both("scenario 8: keep unknown keys and write them again, or ignore them", (newMapper) => {
  class Closed {
    id = 0;
  }
  class Open extends Closed {
    @JsonAnyGetter() @JsonAnySetter() rest = new Map<string, unknown>();
  }
  @JsonIgnoreProperties({ ignoreUnknown: true })
  class Tolerant extends Closed {}
  const mapper = newMapper();
  const text = '{"id":1,"z":{"a":[null]},"7":true}';
  same([...mapper.readValue(text, Open).rest.keys()], ["z", "7"]);
  same(mapper.writeValueAsString(mapper.readValue(text, Open)), text);
  same(mapper.readValue(text, Tolerant), made(Tolerant, { id: 1 }));
  fails(() => mapper.readValue(text, Closed), "UNRECOGNIZED_PROPERTY", "/z");
  mapper.disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  same(mapper.readValue(text, Closed), made(Closed, { id: 1 }));
});

test.run();
