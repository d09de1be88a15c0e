import {
  Id,
  JsonCreator,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import { DeserializationFeature } from "@pollock/databind";
import { UnresolvedReferenceError } from "@pollock/references";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { BY_ID, BY_SEQUENCE, fails, Link, make, PEOPLE, Person, same, withReferences } from "./support.js";

withReferences(test, "forward references resolve in fields, arrays, sets, maps and tuples, in order", (mapper) => {
  const type = t.object({
    one: Person,
    list: PEOPLE,
    set: t.set(Person),
    map: t.map(String, Person),
    record: t.record(Person),
    pair: t.tuple(Person, Person),
    all: PEOPLE,
  });
  const read = mapper.readValue(
    '{"one":2,"list":[3,{"id":1},2],"set":[3,1,2],"map":{"c":3,"a":1,"b":2},"record":{"__proto__":3,"a":1},"pair":[3,1],"all":[1,{"id":2},{"id":3}]}',
    type,
  );
  const places = (people: Iterable<Person>) => [...people].map((each) => read.all.indexOf(each) + 1).join("");
  same([[read.one], read.list, read.set, read.map.values(), Object.values(read.record), read.pair].map(places), [
    "2",
    "312",
    "312",
    "312",
    "31",
    "31",
  ]);
  same([...read.map.keys(), ...Object.keys(read.record)], ["c", "a", "b", "__proto__", "a"]);
});

withReferences(test, "a chain of 20,000 creators, each waiting for the next, needs no deep stack", (mapper) => {
  @JsonIdentityInfo(BY_ID)
  @JsonCreator({ properties: ["id", "next"] })
  class Step {
    @JsonType(t.int) id: number;
    @JsonIdentityReference({ alwaysAsId: true }) @JsonType(() => Step) next: Step | null;
    constructor(id: number, next: Step | null) {
      [this.id, this.next] = [id, next];
    }
  }
  const json = JSON.stringify(Array.from({ length: 20_000 }, (_, id) => ({ id, next: id < 19_999 ? id + 1 : null })));
  const steps = mapper.readValue(json, t.array(Step));
  assert.ok(steps.every((step, index) => step.next === (steps[index + 1] ?? null)));
  assert.is(mapper.writeValueAsString(steps), json);
  fails(
    () => mapper.readValue('[{"id":1,"next":2},{"id":2,"next":1}]', t.array(Step)),
    "MismatchedInputError",
    /creators in a cycle/,
  );
});

withReferences(test, "ids that are never defined give one error, at the first, with all their places", (mapper) => {
  const json = '[{"id":1,"boss":8},\n{"team":[1,9,3,8],"id":2},{"id":3}]';
  const error = fails(
    () => mapper.readValue(json, PEOPLE),
    "UnresolvedReferenceError",
    /Person 8 at \/0\/boss, Person 9 at \/1\/team\/1,/,
    "/0/boss",
  );
  assert.instance(error, UnresolvedReferenceError);
  same([error.code, error.location.offset], ["UNRESOLVED_REFERENCE", json.indexOf("8")]);
  same(
    error.unresolvedIds.map(({ id, type, path, location }: any) => [id, type, path, location.line, location.offset]),
    [
      [8, Person, [0, "boss"], 1, json.indexOf("8")],
      [9, Person, [1, "team", 1], 2, json.indexOf("9")],
      [8, Person, [1, "team", 3], 2, json.lastIndexOf("8")],
    ],
  );
});

withReferences(test, "the message for many unresolved ids stays short, and its paths are JSON pointers", (mapper) => {
  const ids = JSON.stringify(Array.from({ length: 1000 }, (_, id) => id));
  const error = fails(() => mapper.readValue(ids, PEOPLE), "UnresolvedReferenceError", /and 995 more/);
  assert.is(error.unresolvedIds.length, 1000);
  assert.ok(error.message.length < 300);
  fails(() => mapper.readValue('{"a/b~":1}', t.record(Person)), "UnresolvedReferenceError", /Person 1 at \/a~1b~0\./);
});

withReferences(test, "with FAIL_ON_UNRESOLVED_OBJECT_IDS off, they read as null", (mapper) => {
  const person = mapper
    .disable(DeserializationFeature.FAIL_ON_UNRESOLVED_OBJECT_IDS)
    .readValue('{"id":1,"boss":8,"team":[9,1]}', Person);
  same([person.boss, person.team![0], person.team![1] === person], [null, null, true]);
});

withReferences(test, "a repeated id is an error at the second, also inside the first", (mapper) => {
  assert.is(
    fails(() => mapper.readValue('[{"id":1},{"id":1}]', PEOPLE), "MismatchedInputError", /Two objects/, "/1/id").code,
    "DUPLICATE_OBJECT_ID",
  );
  fails(() => mapper.readValue('{"next":{"@id":1},"@id":1}', Link), "MismatchedInputError", /Two objects/, "/next/@id");
});

withReferences(test, "a reference never gives an object of another class", (mapper) => {
  @JsonIdentityInfo(BY_SEQUENCE)
  class Key {}
  fails(
    () => mapper.readValue('[{"@id":1},1]', t.tuple(Key, Link)),
    "MismatchedInputError",
    /id of an instance of Link, but 1 is that of an instance of Key/,
    "/1",
  );
  fails(
    () => mapper.readValue('[1,{"@id":1}]', t.tuple(Link, Key)),
    "MismatchedInputError",
    /id of an instance of Link, but 1 is that of an instance of Key/,
    "/0",
  );
  @JsonIdentityInfo({ ...BY_SEQUENCE, resolver: { resolveId: () => new Key() } })
  class Lock {}
  fails(() => mapper.readValue("[1]", t.array(Lock)), "MismatchedInputError", /id of an instance of Lock/, "/0");
});

withReferences(test, "ids that come last keep their digits, and faults before them their places", (mapper) => {
  @JsonIdentityInfo(BY_ID)
  class Row {
    @JsonType(t.decimal) net?: string;
    @JsonType(t.long) id?: bigint;
  }
  const rows = mapper.readValue(
    '[9007199254740993,{"net":1.50,"id":9007199254740992},{"net":2.0,"id":"9007199254740993"}]',
    t.array(Row),
  );
  assert.is(
    mapper.writeValueAsString(rows),
    '[{"id":9007199254740993,"net":2.0},{"id":9007199254740992,"net":1.50},9007199254740993]',
  );
  const error = fails(
    () => mapper.readValue('{"next":{\n"size":[],"@id":2},"@id":1}', Link),
    "MismatchedInputError",
    /array/,
    "/next/size",
  );
  same({ ...error.location }, { line: 2, column: 8, offset: 17 });
});

withReferences(test, "ids such as __proto__ are ordinary ids", (mapper) => {
  @JsonIdentityInfo({ generator: ObjectIdGenerators.StringIdGenerator })
  class Word {}
  const words = mapper.readValue('["__proto__",{"@id":"__proto__"}]', t.array(Word));
  assert.is(words[0], words[1]);
  fails(() => mapper.readValue('["constructor"]', t.array(Word)), "UnresolvedReferenceError", /"constructor"/);
});

withReferences(test, "the UUID and string generators make a fresh UUID for each object", (mapper) => {
  for (const generator of [ObjectIdGenerators.UUIDGenerator, ObjectIdGenerators.StringIdGenerator]) {
    @JsonIdentityInfo({ generator })
    class Token {}
    const token = new Token();
    const json = mapper.writeValueAsString([token, new Token(), token]);
    const [first, second, again] = JSON.parse(json);
    assert.match(again, /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
    same([first["@id"] === again, second["@id"] === again], [true, false]);
    const read = mapper.readValue(json, t.array(Token));
    same(
      read.map((each) => read.indexOf(each)),
      [0, 1, 0],
    );
  }
});

withReferences(test, "a subclass that repeats its parent's @JsonIdentityInfo shares its ids", (mapper) => {
  @JsonTypeInfo({ use: Id.NAME })
  @JsonSubTypes(() => Car)
  @JsonIdentityInfo(BY_ID)
  class Vehicle {
    id = 1;
  }
  @JsonIdentityInfo(BY_ID)
  class Car extends Vehicle {}
  const car = new Car();
  const [a, b] = mapper.readValue(mapper.writeValueAsString([car, car]), t.array(Vehicle));
  assert.instance(a, Car);
  assert.is(a, b);
});

withReferences(test, "an object with no id cannot be referred to", (mapper) => {
  const person = new Person();
  person.boss = person;
  assert.is(fails(() => mapper.writeValueAsString(person), "JsonMappingError", /Person\.boss → Person/).code, "CYCLE");
  class Task {
    @JsonIdentityReference({ alwaysAsId: true }) @JsonType(Person) owner = make(Person);
  }
  fails(() => mapper.writeValueAsString(new Task()), "JsonMappingError", /its id "id" is null/, "/owner");
});

test.run();
