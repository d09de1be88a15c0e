import { deepStrictEqual } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { JsonError } from "@pollock/core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FeatureCollection, Polygon } from "../bench/models/canada.js";
import { Area, Catalog, Event } from "../bench/models/citm-catalog.js";
import { SearchResult, Status, User } from "../bench/models/twitter.js";
import { corpusPath } from "./support/corpus.js";
import { eachEngine } from "./support/engines.js";
import { minify, parseExact } from "./support/json-text.js";

function eachDocument(file: string, type: any, behaviour: string, check: (value: any) => void) {
  const path = corpusPath(file);
  if (!path) return;
  const bytes = readFileSync(path);
  const expected = parseExact(bytes.toString());

  eachEngine(test, `${file} is read and written back to equal values`, (newMapper) => {
    const mapper = newMapper();
    const value = mapper.readValue(bytes, type);
    const text = mapper.writeValueAsString(value);
    // A diff of documents this size would take minutes to print.
    assert.ok(isDeepStrictEqual(parseExact(text), expected), "the values written differ from the file's");
    assert.ok(Buffer.from(text).equals(mapper.writeValueAsBytes(value)), "the bytes differ from the string");
    const inputs = { string: bytes.toString(), minified: Buffer.from(minify(bytes.toString())), written: text };
    for (const [form, input] of Object.entries(inputs)) {
      assert.ok(isDeepStrictEqual(mapper.readValue(input, type), value), `the ${form} form reads differently`);
    }
  });
  eachEngine(test, `${file}: ${behaviour}`, (newMapper) => check(newMapper().readValue(bytes, type)));
}

eachDocument("twitter.json", SearchResult, "each tweet's id equals its id_str", ({ statuses }: SearchResult) => {
  assert.is(statuses.length, 100);
  for (const status of statuses.flatMap((own) => (own.retweetedStatus ? [own, own.retweetedStatus] : [own]))) {
    assert.instance(status, Status);
    assert.instance(status.user, User);
    assert.is(status.id, BigInt(status.idStr));
    assert.is(status.user.id, BigInt(status.user.idStr));
  }
});

eachDocument("citm_catalog.json", Catalog, "maps have numeric keys and typed values", (catalog: Catalog) => {
  assert.is(catalog.events.size, 184);
  for (const [id, event] of catalog.events) {
    assert.instance(event, Event);
    assert.is(event.id, id);
  }
  assert.instance(catalog.performances[0].seatCategories[0].areas[0], Area);
  assert.instance(catalog.performances[0].start, Date);
});

eachDocument("canada.json", FeatureCollection, "17-digit floats are exact", ({ features }: FeatureCollection) => {
  assert.instance(features[0].geometry, Polygon);
  assert.equal(features[0].geometry.coordinates[0][0], ["-65.613616999999977", "43.420273000000009"].map(Number));
});

const suite = corpusPath("json-test-suite/test_parsing");

/** Gives `judge` what reading each file returned or threw, and reports together all the files that it fails. */
function eachCase(prefix: string, behaviour: string, judge: (outcome: any, bytes: Buffer) => void) {
  if (!suite) return;
  eachEngine(test, `json-test-suite: every ${prefix} file ${behaviour}`, (newMapper) => {
    const mapper = newMapper();
    const read = (bytes: Buffer) => {
      try {
        return { value: mapper.readValue(bytes) };
      } catch (error) {
        return { error };
      }
    };
    const files = readdirSync(suite).filter((file) => file.startsWith(prefix));
    assert.ok(files.length, `no ${prefix} file was found`);
    const faults = files.flatMap((file) => {
      const bytes = readFileSync(join(suite, file));
      try {
        judge(read(bytes), bytes);
        return [];
      } catch (fault) {
        return [`${file}: ${(fault as Error).message}`];
      }
    });
    assert.is(faults.length, 0, faults.join("\n"));
  });
}

eachCase("y_", "is accepted with the right value", ({ value, error }, bytes) => {
  if (error) throw error;
  deepStrictEqual(value, parseExact(bytes.toString()));
});

eachCase("n_", "is refused with a JsonError", ({ error }) => {
  assert.instance(error, JsonError, error ? `raised ${error}` : "was accepted");
});

eachCase("i_", "is accepted, or refused with a JsonError", ({ error }) => {
  assert.ok(!error || error instanceof JsonError, `raised ${error}`);
});

test.run();
