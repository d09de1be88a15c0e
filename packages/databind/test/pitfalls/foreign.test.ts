// Values that are no beans, and classes whose prototypes are odd.
import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import { runInNewContext } from "node:vm";
import { annotate, JsonCreator, JsonIgnore, JsonProperty, JsonType, JsonValue, t } from "@pollock/annotations";
import { TokenBuffer } from "@pollock/core";
import { Presets, SimpleModule } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { tryGlobals } from "../../../../test/platforms/program/checks/globals.js";
import { both, fails, made, refusal, same } from "../support.js";

test("each global class has a form or is refused by name, and a codec for it is found", () => {
  const { tried, faults } = tryGlobals();
  same(faults, []);
  assert.ok(tried > 80, `${tried} were tried`);
});

both("a live resource is refused by name, under every preset", (newMapper) => {
  const timer = setTimeout(() => {}, 0);
  const values = [
    [new AbortController(), "AbortController"],
    [new Response("secret"), "Response"],
    [new Event("x"), "Event"],
    [new (class Ping extends Event {})("x"), "Ping"],
    [new TextDecoder(), "TextDecoder"],
    [new Intl.NumberFormat(), "NumberFormat"],
    [new ArrayBuffer(1), "ArrayBuffer"],
    [new PassThrough(), "PassThrough"],
    [timer, "Timeout"],
    [Math, "Math"],
    [new Map().values(), "Map Iterator"],
    [() => 1, "Function"],
  ] as const;
  for (const [value, name] of values) {
    for (const preset of [undefined, Presets.JACKSON_3]) {
      const { originalMessage } = fails(() => newMapper(preset).writeValueAsString([value]), "UNWRITABLE_VALUE", "/0");
      assert.ok(originalMessage.startsWith(`${name} has no JSON form`), originalMessage);
    }
  }
});

both("a subclass of the platform's or of an emitter has its own members, and those that it annotates", (newMapper) => {
  class Cart extends EventTarget {
    items = 1;
  }
  class Job extends EventEmitter {
    id = 2;
  }
  class Login extends Event {
    @JsonProperty() user = "ada";
  }
  annotate(Login, { members: { type: [JsonProperty("kind")] } });
  const text = newMapper().writeValueAsString([new Cart(), new Job().on("x", () => {}), new Login("in")]);
  same(text, '[{"items":1},{"id":2},{"user":"ada","kind":"in"}]');
  fails(() => newMapper().readValue('{"_events":{}}', Job), "UNRECOGNIZED_PROPERTY");
});

both("an error has its message and its own fields, however it is declared, and never its stack", (newMapper) => {
  class Missing extends Error {
    status = 404;
  }
  class Gone extends Error {
    override stack = "at secret.ts";
    constructor(readonly id: number) {
      super(`${id} is gone`);
    }
  }
  class Quiet extends Error {
    @JsonIgnore() override message = "secret";
    code = 1;
  }
  const errors = [new RangeError("x"), new Missing("y"), new Gone(3), new Quiet(), runInNewContext('new Error("z")')];
  same(
    newMapper().writeValueAsString(errors),
    '[{"message":"x"},{"message":"y","status":404},{"message":"3 is gone","id":3},{"code":1},{"message":"z"}]',
  );
  same(newMapper().readValue('{"message":"x"}', RangeError), new RangeError("x"));
  same(
    newMapper().readValue('{"message":"y","status":410}', Missing),
    Object.assign(new Missing("y"), { status: 410 }),
  );
  fails(() => newMapper().readValue('{"stack":"s"}', Missing), "UNRECOGNIZED_PROPERTY");
  fails(() => newMapper().readValue('{"message":{}}', Missing), "MISMATCHED_INPUT", "/message");
});

both("what has elements and no properties is an array", (newMapper) => {
  @JsonCreator({ type: t.array(t.int) })
  class Ring {
    #items: number[];
    constructor(items: number[]) {
      this.#items = items;
    }
    *[Symbol.iterator]() {
      yield* this.#items;
    }
  }
  class Hidden {
    @JsonIgnore() items = [1];
    *[Symbol.iterator]() {
      yield* this.items;
    }
  }
  const literal = {
    *[Symbol.iterator]() {
      yield "a";
    },
  };
  for (const preset of [undefined, Presets.JACKSON_3]) {
    same(newMapper(preset).writeValueAsString([new Ring([1, 2]), literal, new Hidden()]), '[[1,2],["a"],{}]');
  }
  same([...newMapper().readValue("[1,2]", Ring)], [1, 2]);
});

both("a token buffer is its tokens, both ways", (newMapper) => {
  class Envelope {
    @JsonType(TokenBuffer) body?: TokenBuffer;
  }
  const text = '{"body":{"a":[1.50,null,9007199254740993]}}';
  const envelope = newMapper().readValue(text, Envelope);
  assert.instance(envelope.body, TokenBuffer);
  same(newMapper().writeValueAsString(envelope), text);
  same(newMapper().writeValueAsString({ ...envelope }), text);
});

both("a Buffer, and any other subclass of Uint8Array, is read as itself", (newMapper) => {
  class Digest extends Uint8Array {}
  class Upload {
    @JsonType(Buffer) data = Buffer.alloc(0);
    @JsonType(Digest) hash = new Digest();
  }
  const upload = made(Upload, { data: Buffer.from("hi"), hash: Digest.of(1) as Digest });
  same(newMapper().writeValueAsString(upload), '{"data":"aGk=","hash":"AQ=="}');
  same(newMapper().readValue('{"data":"aGk=","hash":[1]}', Upload), upload);
});

both("a class whose prototype does not name it keeps its annotations and its codec", (newMapper) => {
  function Base(this: any) {
    this.id = 1;
  }
  function Heir(this: any) {
    Base.call(this);
    this.pin = "1234";
  }
  Heir.prototype = Object.create(Base.prototype);
  annotate(Heir, { members: { pin: [JsonIgnore()] } });
  function Literal(this: any) {
    this.digits = 5;
  }
  Literal.prototype = { plus() {} };
  function Bare(this: any) {
    this.a = this.pin = 1;
  }
  Bare.prototype = Object.create(null);
  annotate(Bare, { members: { pin: [JsonIgnore()] } });

  const mapper = newMapper().registerModule(
    new SimpleModule().addSerializer(Literal, { serialize: ({ digits }, gen) => gen.writeNumber(digits) }),
  );
  same(mapper.writeValueAsString([new Heir(), new Literal(), new Bare()]), '[{"id":1},5,{"a":1}]');
  class Holder {
    @JsonType(Base) held = new Heir();
  }
  same(mapper.writeValueAsString(new Holder()), '{"held":{"id":1}}');
});

both("a value of a class that was loaded twice is refused with that cause", (newMapper) => {
  const load = () =>
    class Cart {
      total = 0;
    };
  const { originalMessage } = fails(
    () => newMapper().writerFor(load()).writeValueAsString(new (load())()),
    "WRONG_TYPE",
  );
  assert.match(originalMessage, /another class of that name.*hot reload/);
});

both("toJSON as a field is heeded as JSON.stringify heeds it, and the class is still read", (newMapper) => {
  class User {
    name = "ada";
    password = "secret";
    toJSON = () => ({ name: this.name });
  }
  class Made {
    password = "secret";
    constructor(readonly name: string) {
      Object.defineProperty(this, "toJSON", { value: () => name });
    }
  }
  class Plain {
    password = "secret";
  }
  class Rest {
    name = "cy";
    password = "secret";
    toJSON = () => ({ ...this, password: undefined });
  }
  const values = [
    new Rest(),
    { ...new Rest() },
    new User(),
    new Made("bo"),
    Object.assign(new Plain(), { toJSON: () => 1 }),
    new Plain(),
  ];
  same(newMapper().writeValueAsString(values), JSON.stringify(values));
  same(newMapper().writerFor(User).writeValueAsString(new User()), '{"name":"ada"}');
  same(newMapper().readValue('{"password":"p"}', User).password, "p");
});

both("the fault of toJSON beside a hidden member warns that toJSON may write it", (newMapper) => {
  class ByMethod {
    @JsonIgnore() password = "secret";
    toJSON() {
      return { ...this };
    }
  }
  class ByField {
    @JsonIgnore() password = "secret";
    toJSON = () => ({ ...this });
  }
  for (const type of [ByMethod, ByField]) {
    const write = (mapper = newMapper()) => mapper.writeValueAsString(new type());
    assert.match(refusal(write), "may write what they hide");
    const choose = (choice) => newMapper().addMixIn(type, annotate(class {}, { members: { toJSON: [choice] } }));
    same(write(choose(JsonIgnore())), "{}");
    same(write(choose(JsonValue())), '{"password":"secret"}');
  }
});

both("a field that a setter installs on the instance is written", (newMapper) => {
  class Author {
    id = 1;
    set name(value: string) {
      Object.defineProperty(this, "name", { value, enumerable: true, writable: true });
    }
  }
  const mapper = newMapper();
  same(
    mapper.writeValueAsString([new Author(), mapper.readValue('{"name":"a"}', Author)]),
    '[{"id":1},{"id":1,"name":"a"}]',
  );
});

test.run();
