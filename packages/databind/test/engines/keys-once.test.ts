import {
  Include,
  JsonAnyGetter,
  JsonCreator,
  JsonFormat,
  Shape,
  JsonIdentityInfo,
  JsonInclude,
  JsonSerialize,
  JsonType,
  JsonUnwrapped,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import type { JsonGenerator } from "@pollock/core";
import { ReferencesModule } from "@pollock/references";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine } from "../../../../test/support/engines.js";

@JsonInclude(Include.NON_NULL)
class Open {
  size: number | null = 1;
  @JsonAnyGetter() others: Record<string, unknown> = {};
}
const open = (others: Record<string, unknown>, size: number | null = 1): Open =>
  Object.assign(new Open(), { others, size });

eachEngine(test, "an any-getter's entry gives way to a property that is written, and to no other", (newMapper) => {
  const mapper = newMapper();
  assert.is(mapper.writeValueAsString(open({ size: 2, b: 3 })), '{"size":1,"b":3}');
  assert.is(mapper.writeValueAsString(open({ size: 2 }, null)), '{"size":2}');
});

eachEngine(test, "the any-getters of an owner and of its unwrapped values share one object", (newMapper) => {
  class Owner {
    @JsonUnwrapped() @JsonType(Open) part: Open | null = open({ name: 0, x: 1, inner: open({ x: 5, name: 6 }) });
    name = "n";
    @JsonUnwrapped({ prefix: "p_" }) @JsonType(Open) second = open({ x: 2, y: 2, size: 2 });
    @JsonAnyGetter() others = { size: 3, p_size: 3, x: 3, y: 3, z: 3 };
  }
  const full = '{"size":1,"x":1,"inner":{"size":1,"x":5,"name":6},"name":"n","p_size":1,"y":2,"z":3}';
  const partless = '{"name":"n","p_size":1,"x":2,"y":2,"size":2,"z":3}';
  const values = [new Owner(), Object.assign(new Owner(), { part: null }), new Owner()];
  assert.is(newMapper().writeValueAsString(values), `[${full},${partless},${full}]`);
});

eachEngine(test, "an any-getter's entry gives way to a key of an unwrapped value's run-time class", (newMapper) => {
  class Place {
    city = "c";
  }
  class Stored extends Place {
    zip = "z";
  }
  class Person {
    @JsonUnwrapped() @JsonType(Place) home: Place = new Stored();
    @JsonAnyGetter() others = { zip: 1, age: 2 };
  }
  assert.is(newMapper().writeValueAsString(new Person()), '{"city":"c","zip":"z","age":2}');
});

eachEngine(test, "keys of a map that have one name are written once, with the last value", (newMapper) => {
  const mapper = newMapper();
  assert.is(
    mapper.writeValueAsString(
      new Map<unknown, string>([
        [1, "a"],
        [2, "b"],
        ["1", "c"],
      ]),
    ),
    '{"1":"c","2":"b"}',
  );
  const DAYS = t.map(Date, t.int);
  const days = mapper.readValue('{"1970-01-01":1,"1970-01-01T00:00Z":2}', DAYS);
  assert.is(mapper.writerFor(DAYS).writeValueAsString(days), '{"1970-01-01T00:00:00.000+00:00":2}');
  class Folded {
    @JsonSerialize({
      keyUsing: { serialize: (key: string, gen: JsonGenerator) => gen.writeFieldName(key.toLowerCase()) },
    })
    @JsonType(t.record(t.int))
    counts = { a: 1, A: 2 };
  }
  assert.is(mapper.writeValueAsString(new Folded()), '{"counts":{"a":2}}');
});

eachEngine(test, "an any-getter's entry gives way to a generated object id", (newMapper) => {
  @JsonIdentityInfo({ generator: ObjectIdGenerators.IntSequenceGenerator })
  class Known extends Open {}
  const known = Object.assign(new Known(), { others: { "@id": 9, b: 2 } });
  const mapper = newMapper().registerModule(new ReferencesModule());
  assert.is(mapper.writeValueAsString([known, known]), '[{"@id":1,"size":1,"b":2},1]');
});

eachEngine(test, "under Shape.ARRAY, one instance's further field leaves no position in the next", (newMapper) => {
  @JsonFormat({ shape: Shape.ARRAY })
  @JsonCreator({ properties: ["x"] })
  class Point {
    y = 2;
    constructor(readonly x: number) {}
  }
  const marked = Object.assign(new Point(1), { mark: 3 });
  assert.is(newMapper().writeValueAsString([marked, new Point(1)]), "[[1,2,3],[1,2]]");
});

test.run();
