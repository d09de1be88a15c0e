// What rests on the compiler: metadata, fields, names and the order of imports.
import * as assert from "uvu/assert";
import { UnrecognizedPropertyError } from "./library.js";
import { thrown } from "./thrown.js";

export function classChecks(mapper, model, build) {
  const rewritten = (json, type) => mapper.writeValueAsString(mapper.readValue(json, type));

  function assertCycle({ Shelf }, { Jar }) {
    const json = '{"jars":[{"shelf":null},{"shelf":{"jars":[]}}]}';
    const shelf = mapper.readValue(json, Shelf);
    assert.instance(shelf.jars[0], Jar);
    assert.instance(shelf.jars[1].shelf, Shelf);
    assert.is(mapper.writeValueAsString(shelf), json);
  }

  return {
    "a subclass's rename reaches neither its parent nor its sibling"() {
      assert.is(mapper.readValue('{"sku":"a"}', model.Bolt).code, "a");
      assert.is(rewritten('{"sku":"a"}', model.Bolt), '{"sku":"a"}');
      for (const type of [model.Part, model.Nut]) assert.is(rewritten('{"code":"a"}', type), '{"code":"a"}');
    },

    "null and absent stay apart in optional fields"() {
      for (const json of ['{"note":null}', "{}", '{"note":"a","rank":1}']) assert.is(rewritten(json, model.Memo), json);
    },

    "a private field is written"() {
      assert.is(mapper.writeValueAsString(new model.Loose()), '{"secret":"s"}');
    },

    "a field with neither initial value nor annotation is read where fields are defined, and refused elsewhere"() {
      const read = () => mapper.readValue('{"bare":"b"}', model.Loose);
      if (build.defineFields) assert.is(read().bare, "b");
      else assert.instance(thrown(read), UnrecognizedPropertyError);
    },

    "two classes of one name keep their own annotations"() {
      assert.is(model.North.name, model.East.name);
      assert.is(rewritten('{"lat":1}', model.North), '{"lat":1}');
      assert.is(rewritten('{"lon":2}', model.East), '{"lon":2}');
      assert.instance(
        thrown(() => mapper.readValue('{"lat":1}', model.East)),
        UnrecognizedPropertyError,
      );
    },

    "modules that import each other work with the shelf first": () => assertCycle(model.firstShelf, model.secondJar),
    "modules that import each other work with the jar first": () => assertCycle(model.secondShelf, model.firstJar),

    ...(build.decorators === "standard" && {
      "#private fields and auto-accessors are properties"() {
        const json = '{"code":9007199254740993,"is_open":true}';
        const vault = mapper.readValue(json, model.Vault);
        assert.is(vault.reveal(), 9007199254740993n);
        assert.is(vault.open, true);
        assert.is(mapper.writeValueAsString(vault), json);
      },
    }),

    ...(build.parameters && {
      "parameter decorators make a creator"() {
        const money = mapper.readValue('{"currency":"€","cents":5}', model.Money);
        assert.equal(money, new model.Money(5n, "€"));
        assert.is(mapper.writeValueAsString(money), '{"cents":5,"currency":"€"}');
      },
    }),

    ...(build.metadata && {
      "design:type stands in for @JsonType"() {
        const parcel = mapper.readValue('{"label":{"text":"a"},"sent":5,"weight":"2","serial":3}', model.Parcel);
        assert.instance(parcel.label, model.Label);
        assert.equal([parcel.sent, parcel.weight], [new Date(5), 2]);
        assert.is(parcel.serial, build.recordsBigInt ? 3n : 3);
        assert.is(mapper.writeValueAsString(parcel), '{"label":{"text":"a"},"sent":5,"weight":2,"serial":3}');
      },
    }),
  };
}
