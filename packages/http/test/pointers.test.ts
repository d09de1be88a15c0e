// A validator speaks of members. Each fault must point into the JSON that was sent.
import {
  As,
  FormatFeature,
  Id,
  JsonAlias,
  JsonAnySetter,
  JsonCreator,
  JsonFormat,
  JsonIgnore,
  JsonProperty,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  JsonUnwrapped,
  Shape,
  t,
} from "@pollock/annotations";
import {
  DeserializationFeature,
  MapperFeature,
  ObjectMapper,
  type ObjectReader,
  PropertyNamingStrategies,
} from "@pollock/databind";
import { readBody, type Validator } from "@pollock/http";
import { PolymorphismModule } from "@pollock/polymorphism";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as v from "valibot";
import { z } from "zod";
import { rejection, withBody } from "./support/client.js";

const mapper = new ObjectMapper()
  .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
  .registerModule(new PolymorphismModule());

async function pointers(reader: ObjectReader<any>, json: string, validate: Validator<any>): Promise<string[]> {
  const error = await rejection(readBody(new Request("http://localhost/", withBody(json)), reader, { validate }));
  assert.is(error.status, 400, error.stack);
  return error.errors.map(({ pointer }: any) => pointer);
}

function points(name: string, reader: ObjectReader<any>, json: string, path: PropertyKey[], pointer: string): void {
  test(name, async () => assert.equal(await pointers(reader, json, () => [{ path, message: "no" }]), [pointer]));
}

class Place {
  @JsonAlias("zip") postCode = "";
}
const places = mapper.readerFor(Place);
const PLACE = '{"post_code":"x"}';

points("a naming strategy", places, PLACE, ["postCode"], "/post_code");
points("a key that was not sent", places, "{}", ["postCode"], "/post_code");
points("the alias that was sent", places, '{"zip":"x"}', ["postCode"], "/zip");
points("the whole body", places, PLACE, [], "");
points("a member that does not exist", places, PLACE, ["other"], "");
points("a root name", places.withRootName("a/b"), `{"a/b":${PLACE}}`, ["postCode"], "/a~1b/post_code");
points("a reader's pointer", places.at("/all/1"), `{"all":[0,{"zip":""}]}`, ["postCode"], "/all/1/zip");
points("an update", mapper.readerForUpdating(new Place()), PLACE, ["postCode"], "/post_code");
points("a root list", mapper.readerFor(t.array(Place)), `[{},${PLACE}]`, [1, "postCode"], "/1/post_code");
points("a record", mapper.readerFor(t.record(Place)), '{"aB~":{}}', ["aB~", "postCode"], "/aB~0/post_code");
points("a tuple", mapper.readerFor(t.tuple(String, Place)), '["",{}]', [1, "postCode"], "/1/post_code");
points("plain data", mapper.readerFor(t.unknown), '{"aB":[{"cD":1}]}', ["aB", 0, "cD"], "/aB/0/cD");
points(
  "t.object",
  mapper.readerFor(t.object({ homeTown: Place })),
  '{"home_town":{}}',
  ["homeTown", "postCode"],
  "/home_town/post_code",
);

const anyCase = places.with(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
points("the letter case that was sent", anyCase, '{"Post_Code":""}', ["postCode"], "/Post_Code");
const lenient = places.without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
points("an unknown key in another case", lenient, '{"Post_Code":""}', ["postCode"], "/post_code");

class Renamed {
  @JsonProperty("pc") postCode = "";
}
points("the mix-in of one reader", places.withMixIn(Place, Renamed), "{}", ["postCode"], "/pc");

class Person {
  @JsonUnwrapped({ prefix: "home_" }) @JsonType(Place) home!: Place;
  @JsonType(Place) workPlace?: Place;
  @JsonType(t.array(Place)) pastPlaces: Place[] = [];
  @JsonFormat({ shape: Shape.ARRAY }) @JsonType(Place) shortPlace?: Place;
  @JsonFormat({ with: FormatFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES }) @JsonType(Place) loudPlace?: Place;
  @JsonIgnore() passwordHash = "";
  @JsonProperty("nick") _nickName = "";
  get nickName() {
    return this._nickName;
  }
  set nickName(name) {
    this._nickName = name;
  }
}
const people = mapper.readerFor(Person);
const lone = people.with(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY);

points("an unwrapped member", people, '{"home_post_code":""}', ["home", "postCode"], "/home_post_code");
points("a member of what is absent", people, "{}", ["workPlace", "postCode"], "/work_place");
points(
  "a lone value read as a list",
  lone,
  '{"past_places":{}}',
  ["pastPlaces", 0, "postCode"],
  "/past_places/post_code",
);
points("an object sent as an array", people, '{"short_place":[""]}', ["shortPlace", "postCode"], "/short_place/0");
points(
  "the letter case of one property",
  people,
  '{"loud_place":{"ZIP":""}}',
  ["loudPlace", "postCode"],
  "/loud_place/ZIP",
);
points("a hidden member is not named", people, "{}", ["passwordHash"], "");
points("the field behind an accessor", people, "{}", ["_nickName"], "/nick");

class Open {
  @JsonAnySetter() extraKeys: Record<string, unknown> = {};
}
points("an any-setter has no key of its own", mapper.readerFor(Open), '{"aB":1}', ["extraKeys", "aB"], "");

@JsonCreator({ properties: ["lowEnd"] })
class Range {
  @JsonType(t.int) readonly lowEnd: number;
  constructor(lowEnd: number) {
    this.lowEnd = lowEnd;
  }
}
points("a creator's argument", mapper.readerFor(Range), '{"low_end":1}', ["lowEnd"], "/low_end");

class Page<T> {
  @JsonType(t.array(t.variable(0))) pageItems: T[] = [];
}
points(
  "a generic class",
  mapper.readerFor(t.generic(Page, Place)),
  '{"page_items":[{}]}',
  ["pageItems", 0, "postCode"],
  "/page_items/0/post_code",
);

for (const [include, json, pointer] of [
  [As.PROPERTY, '{"@type":"dog"}', "/bark_volume"],
  [As.WRAPPER_OBJECT, '{"dog":{}}', "/dog/bark_volume"],
  [As.WRAPPER_ARRAY, '["dog",{}]', "/1/bark_volume"],
] as const) {
  @JsonTypeInfo({ use: Id.NAME, include })
  @JsonSubTypes(() => [{ value: Dog, name: "dog" }])
  class Pet {}
  class Dog extends Pet {
    barkVolume = 0;
  }
  points(`a subtype by ${include}`, mapper.readerFor(Pet), json, ["barkVolume"], pointer);
}

test("maps and sets, as each library names their entries", async () => {
  const TWO = '{"zip":"a"},{"post_code":""}';
  const [byZod, byValibot] = [
    z.object({ postCode: z.string().min(1) }),
    v.object({ postCode: v.pipe(v.string(), v.nonEmpty()) }),
  ];
  for (const schema of [z.map(z.number(), byZod), v.map(v.number(), byValibot)]) {
    assert.equal(await pointers(mapper.readerFor(t.map(t.int, Place)), '{"7":{"zip":""}}', schema), ["/7/zip"]);
  }
  const sets = mapper.readerFor(t.set(Place));
  assert.equal(await pointers(sets, `[${TWO}]`, v.set(byValibot)), ["/1/post_code"]);
  // zod does not say which element it was.
  assert.equal(await pointers(sets, `[${TWO}]`, z.set(byZod)), [""]);
});

test.run();
