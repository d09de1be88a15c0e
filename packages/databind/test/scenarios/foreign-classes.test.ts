import {
  JsonCreator,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonProperty,
  JsonSerialize,
  JsonType,
  JsonUnwrapped,
} from "@pollock/annotations";
import { type JsonSerializer } from "@pollock/databind";
import { test } from "uvu";
import { both, fails, made, same } from "../support.js";

class Doc {
  id = "d1";
  title = "a";
}

both("scenario 22: rename, hide and give a creator to a library's class through a mix-in", (newMapper) => {
  class Rect {
    cache = "x";
    constructor(readonly w: number) {}
  }
  class Square extends Rect {}
  class Banner extends Rect {
    @JsonProperty("span") override readonly w: number = 9;
  }
  @JsonCreator({ properties: ["w"] })
  class RectMixIn {
    @JsonProperty("width") w!: number;
    @JsonIgnore() cache!: string;
  }
  const mapper = newMapper().addMixIn(Rect, RectMixIn);
  same(mapper.readValue('{"width":2,"cache":"y"}', Rect), new Rect(2));
  same(mapper.writeValueAsString([new Rect(2), new Square(3), new Banner(0)]), '[{"width":2},{"width":3},{"span":9}]');
  same(newMapper().toPlain(new Rect(2)), { w: 2, cache: "x" });
});

both("scenario 23: give one class other names in a copy of the mapper, and at one endpoint", (newMapper) => {
  class Mongo {
    @JsonProperty("_id") id!: string;
  }
  class Orient {
    @JsonProperty("@rid") id!: string;
  }
  class Legacy extends Mongo {
    @JsonProperty("TITLE") title!: string;
  }
  const mapper = newMapper().addMixIn(Doc, Mongo);
  same(mapper.writeValueAsString(new Doc()), '{"_id":"d1","title":"a"}');
  same(mapper.copy().addMixIn(Doc, Orient).writeValueAsString(new Doc()), '{"@rid":"d1","title":"a"}');
  same(mapper.writer().withMixIn(Doc, Legacy).writeValueAsString(new Doc()), '{"_id":"d1","TITLE":"a"}');
  same(mapper.writeValueAsString(new Doc()), '{"_id":"d1","title":"a"}');
});

both("scenario 24: make a property required for updates only, through a mix-in on one reader", (newMapper) => {
  class WithId {
    @JsonProperty({ required: true }) id!: string;
  }
  const creating = newMapper().readerFor(Doc);
  const replacing = creating.withMixIn(Doc, WithId);
  fails(() => replacing.readValue('{"title":"b"}'), "MISSING_PROPERTY", "/id");
  same(replacing.readValue('{"id":"d2"}'), made(Doc, { id: "d2" }));
  same(creating.readValue('{"title":"b"}'), made(Doc, { title: "b" }));
});

both("scenario 25: replace one field's serializer, and write a proxy as its base type", (newMapper) => {
  const shouting: JsonSerializer<string> = { serialize: (text, gen) => gen.writeString(text.toUpperCase()) };
  class Loud {
    @JsonSerialize({ using: shouting }) title!: string;
  }
  class DocProxy extends Doc {
    handler = "internal";
  }
  @JsonSerialize({ as: Doc })
  class AsDoc {}
  class Folder {
    @JsonSerialize({ as: Doc }) first = new DocProxy();
  }
  same(newMapper().addMixIn(Doc, Loud).writeValueAsString(new Doc()), '{"id":"d1","title":"A"}');
  same(newMapper().writeValueAsString(new DocProxy()), '{"id":"d1","title":"a","handler":"internal"}');
  same(newMapper().writeValueAsString(new Folder()), '{"first":{"id":"d1","title":"a"}}');
  same(newMapper().addMixIn(DocProxy, AsDoc).writeValueAsString(new DocProxy()), '{"id":"d1","title":"a"}');
});

both("scenario 26: wrap an object by delegation: unwrap it, ignore two properties, add one", (newMapper) => {
  class User {
    name = "Ada";
    hash = "h";
    salt = "s";
  }
  class Profile {
    @JsonUnwrapped() @JsonIgnoreProperties(["hash", "salt"]) @JsonType(User) user = new User();
    get initial() {
      return this.user.name[0];
    }
  }
  const mapper = newMapper();
  same(mapper.writeValueAsString(new Profile()), '{"name":"Ada","initial":"A"}');
  same(mapper.readValue('{"name":"Bo","hash":"x","initial":"B"}', Profile).user, made(User, { name: "Bo" }));
  same(mapper.writeValueAsString(new User()), '{"name":"Ada","hash":"h","salt":"s"}');
});

test.run();
