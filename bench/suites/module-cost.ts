import {
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonType,
  ObjectIdGenerators,
  t,
  type TypeRef,
} from "@pollock/annotations";
import { MapperFeature, ObjectMapper } from "@pollock/databind";
import { DatesModule } from "@pollock/dates";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { manyOrders } from "../generate-orders.js";
import { Order } from "../models/orders.js";
import type { Suite } from "../suite.js";

@JsonIdentityInfo({ generator: ObjectIdGenerators.PropertyGenerator, property: "id" })
class Task {
  @JsonType(t.int) id!: number;
  @JsonIdentityReference({ alwaysAsId: true }) @JsonType(() => Task) next!: Task;
  @JsonIdentityReference({ alwaysAsId: true }) @JsonType(() => t.array(Task)) blocks!: Task[];
}

interface Side {
  read(): unknown;
  write(): unknown;
}

function side<T>(mapper: ObjectMapper, type: TypeRef, text: string, isRight: (value: T) => boolean): Side {
  const bytes = Buffer.from(text);
  const value = mapper.readValue(bytes, type);
  if (!isRight(value as T)) throw new Error("module-cost: the objects read differ from the input.");
  if (mapper.writeValueAsString(value) !== text)
    throw new Error("module-cost: the text written differs from the input.");
  return { read: () => mapper.readValue(bytes, type), write: () => mapper.writeValueAsBytes(value) };
}

/** Each task refers to the next, to one halfway to the end, and to the last, for which all wait. */
function tasks(mapper: ObjectMapper, count: number): Side {
  const last = count - 1;
  const input = Array.from({ length: count }, (_, id) => ({
    id,
    next: Math.min(id + 1, last),
    blocks: [(id + count) >> 1, last],
  }));
  return side(mapper, t.array(Task), JSON.stringify(input), (all: Task[]) =>
    input.every(
      ({ id, next, blocks }) => all[id].next === all[next] && blocks.every((to, at) => all[id].blocks[at] === all[to]),
    ),
  );
}

/**
 * Two copies of one generated function can be optimised differently, the first made most of all. So each side takes
 * turns among several copies of its mapper, and the copies are made in turn too.
 */
function orders(...mappers: [ObjectMapper, ObjectMapper]): Side[] {
  const isRight = (all: Order[]): boolean => all.every((each) => each instanceof Order);
  const copies = mappers.map((): Side[] => []);
  for (let round = 0; round < 8; round++) {
    for (const index of round % 2 ? [0, 1] : [1, 0]) {
      copies[index].push(side(mappers[index].copy(), t.array(Order), manyOrders(100), isRight));
    }
  }
  return copies.map((sides) => ({
    read: () => sides.forEach((each) => each.read()),
    write: () => sides.forEach((each) => each.write()),
  }));
}

export const suite: Suite = {
  title: "Cost of modules: 100,000 ÷ 10,000 objects with forward references; three unused modules ÷ none",
  rows: ["forward-references", "unused-modules"],
  columns: ["read-bytes", "write-bytes"],

  prepare(row, { codeGeneration }) {
    const bare = new ObjectMapper().configure(MapperFeature.USE_CODE_GENERATION, codeGeneration);
    const full = bare.copy().registerModules(new DatesModule(), new PolymorphismModule(), new ReferencesModule());
    const [subject, baseline] =
      row === "forward-references" ? [tasks(full, 100_000), tasks(full, 10_000)] : orders(full, bare);
    return {
      "read-bytes": { subject: subject.read, baseline: baseline.read },
      "write-bytes": { subject: subject.write, baseline: baseline.write },
    };
  },
};
