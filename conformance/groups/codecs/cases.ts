import { Include, JsonCreator, JsonDeserialize, JsonInclude, JsonSerialize, JsonType, t } from "@pollock/annotations";
import { type JsonGenerator, type JsonParser } from "@pollock/core";
import {
  type DeserializationContext,
  PropertyNamingStrategies,
  type SerializationContext,
  SimpleModule,
} from "@pollock/databind";
import { group, map, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

class Upper {
  serialize(value: string | null, gen: JsonGenerator) {
    gen.writeString(value?.toUpperCase() ?? "N/A");
  }
}
class Lower {
  deserialize(parser: JsonParser) {
    if (!parser.getText()) throw new RangeError();
    return parser.getText().toLowerCase();
  }
}
const upperKey = { serialize: (key: string, gen: JsonGenerator) => gen.writeFieldName(key.toUpperCase()) };
const lowerKey = { deserializeKey: (key: string) => key.toLowerCase() };

class Using {
  @JsonSerialize({ using: Upper }) @JsonDeserialize({ using: Lower }) s: string | null = "a";
}
twin("using replaces a property's codec, but not for null", new Using(), { also: [set(new Using(), { s: null })] });

class Contents {
  @JsonSerialize({ contentUsing: Upper }) @JsonDeserialize({ contentUsing: Lower }) @JsonType(t.array(String)) list = [
    "a",
    null,
  ];
  @JsonSerialize({ keyUsing: upperKey }) @JsonDeserialize({ keyUsing: lowerKey }) @JsonType(t.map(String, String)) map =
    map({ k: "v" });
}
twin("contentUsing and keyUsing", new Contents());

class Missing {
  @JsonSerialize({ nullsUsing: Upper }) a = null;
  @JsonSerialize({ nullsUsing: Upper }) b = "b";
  @JsonSerialize({ nullsUsing: Upper }) @JsonInclude(Include.NON_NULL) c = null;
}
twin("nullsUsing × inclusion: it writes a null even under NON_NULL", new Missing());

@JsonCreator({ properties: "s" })
class Made {
  @JsonSerialize({ using: Upper }) @JsonDeserialize({ using: Lower }) s: string;
  constructor(s: string) {
    this.s = s;
  }
}
twin("using × creator: the codec reads the argument", new Made("a"));

class Base {
  a = 1;
}
class Derived extends Base {
  b = 2;
}
class Narrowed {
  @JsonSerialize({ as: Base }) @JsonDeserialize({ as: Derived }) @JsonType(Base) one: Base = new Derived();
  @JsonSerialize({ contentAs: Base }) @JsonDeserialize({ contentAs: Derived }) @JsonType(t.array(Base)) many: Base[] = [
    new Derived(),
  ];
}
twin("as and contentAs pick another class", new Narrowed());

abstract class Animal {
  name = "a";
}
class Dog extends Animal {
  good = true;
}
twin("a module maps an abstract type", [new Dog()], {
  type: t.array(Animal),
  mapper: (m) => m.registerModule(new SimpleModule("dogs").addAbstractTypeMapping(Animal, Dog)),
});

const toStars = (count: number) => "*".repeat(count);
const fromStars = (stars: string) => stars.length;
class Rated {
  @JsonSerialize({ converter: toStars }) @JsonDeserialize({ converter: fromStars, from: String }) one: number | null =
    2;
  @JsonSerialize({ contentConverter: toStars })
  @JsonDeserialize({ contentConverter: fromStars })
  @JsonType(t.array(t.int))
  many = [1, 3];
}
twin("converters change a value and its elements", new Rated(), { also: [set(new Rated(), { one: null })] });

class Money {
  cents = 150;
}
const moneyWriter = {
  serialize(money: Money, gen: JsonGenerator, context: SerializationContext) {
    gen.writeStartArray();
    context.defaultSerializeValue(money.cents, gen);
    gen.writeString(String(context.getAttribute("currency")));
    gen.writeEndArray();
  },
};
const moneyReader = {
  deserialize: (parser: JsonParser, context: DeserializationContext) =>
    set(new Money(), { cents: context.readTree(parser).path(0).asInt() }),
};
@JsonSerialize({ using: moneyWriter })
@JsonDeserialize({ using: moneyReader })
class Price extends Money {}
class Till {
  @JsonType(Money) money = new Money();
  after = 1;
}
twin("module × attribute: codecs see the writer's attributes", new Till(), {
  mapper: (m) =>
    m.registerModule(new SimpleModule("money").addSerializer(Money, moneyWriter).addDeserializer(Money, moneyReader)),
  writer: (w) => w.withAttribute("currency", "EUR"),
});
twin("using on a class", new Price(), { writer: (w) => w.withAttribute("currency", "EUR") });

class Labels {
  @JsonType(t.map(String, String)) map = map({ k: "v" });
}
const casing = new SimpleModule("case")
  .addSerializer(String, new Upper())
  .addDeserializer(String, new Lower())
  .addKeySerializer(String, upperKey)
  .addKeyDeserializer(String, lowerKey);
twin("a module replaces the codecs of a built-in type", new Labels(), { mapper: (m) => m.registerModule(casing) });

class Naming {
  name?: string;
  createContextual(_context: unknown, property?: { name: string }) {
    return set(new Naming(), { name: property?.name });
  }
  serialize(value: string, gen: JsonGenerator) {
    gen.writeString(`${this.name}=${value}`);
  }
}
class Named {
  @JsonSerialize({ using: Naming }) firstOne = "a";
  @JsonSerialize({ using: Naming }) secondOne = "b";
}
twin("contextual codec × naming: it sees the JSON name", new Named(), {
  mapper: (m) => m.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE),
});
