import {
  type IdKey,
  JsonBackReference,
  JsonCreator,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonIgnoreProperties,
  JsonManagedReference,
  JsonType,
  t,
} from "@pollock/annotations";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { BY_ID, BY_SEQUENCE, eachEngine, fails, make, Person, same, withReferences } from "./support.js";

withReferences(test, "36: parent and children through managed and back references", (mapper) => {
  class Order {
    @JsonManagedReference() @JsonType(() => t.array(Line)) lines: Line[] = [];
  }
  class Line {
    sku = "";
    @JsonBackReference() @JsonType(Order) order?: Order;
  }
  const json = '{"lines":[{"sku":"a"},null,{"sku":"b"}]}';
  const order = mapper.readValue(json, Order);
  assert.is(order.lines[0].order, order);
  assert.is(order.lines[2].order, order);
  assert.is(mapper.writeValueAsString(order), json);
});

withReferences(test, "36: several named pairs in one class, over a set, a map and a record", (mapper) => {
  class Account {
    @JsonManagedReference("from") @JsonType(() => t.set(Mail)) sent = new Set<Mail>();
    @JsonManagedReference("to") @JsonType(() => t.map(String, Mail)) inbox = new Map<string, Mail>();
    @JsonManagedReference("to") @JsonType(() => t.record(t.array(Mail))) folders: Record<string, Mail[]> = {};
  }
  class Mail {
    @JsonBackReference("from") @JsonType(Account) from?: Account;
    @JsonBackReference("to") @JsonType(Account) to?: Account;
  }
  const json = '{"sent":[{}],"inbox":{"a":{}},"folders":{"old":[{}]}}';
  const account = mapper.readValue(json, Account);
  const mails = [...account.sent, account.inbox.get("a")!, account.folders.old[0]];
  same(
    mails.map(({ from, to }) => [from && from === account, to && to === account]),
    [
      [true, undefined],
      [undefined, true],
      [undefined, true],
    ],
  );
  assert.is(mapper.writeValueAsString(account), json);
});

withReferences(test, "36: managed and back references on immutable classes", (mapper) => {
  @JsonCreator({ properties: "songs" })
  class Album {
    @JsonManagedReference() @JsonType(() => t.array(Song)) readonly songs: readonly Song[];
    constructor(songs: Song[]) {
      this.songs = Object.freeze(songs);
      Object.freeze(this);
    }
  }
  @JsonCreator({ properties: "title" })
  class Song {
    @JsonType(String) readonly title: string;
    @JsonBackReference() @JsonType(Album) #album?: Album;
    constructor(title: string) {
      this.title = title;
      Object.freeze(this);
    }
    isOn(album: Album) {
      return this.#album === album;
    }
  }
  const json = '{"songs":[{"title":"a"}]}';
  const album = mapper.readValue(json, Album);
  assert.ok(album.songs[0].isOn(album));
  assert.is(mapper.writeValueAsString(album), json);
});

withReferences(test, "36: managed and back references through mix-ins", (mapper) => {
  class Folder {
    parent?: Folder;
    children: Folder[] = [];
  }
  class FolderMixIn {
    @JsonBackReference() @JsonType(Folder) parent?: Folder;
    @JsonManagedReference() @JsonType(t.array(Folder)) children!: Folder[];
  }
  const json = '{"children":[{"children":[{"children":[]}]}]}';
  const root = mapper.addMixIn(Folder, FolderMixIn).readValue(json, Folder);
  assert.is(root.children[0].children[0].parent!.parent, root);
  assert.is(mapper.writeValueAsString(root), json);
});

withReferences(test, "37: many-to-many by object ids, from a property and from a sequence", (mapper) => {
  @JsonIdentityInfo(BY_ID)
  class Student {
    id = "";
    @JsonType(() => t.array(Course)) courses: Course[] = [];
  }
  @JsonIdentityInfo(BY_SEQUENCE)
  class Course {
    @JsonType(t.array(Student)) students: Student[] = [];
  }
  const [ann, bob] = [make(Student, { id: "ann" }), make(Student, { id: "bob" })];
  const [art, law] = [make(Course, { students: [ann, bob] }), make(Course, { students: [bob] })];
  [ann.courses, bob.courses] = [[art], [art, law]];
  const json =
    '[{"id":"ann","courses":[{"@id":1,"students":["ann",{"id":"bob","courses":[1,{"@id":2,"students":["bob"]}]}]}]},"bob"]';
  assert.is(mapper.writeValueAsString([ann, bob]), json);
  const [a, b] = mapper.readValue(json, t.array(Student));
  assert.is(a.courses[0], b.courses[0]);
  assert.is(b.courses[1].students[0], b);
  assert.is(b.courses[0].students[0], a);
});

withReferences(test, "37: many-to-many by back references", (mapper) => {
  class Post {
    title = "";
    @JsonManagedReference() @JsonType(() => t.array(Tag)) tags: Tag[] = [];
  }
  @JsonIdentityInfo(BY_ID)
  class Tag {
    id = "";
    @JsonBackReference() @JsonType(t.array(Post)) posts?: Post[];
  }
  const json =
    '[{"title":"a","tags":["x"]},{"title":"b","tags":[{"id":"x"},"x",{"id":"y"}]},{"title":"c","tags":["x"]}]';
  const [a, b] = mapper.readValue(json, t.array(Post));
  assert.is(a.tags[0], b.tags[0]);
  same(
    b.tags.map(({ posts }) =>
      posts!
        .map(({ title }) => title)
        .sort()
        .join(),
    ),
    ["a,b,c", "a,b,c", "b"],
  );
});

withReferences(test, "37: relations always as ids, resolved by a lookup", (mapper) => {
  const stored = make(Person, { id: 7 });
  const asked: IdKey[] = [];
  const resolver = {
    resolveId: (id: IdKey, context: any) => (asked.push(id), context.getAttribute("people").get(id.key)),
  };
  class Task {
    @JsonIdentityInfo({ ...BY_ID, resolver })
    @JsonIdentityReference({ alwaysAsId: true })
    @JsonType(t.array(Person))
    owners: Person[] = [];
  }
  assert.is(mapper.writeValueAsString(make(Task, { owners: [stored, stored] })), '{"owners":[7,7]}');
  const reader = mapper.readerFor(Task).withAttribute("people", new Map([[7, stored]]));
  same(
    reader.readValue('{"owners":[7,7]}').owners.map((each) => each === stored),
    [true, true],
  );
  same(asked, [{ key: 7, scope: Person, type: Person }]);
  fails(() => reader.readValue('{"owners":[8]}'), "UnresolvedReferenceError", /Person 8/, "/owners/0");
});

eachEngine(test, "38: cut a cycle from either side with @JsonIgnoreProperties on the property", (newMapper) => {
  class Author {
    name = "Ann";
    @JsonIgnoreProperties("author") @JsonType(() => t.array(Book)) books: Book[] = [];
  }
  class Book {
    title = "Up";
    @JsonIgnoreProperties("books") @JsonType(Author) author = new Author();
  }
  const book = new Book();
  book.author.books.push(book);
  assert.is(newMapper().writeValueAsString(book), '{"title":"Up","author":{"name":"Ann"}}');
  assert.is(newMapper().writeValueAsString(book.author), '{"name":"Ann","books":[{"title":"Up"}]}');
});

class Shelf {
  @JsonType(() => t.array(Jar)) jars: Jar[] = [];
}
class Jar {
  @JsonType(Shelf) shelf?: Shelf;
}

eachEngine(test, "38: a cycle with no annotation gives an error that shows the loop and the ways out", (newMapper) => {
  const shelf = new Shelf();
  shelf.jars.push(new Jar(), make(Jar, { shelf }));
  const mapper = newMapper();
  for (const write of [mapper.writeValueAsString, mapper.writeValueAsBytes, mapper.toPlain, mapper.valueToTree]) {
    const error = fails(
      () => write.call(mapper, shelf),
      "JsonMappingError",
      /Shelf\.jars\[1\] → Jar\.shelf → Shelf\./,
      "/jars/1/shelf",
    );
    assert.is(error.code, "CYCLE");
    for (const way of ["@JsonIgnoreProperties", "@JsonBackReference", "@JsonIdentityInfo", "@pollock/references"])
      assert.match(error.message, way);
  }
});

eachEngine(test, "38: a cycle is found before a wide graph is written over and over", (newMapper) => {
  let visits = 0;
  class Hub {
    get spokes() {
      visits++;
      return [this, this];
    }
  }
  fails(() => newMapper().writeValueAsString(new Hub()), "JsonMappingError", /cycle/);
  assert.ok(visits <= 1000, `${visits} visits`);
});

eachEngine(test, "without the module, an object that is merely shared is written twice", (newMapper) => {
  const jar = new Jar();
  const json = newMapper().writeValueAsString(make(Shelf, { jars: [jar, jar] }));
  assert.is(json, '{"jars":[{},{}]}');
  const { jars } = newMapper().readValue(json, Shelf);
  assert.is.not(jars[0], jars[1]);
});

withReferences(test, "pitfall: two stops share one hub, which holds those very stops", (mapper) => {
  @JsonIdentityInfo(BY_ID)
  class Stop {
    id = 0;
    @JsonType(() => Hub) hub?: Hub;
  }
  @JsonIdentityInfo(BY_ID)
  class Hub {
    id = 0;
    @JsonType(t.array(Stop)) stops: Stop[] = [];
  }
  for (const each of [Stop, Hub]) Object.defineProperty(each, "name", { value: "e" });
  const stops = mapper.readValue('[{"id":1,"hub":{"id":1,"stops":[1,2]}},{"id":2,"hub":1}]', t.array(Stop));
  assert.instance(stops[0].hub, Hub);
  assert.is(stops[0].hub, stops[1].hub);
  same(
    stops[0].hub!.stops.map((each) => stops.indexOf(each)),
    [0, 1],
  );
});

test.run();
