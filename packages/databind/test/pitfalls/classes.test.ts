import { execFileSync } from "node:child_process";
import {
  annotate,
  JsonAutoDetect,
  JsonCreator,
  JsonDeserialize,
  JsonIgnore,
  JsonProperty,
  JsonType,
  t,
  Visibility,
} from "@pollock/annotations";
import { MismatchedInputError } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, fails, made, refusal, same } from "../support.js";

both("a subclass's rename reaches neither its parent nor its sibling, whichever is used first", (newMapper) => {
  for (const order of [
    [0, 1, 2],
    [1, 0, 2],
    [2, 1, 0],
  ]) {
    class Part {
      @JsonType(String) code = "";
    }
    class Bolt extends Part {
      @JsonProperty("sku") override code = "";
    }
    class Nut extends Part {}
    const mapper = newMapper();
    for (const type of order.map((index) => [Part, Bolt, Nut][index])) {
      const text = type === Bolt ? '{"sku":"a"}' : '{"code":"a"}';
      same(mapper.readValue(text, type), made(type, { code: "a" }));
      same(mapper.writeValueAsString(made(type, { code: "a" })), text);
    }
  }
});

both("a child of a class that exposes only annotated members does so too", (newMapper) => {
  @JsonAutoDetect({ fieldVisibility: Visibility.NONE })
  class Guarded {}
  class Locker extends Guarded {
    @JsonProperty() label = "a";
    pin = "1234";
  }
  same(newMapper().writeValueAsString(new Locker()), '{"label":"a"}');
});

test("classes in modules that import each other work in either import order", () => {
  const url = (name: string) => JSON.stringify(new URL(`./${name}.ts`, import.meta.url).href);
  for (const first of ["shelf", "jar"]) {
    const script = `
      await import(${url(first)});
      const { Shelf } = await import(${url("shelf")});
      const { MapperFeature, ObjectMapper } = await import(${url("../../src/index")});
      for (const on of [true, false]) {
        const mapper = new ObjectMapper().configure(MapperFeature.USE_CODE_GENERATION, on);
        const shelf = mapper.readValue('{"jars":[{"shelf":null}]}', Shelf);
        console.log(shelf.jars[0].constructor.name, mapper.writeValueAsString(shelf));
      }`;
    const output = execFileSync(process.execPath, ["--import", "tsx", "--input-type=module", "--eval", script]);
    same(String(output), 'Jar {"jars":[{"shelf":null}]}\n'.repeat(2));
  }
});

both("an absent key leaves the initial value of a renamed field", (newMapper) => {
  class Query {
    @JsonProperty("page_size") pageSize = 20;
  }
  same(newMapper().readValue("{}", Query).pageSize, 20);
});

both("null and absent stay apart, whether or not fields are defined", (newMapper) => {
  class Defined {
    @JsonType(String) note?: string | null;
    @JsonType(Number) rank?: number;
  }
  // Without useDefineForClassFields, a field with no initial value leaves nothing but its annotations.
  const Assigned = annotate(class {}, { members: { note: [JsonType(String)], rank: [JsonType(Number)] } });
  const mapper = newMapper();
  for (const type of [Defined, Assigned]) {
    same(mapper.writeValueAsString(mapper.readValue('{"note":null}', type)), '{"note":null}');
  }
});

both("a frozen class is made by one call, whose throw has a path and a cause", (newMapper) => {
  const calls: number[][] = [];
  const backwards = new RangeError("lo is above hi");
  @JsonCreator({ properties: ["lo", "hi", "step"] })
  class Span {
    constructor(
      readonly lo: number,
      readonly hi: number,
      readonly step = 1,
    ) {
      calls.push([lo, hi, step]);
      if (!(lo <= hi)) throw backwards;
      Object.freeze(this);
    }
  }
  const mapper = newMapper();
  same(mapper.writeValueAsString(mapper.readValue('{"hi":9,"lo":1}', Span)), '{"lo":1,"hi":9,"step":1}');
  same(calls, [[1, 9, 1]]);
  const error = fails(() => mapper.readValue('[{"hi":1,"lo":9}]', t.array(Span)), "REJECTED_VALUE", "/0");
  assert.instance(error, MismatchedInputError);
  assert.is(error.cause, backwards);
});

both("a third party's class is written through toJSON, and never constructed by guess", (newMapper) => {
  let count = 0;
  class Token {
    bits = `t${++count}`;
    toJSON() {
      return this.bits;
    }
  }
  class Session {
    @JsonType(Token) token?: Token;
  }
  const mapper = newMapper();
  same(mapper.writeValueAsString(made(Session, { token: new Token() })), '{"token":"t1"}');
  for (const value of ['"t1"', "{}"]) {
    assert.match(
      refusal(() => mapper.readValue(`{"token":${value}}`, Session)),
      "@JsonCreator or a deserializer",
    );
  }
  same(count, 1);
});

both("a plain object that is written as a class loses what the class ignores or lacks", (newMapper) => {
  class Locker {
    label = "";
    @JsonIgnore() pin = "";
  }
  class Room {
    @JsonType(t.array(Locker)) lockers: Locker[] = [];
  }
  const row = { label: "a", pin: "1234", rowId: 5 };
  const mapper = newMapper();
  same(mapper.writerFor(Locker).writeValueAsString(row), '{"label":"a"}');
  same(mapper.writeValueAsString(made(Room, { lockers: [row] })), '{"lockers":[{"label":"a"}]}');
});

both("a builder's method reaches a member whose second letter is a capital", (newMapper) => {
  @JsonDeserialize({ builder: () => PointBuilder })
  class Point {
    @JsonType(t.int) xCoord = 0;
  }
  class PointBuilder {
    point = new Point();
    withXCoord(value: number) {
      this.point.xCoord = value;
    }
    build() {
      return this.point;
    }
  }
  same(newMapper().readValue('{"xCoord":5}', Point).xCoord, 5);
});

test.run();
