import { deepStrictEqual as same } from "node:assert";
import { t } from "@pollock/annotations";
import { JsonError, JsonReadFeature } from "@pollock/core";
import { ObjectMapper } from "@pollock/databind";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { TIERS } from "../../../../test/support/engines.js";
import { fuzz } from "../../../../test/support/fuzz.js";
import { anyString, jsonText, mutated } from "../../../core/test/json-arbitraries.js";
import { all, drain, Item, item, utf16be, utf16le, utf8 } from "./support.js";

const mapper = new ObjectMapper();
const plain = mapper.readerFor(t.unknown);
const ARRAY = { as: "array" } as const;

const encodings = fc.constantFrom<(text: string) => string | Uint8Array>((text) => text, utf8, utf16le, utf16be);
const sizes = fc.array(fc.noBias(fc.integer({ min: 1, max: 12 })), { minLength: 1, maxLength: 6 });
const texts = fc.array(jsonText, { maxLength: 4 });

function* cut(data: string | Uint8Array, lengths: number[]) {
  for (let from = 0, n = 0; from < data.length;) yield data.slice(from, (from += lengths[n++ % lengths.length]));
}

fuzz(
  test,
  "every chunking of lines, an array or an envelope gives the values that readValue does",
  500,
  fc.asyncProperty(texts, jsonText, encodings, sizes, fc.boolean(), async (parts, other, encode, lengths, marked) => {
    const values = parts.map((part) => plain.readValue(part));
    const source = (text: string) => cut(encode(marked ? `\ufeff${text}` : text), lengths);
    same(await all(plain.readValues(source(parts.join("\n")))), values);
    same(await all(plain.readValues(source(`[${parts}]`), ARRAY)), values);
    same(await all(plain.at("/d/1").readValues(source(`{"a":${other},"d":[${other},[${parts}]]}`), ARRAY)), values);
  }),
);

const noise = fc.constantFrom(..."[]{},:\"'\\/*#\n\r \0\x1e\ufeffé1-.et", "//", "/*", "*/");
const damaged = mutated(
  fc.tuple(texts, jsonText).map(([parts, other]) => [...`{"a":${other},"d":[${parts}],"z":1}`]),
  noise,
).map((characters) => characters.join(""));
const features = fc.oneof(fc.constant([]), fc.subarray(Object.values(JsonReadFeature)));

fuzz(
  test,
  "damaged text is accepted only if readValue accepts it, and its error does not depend on the chunks",
  2500,
  fc.asyncProperty(damaged, encodings, sizes, features, async (text, encode, lengths, allowed) => {
    const reader = plain.with(...allowed).at("/d");
    const input = encode(text);
    for (const options of [{}, ARRAY]) {
      const whole = await drain(reader.readValues(input, options));
      const pieces = await drain(reader.readValues(cut(input, lengths), options));
      if (whole.error) assert.instance(whole.error, JsonError, whole.error.stack);
      same([pieces.values, pieces.error?.message], [whole.values, whole.error?.message]);
      same(pieces.error?.location, whole.error?.location);
      if (options !== ARRAY || whole.error?.code === "DUPLICATE_KEY") continue;
      const expected = reader.tryReadValue(input);
      same(
        whole.error ? undefined : whole.values,
        expected.ok && Array.isArray(expected.value) ? expected.value : undefined,
      );
    }
  }),
);

fuzz(
  test,
  "instances that are written as a stream are read back from any chunks",
  300,
  fc.asyncProperty(
    fc.array(fc.tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), anyString)),
    fc.constantFrom("lines", "array"),
    sizes,
    fc.constantFrom(...Object.keys(TIERS)),
    async (fields, as, lengths, tier) => {
      const items = fields.map(([id, name]) => item(id, name));
      const reader = TIERS[tier](mapper.copy()).readerFor(Item);
      const bytes = new Uint8Array(await new Response(mapper.writer().writeValues(items, { as })).arrayBuffer());
      same(await all(reader.readValues(cut(bytes, lengths), { as })), items);
    },
  ),
);

test.run();
