import {
  defineAnnotation,
  JsonClassDescription,
  JsonFilter,
  JsonGetter,
  JsonIgnore,
  JsonProperty,
  JsonPropertyDescription,
  JsonSerialize,
  JsonType,
  JsonView,
  t,
} from "@pollock/annotations";
import {
  filterOutAllExcept,
  MapperFeature,
  PropertyNamingStrategies,
  serializeAllExcept,
  SimpleModule,
  type BeanProperty,
  type DatabindContext,
  type JsonSerializer,
} from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, made, refusal, same } from "../support.js";

class Public {}
class Extended extends Public {}
class Internal extends Extended {}

both("scenario 27: views that inherit, with unmarked properties in or out, for reading too", (newMapper) => {
  class User {
    @JsonView(Public) name = "a";
    @JsonView(Extended) mail = "b";
    @JsonView(Internal) role = "c";
    unmarked = "d";
  }
  const mapper = newMapper();
  const keysIn = (view: typeof Public) =>
    Object.keys(JSON.parse(mapper.writerWithView(view).writeValueAsString(new User())));
  const read = () => mapper.readerFor(User).withView(Extended).readValue('{"mail":"x","role":"x","unmarked":"x"}');
  same(keysIn(Public), ["name", "unmarked"]);
  same(keysIn(Internal), ["name", "mail", "role", "unmarked"]);
  same(read(), made(User, { mail: "x", unmarked: "x" }));
  mapper.disable(MapperFeature.DEFAULT_VIEW_INCLUSION);
  same(keysIn(Extended), ["name", "mail"]);
  same(read(), made(User, { mail: "x" }));
  same(mapper.toPlain(new User()), { ...new User() });
});

both("scenario 28: choose properties for each call with a filter, also from a mix-in", (newMapper) => {
  class Row {
    a = 1;
    @JsonProperty("B") b = 2;
    c = 3;
  }
  @JsonFilter("fields")
  class Filtered extends Row {}
  @JsonFilter("fields")
  class RowMixIn {}
  const writer = newMapper().writer();
  same(writer.withFilters({ fields: filterOutAllExcept("B") }).writeValueAsString(new Filtered()), '{"B":2}');
  const notA = writer.withFilters({ fields: serializeAllExcept(new Set(["a"])) });
  same(notA.writeValueAsString([new Filtered(), new Row()]), '[{"B":2,"c":3},{"a":1,"B":2,"c":3}]');
  const odd = writer.withMixIn(Row, RowMixIn).withFilters({ fields: (_name, value) => value !== 2 });
  same(odd.writeValueAsString(new Row()), '{"a":1,"c":3}');
  assert.match(
    refusal(() => writer.writeValueAsString(new Filtered())),
    "withFilters",
  );
});

both("scenario 29: hide or mask every field with one's own annotation, in the logging mapper alone", (newMapper) => {
  const Redacted = defineAnnotation<{ mask?: string }>("Redacted");
  class Login {
    user = "ada";
    @Redacted() password = "p";
    @Redacted({ mask: "****" }) card = "4242";
  }
  const redacting = new SimpleModule().modifyProperties((property) => {
    const options = property.getAnnotation(Redacted);
    if (!options) return property;
    return property.with(options.mask ? JsonSerialize({ converter: () => options.mask }) : JsonIgnore());
  });
  const mapper = newMapper();
  const logging = mapper.copy().registerModule(redacting);
  same(logging.writeValueAsString({ login: new Login() }), '{"login":{"user":"ada","card":"****"}}');
  same(mapper.writeValueAsString(new Login()), '{"user":"ada","password":"p","card":"4242"}');
});

both("scenario 30: mask a value unless the view allows it, and add one that depends on the caller", (newMapper) => {
  const masked: JsonSerializer<string> = {
    serialize: (value, gen, context) => gen.writeString(context.getActiveView() === Internal ? value : "***"),
  };
  const isCaller: JsonSerializer<string> = {
    serialize: (owner, gen, context) => gen.writeBoolean(owner === context.getAttribute("caller")),
  };
  class Card {
    @JsonSerialize({ using: masked }) number = "4242";
    @JsonGetter("mine") @JsonSerialize({ using: isCaller }) owner() {
      return "ada";
    }
  }
  const writer = newMapper().writer();
  same(writer.withView(Internal).writeValueAsString(new Card()), '{"number":"4242","mine":false}');
  same(writer.withAttribute("caller", "ada").writeValueAsString(new Card()), '{"number":"***","mine":true}');
  same(writer.withView(Public).writeValueAsString(new Card()), '{"number":"***","mine":false}');
});

both("scenario 31: write some relations as ids, with a contextual serializer", (newMapper) => {
  const AsKey = defineAnnotation<{ key: "id" | "slug" }>("AsKey");
  class Team {
    id = 7;
    slug = "core";
  }
  class ByKey implements JsonSerializer<Team> {
    constructor(private readonly key?: keyof Team) {}
    createContextual(_context: DatabindContext, property: BeanProperty | undefined) {
      return new ByKey(property?.getAnnotation(AsKey)?.key);
    }
    serialize(...[team, gen, context]: Parameters<JsonSerializer<Team>["serialize"]>) {
      context.defaultSerializeValue(this.key ? team[this.key] : { ...team }, gen);
    }
  }
  class Member {
    @AsKey({ key: "id" }) team = new Team();
    @AsKey({ key: "slug" }) @JsonType(t.array(Team)) former = [new Team()];
    guestOf = new Team();
  }
  const mapper = newMapper().registerModule(new SimpleModule().addSerializer(Team, new ByKey()));
  same(mapper.writeValueAsString(new Member()), '{"team":7,"former":["core"],"guestOf":{"id":7,"slug":"core"}}');
});

both("scenario 32: skip a relation that is not loaded, from a module, without loading it", (newMapper) => {
  const Lazy = defineAnnotation("Lazy");
  const loaded = new WeakSet<object>();
  class Author {
    name = "Ada";
    @Lazy() get books() {
      loaded.add(this);
      return ["Notes"];
    }
  }
  const orm = new SimpleModule().modifyProperties((property) =>
    property.getAnnotation(Lazy) ? property.writeIf((owner) => loaded.has(owner)) : property,
  );
  const mapper = newMapper().registerModule(orm);
  const author = new Author();
  same(mapper.writeValueAsString(author), '{"name":"Ada"}');
  assert.not(loaded.has(author));
  same(author.books, ["Notes"]);
  same(mapper.writeValueAsString(author), '{"name":"Ada","books":["Notes"]}');
});

both("scenario 33: describe a class from its annotations, and find a member's JSON name", (newMapper) => {
  const Unit = defineAnnotation<{ symbol: string }>("Unit");
  @JsonClassDescription("A parcel")
  class Parcel {
    @JsonProperty("id", { required: true }) @JsonType(t.long) trackingId!: bigint;
    @Unit({ symbol: "kg" }) @JsonPropertyDescription("With packing") grossWeight = 0;
    @JsonIgnore() draft = false;
  }
  const described = newMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).introspect(Parcel);
  same(described.getAnnotation(JsonClassDescription), { value: "A parcel" });
  same(
    described.properties.map((each) => [
      each.member,
      each.name,
      each.type.name,
      each.required,
      each.getAnnotation(Unit),
    ]),
    [
      ["trackingId", "id", "t.long", true, undefined],
      ["grossWeight", "gross_weight", "Number", false, { symbol: "kg" }],
    ],
  );
  same(described.properties[1].getAnnotation(JsonPropertyDescription), { value: "With packing" });
});

test.run();
