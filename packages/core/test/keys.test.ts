import { END_OF_OBJECT, KeyTable, nextKey, NO_KEY_YET, OTHER_KEY } from "@pollock/core/internal";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { bothForms, rawParser, readAll, thrown } from "./support.js";

test("a table finds each of its keys and no other, even among those that hash alike", () => {
  const alike = Array.from({ length: 40 }, (_, i) => `head${String(i).padStart(2, "0")}tail`);
  const names = ["", "a", "ab", "abc", "abcd", "abcde", "abcdefgh", ...alike];
  const find = (table: KeyTable, name: string): number =>
    nextKey(rawParser(`{"${name}":1}`), table, 1, 1, 0, NO_KEY_YET);
  const table = new KeyTable(names);
  names.forEach((name, index) => assert.is(find(table, name), index));
  for (const name of ["b", "abd", "abcdf", "abcdefg", "head99tail"]) assert.is(find(table, name), OTHER_KEY);
  assert.is(find(new KeyTable([]), "a"), OTHER_KEY);
});

test("nextKey stops on a known key's value, or after the object's end", () => {
  const parser = rawParser('{ "a" : 1 , "b":2 }');
  const table = new KeyTable(["a", "b"]);
  assert.equal([nextKey(parser, table, 1, 1, 0, NO_KEY_YET), parser.pos], [0, 8]);
  assert.equal([nextKey(parser, table, 9, 1, 0, 0), parser.pos], [1, 16]);
  assert.equal([nextKey(parser, table, 17, 1, 0, 1), parser.pos], [END_OF_OBJECT, 19]);
});

test("a key with an escape or a wide character is decoded by the parser, which stands on it", () => {
  for (const [spelled, name] of Object.entries({ "\\u0061": "a", é: "é", '\\"': '"' })) {
    for (const parser of bothForms(`{"${spelled}":1}`).map(rawParser)) {
      assert.is(nextKey(parser, new KeyTable(["other", name]), 1, 1, 0, NO_KEY_YET), 1);
      assert.equal(
        [parser.currentName(), parser.nextToken(), parser.nextToken()],
        [name, "VALUE_NUMBER_INT", "END_OBJECT"],
      );
    }
  }
});

test("nextKey throws what the parser would", () => {
  for (const json of ['{"a":1,}', '{"a":1 "a":2}', '{"a":1,"a" 2}', '{"a":1,"a', '{"a":1']) {
    const error = thrown(() => nextKey(rawParser(json), new KeyTable(["a"]), 6, 1, 0, 0));
    assert.is(error.message, thrown(() => readAll(json)).message);
  }
});

test.run();
