import { Id, JsonSubTypes, JsonType, JsonTypeInfo, t, type TypeRef } from "@pollock/annotations";
import { MapperFeature, ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { Line } from "../models/orders.js";
import type { Suite } from "../suite.js";

@JsonTypeInfo({ use: Id.NAME, property: "kind" })
@JsonSubTypes(() => [{ value: Branch, name: "branch" }])
class Part {}

class Branch extends Part {
  @JsonType(t.array(t.int)) sizes: number[] = [];
  @JsonType(Part) next?: Part;
}

const listOf = (count: number, item: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => item(index)).join();

interface Growing {
  readonly type: TypeRef;
  /** JSON whose length is in step with `times`, and with `bulk`. */
  make(times: 1 | 10, bulk: number): string;
}

export const shapes: Readonly<Record<string, Growing>> = {
  "long-array": {
    type: t.array(Line),
    make: (times, bulk) =>
      `[${listOf(1000 * times * bulk, (i) => `{"sku":"SKU-1","title":"oak easel","quantity":${i % 10}}`)}]`,
  },
  "wide-object": {
    type: t.record(t.int),
    make: (times, bulk) => `{${listOf(2000 * times * bulk, (i) => `"key-${String(i).padStart(8, "0")}":${i % 10}`)}}`,
  },
  escapes: { type: String, make: (times, bulk) => `"${'\\n\\"\\u0001\\\\'.repeat(5000 * times * bulk)}"` },
  // It grows in depth, where scanning ahead for the id at each level would cost the square.
  "type-id-last": {
    type: Part,
    make: (times, bulk) =>
      `{"sizes":[${listOf(1000 * bulk, () => "7")}],"next":`.repeat(20 * times) +
      `null${',"kind":"branch"}'.repeat(20 * times)}`,
  },
};

export const newMapper = (): ObjectMapper => new ObjectMapper().registerModule(new PolymorphismModule());

export const suite: Suite = {
  title: "Ten times the input: time ÷ that of one time",
  rows: Object.keys(shapes),
  columns: ["read", "stream", "write"],

  prepare(row, { codeGeneration }) {
    const { type, make } = shapes[row];
    const mapper = newMapper().configure(MapperFeature.USE_CODE_GENERATION, codeGeneration);
    const [reader, writer] = [mapper.readerFor(type), mapper.writerFor(type)];
    const [one, ten] = ([1, 10] as const).map((times) => {
      const bytes = Buffer.from(make(times, 1));
      const value = reader.readValue(bytes);
      // The type id is written first, so only the lengths are the same.
      if (writer.writeValueAsBytes(value).length !== bytes.length) throw new Error(`${row}: some input was lost.`);
      return {
        read: () => reader.readValue(bytes),
        stream: () => reader.readValues(bytes).next(),
        write: () => writer.writeValueAsBytes(value),
      };
    });
    return {
      read: { subject: ten.read, baseline: one.read },
      stream: { subject: ten.stream, baseline: one.stream },
      write: { subject: ten.write, baseline: one.write },
    };
  },
};
