import {
  JsonCreator,
  JsonDeserialize,
  JsonInject,
  JsonMerge,
  JsonPOJOBuilder,
  JsonProperty,
  JsonType,
  Mode,
  t,
} from "@pollock/annotations";
import { ObjectNode } from "@pollock/core";
import { type JsonDeserializer } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, fails, made, refusal, same } from "../support.js";

both("scenario 15: build through a constructor, a static factory, a bare id or a whole map", (newMapper) => {
  @JsonCreator({ properties: ["x", "y"] })
  class Point {
    constructor(
      readonly x: number,
      readonly y: number,
    ) {
      Object.freeze(this);
    }
  }
  class Money {
    @JsonProperty("amount") @JsonType(t.long) readonly cents: bigint;
    private constructor(cents: bigint) {
      this.cents = cents;
    }
    @JsonCreator({ properties: "cents" }) static of(cents: bigint) {
      return new Money(cents);
    }
  }
  @JsonCreator({ mode: Mode.DELEGATING, type: t.long })
  class UserId {
    constructor(readonly id: bigint) {}
  }
  @JsonCreator({ mode: Mode.DELEGATING, type: t.map(String, t.int) })
  class Scores {
    constructor(readonly byName: Map<string, number>) {}
  }
  const mapper = newMapper();
  same(mapper.readValue('{"y":2,"x":1}', Point), new Point(1, 2));
  same(mapper.readValue('{"amount":5}', Money), Money.of(5n));
  same(mapper.readValue("7", UserId), new UserId(7n));
  same(mapper.readValue('{"a":1}', Scores), new Scores(new Map([["a", 1]])));
});

both("scenario 16: a builder with set methods and create, and one that takes required values", (newMapper) => {
  @JsonDeserialize({ builder: () => PizzaBuilder })
  class Pizza {
    constructor(
      readonly size: number,
      readonly crust: string,
    ) {}
  }
  @JsonPOJOBuilder({ withPrefix: "set", buildMethodName: "create" })
  class PizzaBuilder {
    private size = 0;
    private crust = "thin";
    @JsonType(t.int) setSize(size: number) {
      this.size = size;
    }
    setCrust(crust: string) {
      this.crust = crust;
      return this;
    }
    create() {
      return new Pizza(this.size, this.crust);
    }
  }
  @JsonDeserialize({ builder: () => MailBuilder })
  class Mail {
    @JsonProperty({ required: true }) readonly to: string;
    constructor(
      to: string,
      readonly subject?: string,
    ) {
      this.to = to;
    }
  }
  @JsonCreator({ properties: ["to"] })
  class MailBuilder {
    constructor(
      private to: string,
      private subject?: string,
    ) {}
    withSubject(subject: string) {
      return new MailBuilder(this.to, subject);
    }
    build() {
      return new Mail(this.to, this.subject);
    }
  }
  const mapper = newMapper();
  same(mapper.readValue('{"size":"12"}', Pizza), new Pizza(12, "thin"));
  same(mapper.readValue('{"crust":"deep","size":9}', Pizza), new Pizza(9, "deep"));
  same(mapper.readValue('{"subject":"Hi","to":"ada"}', Mail), new Mail("ada", "Hi"));
  fails(() => mapper.readValue('{"subject":"Hi"}', Mail), "MISSING_PROPERTY", "/to");
});

both("scenario 17: fail on a missing required key, yet accept an explicit null", (newMapper) => {
  class Task {
    @JsonProperty("due_day", { required: true }) due: string | null = "soon";
  }
  fails(() => newMapper().readValue("{}", Task), "MISSING_PROPERTY", "/due_day");
  same(newMapper().readValue('{"due_day":null}', Task).due, null);
});

both("scenario 18: inject a value into a field or a creator argument", (newMapper) => {
  @JsonCreator({ properties: ["name", "tenant"] })
  class Job {
    @JsonInject() readonly tenant: string;
    @JsonInject("clock") started = 0;
    constructor(
      readonly name: string,
      tenant: string,
    ) {
      this.tenant = tenant.toUpperCase();
    }
  }
  const reader = newMapper().readerFor(Job);
  const job = reader.withInjectables({ tenant: "acme" }).withInjectables({ clock: 5 }).readValue('{"name":"a"}');
  same({ ...job }, { name: "a", tenant: "ACME", started: 5 });
  assert.match(
    refusal(() => reader.readValue('{"name":"a"}')),
    'withInjectables({ "tenant": … })',
  );
});

both("scenario 19: apply a PATCH body, touching only what was sent, and merge nested objects", (newMapper) => {
  class Address {
    street = "";
    city = "";
  }
  class User {
    name = "";
    nick: string | null = "";
    @JsonMerge() @JsonType(Address) home = new Address();
    @JsonType(Address) work = new Address();
  }
  const [home, work] = [1, 2].map(() => made(Address, { street: "Mill Lane", city: "Leeds" }));
  const user = made(User, { name: "Ada", nick: "A", home, work });
  const patch = '{"nick":null,"home":{"city":"York"},"work":{"city":"Hull"}}';
  assert.is(newMapper().readerForUpdating(user).readValue(patch), user);
  assert.is(user.home, home);
  same([user.name, user.nick, home.street, home.city], ["Ada", null, "Mill Lane", "York"]);
  same(user.work, made(Address, { city: "Hull" }));
});

both("scenario 20: read generics, lists, maps and plain values, edit a tree, and convert", (newMapper) => {
  class User {
    @JsonProperty("user_id") id = 0;
  }
  class Page<T> {
    @JsonType(t.array(t.variable(0))) items: T[] = [];
  }
  const mapper = newMapper();
  const user = made(User, { id: 1 });
  same(mapper.readValue('{"items":[{"user_id":1}]}', t.generic(Page, User)).items, [user]);
  same(mapper.readValue('{"items":[1]}', t.generic(Page, t.long)).items, [1n]);
  same(mapper.readValue('[{"user_id":1}]', t.array(User)), [user]);
  same(mapper.readValue('{"a":{"user_id":1}}', t.map(String, User)), new Map([["a", user]]));
  same(mapper.readValue('{"a":[1.5,null,9007199254740993]}'), { a: [1.5, null, 9007199254740993n] });

  const tree = mapper.readTree('{"old":[{"n":1}]}') as ObjectNode;
  tree.put("user_id", tree.at("/old/0/n").intValue());
  tree.remove("old");
  same(mapper.treeToValue(tree, User), user);
  same(mapper.convertValue(new Map([["user_id", 1]]), User), user);
  same(mapper.convertValue(user, t.map(String, t.unknown)), new Map([["user_id", 1]]));
});

both("scenario 21: read two differently shaped feeds into one class through a tree", (newMapper) => {
  class ReadingDeserializer implements JsonDeserializer<Reading> {
    deserialize(...[parser, context]: Parameters<JsonDeserializer["deserialize"]>) {
      const tree = context.readTree(parser);
      return tree.has("station")
        ? new Reading(tree.at("/station/name").asText(), tree.path("celsius").doubleValue())
        : new Reading(tree.path("city").asText(), tree.at("/temps/0").doubleValue());
    }
  }
  @JsonDeserialize({ using: ReadingDeserializer })
  class Reading {
    constructor(
      readonly place: string,
      readonly degrees: number,
    ) {}
  }
  const text = '[{"station":{"name":"Leeds"},"celsius":4.5},{"city":"York","temps":[6,7]}]';
  same(newMapper().readValue(text, t.array(Reading)), [new Reading("Leeds", 4.5), new Reading("York", 6)]);
});

test.run();
