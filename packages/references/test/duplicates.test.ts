import {
  annotate,
  type IdKey,
  JsonBackReference,
  JsonCreator,
  JsonIdentityInfo,
  JsonManagedReference,
  JsonType,
  ObjectIdGenerators,
  type ObjectIdResolver,
  t,
} from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { ReferencesModule } from "@pollock/references";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { TIERS } from "../../../test/support/engines.js";
import { fuzz } from "../../../test/support/fuzz.js";
import { BY_ID, fails, same, withReferences } from "./support.js";

function usersWith(resolver: ObjectIdResolver) {
  @JsonIdentityInfo({ ...BY_ID, resolver })
  class User {
    id = 0;
    name = "";
    @JsonType(() => User) boss?: User;
  }
  return t.array(User);
}
const TWICE = '[{"id":1,"name":"a","boss":{"id":1,"name":"b"}},1,{"id":1,"name":"c"},1]';

withReferences(test, "a resolver that does not say so accepts no duplicate", (mapper) => {
  for (const more of [{}, { acceptsDuplicates: false }]) {
    const type = usersWith({ resolveId: () => undefined, bindItem() {}, ...more });
    const error = fails(() => mapper.readValue(TWICE, type), "MismatchedInputError", /Two objects/, "/0/boss/id");
    assert.is(error.code, "DUPLICATE_OBJECT_ID");
  }
});

withReferences(test, "each duplicate is bound once, and the first stands in if the resolver has none", (mapper) => {
  const bound: object[] = [];
  const users = mapper.readValue(
    TWICE,
    usersWith({ acceptsDuplicates: true, resolveId: () => null, bindItem: (_, item) => bound.push(item) }),
  );
  same(bound, [users[0], users[0].boss, users[2]]);
  same(
    users.map((each) => users.indexOf(each)),
    [0, 0, 2, 0],
  );
});

withReferences(test, "what the resolver chooses must be of the class", (mapper) => {
  const type = usersWith({ acceptsDuplicates: true, resolveId: () => new Date() });
  fails(() => mapper.readValue(TWICE, type), "MismatchedInputError", /instance of Date/, "/1");
});

withReferences(
  test,
  "an object from outside that the resolver chooses is linked only by a call that succeeds",
  (mapper) => {
    @JsonIdentityInfo({ ...BY_ID, resolver: { acceptsDuplicates: true, resolveId: (): object => stored } })
    class Line {
      id = 1;
      @JsonBackReference() @JsonType(() => Order) order?: object;
    }
    class Order {
      @JsonManagedReference() @JsonType(t.array(Line)) lines: Line[] = [];
    }
    const stored = new Line();
    const order = '{"lines":[{"id":1},{"id":1},1]}';
    fails(() => mapper.readValue(`[${order},true]`, t.array(Order)), "MismatchedInputError", /Order/, "/1");
    assert.is(stored.order, undefined);
    const read = mapper.readValue(order, Order);
    assert.is(read.lines[2], stored);
    assert.ok(read.lines.every((line) => line.order === read));
  },
);

const SPELLINGS = {
  PropertyGenerator: (id: number) => [id, id],
  IntSequenceGenerator: (id: number) => [id, id],
  StringIdGenerator: (id: number) => [`s${id}`, `s${id}`],
  JSOGGenerator: (id: number) => [`${id}`, { "@ref": `${id}` }],
};
const mappers = Object.values(TIERS).map((hold) => hold(new ObjectMapper()).registerModule(new ReferencesModule()));

fuzz(
  test,
  "in a random list, each object is its own and each reference gets the one that was kept",
  200,
  fc.property(
    fc.constantFrom(...(Object.keys(SPELLINGS) as (keyof typeof SPELLINGS)[])),
    fc.boolean(),
    fc.boolean(),
    fc.array(fc.record({ id: fc.nat(2), isFull: fc.boolean() }), { maxLength: 12 }),
    (generator, keepsLast, hasCreator, start) => {
      class Keeper extends Map<unknown, object> {
        readonly acceptsDuplicates = true;
        resolveId = ({ key }: IdKey) => this.get(key);
        bindItem = ({ key }: IdKey, item: object) => void ((keepsLast || !this.has(key)) && this.set(key, item));
      }
      class Item {
        id?: number;
        constructor(public at = -1) {}
      }
      const identity = JsonIdentityInfo({ generator, property: "id", resolver: Keeper });
      annotate(Item, {
        class: hasCreator ? [identity, JsonCreator({ properties: "at" })] : [identity],
        members: {
          at: [JsonType(t.int)],
          ...(generator === ObjectIdGenerators.PropertyGenerator && { id: [JsonType(t.int)] }),
        },
      });
      const plan = [...start, ...[0, 1, 2].map((id) => ({ id, isFull: true }))];
      const spell = SPELLINGS[generator];
      const text = JSON.stringify(plan.map(({ id, isFull }, at) => (isFull ? { id: spell(id)[0], at } : spell(id)[1])));
      const expected = plan.map(({ id, isFull }, at) => {
        const places = plan.flatMap((each, place) => (each.isFull && each.id === id ? [place] : []));
        return isFull ? at : ((keepsLast ? places.filter((place) => place < at).pop() : undefined) ?? places[0]);
      });
      for (const mapper of mappers) {
        const items = mapper.readValue(text, t.array(Item));
        same(
          items.map(({ at }) => at),
          expected,
        );
        assert.ok(items.every((item) => item === items[item.at]));
      }
    },
  ),
);

test.run();
