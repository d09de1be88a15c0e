import { annotate, JsonAlias, JsonIgnore, JsonProperty, JsonRootName } from "@pollock/annotations";
import { useRecords } from "@pollock/annotations/internal";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { type Compiler, COMPILERS, run } from "./compile.js";
import { labels, summary } from "./records.js";

for (const compiler of Object.keys(COMPILERS) as Compiler[]) {
  test(`records the class and each kind of member, and changes none of them [${compiler}]`, () => {
    const Part = run(
      compiler,
      `@JsonRootName("part") class Part {
         @JsonProperty("sku") @JsonAlias("ref") code = "a";
         @JsonIgnore() bare?: string;
         @JsonProperty("kg") get weight() { return 2; }
         @JsonSetter("size") set size(value) {}
         @JsonGetter("area") getArea() { return 3; }
         @JsonCreator() static of() { return new Part(); }
         @JsonIgnore() static code = "b";
       }
       return Part;`,
    );
    assert.equal(summary(Part), {
      class: ["JsonRootName(part)"],
      code: ["JsonAlias(ref)", "JsonProperty(sku)"],
      bare: ["JsonIgnore"],
      weight: ["JsonProperty(kg)"],
      size: ["JsonSetter(size)"],
      getArea: ["JsonGetter(area)"],
      "static of": ["JsonCreator"],
      "static code": ["JsonIgnore"],
    });
    const part = Part.of();
    assert.equal([Part.name, Part.code, part.code, part.weight, part.getArea()], ["Part", "b", "a", 2, 3]);
    assert.equal(Object.keys(Part), ["code"]);
  });

  test(`keeps fields in the order of their declaration [${compiler}]`, () => {
    const Row = run(compiler, `class Row { @JsonIgnore() z; @JsonIgnore() a; @JsonIgnore() m } return Row;`);
    assert.equal(Object.keys(summary(Row)), ["z", "a", "m"]);
  });

  test(`a subclass's annotations reach neither its parent nor its sibling [${compiler}]`, () => {
    const classes = run(
      compiler,
      `class Part { @JsonProperty("code") code = "" }
       @JsonRootName("bolt") class Bolt extends Part { @JsonProperty("sku") code = ""; @JsonIgnore() static n }
       class Nut extends Part {}
       return [Bolt, Nut, Part];`,
    );
    assert.equal(classes.map(summary), [
      { class: ["JsonRootName(bolt)"], code: ["JsonProperty(sku)"], "static n": ["JsonIgnore"] },
      {},
      { code: ["JsonProperty(code)"] },
    ]);
  });

  test(`two classes of one name, and one shared decorator, keep separate records [${compiler}]`, () => {
    const classes = run(
      compiler,
      `const hidden = JsonIgnore();
       function first() { class e { @hidden lat } return e; }
       function second() { class e { @hidden lon } return e; }
       return [first(), second()];`,
    );
    assert.equal(classes.map(summary), [{ lat: ["JsonIgnore"] }, { lon: ["JsonIgnore"] }]);
  });

  test(`annotate comes after a class's decorators, and is refused once they are read [${compiler}]`, () => {
    const Row = run(compiler, `class Row { @JsonProperty("a") x } return Row;`);
    annotate(Row, { members: { x: [JsonProperty("b")] } });
    assert.equal(summary(Row), { x: ["JsonProperty(a)", "JsonProperty(b)"] });
    assert.throws(() => annotate(Row, {}), /Row cannot be annotated after a mapper has used it/);
  });

  test(`a bundle and a custom annotation work as decorators [${compiler}]`, () => {
    const Row = run(
      compiler,
      `const Redacted = defineAnnotation("Redacted");
       const Secret = bundle(Redacted(), JsonAlias("p"));
       @Redacted() class Row { @Secret() pin }
       return Row;`,
    );
    assert.equal(summary(Row), { class: ["Redacted"], pin: ["JsonAlias(p)", "Redacted"] });
  });

  test(`an annotation that is left uncalled says to call it [${compiler}]`, () => {
    const refuses = (source: string, message: RegExp): void => assert.throws(() => run(compiler, source), message);
    refuses(`class A { @JsonIgnore x }`, /always called: write @JsonIgnore\(\)/);
    refuses(`class A { @JsonValue m() {} }`, /write @JsonValue\(\)/);
    refuses(`class A { @JsonCreator static of() {} }`, /write @JsonCreator\(\)/);
    refuses(`@JsonCreator class A {}`, /write @JsonCreator\(\)/);
    refuses(`const Mark = defineAnnotation("Mark"); @Mark class A {}`, /write @Mark\(\)/);
    refuses(`const Both = bundle(JsonIgnore()); class A { @Both x = 1 }`, /A bundle is always called/);
    refuses(`const Both = bundle(JsonIgnoreType()); @Both class A {}`, /A bundle is always called/);
  });

  test(`a member named by a symbol is refused [${compiler}]`, () => {
    const source = `const key = Symbol("key"); class A { @JsonProperty() [key] = 1 }`;
    assert.throws(() => run(compiler, source), /Symbol\(key\) cannot be annotated/);
  });
}

test("standard decorators give a way into #private fields and accessors", () => {
  const Safe = run(
    "standard decorators",
    `class Safe {
       @JsonProperty() @JsonAlias("p") #pin = 1;
       @JsonProperty() get #twice() { return this.#pin * 2; }
       @JsonAlias("t") set #twice(value) { this.#pin = value / 2; }
       @JsonProperty() open = 0;
     }
     return Safe;`,
  );
  const [{ members }] = useRecords(Safe);
  const [pin, twice] = [members.get("#pin")!, members.get("#twice")!];
  const safe = new Safe();
  pin.access!.set!(safe, 4);
  assert.is(twice.access!.get!(safe), 8);
  twice.access!.set!(safe, 6);
  assert.is(pin.access!.get!(safe), 3);
  assert.is(pin.kind, "field");
  assert.is(members.get("open")!.access, undefined);
});

test("esbuild's standard decorators record the same", () => {
  @JsonRootName("part")
  class Part {
    @JsonProperty("sku") @JsonAlias("ref") code = "";
    @JsonIgnore() #pin = 0;
    @JsonProperty() accessor size = 0;
  }
  class Nut extends Part {}
  assert.equal(summary(Nut), {});
  assert.equal(summary(Part), {
    class: ["JsonRootName(part)"],
    code: ["JsonAlias(ref)", "JsonProperty(sku)"],
    "#pin": ["JsonIgnore"],
    size: ["JsonProperty"],
  });
});

test("a compiler with no decorator metadata is told which version has it", () => {
  assert.throws(() => JsonIgnore()(undefined, { kind: "field" }), /TypeScript 5\.2 or later/);
});

test("legacy parameter decorators are recorded by position, for a constructor and a static method", () => {
  const Span = run(
    "legacy decorators",
    `class Span {
       constructor(@JsonProperty("lo") lo, step, @JsonProperty("hi") @JsonAlias("top") hi) {}
       static of(@JsonProperty("n") n) {}
     }
     return Span;`,
  );
  const [{ parameters }] = useRecords(Span);
  assert.equal(Array.from(parameters.get(undefined)!, labels), [
    ["JsonProperty(lo)"],
    [],
    ["JsonAlias(top)", "JsonProperty(hi)"],
  ]);
  assert.equal(parameters.get("of")!.map(labels), [["JsonProperty(n)"]]);
  assert.equal(summary(Span), {});
});

test("a parameter decorator is refused on an instance method, and when it is left uncalled", () => {
  const legacy = (source: string) => () => run("legacy decorators", source);
  assert.throws(legacy(`class A { setX(@JsonProperty("x") x) {} }`), /Annotate the method setX itself/);
  assert.throws(legacy(`class A { constructor(@JsonProperty x) {} }`), /write @JsonProperty\(\)/);
});

test.run();
