import {
  type IdKey,
  JsonBackReference,
  JsonIdentityInfo,
  JsonManagedReference,
  JsonType,
  t,
} from "@pollock/annotations";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { BY_ID, fails, Link, make, PEOPLE, Person, same, withReferences } from "./support.js";

function loop(size = 1): Link {
  const link = make(Link, { size });
  return (link.next = link);
}
const LOOP = '{"@id":1,"size":1,"next":1}';

withReferences(test, "no id or waiting reference outlives a read, even one that failed", (mapper) => {
  const reader = mapper.readerFor(PEOPLE);
  for (const before of ['[{"id":1}]', '[{"id":1,"boss":2},{"odd":1}]', '[{"id":1,"boss":2}', '[{"id":1,"boss":2}]']) {
    assert.is(reader.tryReadValue(before).ok, before === '[{"id":1}]');
    fails(() => reader.readValue("[1]"), "UnresolvedReferenceError", /of Person 1 at \/0\. /);
    same(reader.readValue('[{"id":1},{"id":2}]'), [make(Person, { id: 1 }), make(Person, { id: 2 })]);
  }
});

withReferences(test, "no id outlives a write, even one that failed", (mapper) => {
  const writer = mapper.writer();
  const link = loop();
  fails(() => writer.writeValueAsString([link, loop(0.5)]), "JsonMappingError", /Expected/, "/1/size");
  assert.is(writer.writeValueAsString(link), LOOP);
  assert.is(writer.writeValueAsString(link), LOOP);
});

withReferences(test, "a call inside a getter has ids of its own", (mapper) => {
  const link = loop();
  const outer = [link, { toJSON: () => mapper.writeValueAsString(link) }, link];
  same(JSON.parse(mapper.writeValueAsString(outer)), [JSON.parse(LOOP), LOOP, 1]);
});

withReferences(test, "a resolver class is made for each call, and is told of each object once", (mapper) => {
  const bound: unknown[][] = [];
  class Session {
    keys: unknown[] = [];
    constructor() {
      bound.push(this.keys);
    }
    resolveId = () => undefined;
    bindItem({ key }: IdKey) {
      this.keys.push(key);
    }
  }
  @JsonIdentityInfo({ ...BY_ID, resolver: Session })
  class Row {
    id = 0;
  }
  mapper.readValue('[2,{"id":1},{"id":2},1]', t.array(Row));
  mapper.readValue('{"id":3}', Row);
  same(bound, [[1, 2], [3]]);
});

const stored = new Map<unknown, object>();
class Team {
  name = "";
  @JsonManagedReference() @JsonType(() => t.array(Player)) players: Player[] = [];
}
@JsonIdentityInfo({ ...BY_ID, resolver: { resolveId: ({ key }) => stored.get(key) } })
class Player {
  id = 0;
  @JsonBackReference() @JsonType(Team) team?: Team;
}

withReferences(test, "an object that a resolver found is linked only if the call succeeds", (mapper) => {
  const player = make(Player, { id: 7 });
  stored.set(7, player);
  fails(() => mapper.readValue('[{"players":[7]},{"odd":1}]', t.array(Team)), "UnrecognizedPropertyError", /"odd"/);
  assert.is(player.team, undefined);
  const team = mapper.readValue('{"players":[7]}', Team);
  assert.is(player.team, team);
});

const faultsOf = (result: any) => result.errors.map((error: any) => `${error.code} ${error.pointer}`);

withReferences(test, "tryReadValue gives mismatches, repeated ids and unresolved ids together", (mapper) => {
  const reader = mapper.readerFor(PEOPLE);
  same(faultsOf(reader.tryReadValue('[{"id":1,"boss":9,"team":5},{"id":1},true,{"id":2,"boss":3},{"id":3,"odd":1}]')), [
    "MISMATCHED_INPUT /0/team",
    "DUPLICATE_OBJECT_ID /1/id",
    "MISMATCHED_INPUT /2",
    "UNRECOGNIZED_PROPERTY /4/odd",
    "UNRESOLVED_REFERENCE /0/boss",
  ]);
  const { value } = reader.tryReadValue('[{"id":1,"boss":2},{"id":2}]') as any;
  assert.is(value[0].boss, value[1]);
  same(faultsOf(mapper.readerFor(Team).tryReadValue('{"players":[{"id":[]},{"id":1,"odd":1}],"name":{}}')), [
    "MISMATCHED_INPUT /players/0/id",
    "UNRECOGNIZED_PROPERTY /players/1/odd",
    "MISMATCHED_INPUT /name",
  ]);
});

withReferences(test, "each value of a stream has ids of its own", async (mapper) => {
  const link = loop();
  for (const [as, json] of [
    ["lines", `${LOOP}\n${LOOP}\n`],
    ["array", `[${LOOP},${LOOP}]`],
  ] as const) {
    assert.is(await new Response(mapper.writer().writeValues([link, link], { as })).text(), json);
    const read: Link[] = [];
    for await (const each of mapper.readerFor(Link).readValues(json, { as })) read.push(each);
    same(
      read.map((each) => read.indexOf(each.next!)),
      [0, 1],
    );
  }
});

withReferences(test, "an unresolved id in a stream has its place in the whole stream", async (mapper) => {
  const stream = mapper.readerFor(Person).readValues('[{"id":1},\n{"id":2,"boss":1}]', { as: "array" });
  const values = stream[Symbol.asyncIterator]();
  assert.is((await values.next()).value.id, 1);
  const error = await values.next().catch((thrown) => thrown);
  same([error.name, error.pointer, error.location.line], ["UnresolvedReferenceError", "/1/boss", 2]);
  same([error.unresolvedIds[0].path, error.unresolvedIds[0].location], [error.path, error.location]);
});

withReferences(test, "conversions keep cycles, and resolve forward references", (mapper) => {
  const link = loop();
  for (const copy of [mapper.convertValue(link, Link), mapper.treeToValue(mapper.valueToTree(link), Link)]) {
    assert.is.not(copy, link);
    assert.is(copy.next, copy);
  }
  same(mapper.toPlain(link), JSON.parse(LOOP));
  const [a, b] = mapper.convertValue([{ boss: 2, id: 1 }, { id: 2 }], PEOPLE);
  assert.is(a.boss, b);
  const team = mapper.convertValue({ players: [{ id: 1 }] }, Team);
  assert.is(team.players[0].team, team);
  fails(() => mapper.convertValue([{ id: 1, boss: 2 }], PEOPLE), "UnresolvedReferenceError", /Person 2/, "/0/boss");
});

withReferences(test, "an update may refer to its target and to later objects, and links new children", (mapper) => {
  const person = make(Person, { id: 1 });
  mapper.readerForUpdating(person).readValue('{"boss":2,"team":[1,{"id":2}],"id":1}');
  assert.is(person.team![0], person);
  assert.is(person.team![1], person.boss);
  const team = new Team();
  mapper.updateValue(team, { players: [{ id: 1 }] });
  assert.is(team.players[0].team, team);
});

withReferences(test, "an update with an unresolved id changes nothing", (mapper) => {
  const team = new Team();
  fails(
    () => mapper.readerForUpdating(team).readValue('{"name":"x","players":[{"id":1},2]}'),
    "UnresolvedReferenceError",
    /Player 2/,
    "/players/1",
  );
  same(team, new Team());
});

test.run();
