import {
  type Class,
  type IdKey,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonProperty,
  JsonPropertyOrder,
  JsonType,
  JsonView,
  ObjectIdGenerators,
  type ObjectIdResolver,
  t,
} from "@pollock/annotations";
import { type ObjectMapper, PropertyNamingStrategies } from "@pollock/databind";
import { ReferencesModule } from "@pollock/references";
import { group, type Options, set } from "../../harness/case.js";

const { cases, reads, twin } = group();
export { cases };

const mapper = (m: ObjectMapper) => m.registerModule(new ReferencesModule());
const mixed = (target: Class, mixIn: Class): Options => ({ mapper, mixIns: [[target, mixIn]] });
const twice = <T>(value: T) => [value, value];
const SEQUENCE = { generator: ObjectIdGenerators.IntSequenceGenerator };
const BY_ID = { generator: ObjectIdGenerators.PropertyGenerator, property: "id" };

@JsonIdentityInfo(SEQUENCE)
class Node {
  name = "n";
  @JsonType(() => Node) next: Node | null = null;
}
@JsonIdentityInfo({ generator: ObjectIdGenerators.UUIDGenerator })
class ByUuid {}
@JsonIdentityInfo({ generator: ObjectIdGenerators.StringIdGenerator })
class ByString {}
const ring = new Node();
ring.next = set(new Node(), { next: ring });
const loop = new Node();
loop.next = loop;
const nodes = { mapper, type: t.array(Node) };
twin("a sequence numbers the objects of a cycle, afresh for each call", ring, { mapper, also: [ring] });
twin("an object may refer to itself", loop, { mapper });
twin("a shared object is written once", twice(new Node()), nodes);
twin("a sequence id is coerced as an integer is", twice(new Node()), nodes);
twin("an object with no sequence id", [new Node()], nodes);
twin("a repeated id", [new Node(), new Node()], nodes);
twin("an id that is never defined", new Node(), { mapper });
reads("UUIDs as ids", t.array(Node), mixed(Node, ByUuid));
reads("strings as ids", t.array(Node), mixed(Node, ByString));

@JsonIdentityInfo(BY_ID)
class User {
  name = "u";
  @JsonType(t.int) id = 7;
  @JsonType(() => User) boss: User | null = null;
}
@JsonIdentityInfo(BY_ID)
class Big {
  @JsonType(t.long) id = 9007199254740993n;
}
@JsonIdentityInfo({ ...BY_ID, property: "sku" })
class Part {
  @JsonProperty("sku") code = "p";
}
@JsonIdentityInfo({ ...BY_ID, property: "key" })
class Keyless {
  n = 1;
}
@JsonPropertyOrder(["boss", "name"])
class Ordered {}
@JsonIdentityInfo({ ...BY_ID, property: "Id" })
class ByTranslatedId {}
@JsonIdentityInfo(BY_ID)
class Draft {
  @JsonType(t.int) id: number | null = null;
}
const chief = new User();
chief.boss = chief;
const users = { mapper, type: t.array(User) };
twin("a property is the id, and is written first", chief, { mapper });
twin("an initial value defines no id", [new User()], users);
twin("an object whose id is null is written in full each time", twice(new Draft()), { mapper, type: t.array(Draft) });
twin("two objects with one id are both written, and not read", [new User(), new User()], users);
twin("a long id keeps its digits", twice(new Big()), { mapper, type: t.array(Big) });
twin("object id × rename: the id goes by its JSON name", twice(new Part()), { mapper, type: t.array(Part) });
twin("object id × naming: the id goes by its translated name", twice(new User()), {
  type: t.array(User),
  mixIns: [[User, ByTranslatedId]],
  mapper: (m) => mapper(m).setPropertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE),
});
twin("object id × order: the id stays first", new User(), mixed(User, Ordered));
twin("the id property must exist", new Keyless(), { mapper });

@JsonIdentityInfo(SEQUENCE)
class Left {}
@JsonIdentityInfo(SEQUENCE)
class Right {}
class Both {
  @JsonType(t.array(Left)) left = twice(new Left());
  @JsonType(t.array(Right)) right = twice(new Right());
}
@JsonIdentityInfo({ ...SEQUENCE, scope: Right })
class OwnScope {}
@JsonIdentityInfo({ ...BY_ID, scope: () => Desk })
class Desk {
  id = 1;
}
@JsonIdentityInfo({ ...BY_ID, scope: () => Lamp })
class Lamp {
  id = 1;
}
class Room {
  @JsonType(t.array(Desk)) desks = twice(new Desk());
  @JsonType(t.array(Lamp)) lamps = twice(new Lamp());
}
twin("classes share one sequence", new Both(), { mapper });
twin("a scope has a sequence of its own", new Both(), mixed(Right, OwnScope));
twin("scopes keep equal property ids apart", new Room(), { mapper });

class Plain {
  id = 3;
}
class Holder {
  @JsonIdentityInfo({ ...SEQUENCE, property: "ref" }) @JsonType(Plain) a = new Plain();
  @JsonIdentityInfo({ ...SEQUENCE, property: "ref" }) @JsonType(Plain) b = this.a;
  @JsonType(Plain) c = this.a;
}
class Shelf {
  @JsonIdentityInfo(BY_ID) @JsonType(t.array(Plain)) all = twice(new Plain());
}
class Twig extends Node {
  green = true;
}
@JsonIdentityInfo({ generator: ObjectIdGenerators.None })
class Leaf extends Node {}
class Loose {
  @JsonType(t.unknown) a: unknown = new Node();
  @JsonType(t.unknown) b = this.a;
}
twin("identity on a property holds there alone", new Holder(), { mapper });
twin("identity on a list is for its elements", new Shelf(), { mapper });
twin("object id × inheritance: a subclass has ids too", twice(new Twig()), { mapper, type: t.array(Twig) });
twin("None undoes an inherited identity", twice(new Leaf()), { mapper, type: t.array(Leaf) });
twin("an untyped member writes ids, and reads them as data", new Loose(), { mapper });

class Task {
  @JsonIdentityReference({ alwaysAsId: true }) @JsonType(User) owner = new User();
  @JsonIdentityReference({ alwaysAsId: true }) @JsonType(t.array(User)) watchers = [this.owner];
  @JsonType(t.array(User)) users = [this.owner];
}
@JsonIdentityReference({ alwaysAsId: true })
class AlwaysAsId {}
class Directory implements ObjectIdResolver {
  resolveId({ key }: IdKey) {
    return typeof key === "number" && key >= 100 ? set(new User(), { id: key, name: "found" }) : undefined;
  }
}
@JsonIdentityInfo({ ...BY_ID, resolver: Directory })
class LookedUp {}
class Pointer {
  @JsonIdentityReference({ alwaysAsId: true }) @JsonType(Node) first = new Node();
  @JsonType(Node) full = this.first;
}
twin("alwaysAsId writes the id even where the object comes first", new Task(), { mapper });
twin("alwaysAsId on a class", twice(new User()), { ...mixed(User, AlwaysAsId), type: t.array(User) });
twin("alwaysAsId takes a number from the sequence", new Pointer(), { mapper });
twin("a resolver finds objects that the document lacks", new Task(), mixed(User, LookedUp));

class Public {}
class Private {}
class Desks {
  @JsonView(Private) @JsonType(Node) hidden = new Node();
  @JsonType(Node) shown = this.hidden;
}
twin("object id × view: the first visible place has the object", new Desks(), { mapper, view: Public });
twin("object id × updating: the target takes the id", new User(), {
  mapper,
  updating: () => set(new User(), { name: "kept" }),
});
