import { JsonWriteFeature } from "@pollock/core";
import { ObjectMapper, type ObjectWriter, SimpleModule } from "@pollock/databind";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine, thrown, TIERS } from "../../../../test/support/engines.js";
import { fuzz } from "../../../../test/support/fuzz.js";

class Raw {
  constructor(readonly json: string) {}
}
const raws = new SimpleModule("raws").addSerializer(Raw, { serialize: ({ json }, gen) => gen.writeRawValue(json) });

const text = fc.string({ unit: fc.constantFrom(...'a{}[],: "\\\n/<é😀', "long enough to fill a few words") });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      text,
      fc.integer(),
      fc.constantFrom(true, null, 1.5),
      fc.constantFrom("{ }", " [1,\n2] ", '"]"', "1").map((json) => new Raw(json)),
    ),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(text, tie("value"), { maxKeys: 4, noNullPrototype: true }),
  ),
}));

/** What `JSON.stringify` gives, with each raw value as it is. */
const native = (given: unknown, indent: number | string): string =>
  JSON.stringify(given, (_, each) => (each instanceof Raw ? `@${btoa(each.json)}` : each), indent).replace(
    /"@(.*?)"/g,
    (_, json) => atob(json),
  );

function jackson(given: unknown, margin = "\n"): string {
  if (given instanceof Raw) return given.json;
  if (typeof given !== "object" || given === null) return JSON.stringify(given);
  if (Array.isArray(given)) return `[${given.map((item) => ` ${jackson(item, margin)}`).join()} ]`;
  const inner = `${margin}  `;
  const lines = Object.entries(given).map(([key, item]) => `${inner}${JSON.stringify(key)} : ${jackson(item, inner)}`);
  return `{${lines.join()}${lines.length ? margin : " "}}`;
}

const streamed = (writer: ObjectWriter, values: Iterable<unknown> | AsyncIterable<unknown>): Promise<string> =>
  new Response(writer.writeValues(values, { as: "array" })).text();

async function* oneByOne(values: unknown[]) {
  yield* values;
}

fuzz(
  test,
  "both layouts are those of a plain recursive printer, whole and in chunks",
  200,
  fc.asyncProperty(
    fc.array(value, { maxLength: 4 }),
    fc.constantFrom(1, 1, 1, 1, 400),
    fc.constantFrom<number | string>("jackson", "jackson", 1, 3, 10, "\t", " \t"),
    fc.constantFrom(...Object.values(TIERS)),
    fc.boolean(),
    async (some, times, indent, hold, escapes) => {
      const values = Array.from({ length: times }, () => some).flat();
      const mapper = hold(new ObjectMapper())
        .registerModule(raws)
        .configure(JsonWriteFeature.ESCAPE_FORWARD_SLASHES, escapes);
      const writer =
        indent === "jackson" ? mapper.writer().withDefaultPrettyPrinter() : mapper.writer().withIndent(indent);
      const expected = (indent === "jackson" ? jackson(values) : native(values, indent)).replaceAll(
        "/",
        escapes ? "\\/" : "/",
      );
      assert.is(writer.writeValueAsString(values), expected);
      assert.is(new TextDecoder().decode(writer.writeValueAsBytes(values)), expected);
      assert.is(await streamed(writer, times > 1 ? values : oneByOne(values)), expected);
    },
  ),
);

eachEngine(test, "a deep value is laid out though it outgrows the buffer many times", (newMapper) => {
  let deep: unknown = Array(2000).fill(0);
  for (let depth = 0; depth < 200; depth++) deep = [deep];
  assert.ok(newMapper().writer().withIndent(10).writeValueAsString(deep) === JSON.stringify(deep, null, 10));
});

eachEngine(test, "maxDocumentLength counts white space and escapes", (newMapper) => {
  const limited = (maxDocumentLength: number) =>
    newMapper().enable(JsonWriteFeature.ESCAPE_HTML).setLimits({ maxDocumentLength }).writer().withIndent(2);
  assert.is(limited(14).writeValueAsString(["<"]).length, 14);
  assert.is(thrown(() => limited(13).writeValueAsString(["<"])).code, "MAX_DOCUMENT_LENGTH");
});

eachEngine(test, "in a stream, maxDocumentLength is for each value as it is sent", async (newMapper) => {
  const mapper = () => newMapper().setLimits({ maxDocumentLength: 100 });
  const many = Array(8000).fill([[1]]);
  const expected = JSON.stringify(many, null, 6);
  assert.ok((await streamed(mapper().writer().withIndent(6), many)) === expected);
  for (const [writer, long] of [
    [mapper().writer().withIndent(10), [1, 2, 3, 4, 5]],
    [mapper().enable(JsonWriteFeature.ESCAPE_HTML).writer(), "<".repeat(20)],
  ] as const) {
    const error = await streamed(writer, [1, long]).catch((error) => error);
    assert.equal([error.code, error.path], ["MAX_DOCUMENT_LENGTH", [1]]);
  }
});

test.run();
