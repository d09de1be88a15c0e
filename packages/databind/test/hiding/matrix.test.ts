import { JsonFormat, JsonMerge, JsonUnwrapped, Shape, t, type AnyDecorator } from "@pollock/annotations";
import { DeserializationFeature, MapperFeature, ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { test } from "uvu";
import { both, same, type NewMapper } from "../support.js";
import { classesFor, type Hiding, HIDINGS, holderOf, KEYS, SECRET } from "./matrix.js";

/** Each route gives an instance after `{ name: "new", [key]: "sent" }` has come by it. */
function routesInto(
  type: any,
  mapper: ObjectMapper,
  hiding: Hiding,
  isHidden: boolean,
): Record<string, (key: string) => any> {
  const { view } = hiding;
  const body = (key: string, prefix = "") => ({ [`${prefix}name`]: "new", [prefix + key]: "sent" });
  const read = (as: any, value: object): any => mapper.readerFor(as).withView(view).readValue(JSON.stringify(value));
  const update = (target: any, value: object) =>
    mapper.readerForUpdating(target).withView(view).readValue(JSON.stringify(value));
  const [Merging, Flat, Prefixed] = [JsonMerge(), JsonUnwrapped(), JsonUnwrapped({ prefix: "p_" })].map((how) =>
    holderOf(type, hiding, how),
  );
  const union = t.union(String, t.object({ other: t.int }), type);
  return {
    "a union": (key) => read(t.nonNull(union), body(key)),
    reading: (key) => read(type, body(key)),
    "reading it first": (key) => read(type, { [key]: "sent", name: "new" }),
    tryReadValue: (key) =>
      (
        mapper
          .readerFor(type)
          .withView(view)
          .tryReadValue(JSON.stringify(body(key))) as any
      ).value,
    updating: (key) => update(new type(), body(key)),
    merging: (key) => read(Merging, { held: body(key) }).held,
    "merging in an update": (key) => update(new Merging(), { held: body(key) }).held,
    unwrapping: (key) => read(Flat, body(key)).held,
    "unwrapping with a prefix": (key) => read(Prefixed, body(key, "p_")).held,
    ...(isHidden && {
      "unwrapping without its prefix": (key) => read(Prefixed, { p_name: "new", [key]: "sent" }).held,
    }),
    "unwrapping in an update": (key) => update(new Flat(), body(key)).held,
    // Conversions go through the mapper, which has no view.
    ...(!view && {
      convertValue: (key) => mapper.convertValue(body(key), type),
      treeToValue: (key) => mapper.treeToValue(mapper.valueToTree(body(key)), type),
      updateValue: (key) => mapper.updateValue(new type(), body(key)),
    }),
  };
}

function routesOutOf(type: any, mapper: ObjectMapper, hiding: Hiding, isOpen: boolean): Record<string, () => string> {
  const writer = mapper.writer().withView(hiding.view);
  const held = (...annotations: AnyDecorator[]) =>
    writer.writeValueAsString(new (holderOf(type, hiding, ...annotations))());
  return {
    writing: () => writer.writeValueAsString(new type()),
    "plain data": () => writer.writeValueAsString({ list: [new Map([["a", new type()]])] }),
    "a plain object": () => writer.forType(type).writeValueAsString({ name: "old", pin: SECRET }),
    "a union": () => writer.forType(t.union(String, t.nonNull(type))).writeValueAsString(new type()),
    "a subclass": () => writer.writeValueAsString(new (class extends type {})()),
    "a field that the class lacks": () => writer.writeValueAsString(Object.assign(new type(), { late: 1 })),
    unwrapping: () => held(JsonUnwrapped()),
    "unwrapping with a prefix": () => held(JsonUnwrapped({ prefix: "p_" })),
    ...(!isOpen && { "an array": () => held(JsonFormat({ shape: Shape.ARRAY })) }),
    ...(!hiding.view && {
      toPlain: () => JSON.stringify(mapper.toPlain(new type())),
      valueToTree: () => mapper.valueToTree(new type()).toString(),
      convertValue: () => String([...mapper.convertValue(new type(), t.map(String, String))]),
    }),
  };
}

function mapperFor(newMapper: NewMapper, type: any, hiding: Hiding, anyCase = false) {
  const mapper = newMapper()
    .registerModule(new PolymorphismModule())
    .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
    .configure(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES, anyCase);
  hiding.setUp?.(mapper, type);
  return mapper;
}

/** The cells of the matrix in which `pin` does not end as `expected`. */
function wronglySet(newMapper: NewMapper, hiding: Hiding, keys: string[], expected: string, cases: boolean[]) {
  return classesFor(hiding).flatMap(({ label, type }) =>
    cases.flatMap((anyCase) =>
      Object.entries(
        routesInto(type, mapperFor(newMapper, type, hiding, anyCase), hiding, expected === SECRET),
      ).flatMap(([route, run]) =>
        keys.flatMap((key) => {
          const { name, pin } = run(key);
          return name === "new" && pin === expected ? [] : `${label}, by ${route}, as ${key}: ${name}, ${pin}`;
        }),
      ),
    ),
  );
}

function wronglySeen(newMapper: NewMapper, hiding: Hiding, expected: boolean) {
  return classesFor(hiding).flatMap(({ label, type, isOpen }) =>
    Object.entries(routesOutOf(type, mapperFor(newMapper, type, hiding), hiding, isOpen)).flatMap(([route, run]) => {
      const text = run();
      return text.includes("old") && text.includes(SECRET) === expected ? [] : `${label}, by ${route}: ${text}`;
    }),
  );
}

both("a property that is not hidden is set and seen by every route", (newMapper) => {
  same(wronglySet(newMapper, {}, KEYS.slice(0, 4), "sent", [true]), []);
  same(wronglySeen(newMapper, {}, true), []);
});

for (const [name, hiding] of Object.entries(HIDINGS)) {
  const { only } = hiding;
  both(`a property hidden by ${name} is ${only === "writing" ? "still set" : "set by no route"}`, (newMapper) => {
    if (only === "writing") same(wronglySet(newMapper, hiding, KEYS.slice(0, 2), "sent", [false]), []);
    else same(wronglySet(newMapper, hiding, [...KEYS, "_pin"], SECRET, [false, true]), []);
  });
  both(`a property hidden by ${name} is ${only === "reading" ? "still seen" : "seen by no route"}`, (newMapper) => {
    same(wronglySeen(newMapper, hiding, only === "reading"), []);
  });
}

test.run();
