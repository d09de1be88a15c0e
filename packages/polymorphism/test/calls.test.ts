import { As, Id, JsonMerge, JsonType, JsonTypeInfo, t } from "@pollock/annotations";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Animal, ANIMALS, Cat, Dog, fails, make, REX, rex, same, TOM, tom, withTypes } from "./support.js";

class Cage {
  @JsonTypeInfo({ use: Id.NAME, include: As.EXTERNAL_PROPERTY, property: "kind" }) @JsonType(Animal) pet?: Animal;
  @JsonType(() => Cage) inner?: Cage;
}
class Home {
  @JsonType(Animal) pet: Animal = make(Dog, rex);
  @JsonMerge() @JsonType(Animal) guard: Animal = make(Dog, rex);
  @JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_OBJECT }) @JsonType(ANIMALS) guests: Animal[] = [];
}

const faultsOf = (result: any) => result.errors.map((error: any) => `${error.name} ${error.pointer}`);

withTypes(test, "tryReadValue gives every bad id, and the faults inside the subtypes", (mapper) => {
  const reader = mapper.readerFor(ANIMALS);
  same(
    faultsOf(
      reader.tryReadValue(
        '[{"name":[],"type":"cow"},{"bark":"x","odd":1,"type":"dog"},{},7,{"type":"cat","lives":[]}]',
      ),
    ),
    [
      "InvalidTypeIdError /0",
      "MismatchedInputError /1/bark",
      "UnrecognizedPropertyError /1/odd",
      "InvalidTypeIdError /2",
      "InvalidTypeIdError /3",
      "MismatchedInputError /4/lives",
    ],
  );
  same(reader.tryReadValue(`[${REX},{"name":"Tom","type":"cat"}]`), { ok: true, value: [rex, tom] });
});

withTypes(test, "tryReadValue goes on after a bad wrapper or external id", (mapper) => {
  const guests = '{"guests":[{"cow":{"a":[1]}},{"dog":{},"cat":{}},{"dog":[{}]},{"cat":{"lives":"x"}}]}';
  same(faultsOf(mapper.readerFor(Home).tryReadValue(guests)), [
    "InvalidTypeIdError /guests/0",
    "MismatchedInputError /guests/1",
    "MismatchedInputError /guests/2/dog",
    "MismatchedInputError /guests/3/cat/lives",
  ]);
  const cages = '[{"pet":{},"kind":"cow"},{"pet":{}},{"kind":"dog"},{"pet":{"bark":"x"},"kind":"dog"}]';
  same(faultsOf(mapper.readerFor(t.array(Cage)).tryReadValue(cages)), [
    "InvalidTypeIdError /0/pet",
    "MismatchedInputError /1/pet",
    "MismatchedInputError /2/pet",
    "MismatchedInputError /3/pet/bark",
  ]);
});

withTypes(test, "an external id holds for its own object alone, and not beyond a failed call", (mapper) => {
  const reader = mapper.readerFor(Cage);
  const cage = reader.readValue('{"kind":"dog","inner":{"kind":"cat","pet":{}},"pet":{}}');
  same([cage.pet, cage.inner!.pet], [new Dog(), new Cat()]);
  fails(
    () => reader.readValue('{"kind":"dog","pet":{},"inner":{"pet":{}}}'),
    "MismatchedInputError",
    /"kind"/,
    "/inner/pet",
  );
  fails(() => reader.readValue('{"kind":"dog","pet":{"bark":[]}}'), "MismatchedInputError", /array/, "/pet/bark");
  fails(() => reader.readValue('{"pet":{}}'), "MismatchedInputError", /the key "kind" beside/, "/pet");
});

async function* byteByByte(text: string) {
  for (const byte of Buffer.from(text)) yield Uint8Array.of(byte);
}

withTypes(test, "a stream of subtypes is written and read, wherever its chunks end", async (mapper) => {
  for (const [as, json] of [
    ["lines", `${REX}\n${TOM}\n`],
    ["array", `[${REX},${TOM}]`],
  ] as const) {
    assert.is(await new Response(mapper.writerFor(Animal).writeValues([rex, tom], { as })).text(), json);
    const read = [];
    const source = byteByByte(json.replace(TOM, '{"name":"Tom","type":"cat"}'));
    for await (const each of mapper.readerFor(Animal).readValues(source, { as })) read.push(each);
    same(read, [rex, tom]);
  }
});

withTypes(test, "a bad id in a stream has its place in the whole stream", async (mapper) => {
  const read: Animal[] = [];
  const run = async () => {
    for await (const each of mapper.readerFor(Animal).readValues(`[${REX},\n{"type":"cow"}]`, { as: "array" }))
      read.push(each);
  };
  const error = await run().catch((thrown) => thrown);
  same(
    [read, error.name, error.typeId, error.pointer, error.location.line],
    [[rex], "InvalidTypeIdError", "cow", "/1", 2],
  );
});

withTypes(test, "conversions keep and follow type ids", (mapper) => {
  same(mapper.convertValue([{ name: "Rex", bark: 3, type: "dog" }, tom], ANIMALS), [rex, tom]);
  same(mapper.toPlain(rex), JSON.parse(REX));
  same(mapper.treeToValue(mapper.valueToTree(tom), Animal), tom);
  const cage = make(Cage, { pet: tom });
  same(mapper.convertValue(cage, Cage), cage);
  same(mapper.convertValue({ guests: [{ cat: { name: "Tom" } }] }, Home).guests, [tom]);
  fails(() => mapper.convertValue([{ type: "cow" }], ANIMALS), "InvalidTypeIdError", /"cow"/, "/0");
  fails(() => mapper.convertValue(tom, Dog), "InvalidTypeIdError", /no Dog/);
});

withTypes(test, "an update replaces a member by its id, and merges into one by its class", (mapper) => {
  const home = new Home();
  const { guard } = home;
  assert.is(mapper.readerForUpdating(home).readValue(`{"pet":${TOM},"guard":{"bark":4}}`), home);
  assert.is(home.guard, guard);
  same([home.pet, guard], [tom, make(Dog, { name: "Rex", bark: 4 })]);
  same(mapper.updateValue(make(Cat, tom), { lives: 8 }), make(Cat, { name: "Tom", lives: 8 }));
});

withTypes(test, "an update that fails, or would change its target's class, changes nothing", (mapper) => {
  const home = new Home();
  const reader = mapper.readerForUpdating(home);
  fails(
    () => reader.readValue(`{"pet":${TOM},"guard":{"bark":4},"guests":[{"cow":{}}]}`),
    "InvalidTypeIdError",
    /"cow"/,
    "/guests/0",
  );
  fails(
    () => reader.readValue('{"guard":{"name":"Tom","type":"cat"}}'),
    "UnrecognizedPropertyError",
    /"type"/,
    "/guard/type",
  );
  same(home, new Home());
});

test.run();
