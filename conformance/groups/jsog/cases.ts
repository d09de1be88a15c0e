import {
  As,
  type Class,
  Id,
  JsonCreator,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  JsonView,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import type { ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { group, map, type Options, set } from "../../harness/case.js";

const { cases, reads, twin } = group();
export { cases };

const mapper = (m: ObjectMapper) => m.registerModules(new ReferencesModule(), new PolymorphismModule());
const mixed = (target: Class, mixIn: Class): Options => ({ mapper, mixIns: [[target, mixIn]] });
const twice = <T>(value: T) => [value, value];
const JSOG = { generator: ObjectIdGenerators.JSOGGenerator };

@JsonIdentityInfo(JSOG)
class Node {
  name = "n";
  @JsonType(() => Node) next: Node | null = null;
}
@JsonIdentityInfo({ ...JSOG, property: "key" })
class ByKey {}
const NODES = t.array(Node);
const ring = new Node();
ring.next = set(new Node(), { next: ring });
twin("a cycle is numbered afresh for each call", ring, { mapper, also: [ring] });
twin("a shared object is written once", twice(new Node()), { mapper, type: NODES });
reads("a reference may come before its object", NODES, { mapper });
reads("other spellings of an id", NODES, { mapper });
reads("an object with no id, or with that of another", NODES, { mapper });
reads("only the first key makes a reference", NODES, { mapper });
reads("odd ids", NODES, { mapper });
const NO_ID = "!MismatchedInputError at /0/@ref";
reads("a reference that holds no id", NODES, {
  mapper,
  instead: { '[{"@ref":null}]': NO_ID, '[{"@ref":{}}]': NO_ID, '[{"@ref":["1"]}]': NO_ID },
});
reads("an id that is never defined", Node, { mapper });
twin("the id may have another key", twice(new Node()), { ...mixed(Node, ByKey), type: NODES });

class Index {
  @JsonType(t.map(String, Node)) byName = new Map<string, Node>();
  @JsonType(t.set(Node)) all = new Set<Node>();
}
@JsonIdentityInfo(JSOG)
@JsonCreator({ properties: "name" })
class Made {
  @JsonType(String) readonly name: string;
  @JsonType(() => Made) next: Made | null = null;
  constructor(name: string) {
    this.name = name;
  }
}
class Pointer {
  @JsonIdentityReference({ alwaysAsId: true }) @JsonType(Node) first = new Node();
  @JsonType(Node) full = this.first;
}
@JsonIdentityInfo(JSOG)
class Tag {
  text = "t";
}
@JsonIdentityInfo({ generator: ObjectIdGenerators.IntSequenceGenerator })
class Counted {}
class Mixed {
  @JsonType(Node) node = new Node();
  @JsonType(Tag) tag = new Tag();
  @JsonType(Tag) again = this.tag;
}
class Public {}
class Private {}
class Desks {
  @JsonView(Private) @JsonType(Node) hidden = new Node();
  @JsonType(Node) shown = this.hidden;
}
const node = new Node();
twin(
  "JSOG × map: values are references",
  set(new Index(), { byName: map({ a: node, "@ref": node }), all: new Set([node]) }),
  { mapper },
);
reads("JSOG × map: a value may come before its object", Index, { mapper });
twin("JSOG × creator: a built object is shared", twice(new Made("m")), { mapper, type: t.array(Made) });
twin("JSOG × alwaysAsId: the reference comes first", new Pointer(), {
  mapper,
  instead: { write: '{"first":{"@ref":"1"},"full":{"@id":"1","name":"n","next":null}}' },
});
twin("classes share one sequence", new Mixed(), { mapper });
twin("JSOG × sequence: each counts for itself", new Mixed(), mixed(Tag, Counted));
twin("JSOG × view: the first visible place has the object", new Desks(), { mapper, view: Public });
twin("JSOG × updating: the target takes the id", new Node(), {
  mapper,
  updating: () => set(new Node(), { name: "kept" }),
});

@JsonIdentityInfo(JSOG)
@JsonTypeInfo({ use: Id.NAME })
@JsonSubTypes(() => [{ value: Dog, name: "dog" }])
abstract class Pet {
  @JsonType(() => Pet) friend: Pet | null = null;
}
class Dog extends Pet {}
@JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_OBJECT })
class InObject {}
@JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_ARRAY })
class InArray {}
const dog = new Dog();
dog.friend = dog;
const type = t.array(Pet);
twin("JSOG × type id: a reference has none", twice(dog), { mapper, type });
twin("JSOG × wrapper object: a reference is not wrapped", twice(dog), { ...mixed(Pet, InObject), type });
twin("JSOG × wrapper array: a reference is not wrapped", twice(dog), { ...mixed(Pet, InArray), type });
