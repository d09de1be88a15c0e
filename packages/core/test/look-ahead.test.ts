import { type JsonParser, TokenBuffer } from "@pollock/core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parserOn, rawParser, rest, thrown, valueAt } from "./support.js";

function buffered(json: string): JsonParser {
  const buffer = new TokenBuffer();
  buffer.writeRawValue(json);
  return buffer.asParser();
}

for (const [source, open] of Object.entries({ text: rawParser, TokenBuffer: buffered })) {
  const at = (json: string, steps = 1): JsonParser => {
    const parser = open(json);
    while (steps--) parser.nextToken();
    return parser;
  };

  test(`rewind comes back to any token, as often as asked [${source}]`, () => {
    const json = '{"a":[1.50,"x"],"b":{"c":null}}';
    const state = (parser: JsonParser): unknown[] => [parser.getText(), parser.currentName(), parser.currentPath()];
    for (let steps = 0; steps <= 12; steps++) {
      const parser = at(json, steps);
      const [mark, before, after] = [parser.bookmark(), state(parser), rest(parser)];
      for (let round = 0; round < 2; round++) {
        parser.rewind(mark);
        assert.equal([state(parser), rest(parser)], [before, after]);
      }
    }
  });

  test(`rewind goes forward too [${source}]`, () => {
    const parser = at('[{"a":1},[2,3]]', 2);
    const early = parser.bookmark();
    parser.skipChildren().nextToken();
    const late = parser.bookmark();
    parser.rewind(early);
    assert.equal(valueAt(parser), { a: 1 });
    parser.rewind(late);
    assert.equal([parser.currentPath(), rest(parser)], [[1], "2 3 ] ]"]);
  });

  test(`peekField reads the object's own key and comes back [${source}]`, () => {
    const parser = at('{"o":{"a":{"k":0},"k":[1],"k":2}}', 3);
    assert.equal(parser.peekField("k", valueAt), [1]);
    assert.is(parser.peekField("absent", valueAt), undefined);
    assert.equal([parser.currentToken(), parser.currentName()], ["START_OBJECT", "o"]);
    assert.is(rest(parser), "a { k 0 } k [ 1 ] k 2 } }");
  });

  test(`peekField finds nothing in what is no object [${source}]`, () => {
    const parser = at('[{"k":1}]');
    assert.is(parser.peekField("k", valueAt), undefined);
    assert.is(rest(parser), "{ k 1 } ]");
  });

  test(`takeField hides a key wherever it stands, read or not [${source}]`, () => {
    const left = {
      '{"k":[1]}': "}",
      '{ "k" : [1] , "a":2}': "a 2 }",
      '{"a":2,"k":[1],"b":{"k":3}}': "a 2 b { k 3 } }",
      '{"a":2,"k":[1]}': "a 2 }",
    };
    for (const [json, tokens] of Object.entries(left)) {
      for (const read of [valueAt, (): number[] => [1]]) {
        const parser = at(`[${json},{"k":4}]`, 2);
        assert.equal(parser.takeField("k", read), [1]);
        assert.is(parser.peekField("k", read), undefined);
        assert.is(rest(parser), `${tokens} { k 4 } ]`);
      }
    }
  });

  test(`several keys are taken in any order, and paths stay true [${source}]`, () => {
    for (const order of ["abc", "acb", "bac", "bca", "cab", "cba"]) {
      const parser = at('{"a":"a","b":"b","x":[0],"c":"c"}');
      assert.is([...order].map((key) => parser.takeField(key, valueAt)).join(""), order);
      parser.nextValue();
      assert.equal([parser.currentPath(), rest(parser)], [["x"], "0 ] }"]);
    }
  });

  test(`a throw from the reader of a field leaves the object whole [${source}]`, () => {
    const parser = at('{"a":1,"k":[true]}');
    const error = thrown(() => parser.takeField("k", (inner) => inner.nextToken() && inner.getIntValue()));
    assert.is(error.pointer, "/k/0");
    assert.is(rest(parser), "a 1 k [ true ] }");
  });

  test(`look-ahead through nested objects reads each token a few times at most [${source}]`, () => {
    const depth = 300;
    const parser = at(`${'{"in":['.repeat(depth)}${`],"pad":"${"p".repeat(50)}","id":7}`.repeat(depth)}`);
    const { advance } = parser as any;
    let tokens = 0;
    Object.assign(parser, { advance: () => (tokens++, advance.call(parser)) });
    let ids = 0;
    do if (parser.takeField("id", valueAt) === 7) ids++;
    while (parser.nextToken());
    assert.is(ids, depth);
    assert.ok(tokens < depth * 9 * 5, `${tokens} tokens were read`);
  });
}

test("taking the first key does not excuse bad syntax after it", () => {
  for (const json of ['{"k":1,}', '{"k":1 "a":2}', '{"k":1,,"a":2}', '{"k":1']) {
    const parser = parserOn(json);
    assert.is(parser.takeField("k", valueAt), 1);
    assert.is(thrown(() => rest(parser)).name, "JsonParseError", json);
  }
});

test.run();
