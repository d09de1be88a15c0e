import {
  Access,
  JsonBackReference,
  JsonManagedReference,
  JsonCreator,
  JsonMerge,
  JsonProperty,
  JsonPropertyOrder,
  JsonType,
  t,
} from "@pollock/annotations";
import { MapperFeature } from "@pollock/databind";
import { ReferencesModule } from "@pollock/references";
import { group } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

const { SORT_PROPERTIES_ALPHABETICALLY, SORT_PROPERTIES_BY_INDEX, SORT_CREATOR_PROPERTIES_BY_DECLARATION_ORDER } =
  MapperFeature;

class Account {
  @JsonProperty({ access: Access.READ_ONLY }) id = 1;
  @JsonProperty({ access: Access.WRITE_ONLY }) password = "p";
  @JsonProperty({ access: Access.READ_WRITE }) name = "n";
}
twin("INVERSE_READ_WRITE_ACCESS", new Account(), { enable: [MapperFeature.INVERSE_READ_WRITE_ACCESS] });

class Child {
  n = 1;
  @JsonBackReference() @JsonType(() => Parent) parent?: Parent;
}
class Parent {
  @JsonManagedReference() @JsonType(Child) child: Child = Object.assign(new Child(), { parent: this });
}
twin("inverse access × back reference: the link stays unwritten", new Parent(), {
  enable: [MapperFeature.INVERSE_READ_WRITE_ACCESS],
  mapper: (mapper) => mapper.registerModule(new ReferencesModule()),
});

class Indexed {
  c = 1;
  @JsonProperty({ index: 2 }) a = 2;
  @JsonProperty({ index: 1 }) b = 3;
}
twin("SORT_PROPERTIES_BY_INDEX off", new Indexed(), { disable: [SORT_PROPERTIES_BY_INDEX] });
twin("index × alphabetic: SORT_PROPERTIES_BY_INDEX off", new Indexed(), {
  disable: [SORT_PROPERTIES_BY_INDEX],
  enable: [SORT_PROPERTIES_ALPHABETICALLY],
});

@JsonCreator({ properties: ["z", "m"] })
class Made {
  @JsonType(t.int) a = 1;
  constructor(
    readonly z: number,
    readonly m: number,
  ) {}
}
const asDeclared = [SORT_PROPERTIES_ALPHABETICALLY, SORT_CREATOR_PROPERTIES_BY_DECLARATION_ORDER];
twin("creator × alphabetic: its properties come first", new Made(2, 3), { enable: [SORT_PROPERTIES_ALPHABETICALLY] });
twin("creator × alphabetic: SORT_CREATOR_PROPERTIES_BY_DECLARATION_ORDER", new Made(2, 3), { enable: asDeclared });
twin("creator × alphabetic: by declaration, but not first", new Made(2, 3), {
  enable: asDeclared,
  disable: [MapperFeature.SORT_CREATOR_PROPERTIES_FIRST],
});

@JsonPropertyOrder({ alphabetic: true })
@JsonCreator({ properties: ["z", "m"] })
class Sorted extends Made {}
twin("creator × order: an alphabetic class sorts its creator's properties", new Sorted(2, 3));

class Merged {
  @JsonMerge() s = "a";
  @JsonMerge() n = 1;
}
twin("a scalar that cannot merge is replaced", new Merged());
twin("IGNORE_MERGE_FOR_UNMERGEABLE off", new Merged(), { disable: [MapperFeature.IGNORE_MERGE_FOR_UNMERGEABLE] });

class Lettered {
  iPhone = 1;
  @JsonProperty() getIPhone(): number {
    return this.iPhone;
  }
  @JsonProperty() setIPhone(value: number): void {
    this.iPhone = value;
  }
}
twin("FIX_FIELD_NAME_UPPER_CASE_PREFIX off", new Lettered());
twin("FIX_FIELD_NAME_UPPER_CASE_PREFIX on", new Lettered(), {
  enable: [MapperFeature.FIX_FIELD_NAME_UPPER_CASE_PREFIX],
});
