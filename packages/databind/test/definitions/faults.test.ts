import {
  annotate,
  Id,
  Include,
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonBackReference,
  JsonCreator,
  JsonDeserialize,
  JsonFormat,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonIgnore,
  JsonInclude,
  JsonInject,
  JsonKey,
  JsonManagedReference,
  JsonNaming,
  JsonProperty,
  JsonRootName,
  JsonSerialize,
  JsonSetter,
  JsonSubTypes,
  JsonType,
  JsonTypeId,
  JsonTypeIdResolver,
  JsonTypeInfo,
  JsonTypeName,
  JsonUnwrapped,
  JsonValue,
  JsonView,
  Mode,
  ObjectIdGenerators,
  type AnyDecorator,
} from "@pollock/annotations";
import { test } from "uvu";
import { both, refusal, same } from "../support.js";

type Annotations = Parameters<typeof annotate>[1];

/** A new class `Row` with these annotations. */
const row = (annotations: Annotations): any =>
  annotate(
    class Row {
      a = 1;
      b = 2;
      get sum() {
        return this.a + this.b;
      }
      put(_key: string, _value: unknown) {}
      static of() {
        return new Row();
      }
    },
    annotations,
  );
const onA = (...a: AnyDecorator[]): Annotations => ({ members: { a } });
const onBoth = (annotation: AnyDecorator): Annotations => ({ members: { a: [annotation], b: [annotation] } });
const onClass = (...annotations: AnyDecorator[]): Annotations => ({ class: annotations });
const wrong = (value: unknown): any => value;

const FAULTS: [Annotations, string][] = [
  [onA(JsonProperty("b")), 'a and b are both "b": rename or ignore one.'],
  [onA(JsonAlias("b")), 'a and b are both "b": rename or ignore one.'],
  [onBoth(JsonAnySetter()), "a and b both have @JsonAnySetter: keep one."],
  [onBoth(JsonAnyGetter()), "a and b both have @JsonAnyGetter: keep one."],
  [onBoth(JsonValue()), "a and b both have @JsonValue: keep one."],
  [onBoth(JsonKey()), "a and b both have @JsonKey: keep one."],
  [{ members: { put: [JsonValue()] } }, "put must give a value: annotate a field or a getter."],
  [
    { members: { sum: [JsonInject()] } },
    "@JsonInject on sum has nothing to set: annotate a field, a setter or a creator's member.",
  ],
  [onClass(JsonIgnore()), "@JsonIgnore belongs on a member: move it."],
  [onA(JsonRootName("r")), "@JsonRootName on a belongs on a class: move it."],
  [onA(JsonCreator()), "@JsonCreator on a belongs on the class or a static method: move it."],
  [
    { statics: { of: [JsonProperty()] } },
    "@JsonProperty on of does nothing, since a static member is no property: remove it.",
  ],
  [
    onA(JsonProperty(wrong({ requird: true }))),
    "@JsonProperty on a has no option requird: it takes value, required, access, index.",
  ],
  [
    onA(JsonSetter({ nulls: wrong("DROP") })),
    "@JsonSetter on a cannot take DROP as nulls: use SET, SKIP, FAIL, AS_EMPTY, DEFAULT.",
  ],
  [onClass(JsonNaming(wrong("snake"))), "@JsonNaming takes a function as value: give one."],
  [onA(JsonSerialize({ converter: wrong({}) })), "@JsonSerialize on a takes a function as converter: give one."],
  [
    onA(JsonDeserialize({ builder: class {} })),
    "@JsonDeserialize on a cannot take builder here: move that option to the class.",
  ],
  [
    onClass(JsonSerialize({ contentAs: Date })),
    "@JsonSerialize cannot take contentAs here: move that option to a member.",
  ],
  [
    onA(JsonDeserialize({ from: String })),
    "@JsonDeserialize on a has from, which only a converter takes: add one, or use as.",
  ],
  [
    onA(JsonInclude(Include.CUSTOM)),
    "@JsonInclude on a needs Include.CUSTOM and its filter together: give both or neither.",
  ],
  [
    onA(JsonView(undefined)),
    "@JsonView on a names no view: give one, in an arrow function if modules import each other.",
  ],
  [
    onA(JsonType(wrong(undefined))),
    "a: Expected a type, but got undefined. If modules import each other, name the class in an arrow function: () => Line.",
  ],
  [
    onA(JsonType(wrong("int"))),
    "a: Expected a type, but got string. Use a class, or build one with t, as in t.array(Line), or t.enum(Role) for an enum.",
  ],
  [
    { ...onA(JsonProperty()), class: [JsonCreator({ properties: ["a", "a"] })] },
    "Its creator names a twice: list it once.",
  ],
  [
    onClass(JsonCreator({ mode: Mode.OBJECT })),
    "The creator constructor takes an object: list its keys in properties.",
  ],
  [
    onClass(JsonCreator({ mode: Mode.DELEGATING, properties: "a" })),
    "The creator constructor is DELEGATING, so it takes a type and no properties: drop one.",
  ],
  [
    { statics: { make: [JsonCreator()] } },
    "The creator make is not a public static method: put @JsonCreator on one, or on the class.",
  ],
  [
    {
      ...onA(JsonProperty()),
      class: [JsonCreator({ properties: "a" })],
      statics: { of: [JsonCreator({ properties: "b" })] },
    },
    "It has more than one creator for properties, the constructor and of: keep one.",
  ],
];

const install = (name: string, from: string) =>
  `install @pollock/${from} and call mapper.registerModule(new ${name}()).`;
const POLYMORPHISM = install("PolymorphismModule", "polymorphism");
const REFERENCES = install("ReferencesModule", "references");
const DATES = `has a pattern, timezone or locale: ${install("DatesModule", "dates")}`;

FAULTS.push(
  [onClass(JsonTypeInfo({ use: Id.NAME })), `@JsonTypeInfo needs a module: ${POLYMORPHISM}`],
  [onA(JsonTypeInfo({ use: Id.NAME })), `@JsonTypeInfo on a needs a module: ${POLYMORPHISM}`],
  [onClass(JsonSubTypes([])), `@JsonSubTypes needs a module: ${POLYMORPHISM}`],
  [onClass(JsonTypeName("r")), `@JsonTypeName needs a module: ${POLYMORPHISM}`],
  [onClass(JsonTypeIdResolver(wrong({}))), `@JsonTypeIdResolver needs a module: ${POLYMORPHISM}`],
  [onA(JsonTypeId()), `@JsonTypeId on a needs a module: ${POLYMORPHISM}`],
  [
    onClass(JsonIdentityInfo({ generator: ObjectIdGenerators.UUIDGenerator })),
    `@JsonIdentityInfo needs a module: ${REFERENCES}`,
  ],
  [onA(JsonIdentityReference()), `@JsonIdentityReference on a needs a module: ${REFERENCES}`],
  [onA(JsonManagedReference()), `@JsonManagedReference on a needs a module: ${REFERENCES}`],
  [onA(JsonBackReference()), `@JsonBackReference on a needs a module: ${REFERENCES}`],
  [onA(JsonFormat({ pattern: "yyyy" })), `@JsonFormat on a ${DATES}`],
  [onClass(JsonFormat({ timezone: "UTC" })), `@JsonFormat ${DATES}`],
);

for (const [index, [annotations, message]] of FAULTS.entries()) {
  both(`fault ${index + 1} is refused by every use: ${message}`, (newMapper) => {
    const Row = row(annotations);
    const mapper = newMapper();
    const uses = [
      () => mapper.readValue("{}", Row),
      () => mapper.writeValueAsString([new Row()]),
      () => mapper.introspect(Row),
    ];
    for (const use of [...uses, ...uses]) same(refusal(use), `Row cannot be mapped. ${message}`);
  });
}

both("all the faults of a class come together", (newMapper) => {
  const Row = row({
    class: [JsonTypeName("r"), JsonCreator({ properties: ["c"] })],
    members: { a: [JsonProperty("x")], b: [JsonProperty("x")], sum: [JsonAnySetter()], put: [JsonAnySetter()] },
  });
  same(refusal(() => newMapper().readValue("{}", Row)).split("\n- "), [
    "Row cannot be mapped.",
    `@JsonTypeName needs a module: ${POLYMORPHISM}`,
    "sum and put both have @JsonAnySetter: keep one.",
    'a and b are both "x": rename or ignore one.',
    "Check too that these names in its creator are members, as none is annotated: c.",
  ]);
});

both("the faults of several properties' codecs come together", (newMapper) => {
  const using = wrong({});
  const Row = row({
    members: {
      a: [JsonSerialize({ using }), JsonUnwrapped()],
      b: [JsonType(Number), JsonSerialize({ contentAs: Date }), JsonDeserialize({ as: Date })],
    },
  });
  same(refusal(() => newMapper().writeValueAsString(new Row())).split("\n- "), [
    "Row cannot be mapped.",
    "Expected a codec for Row.a: an object with a serialize method, or its class.",
    "Row.b has an option for keys or contents, but Number has none: state a container with @JsonType.",
  ]);
  same(refusal(() => newMapper().readValue("{}", Row)).split("\n- "), [
    "Row cannot be mapped.",
    "Row.a cannot be unwrapped: its @JsonType must be a class that is read by its properties.",
    "Row.b has the type Number, so it cannot be read as Date.",
  ]);
});

test.run();
