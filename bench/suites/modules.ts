import { isDeepStrictEqual } from "node:util";
import {
  Id,
  JsonIdentityInfo,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  ObjectIdGenerators,
  t,
  type TypeRef,
} from "@pollock/annotations";
import { MapperFeature, ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { againstNative } from "../native.js";
import type { Suite } from "../suite.js";

@JsonTypeInfo({ use: Id.NAME, property: "type" })
@JsonSubTypes(() => [
  { value: View, name: "view" },
  { value: Click, name: "click" },
  { value: Purchase, name: "purchase" },
])
abstract class Visit {
  @JsonType(t.int) id!: number;
  @JsonType(String) user!: string;
}
class View extends Visit {
  @JsonType(String) page!: string;
  @JsonType(t.int) millis!: number;
}
class Click extends Visit {
  @JsonType(t.int) x!: number;
  @JsonType(t.int) y!: number;
  @JsonType(String) target!: string;
}
class Purchase extends Visit {
  @JsonType(String) sku!: string;
  @JsonType(Number) price!: number;
  @JsonType(Boolean) isGift!: boolean;
}

@JsonIdentityInfo({ generator: ObjectIdGenerators.PropertyGenerator, property: "id" })
class Employee {
  @JsonType(t.int) id!: number;
  @JsonType(String) name!: string;
  @JsonType(() => Employee) manager!: Employee | null;
  @JsonType(() => t.array(Employee)) peers!: Employee[];
}

const COUNT = 1000;
const CLASSES = { view: View, click: Click, purchase: Purchase };

interface Workload {
  readonly type: TypeRef;
  readonly input: readonly object[];
  /** What is written of what was read. */
  readonly output: readonly object[];
  isRight(value: never): boolean;
}

function visits(isIdLast: boolean): Workload {
  const output = Array.from({ length: COUNT }, (_, id) => {
    const user = `user-${(id * 7919) % 503}`;
    const kinds = [
      { type: "view", id, user, page: `/products/${id % 97}`, millis: (id * 37) % 5000 },
      { type: "click", id, user, x: (id * 13) % 1920, y: (id * 29) % 1080, target: `button-${id % 11}` },
      { type: "purchase", id, user, sku: `SKU-${id * 31}`, price: ((id * 173) % 10_000) / 100, isGift: id % 5 === 0 },
    ] as const;
    // No short period, which a branch predictor would learn.
    return kinds[((id * id * 7919) % 1009) % 3];
  });
  return {
    type: t.array(Visit),
    input: isIdLast ? output.map(({ type, ...rest }) => ({ ...rest, type })) : output,
    output,
    isRight: (value: Visit[]) =>
      output.every(({ type, ...rest }, index) =>
        isDeepStrictEqual(value[index], Object.assign(new CLASSES[type](), rest)),
      ),
  };
}

function employees(): Workload {
  const input = Array.from({ length: COUNT }, (_, id) => ({
    id,
    name: `Employee ${id}`,
    manager: id ? id >> 3 : null,
    peers: [id >> 1, Math.max(id - 1, 0)],
  }));
  return {
    type: t.array(Employee),
    input,
    output: input,
    isRight: (all: Employee[]) =>
      input.every(
        ({ id, manager, peers }) =>
          all[id].manager === (manager === null ? null : all[manager]) &&
          peers.every((peer, at) => all[id].peers[at] === all[peer]),
      ),
  };
}

const WORKLOADS: Record<string, () => Workload> = {
  "subtypes-id-first": () => visits(false),
  "subtypes-id-last": () => visits(true),
  "object-ids": employees,
};

export const suite: Suite = {
  title: "Modules: time ÷ (JSON.parse or JSON.stringify of plain data, which picks no class and resolves no id)",
  rows: Object.keys(WORKLOADS),
  columns: ["read-bytes", "write-bytes", "read-string", "write-string"],

  prepare(row, { codeGeneration }) {
    const { type, input, output, isRight } = WORKLOADS[row]();
    const bytes = Buffer.from(JSON.stringify(input));
    // Decoded afresh, so that it is one flat string, as a request body is.
    const text = bytes.toString();
    const mapper = new ObjectMapper()
      .configure(MapperFeature.USE_CODE_GENERATION, codeGeneration)
      .registerModules(new PolymorphismModule(), new ReferencesModule());
    const value = mapper.readValue(bytes, type);
    if (!isRight(value as never)) throw new Error(`${row}: the objects read differ from the input.`);
    const written = JSON.stringify(output);
    if (mapper.writeValueAsString(value) !== written) throw new Error(`${row}: the text written is wrong.`);

    const plain: unknown = JSON.parse(written);
    return againstNative(mapper, { type, bytes, text, value, plain });
  },
};
