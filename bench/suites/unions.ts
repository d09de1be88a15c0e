import { isDeepStrictEqual } from "node:util";
import { t } from "@pollock/annotations";
import { MapperFeature, ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { againstNative } from "../native.js";
import type { Suite } from "../suite.js";

const common = { id: t.int, user: String };
const type = t.array(
  t.union(
    t.object({ kind: t.literal("view"), ...common, page: String, millis: t.int }),
    t.object({ kind: t.literal("click"), ...common, x: t.int, y: t.int, target: String }),
    t.object({ kind: t.literal("purchase"), ...common, sku: String, price: Number, isGift: Boolean }),
    t.object({ kind: t.literal("search"), ...common, words: t.array(String) }),
    t.object({ kind: t.literal("leave"), ...common, reason: t.nullable(String) }),
  ),
);

const events = Array.from({ length: 1000 }, (_, id) => {
  const user = `user-${(id * 7919) % 503}`;
  const kinds = [
    { kind: "view", id, user, page: `/products/${id % 97}`, millis: (id * 37) % 5000 },
    { kind: "click", id, user, x: (id * 13) % 1920, y: (id * 29) % 1080, target: `button-${id % 11}` },
    { kind: "purchase", id, user, sku: `SKU-${id * 31}`, price: ((id * 173) % 10_000) / 100, isGift: id % 5 === 0 },
    { kind: "search", id, user, words: ["red", `size ${id % 47}`] },
    { kind: "leave", id, user, reason: id % 3 ? "timeout" : null },
  ];
  // No short period, which a branch predictor would learn.
  return kinds[((id * id * 7919) % 1009) % kinds.length];
});

export const suite: Suite = {
  title: "A union of five object types: time ÷ (JSON.parse or JSON.stringify, which checks nothing)",
  rows: ["key-first", "key-last"],
  columns: ["read-bytes", "write-bytes"],

  prepare(row, { codeGeneration }) {
    const input = row === "key-last" ? events.map(({ kind, ...rest }) => ({ ...rest, kind })) : events;
    const bytes = Buffer.from(JSON.stringify(input));
    const mapper = new ObjectMapper()
      .configure(MapperFeature.USE_CODE_GENERATION, codeGeneration)
      .registerModule(new PolymorphismModule());
    const value = mapper.readValue(bytes, type);
    if (!isDeepStrictEqual(value, events)) throw new Error(`${row}: the objects read differ from the input.`);
    const written = JSON.stringify(events);
    const writer = mapper.writerFor(type);
    if (writer.writeValueAsString(value) !== written) throw new Error(`${row}: the text is wrong.`);
    const plain: unknown = JSON.parse(written);
    const contests = againstNative(mapper, { type, bytes, text: bytes.toString(), value, plain });
    return {
      "read-bytes": contests["read-bytes"],
      "write-bytes": {
        subject: () => writer.writeValueAsBytes(value),
        baseline: () => Buffer.from(JSON.stringify(plain)),
      },
    };
  },
};
