import {
  type Class,
  JsonAlias,
  JsonBackReference,
  JsonCreator,
  JsonFormat,
  JsonIgnoreProperties,
  JsonManagedReference,
  JsonMerge,
  JsonProperty,
  JsonType,
  JsonView,
  Shape,
  t,
} from "@pollock/annotations";
import { DeserializationFeature, type ObjectMapper } from "@pollock/databind";
import { ReferencesModule } from "@pollock/references";
import { group, type Options, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

const mapper = (m: ObjectMapper) => m.registerModule(new ReferencesModule());
const mixed = (...mixIns: [target: Class, mixIn: Class][]): Options => ({ mapper, mixIns });

class Car {
  name = "c";
  @JsonManagedReference() @JsonType(() => Engine) engine: Engine | null = null;
}
class Engine {
  @JsonType(t.int) power = 1;
  @JsonBackReference() @JsonType(Car) car: Car | null = null;
}
function car(power = 1) {
  const made = new Car();
  return set(made, { engine: set(new Engine(), { power, car: made }) });
}
class Public {}
class Private {}
class EngineIsPrivate {
  @JsonView(Private) engine: unknown;
}
class CarIsPrivate {
  @JsonView(Private) car: unknown;
}
class Merging {
  @JsonMerge() engine: unknown;
}
class Renaming {
  @JsonProperty("motor") @JsonAlias("m") engine: unknown;
}
@JsonFormat({ shape: Shape.ARRAY })
class AsArray {}
twin("a child points back at its parent", car(), { mapper });
twin("a child alone has no parent", car().engine!, { mapper });
twin("the parent replaces a back reference in the input", car(), { mapper });
twin("back reference × view: a hidden child is not read", car(), { ...mixed([Car, EngineIsPrivate]), view: Public });
twin("back reference × view: a hidden link is set all the same", car(), {
  ...mixed([Engine, CarIsPrivate]),
  view: Public,
});
twin("back reference × updating: a new child points at the target", car(), { mapper, updating: () => car() });
twin("back reference × merge: the child is kept", car(), { ...mixed([Car, Merging]), updating: () => car(5) });
twin("back reference × rename: the link holds under any name", car(), mixed([Car, Renaming]));
twin("back reference × array shape: the link takes no place", car(), mixed([Car, AsArray], [Engine, AsArray]));

class Node {
  n = 1;
  @JsonManagedReference() @JsonType(() => t.array(Node)) children: Node[] = [];
  @JsonBackReference() @JsonType(() => Node) parent: Node | null = null;
}
function over(child: Node) {
  child.parent = set(new Node(), { children: [child] });
  return child.parent;
}
twin("each level of a tree points at the one above", over(over(new Node())), { mapper });
twin("back reference × single value: a list of one is linked", over(new Node()), {
  mapper,
  enable: [DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY],
});

class Shop {
  @JsonManagedReference("stock") @JsonType(() => t.set(Item)) stock = new Set<Item>();
  @JsonManagedReference("sale") @JsonType(() => t.map(String, Item)) sale = new Map<string, Item>();
}
class Item {
  n = 1;
  @JsonBackReference("stock") @JsonType(Shop) stockedBy: Shop | null = null;
  @JsonBackReference("sale") @JsonType(Shop) soldBy: Shop | null = null;
}
const stocked = new Shop();
stocked.stock.add(set(new Item(), { stockedBy: stocked }));
const selling = new Shop();
selling.sale.set("k", set(new Item(), { soldBy: selling }));
twin("a named pair links a set", stocked, { mapper });
twin("a named pair links a map", selling, { mapper });

class Twice {
  @JsonManagedReference() @JsonType(() => Half) left: Half | null = null;
  @JsonManagedReference() @JsonType(() => Half) right: Half | null = null;
}
class Half {
  n = 1;
  @JsonBackReference() @JsonType(Twice) whole: Twice | null = null;
}
class Lonely {
  @JsonManagedReference("other") @JsonType(Half) half: Half | null = null;
}
class Stranger {
  @JsonManagedReference() @JsonType(Half) half: Half | null = null;
}
class Torn {
  n = 1;
  @JsonBackReference() @JsonType(Car) a: Car | null = null;
  @JsonBackReference() @JsonType(Car) b: Car | null = null;
}
twin("two managed references share one back reference", new Twice(), { mapper });
twin("a managed reference needs a back reference of its name", new Lonely(), { mapper });
twin("a back reference must fit the parent", new Stranger(), { mapper });
twin("two back references need two names", new Torn(), { mapper });

@JsonCreator({ properties: "title" })
class Book {
  @JsonType(String) readonly title: string;
  @JsonManagedReference() @JsonType(() => t.array(Page)) pages: Page[] = [];
  constructor(title: string) {
    this.title = title;
  }
}
@JsonCreator({ properties: "number" })
class Page {
  @JsonType(t.int) readonly number: number;
  @JsonBackReference() @JsonType(Book) book: Book | null = null;
  constructor(number: number) {
    this.number = number;
  }
}
const book = new Book("t");
book.pages.push(set(new Page(1), { book }));
twin("back reference × creator: children may come before the arguments", book, { mapper });

class Team {
  @JsonType(() => t.array(Player)) players: Player[] = [];
}
class Player {
  n = 1;
  @JsonType(Team) team: Team | null = null;
}
class TeamMixIn {
  @JsonManagedReference() players: unknown;
}
class PlayerMixIn {
  @JsonBackReference() team: unknown;
}
class CutTeam {
  @JsonIgnoreProperties("team") players: unknown;
}
class CutPlayer {
  @JsonIgnoreProperties("players") team: unknown;
}
const team = new Team();
team.players.push(set(new Player(), { team }));
twin("back reference × mix-in: it brings both sides", team, mixed([Team, TeamMixIn], [Player, PlayerMixIn]));
twin("a back reference alone is only left out", team, mixed([Player, PlayerMixIn]));
twin("cycle × ignoring: it is cut from either side", team, {
  mixIns: [
    [Team, CutTeam],
    [Player, CutPlayer],
  ],
  also: team.players,
});
