// Value classes of libraries, whose prototypes are not what `class` makes.
import { JsonType } from "@pollock/annotations";
import { SimpleModule } from "@pollock/databind";
import Big from "big.js";
import { Long, ObjectId } from "bson";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import Immutable from "immutable";
import { DateTime } from "luxon";
import { BehaviorSubject, of } from "rxjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, fails, refusal, same } from "./support.js";

const values = [
  [new Decimal("1.50"), Decimal],
  [new (Decimal.clone())("1.50"), Decimal],
  [new Big("2.5"), Big],
  [dayjs(0), dayjs],
  [DateTime.fromMillis(0), DateTime],
  [new ObjectId("0123456789abcdef01234567"), ObjectId],
  [Immutable.Map({ a: 1 }), Immutable.Map],
  [Immutable.List([1]), Immutable.List],
  [Immutable.Record({ a: 1 })(), Immutable.Record],
] as [unknown, any][];

both("a library's value is written as JSON.stringify writes it, and is never read by guess", (newMapper) => {
  for (const [value, type] of values) {
    same(newMapper().writeValueAsString({ value }), JSON.stringify({ value }));
    assert.match(
      refusal(() => newMapper().readValue("{}", type)),
      "@JsonCreator or a deserializer",
    );
  }
});

both("a codec that is registered for a library's class is found, declared or not", (newMapper) => {
  for (const [value, type] of [...values, [Long.ONE, Long]]) {
    class Holder {
      @JsonType(type) declared = value;
      bare = [value];
    }
    const mapper = newMapper().registerModule(
      new SimpleModule()
        .addSerializer(type, { serialize: (_, gen) => gen.writeString("mine") })
        .addDeserializer(type, { deserialize: () => "read" }),
    );
    same(mapper.writeValueAsString(new Holder()), '{"declared":"mine","bare":["mine"]}');
    same(mapper.readValue('{"declared":1}', Holder).declared, "read");
  }
});

both("an observable is refused by name", (newMapper) => {
  for (const value of [of(1), new BehaviorSubject(1)]) {
    const error = fails(() => newMapper().writeValueAsString({ value }), "UNWRITABLE_VALUE", "/value");
    assert.match(error.message, `${value.constructor.name} has no JSON form`);
  }
});

test.run();
