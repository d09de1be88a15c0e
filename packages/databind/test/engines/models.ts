// Random classes, made from the annotations. A recipe is plain data, so that fast-check can shrink and print it.
import {
  Access,
  annotate,
  Include,
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonDeserialize,
  JsonFormat,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonInclude,
  JsonInject,
  JsonMerge,
  JsonNaming,
  JsonProperty,
  JsonPropertyOrder,
  JsonRawValue,
  JsonSerialize,
  JsonSetter,
  JsonType,
  JsonUnwrapped,
  JsonView,
  Mode,
  Nulls,
  Shape,
  t,
} from "@pollock/annotations";
import {
  DeserializationFeature,
  MapperFeature,
  PropertyNamingStrategies,
  SerializationFeature,
} from "@pollock/databind";
import fc from "fast-check";

export class Public {}
export class Internal extends Public {}

export const SCALARS = {
  string: [String, ["", "a", 'q"\\\n', "é😀", "x".repeat(50)]],
  number: [Number, [0, -1, 1.5, 1e21, 0.1 + 0.2, NaN]],
  boolean: [Boolean, [true, false]],
  int: [t.int, [0, 7, -2147483648, 2147483647]],
  long: [t.long, [0n, -5n, 9007199254740993n, -(2n ** 63n)]],
  bigint: [BigInt, [1n, 10n ** 25n]],
  double: [t.double, [1, -0, 1e-7, 12345678.5, 0.25]],
  float: [t.float, [0.1, -0, 16777217, 1e-45, 1e39, NaN]],
  uuid: [t.uuid, ["123e4567-e89b-12d3-a456-426614174000", "123E4567-E89B-12D3-A456-42661417400F", "a"]],
  literal: [t.literal("a", 7, true), ["a", 7, true]],
  floats: [Float32Array, [Float32Array.of(0.1, 7), new Float32Array()]],
  shorts: [Int16Array, [Int16Array.of(-1, 7), Int16Array.of(1)]],
  decimal: [t.decimal, ["0", "-1.50", "1e5", "01", "1."]],
  date: [Date, [new Date(0), new Date(1709251199999), new Date(-1), new Date(3e14)]],
  enum: [t.enum(["RED", "GREEN"], { aliases: { a: "GREEN" } }), ["RED", "GREEN"]],
  bytes: [Uint8Array, [Uint8Array.of(1, 255)]],
  unknown: [t.unknown, [1, "s", true, [1, null], { k: 2n }]],
} as Record<string, [type: any, samples: unknown[]]>;

const upper = { serialize: (value, gen) => gen.writeString(String(value).toUpperCase()) };
const text = { deserialize: (parser) => parser.getText() };

const ON_MEMBER = {
  rename: (name) => JsonProperty(`${name}_x`),
  oddName: (name) => JsonProperty(`${name}"é\${0}`),
  required: () => JsonProperty({ required: true }),
  readOnly: () => JsonProperty({ access: Access.READ_ONLY }),
  writeOnly: () => JsonProperty({ access: Access.WRITE_ONLY }),
  alias: (name) => JsonAlias(`old${name}`),
  ignore: () => JsonIgnore(),
  view: () => JsonView(Internal),
  nonNull: () => JsonInclude(Include.NON_NULL),
  nonEmpty: () => JsonInclude(Include.NON_EMPTY),
  nonDefault: () => JsonInclude(Include.NON_DEFAULT),
  skipNull: () => JsonSetter({ nulls: Nulls.SKIP, contentNulls: Nulls.SKIP }),
  failNull: () => JsonSetter({ nulls: Nulls.FAIL, contentNulls: Nulls.FAIL }),
  emptyNull: () => JsonSetter({ nulls: Nulls.AS_EMPTY }),
  merge: () => JsonMerge(),
  unwrap: (name) => JsonUnwrapped({ prefix: `${name}.` }),
  quoted: () => JsonFormat({ shape: Shape.STRING }),
  inject: () => JsonInject("given"),
  raw: () => JsonRawValue(),
  custom: () => JsonSerialize({ using: upper, nullsUsing: upper }),
  customRead: () => JsonDeserialize({ using: text }),
  trimmed: () => JsonIgnoreProperties("a"),
};

const ON_CLASS = {
  naming: () => JsonNaming(PropertyNamingStrategies.UPPER_CAMEL_CASE),
  sorted: () => JsonPropertyOrder({ alphabetic: true }),
  lenient: () => JsonIgnoreProperties({ ignoreUnknown: true }),
  nonNull: () => JsonInclude(Include.NON_NULL),
  nonDefault: () => JsonInclude(Include.NON_DEFAULT),
  asArray: () => JsonFormat({ shape: Shape.ARRAY }),
};

const { WRITE_DATES_AS_TIMESTAMPS, WRITE_UTC_AS_OFFSET, WRITE_ENUMS_USING_INDEX, WRITE_EMPTY_JSON_ARRAYS } =
  SerializationFeature;
const FEATURES = [
  ...[WRITE_DATES_AS_TIMESTAMPS, WRITE_UTC_AS_OFFSET, WRITE_ENUMS_USING_INDEX, WRITE_EMPTY_JSON_ARRAYS],
  SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED,
  ...Object.values(DeserializationFeature).filter((feature) => !feature.includes("ROOT")),
  MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES,
  MapperFeature.ALLOW_COERCION_OF_SCALARS,
  MapperFeature.DEFAULT_VIEW_INCLUSION,
  MapperFeature.USE_STATIC_TYPING,
];

const NAMES = ["a", "id", "name", "aLongerMemberName", "x1", "toString"];

const sometimes = <T>(items: T[], weight: number) =>
  fc.oneof(
    { arbitrary: fc.constant([] as T[]), weight },
    { arbitrary: fc.subarray(items, { maxLength: 2 }), weight: 1 },
  );

const member = fc.record({
  /** A scalar, no stated type, or a class by its index. */
  holds: fc.oneof(
    fc.constantFrom("untyped", ...Object.keys(SCALARS)),
    fc.constantFrom(...Object.keys(SCALARS)),
    fc.nat(2),
  ),
  inside: sometimes(["array", "set", "map", "record", "tuple", "object", "nonNull", "union"], 1),
  annotations: sometimes(Object.keys(ON_MEMBER), 1),
  isAccessor: fc.integer({ min: 0, max: 5 }).map((n) => n === 5),
});

export const recipes = fc.record({
  classes: fc.array(
    fc.record({
      members: fc.array(member, { minLength: 1, maxLength: NAMES.length }),
      made: fc.constantFrom("bare", "bare", "bare", "creator", "object", "factory", "builder"),
      annotations: sometimes(Object.keys(ON_CLASS), 2),
      takesOthers: fc.integer({ min: 0, max: 7 }).map((n) => n === 7),
    }),
    { minLength: 1, maxLength: 3 },
  ),
  switched: sometimes(FEATURES, 1),
  hasView: fc.boolean(),
  maxNestingDepth: fc.constantFrom(1000, 1000, 1000, 3),
});
export type Recipe = typeof recipes extends fc.Arbitrary<infer T> ? T : never;

const WRAP = {
  array: t.array,
  set: t.set,
  record: t.record,
  map: (type) => t.map(t.int, type),
  tuple: (type) => t.tuple(type, t.int),
  object: (type) => t.object({ inner: t.nullable(type), n: t.optional(t.int) }),
  nonNull: t.nonNull,
  union: (type) =>
    t.union(
      String,
      t.int,
      t.array(Boolean),
      t.object({ kind: t.literal("a"), inner: t.nullable(type) }),
      t.object({ kind: t.literal("RED", 7), n: t.optional(t.int) }),
    ),
};

export const nameAt = (index: number): string => NAMES[index];

/** The classes of a recipe. A creator takes the first half of the members, and a setter refuses the number 7. */
export function classesOf({ classes }: Recipe, more = (_index: number): any[] => []): any[] {
  const made: any[] = classes.map(({ members, made: how, annotations, takesOthers }, index) => {
    const names = members.map((_, at) => NAMES[at]);
    const args = how === "bare" || how === "builder" ? [] : names.slice(0, Math.ceil(names.length / 2));
    const Type = class {
      constructor(...given) {
        const values =
          how === "object" ? args.map((name) => (Object.hasOwn(given[0], name) ? given[0][name] : undefined)) : given;
        if (values.includes("RED")) throw new RangeError("no red");
        members.forEach(({ isAccessor }, at) => (this[isAccessor ? `_${names[at]}` : names[at]] = values[at]));
        if (takesOthers) Object.assign(this, { others: new Map() });
      }
      static of = (...given) => new Type(...given);
    };
    Object.defineProperty(Type, "name", { value: `C${index}` });
    const annotated = members.map(({ holds, inside, annotations, isAccessor }, at) => {
      const name = names[at];
      const get = function () {
        return this[`_${name}`];
      };
      const set = function (value) {
        if (value === 7) throw new RangeError("no seven");
        this[`_${name}`] = value;
      };
      if (isAccessor) Object.defineProperty(Type.prototype, name, { get, set });
      const base = typeof holds === "number" ? () => made[holds % classes.length] : SCALARS[holds]?.[0];
      const type = base && inside.reduce((inner, wrapper) => WRAP[wrapper](inner), base);
      const fitting = annotations.filter((key) => key !== "unwrap" || (typeof holds === "number" && !inside.length));
      return [name, [type ? JsonType(type) : JsonProperty(), ...fitting.map((key) => ON_MEMBER[key](name))]];
    });
    if (takesOthers) annotated.push(["others", [JsonAnyGetter(), JsonAnySetter(), JsonType(t.map(String, t.unknown))]]);

    class Builder {
      built = new Type();
      build() {
        return this.built;
      }
    }
    for (const name of names) {
      Builder.prototype[`with${name[0].toUpperCase()}${name.slice(1)}`] = function (value) {
        this.built[name] = value;
      };
    }
    const creator = JsonCreator({ properties: args, mode: how === "object" ? Mode.OBJECT : Mode.DEFAULT });
    const maker =
      { creator: [creator], object: [creator], builder: [JsonDeserialize({ builder: Builder })] }[how] ?? [];
    return annotate(Type, {
      class: [...annotations.map((key) => ON_CLASS[key]()), ...maker, ...more(index)],
      members: Object.fromEntries(annotated),
      statics: how === "factory" ? { of: [creator] } : {},
    });
  });
  return made;
}
