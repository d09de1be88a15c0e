// The messages for annotations that cannot take effect where they stand. conformance/matrix has every such place.
import {
  type AnyDecorator,
  annotate,
  As,
  Id,
  JsonAnyGetter,
  JsonDeserialize,
  JsonFormat,
  JsonIdentityInfo,
  JsonIgnoreProperties,
  JsonInject,
  JsonMerge,
  JsonSerialize,
  JsonType,
  JsonTypeInfo,
  JsonValue,
  ObjectIdGenerators,
  Shape,
  t,
} from "@pollock/annotations";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, refusal, same } from "../support.js";

enum Role {
  USER = "user",
}

const holder = (...v: AnyDecorator[]): any =>
  annotate(
    class Holder {
      v: unknown = null;
    },
    { members: { v } },
  );

function messageOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    return (error as Error).message;
  }
  return assert.unreachable("It did not throw.") as never;
}

both("an enum object given as a type is told of t.enum", (newMapper) => {
  assert.match(
    refusal(() => newMapper().readValue("{}", holder(JsonType(Role as never)))),
    "t.enum(Role) for an enum",
  );
});

both("an unknown key may be an erased field, unless it is near a name or the type is no class", (newMapper) => {
  class User {
    name = "";
    declare email: string;
  }
  assert.match(
    messageOf(() => newMapper().readValue('{"email":"a"}', User)),
    /erased it.*@JsonType\. To skip unknown keys/,
  );
  assert.match(
    messageOf(() => newMapper().readValue('{"nmae":"a"}', User)),
    'Did you mean "name"? To skip',
  );
  assert.match(
    messageOf(() => newMapper().readValue('{"email":"a"}', t.object({}))),
    '"email". To skip',
  );
});

both("as may name another type of the same family", (newMapper) => {
  const read = (type: any, as: any, json: string): unknown =>
    (newMapper().readValue(`{"v":${json}}`, holder(JsonType(type), JsonDeserialize({ as }))) as any).v;
  same(read(t.array(String), t.set(String), '["a"]'), new Set(["a"]));
  same(read(t.record(t.int), t.object({ a: t.int }), '{"a":1}'), { a: 1 });
  same(read(t.double, t.int, "1"), 1);
  same(read(t.decimal, String, '"1.50"'), "1.50");
  same(read(t.record(t.int), t.map(String, t.int), '{"a":1}'), new Map([["a", 1]]));
  same(
    refusal(() => read(t.int, String, '"a"')),
    "Holder.v has the type t.int, so it cannot be read as String.",
  );
});

both("a class's own as must be a relative, but one that it inherits may be a sibling", (newMapper) => {
  class Other {}
  @JsonSerialize({ as: Other })
  @JsonDeserialize({ as: Other })
  class Odd {}
  same(
    refusal(() => newMapper().readValue("{}", Odd)),
    "Each instance has the type Odd, so it cannot be read as Other.",
  );
  assert.match(
    refusal(() => newMapper().writeValueAsString(new Odd())),
    "cannot be written as Other.",
  );

  @JsonDeserialize({ as: () => Cat })
  class Pet {}
  class Cat extends Pet {}
  class Dog extends Pet {}
  assert.instance(newMapper().readValue("{}", Dog), Dog);
});

both("a merge that a converter would lose is refused, but not one of a scalar", (newMapper) => {
  const converter = (value: unknown): unknown => value;
  const merging = (from?: any) => holder(JsonMerge(), JsonDeserialize({ converter, from }));
  same(
    refusal(() => newMapper().readValue("{}", merging(t.array(String)))),
    "Holder.v has @JsonMerge, but a converter gives a new value each time: drop one of the two.",
  );
  for (const from of [String, undefined]) same((newMapper().readValue('{"v":"a"}', merging(from)) as any).v, "a");
});

both("a failed update leaves a subclass of an array as it was", (newMapper) => {
  @JsonType(t.array(t.int))
  class Page extends Array<number> {}
  class Book {
    @JsonMerge() @JsonType(Page) page = Object.assign(new Page(), [1]);
    size = 0;
  }
  const book = new Book();
  assert.throws(() => newMapper().readerForUpdating(book).readValue('{"page":[2],"size":"x"}'));
  same([...book.page], [1]);
  newMapper().readerForUpdating(book).readValue('{"page":[2]}');
  same([...book.page], [1, 2]);
  assert.instance(book.page, Page);
});

both("an enum takes no object's shape and no type id", (newMapper) => {
  const write = (annotation: AnyDecorator) => () =>
    newMapper()
      .registerModule(new PolymorphismModule())
      .writeValueAsString(new (holder(JsonType(t.enum(Role)), annotation))());
  same(
    refusal(write(JsonFormat({ shape: Shape.OBJECT }))),
    "Holder.v holds an enum: use Shape.STRING or Shape.NUMBER.",
  );
  same(
    refusal(write(JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_ARRAY }))),
    "Holder.v holds an enum, which has no type id: remove @JsonTypeInfo.",
  );
  same(write(JsonTypeInfo({ use: Id.NONE }))(), '{"v":null}');
});

both("a builder's object id belongs on the built class", (newMapper) => {
  @JsonIdentityInfo({ generator: ObjectIdGenerators.IntSequenceGenerator })
  class Maker {
    build(): Made {
      return new Made();
    }
  }
  @JsonDeserialize({ builder: Maker })
  class Made {}
  const mapper = newMapper().registerModule(new ReferencesModule());
  assert.match(
    refusal(() => mapper.readValue("{}", Made)),
    "@JsonIdentityInfo belongs on the built class: move it.",
  );
});

both("input does not reach a builder's private field that is injected", (newMapper) => {
  class Maker {
    @JsonInject("tenant") #tenant = "";
    build(): Made {
      return Object.assign(new Made(), { tenant: this.#tenant });
    }
  }
  @JsonDeserialize({ builder: Maker })
  class Made {
    tenant = "";
  }
  same(newMapper().readerFor(Made).withInjectables({ tenant: "acme" }).readValue('{"tenant":"x"}').tenant, "acme");
});

both("the field behind an any-getter is not written beside its entries", (newMapper) => {
  class Bag {
    extra = { a: 1 };
    @JsonAnyGetter() getExtra(): object {
      return this.extra;
    }
  }
  same(newMapper().writeValueAsString(new Bag()), '{"a":1}');
});

both("a map's class hides its own keys, and not those of its values", (newMapper) => {
  class Login {
    pin = 1;
  }
  @JsonIgnoreProperties("pin")
  @JsonType(t.map(String, Login))
  class Logins extends Map<string, Login> {}
  same(newMapper().writeValueAsString(new Logins().set("pin", new Login()).set("a", new Login())), '{"a":{"pin":1}}');
  same(
    [...newMapper().readValue('{"pin":0,"a":{"pin":2}}', Logins).values()].map(({ pin }) => pin),
    [2],
  );
});

both("a value that nests its own class passes a member's annotations down every level", (newMapper) => {
  class Node {
    @JsonValue() @JsonIgnoreProperties("pin") @JsonType(t.record(() => Node)) children: Record<string, Node> = {};
  }
  const node = (children: Record<string, Node>): Node => Object.assign(new Node(), { children });
  same(newMapper().writeValueAsString(node({ a: node({ pin: node({}), b: node({}) }) })), '{"a":{"b":{}}}');
});

test.run();
