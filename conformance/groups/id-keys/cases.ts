import {
  Id,
  JsonAnyGetter,
  JsonAnySetter,
  JsonIdentityInfo,
  JsonSerialize,
  JsonSubTypes,
  JsonType,
  JsonTypeId,
  JsonTypeInfo,
  JsonTypeName,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import { DeserializationFeature, type ObjectMapper, SerializationFeature } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { group, map, set } from "../../harness/case.js";

const { cases, twin, reads } = group();
export { cases };

const mapper = (m: ObjectMapper) => m.registerModule(new PolymorphismModule()).registerModule(new ReferencesModule());
const KIND = { use: Id.NAME, property: "kind" };

enum Kind {
  MEMO,
  INVOICE,
}
@JsonTypeInfo(KIND)
@JsonSubTypes(() => [{ value: Paper, names: ["MEMO", "INVOICE"] }])
class Paper {
  @JsonTypeId() @JsonType(t.enum(Kind)) kind = Kind.MEMO;
  pages = 1;
}
/** Java dumps an enum by its name. */
export const describe = (value: unknown): string | undefined =>
  value instanceof Paper ? `Paper{kind: "${Kind[value.kind]}", pages: ${value.pages}}` : undefined;
twin("JsonTypeId × enum: the id is the member's name", new Paper(), {
  mapper,
  also: [set(new Paper(), { kind: Kind.INVOICE })],
});
twin("JsonTypeId × enum index: the id is still the name", new Paper(), {
  mapper,
  enable: [SerializationFeature.WRITE_ENUMS_USING_INDEX],
});

reads("an unknown enum key may read as a null key", t.map(t.enum(["A"]), t.int), {
  enable: [DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL],
});

@JsonTypeInfo(KIND)
@JsonTypeName("loud")
class Loud {
  @JsonTypeId() @JsonSerialize({ converter: (text: string) => text.toUpperCase() }) word = "loud";
}
twin("JsonTypeId × converter: the id is not converted", new Loud(), { mapper });

@JsonTypeInfo(KIND)
@JsonTypeName("disc")
class Disc {
  readonly kind = "disc";
  radius = 1;
}
twin("a member that repeats the type id", new Disc(), { mapper, instead: { write: '{"kind":"disc","radius":1}' } });

@JsonTypeInfo(KIND)
@JsonTypeName("blank")
class Blank {
  @JsonType(String) kind: string | null = null;
}
twin("a member with no initial value beside the type id", set(new Blank(), { kind: "blank" }), {
  mapper,
  instead: { write: '{"kind":"blank"}', '{"kind":"blank"}': 'Blank{kind: "blank"}' },
});

class Open {
  size = 1;
  @JsonAnyGetter() @JsonAnySetter() others = new Map<string, unknown>();
}
twin("an any-getter gives the key of a property", set(new Open(), { others: map({ size: 2 }) }), {
  instead: { write: '{"size":1}' },
});

@JsonIdentityInfo({ generator: ObjectIdGenerators.IntSequenceGenerator, property: "id" })
class Row {
  id = 42;
}
twin("a member under the key of a generated object id", new Row(), { mapper });

@JsonTypeInfo({ use: Id.NAME, property: "is" })
@JsonSubTypes(() => [{ value: Won, name: "won" }])
abstract class Outcome<L, R> {
  declare readonly sides?: [L, R];
}
@JsonType(t.generic(Outcome, String, t.variable(0)))
class Won<R> extends Outcome<string, R> {
  @JsonType(t.variable(0)) value!: R;
}
reads("a subclass binds one of two type arguments", t.generic(Outcome, String, t.int), { mapper });
