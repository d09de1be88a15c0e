import {
  As,
  type Class,
  Id,
  JsonAnyGetter,
  JsonAnySetter,
  JsonBackReference,
  JsonCreator,
  JsonDeserialize,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonIgnore,
  JsonManagedReference,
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

const { cases, twin } = group();
export { cases };

const mapper = (m: ObjectMapper) => m.registerModules(new PolymorphismModule(), new ReferencesModule());
const mixed = (target: Class, mixIn: Class): Options => ({ mapper, mixIns: [[target, mixIn]] });
const SEQUENCE = { generator: ObjectIdGenerators.IntSequenceGenerator };
const BY_ID = { generator: ObjectIdGenerators.PropertyGenerator, property: "id" };

@JsonIdentityInfo(BY_ID)
class Stop {
  @JsonType(t.int) id = 1;
}
class Line {
  @JsonType(Stop) first: Stop | null = null;
  @JsonType(t.array(Stop)) list: Stop[] = [];
  @JsonType(t.set(Stop)) set = new Set<Stop>();
  @JsonType(t.map(String, Stop)) map = new Map<string, Stop>();
  @JsonType(t.array(t.array(Stop))) rows: Stop[][] = [];
  @JsonType(t.array(Stop)) stops = [new Stop()];
}
class Open {
  @JsonAnyGetter() @JsonAnySetter() @JsonType(t.map(String, Stop)) rest = new Map<string, Stop>();
}
class Guarded {
  @JsonIgnore() held: Stop | null = null;
  @JsonType(t.array(Stop)) stops = [new Stop()];
  @JsonType(Stop) get stop() {
    return this.held;
  }
  set stop(stop: Stop | null) {
    this.held = stop;
  }
}
const stop = new Stop();
const line = (members: Partial<Line>) => set(new Line(), { stops: [stop], ...members });
twin("a forward reference in a field", line({ first: stop }), { mapper });
twin("forward references in a list keep their order", line({ list: [stop] }), { mapper });
twin("forward references in a set", line({ set: new Set([stop]) }), { mapper });
twin("forward references in a map keep their order", line({ map: map({ k: stop }) }), { mapper });
twin("forward references in a list of lists", line({ rows: [[stop]] }), { mapper });
twin("a forward reference in a root list", [stop, stop], { mapper, type: t.array(Stop) });
twin("forward reference × any-setter: it gets the object", set(new Open(), { rest: map({ a: stop }) }), { mapper });
twin("forward reference × setter: it gets the object", new Guarded(), { mapper });

@JsonIdentityInfo({ ...BY_ID, scope: () => Pupil })
class Pupil {
  id = 1;
  @JsonType(() => t.array(Course)) courses: Course[] = [];
}
@JsonIdentityInfo({ ...BY_ID, scope: () => Course })
class Course {
  id = 1;
  @JsonType(t.array(Pupil)) pupils: Pupil[] = [];
}
const course = new Course();
course.pupils = [1, 2].map((id) => set(new Pupil(), { id, courses: [course] }));
twin("many-to-many by object ids", course.pupils, { mapper, type: t.array(Pupil) });

@JsonIdentityInfo(BY_ID)
@JsonCreator({ properties: "id" })
class Town {
  @JsonType(t.int) readonly id: number;
  @JsonType(() => Town) twin: Town | null = null;
  constructor(id: number) {
    this.id = id;
  }
}
@JsonIdentityInfo(SEQUENCE)
@JsonCreator({ properties: "next" })
class Link {
  @JsonType(() => Link) readonly next: Link | null;
  constructor(next: Link | null) {
    this.next = next;
    Object.freeze(this);
  }
}
@JsonCreator({ properties: ["via", "stops"] })
class Trip {
  @JsonType(t.array(Stop)) readonly via: Stop[];
  @JsonType(t.array(Stop)) readonly stops: Stop[];
  constructor(via: Stop[], stops: Stop[]) {
    this.via = via;
    this.stops = stops;
    Object.freeze(this);
  }
}
@JsonDeserialize({ builder: () => FareBuilder })
class Fare {
  @JsonType(Stop) from: Stop | null = null;
  @JsonType(Stop) to: Stop | null = null;
}
class FareBuilder {
  #fare = new Fare();
  withFrom(from: Stop) {
    this.#fare.from = from;
    return this;
  }
  withTo(to: Stop) {
    this.#fare.to = to;
    return this;
  }
  build() {
    return this.#fare;
  }
}
const town = new Town(1);
town.twin = set(new Town(2), { twin: town });
const link = new Link(null);
twin("object id × creator: a cycle closes through a field", town, { mapper });
twin("object id × creator: an argument refers to an earlier object", [link, new Link(link)], {
  mapper,
  type: t.array(Link),
});
twin("forward reference × creator: a list that is an argument is completed", new Trip([stop], [stop]), { mapper });
twin("object id × builder: its methods get the shared object", set(new Fare(), { from: stop, to: stop }), { mapper });

@JsonTypeInfo({ use: Id.NAME, property: "type" })
@JsonIdentityInfo(SEQUENCE)
@JsonSubTypes(() => [
  { value: Dog, name: "dog" },
  { value: Cat, name: "cat" },
])
abstract class Animal {
  @JsonType(() => Animal) friend: Animal | null = null;
}
class Dog extends Animal {}
class Cat extends Animal {
  name = "c";
}
@JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_OBJECT })
class InObject {}
@JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_ARRAY })
class InArray {}
@JsonTypeInfo({ use: Id.NAME, property: "type", defaultImpl: Cat })
class OrCat {}
class Pair {
  @JsonType(Dog) dog = new Dog();
  @JsonType(Animal) same: Animal = this.dog;
}
class Basket {
  @JsonIdentityReference({ alwaysAsId: true }) @JsonType(Animal) best: Animal = new Cat();
  @JsonType(t.array(Animal)) all = [this.best];
}
class Public {}
class Private {}
class NameIsPrivate {
  @JsonView(Private) name: unknown;
}
const friends = new Dog();
friends.friend = set(new Cat(), { friend: friends });
const cat = new Cat();
twin("object id × type id: a reference has no type id", friends, { mapper, type: Animal });
twin("forward reference × type id: the class is known later", [cat, cat], { mapper, type: t.array(Animal) });
twin("object id × WRAPPER_OBJECT: a reference has no wrapper", friends, { ...mixed(Animal, InObject), type: Animal });
twin("object id × WRAPPER_ARRAY: a reference has no wrapper", friends, { ...mixed(Animal, InArray), type: Animal });
twin("object id × defaultImpl: a scalar is still a reference", friends, { ...mixed(Animal, OrCat), type: Animal });
twin("object id × type id: a subtype and its base share ids", new Pair(), { mapper });
twin("alwaysAsId × type id: the id stands alone", new Basket(), { mapper });
twin("both ids × view: they are in every view", friends, { ...mixed(Cat, NameIsPrivate), type: Animal, view: Public });

abstract class Account {
  @JsonType(String) code: string | null = null;
}
@JsonCreator({ properties: "code" })
class Saver extends Account {
  @JsonType(Account) backup: Account | null = null;
  constructor(code: string) {
    super();
    this.code = code;
  }
}
@JsonTypeInfo({ use: Id.NAME, property: "type" })
@JsonSubTypes({ value: Saver, name: "saver" })
@JsonIdentityInfo({ ...BY_ID, property: "code" })
class AccountMixIn {}
const saver = new Saver("a");
saver.backup = saver;
twin("both ids × mix-in: the id is a creator argument of the subtype", saver, {
  ...mixed(Account, AccountMixIn),
  type: Account,
});

@JsonTypeInfo({ use: Id.NAME, property: "type" })
@JsonSubTypes(() => [
  { value: Folder, name: "folder" },
  { value: Sheet, name: "sheet" },
])
abstract class Entry {
  @JsonBackReference() @JsonType(() => Folder) parent: Folder | null = null;
}
class Folder extends Entry {
  @JsonManagedReference() @JsonType(t.array(Entry)) entries: Entry[] = [];
}
class Sheet extends Entry {}
@JsonIdentityInfo(SEQUENCE)
class Firm {
  @JsonManagedReference() @JsonType(() => t.array(Clerk)) clerks: Clerk[] = [];
}
@JsonIdentityInfo(SEQUENCE)
class Clerk {
  @JsonBackReference() @JsonType(Firm) firm: Firm | null = null;
  @JsonType(() => Clerk) deputy: Clerk | null = null;
}
const folder = new Folder();
folder.entries.push(set(new Sheet(), { parent: folder }));
const firm = new Firm();
const clerk = new Clerk();
firm.clerks.push(set(clerk, { firm, deputy: clerk }));
twin("back reference × type id: every subtype is linked", folder, { mapper });
twin("back reference × object id: a child given by its id is linked", firm, { mapper });
