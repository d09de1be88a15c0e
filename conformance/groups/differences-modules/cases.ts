import {
  As,
  Id,
  JsonBackReference,
  JsonCreator,
  JsonDeserialize,
  JsonIdentityInfo,
  JsonManagedReference,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  JsonTypeName,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import type { ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { group, map, set } from "../../harness/case.js";

const { cases, reads, twin } = group();
export { cases };

const mapper = (m: ObjectMapper) => m.registerModules(new PolymorphismModule(), new ReferencesModule());
const BY_ID = { generator: ObjectIdGenerators.PropertyGenerator, property: "id" };

@JsonTypeInfo({ use: Id.NAME, property: "kind" })
@JsonSubTypes(() => [{ value: Payment, name: "pay" }])
abstract class Event {}
@JsonTypeInfo({ use: Id.NAME, property: "via" })
@JsonSubTypes(() => [{ value: CardPayment, name: "card" }])
abstract class Payment extends Event {}
class CardPayment extends Payment {
  sum = 1;
}
twin("type ids nest", new CardPayment(), {
  mapper,
  type: Event,
  instead: {
    write: '{"kind":"pay","via":"card","sum":1}',
    '{"kind":"pay","via":"card"}': "CardPayment{sum: 1}",
    '{"via":"card","sum":2,"kind":"pay"}': "CardPayment{sum: 2}",
  },
});

@JsonTypeInfo({ use: Id.NAME, property: "type" })
@JsonTypeName("dog")
class Dog {
  @JsonType(t.int) bark = 1;
}
const writing = (m: ObjectMapper, value: unknown) => m.writeValueAsString(value);
twin("a root list's elements keep their type ids", [new Dog()], {
  mapper,
  type: t.array(Dog),
  writing,
  instead: { write: '[{"type":"dog","bark":1}]' },
});
twin("a root map's values keep their type ids", map({ k: new Dog() }), {
  mapper,
  type: t.map(String, Dog),
  writing,
  instead: { write: '{"k":{"type":"dog","bark":1}}' },
});

class Crate {
  @JsonTypeInfo({ use: Id.NAME, include: As.EXTERNAL_PROPERTY, property: "kind" }) @JsonType(Dog) pet: Dog | null =
    null;
}
twin("a null with no external id is read back", new Crate(), {
  mapper,
  instead: { '{"pet":null}': "Crate{pet: null}" },
});
reads("a fault under an external id has its whole path", Crate, {
  mapper,
  instead: {
    '{"kind":"dog","pet":{"bark":"x"}}': "!MismatchedInputError at /pet/bark",
    '{"pet":{"bark":"x"},"kind":"dog"}': "!MismatchedInputError at /pet/bark",
    '{"kind":"cow","pet":{}}': "!InvalidTypeIdError at /pet",
    '{"pet":{},"kind":"cow"}': "!InvalidTypeIdError at /pet",
  },
});
reads("an update sets a value with an external id", Crate, {
  mapper,
  updating: () => new Crate(),
  instead: { '{"pet":{"bark":2},"kind":"dog"}': "Crate{pet: Dog{bark: 2}}" },
});

@JsonIdentityInfo(BY_ID)
@JsonCreator({ properties: "id" })
class Town {
  @JsonType(t.int) readonly id: number;
  @JsonType(() => Town) twin: Town | null = null;
  constructor(id: number) {
    this.id = id;
  }
}
reads("a field waits for an object whose creator has not run", Town, {
  mapper,
  instead: { '{"twin":{"twin":1,"id":2},"id":1}': "Town{id: 1, twin: Town{id: 2, twin: Town#1}}" },
});

@JsonIdentityInfo(BY_ID)
@JsonDeserialize({ builder: () => CakeBuilder })
class Cake {
  @JsonType(t.int) id = 1;
}
class CakeBuilder {
  #cake = new Cake();
  withId(id: number) {
    this.#cake.id = id;
    return this;
  }
  build() {
    return this.#cake;
  }
}
reads("an id stands for what a builder built", t.array(Cake), {
  mapper,
  instead: { '[{"id":2},2]': "[Cake{id: 2}, Cake#1]", '[2,{"id":2}]': "[Cake{id: 2}, Cake#1]" },
});

@JsonIdentityInfo(BY_ID)
class Stop {
  id = 1;
  @JsonType(() => Hub) hub: Hub | null = null;
}
@JsonIdentityInfo(BY_ID)
class Hub {
  id = 1;
  @JsonType(t.array(Stop)) stops: Stop[] = [];
}
reads("property ids are scoped by their class", t.array(Stop), {
  mapper,
  instead: {
    '[{"id":1,"hub":{"id":1,"stops":[1,2]}},{"id":2,"hub":1}]':
      "[Stop{hub: Hub{id: 1, stops: [Stop#1, Stop{hub: Hub#2, id: 2}]}, id: 1}, Stop#3]",
  },
});

class Post {
  @JsonManagedReference() @JsonType(() => t.array(Tag)) tags: Tag[] = [];
}
class Tag {
  text = "t";
  @JsonBackReference() @JsonType(t.array(Post)) posts: Post[] = [];
}
class Club {
  @JsonManagedReference() @JsonType(() => t.array(Member)) members: Member[] = [];
}
class Member {
  @JsonBackReference() @JsonType(t.set(Club)) clubs = new Set<Club>();
}
const post = new Post();
post.tags.push(set(new Tag(), { posts: [post] }));
twin("a list as a back reference is filled", post, {
  mapper,
  instead: { '{"tags":[{"text":"t"}]}': 'Post{tags: [Tag{posts: [Post#1], text: "t"}]}' },
});
reads("a set as a back reference is filled", Club, {
  mapper,
  instead: { '{"members":[{},{}]}': "Club{members: [Member{clubs: Set[Club#1]}, Member{clubs: Set[Club#1]}]}" },
});

@JsonCreator({ properties: "songs" })
class Album {
  @JsonManagedReference() @JsonType(() => t.array(Song)) readonly songs: Song[];
  constructor(songs: Song[]) {
    this.songs = songs;
  }
}
class Song {
  @JsonBackReference() @JsonType(Album) album: Album | null = null;
}
class House {
  @JsonManagedReference() @JsonType(() => Door) door: Door | null = null;
}
@JsonDeserialize({ builder: () => DoorBuilder })
class Door {
  width = 1;
  @JsonBackReference() @JsonType(House) house: House | null = null;
}
class DoorBuilder {
  #door = new Door();
  withWidth(width: number) {
    this.#door.width = width;
    return this;
  }
  build() {
    return this.#door;
  }
}
reads("children that are a creator's argument are linked", Album, {
  mapper,
  instead: { '{"songs":[{}]}': "Album{songs: [Song{album: Album#1}]}" },
});
reads("a child that comes from a builder is linked", House, {
  mapper,
  instead: { '{"door":{"width":2}}': "House{door: Door{house: House#1, width: 2}}" },
});
