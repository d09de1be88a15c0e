import {
  Access,
  JsonAlias,
  JsonIgnoreProperties,
  JsonNaming,
  JsonProperty,
  JsonPropertyOrder,
  JsonType,
  t,
} from "@pollock/annotations";
import { DeserializationFeature, MapperFeature, type ObjectMapper, PropertyNamingStrategies } from "@pollock/databind";
import { group, map } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Awkward {
  x = 1;
  firstName = 2;
  userID = 3;
  theWWWSite = 4;
  URLPath = 5;
  line2Text = 6;
  sha256 = 7;
  aB = 8;
  _hidden = 9;
  __twice = 10;
  _Upper = 11;
  has_Mixed = 12;
  snake_case = 13;
  end_ = 14;
  $cash = 15;
  Title = 16;
  ALL = 17;
  étéÉtat = 18;
  a1B2c = 19;
}
for (const name of [
  "LOWER_CAMEL_CASE",
  "UPPER_CAMEL_CASE",
  "SNAKE_CASE",
  "UPPER_SNAKE_CASE",
  "LOWER_CASE",
  "KEBAB_CASE",
  "LOWER_DOT_CASE",
] as const) {
  twin(name, new Awkward(), { mapper: (m) => m.setPropertyNamingStrategy(PropertyNamingStrategies[name]) });
}

const snake = { mapper: (m: ObjectMapper) => m.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE) };

class Plain {
  innerValue = 1;
}
@JsonNaming(PropertyNamingStrategies.KEBAB_CASE)
class Kebab {
  @JsonType(Plain) myPart = new Plain();
}
class KebabChild extends Kebab {
  childValue = 2;
}
@JsonNaming()
class OptedOut {
  myValue = 1;
}
twin("JsonNaming overrides the mapper for one class", new Kebab(), snake);
twin("naming × inheritance: a subclass keeps the strategy", new KebabChild());
twin("an empty JsonNaming turns the strategy off", new OptedOut(), snake);

@JsonNaming((member) => `x-${member}`)
class Custom {
  myValue = 1;
}
twin("a strategy can be the user's", new Custom());

class Explicit {
  @JsonProperty() firstName = 1;
  @JsonProperty("lastName") lastName = 2;
}
twin("naming × rename: an explicit name stays", new Explicit(), snake);
twin("naming × rename: ALLOW_EXPLICIT_PROPERTY_RENAMING", new Explicit(), {
  ...snake,
  enable: [MapperFeature.ALLOW_EXPLICIT_PROPERTY_RENAMING],
});

class Aliased {
  @JsonAlias("oldName") newName = 1;
}
twin("alias × naming: an alias is not translated", new Aliased(), snake);

@JsonIgnoreProperties("api_key")
class Listed {
  userId = 1;
  apiKey = 2;
}
twin("ignored names × naming: the list has JSON names", new Listed(), snake);

class Guarded {
  @JsonProperty({ access: Access.READ_ONLY }) userId = 1;
}
twin("read-only × naming: neither name sets it", new Guarded(), {
  ...snake,
  disable: [DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES],
});

@JsonPropertyOrder(["third_one", "secondOne"])
class Ordered {
  firstOne = 1;
  secondOne = 2;
  thirdOne = 3;
}
twin("order × naming: either name places a property", new Ordered(), snake);

class Keyed {
  @JsonType(t.map(String, t.int)) byName = map({ someKey: 1 });
}
twin("naming × map key: keys are not translated", new Keyed(), snake);

class Accessors {
  _unitPrice = 1;
  get unitPrice() {
    return this._unitPrice;
  }
  set unitPrice(price: number) {
    this._unitPrice = price;
  }
}
twin("naming × accessors: their name is translated", new Accessors(), snake);

twin("naming × case-insensitive: the translated name matches", new Plain(), {
  ...snake,
  enable: [MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES],
});
