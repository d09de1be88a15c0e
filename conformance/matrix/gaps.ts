// Every place in the matrix where Pollock parts from Jackson, and why. A gap that no rule covers fails the test, and so
// does a rule that covers none.
import type { Gap } from "./compare.js";
import type { Cell } from "./table.js";

/** Each pattern must match the whole of its part, but `annotation`, which matches a start. One left out matches all. */
export interface Rule {
  readonly why: string;
  readonly annotation: string;
  readonly place?: string;
  readonly kind?: string;
  readonly probe?: string;
  /** `differs` if absent: Pollock has an effect, but another. */
  readonly how?: string;
}

const NO_CONTENTS = "string|int|enum|bytes|date|Item";
const READS = "read.*|update";
const CONTENT = "Json(Serialize|Deserialize).(content|key)";

/** Definition errors, where Jackson does something or nothing. */
const REFUSALS: Omit<Rule, "how">[] = [
  { why: "the type has no contents", annotation: CONTENT, kind: NO_CONTENTS },
  { why: "the type has no keys", annotation: "Json(Serialize|Deserialize).key", kind: "list|items|Page" },
  { why: "a class with a converter or a codec has no contents", annotation: CONTENT, place: "field.box.*" },
  {
    why: "the option is for a member",
    annotation: "Json(Serialize|Deserialize).(content|nulls)",
    place: ".*-class|box.*",
  },
  {
    why: "keyUsing on a map's class",
    annotation: "Json(Serialize|Deserialize).key",
    place: "(value|mix-in)-class",
    kind: "Table",
  },
  {
    why: "a codec has no empty value",
    annotation: "JsonSetter.nulls=Nulls.AS_EMPTY",
    place: ".*codec",
    probe: "read-null",
  },
  { why: "only a class's properties are unwrapped", annotation: "JsonUnwrapped", kind: "(?!Item).*" },
  { why: "a converter or a codec is not unwrapped", annotation: "JsonUnwrapped", place: "field\\+.*" },
  {
    why: "there is no value to merge into",
    annotation: "JsonMerge",
    place: "builder-field|.*converter",
    kind: "(?!string|int|enum|date).*",
  },
  { why: "an any-getter or any-setter is a plain map", annotation: "JsonAny", place: "field\\+.*" },
  { why: "an any-setter is a plain map", annotation: "JsonAnySetter", kind: "(?!map).*" },
  { why: "an any-getter gives a map", annotation: "JsonAnyGetter", place: "setter", kind: "(?!map|Table).*" },
  { why: "a method that sets gives no value", annotation: "Json(AnyGetter|Value|Key)", place: "set-method" },
  { why: "one value is read only through a creator", annotation: "JsonValue", probe: READS },
  {
    why: "an enum has no such shape",
    annotation: "JsonFormat.shape=Shape.(OBJECT|BOOLEAN)",
    kind: "enum",
    probe: "write-null",
  },
  { why: "an enum has no type id", annotation: "JsonTypeInfo", kind: "enum" },
  { why: "only an object has an id", annotation: "JsonIdentityInfo", kind: "(?!items|Item).*" },
  { why: "what a converter or a codec writes has no id", annotation: "JsonIdentityInfo", place: ".*box.*" },
];

/** Differences on purpose, which the manual states. */
const DELIBERATE: Rule[] = [
  { why: "required holds for every property", annotation: "JsonProperty.required", probe: "read-missing" },
  {
    why: "an absent argument is undefined",
    annotation: "JsonSetter.nulls",
    place: "creator-member|argument",
    probe: "read-missing",
    how: "ignored",
  },
  {
    why: "unknown keys are reported beside an unwrapped value",
    annotation: "JsonUnwrapped",
    kind: "Item",
    probe: READS,
    how: "ignored|differs",
  },
  { why: "useInput holds for a member", annotation: "JacksonInject.*useInput", probe: READS },
  {
    why: "input never reaches an injected argument",
    annotation: "JacksonInject",
    place: "creator-member|argument",
    probe: READS,
  },
  { why: "a raw value is well-formed JSON in a string", annotation: "JsonRawValue", probe: "write.*|read-back" },
];

/** Pollock takes an annotation at its word where Jackson passes it over, or applies it to one direction. */
const FURTHER: Rule[] = [
  {
    why: "one name serves both directions",
    annotation: "Json[GS]etter.value",
    how: "differs|ignored",
    place: "field.*|mix-in-field",
    probe: "write.*|read-back",
  },
  {
    why: "a property's halves share their annotations",
    annotation: "Json[GS]etter.value",
    place: "[gs]etter|.*-method|argument",
  },
  { why: "an argument is one property with its member", annotation: "JsonProperty.value", place: "argument" },
  {
    why: "a getter's injection reaches its setter",
    annotation: "JacksonInject",
    place: "getter|get-method",
    probe: READS,
  },
  { why: "a member with a job is no property", annotation: "JsonAny[GS]etter" },
  {
    why: "a member with a job is no property of a builder",
    annotation: "Json(Value|Key)",
    place: "builder-.*",
    probe: READS,
  },
  { why: "an accessor pair is one member", annotation: "JsonValue", place: "setter", probe: "write.*" },
  { why: "a map's entries are unwrapped in writing", annotation: "JsonUnwrapped", kind: "map|Table", probe: "write.*" },
  {
    why: "a member orders its value's properties",
    annotation: "JsonPropertyOrder.value",
    kind: "items|Item",
    probe: "write.*",
  },
  {
    why: "defaults are compared by value",
    annotation: "JsonInclude.*NON_DEFAULT",
    place: "owner-class",
    kind: "items|Item",
    probe: "write",
  },
  {
    why: "a class's rule for contents holds for its maps",
    annotation: "JsonInclude.content",
    place: "owner-class",
    kind: "map|Table",
  },
  { why: "options for contents hold beside a converter", annotation: CONTENT, place: "field.converter" },
  {
    why: "a class's codec comes before its converter",
    annotation: "JsonDeserialize.using",
    place: "box.converter",
    probe: READS,
    how: "differs|ignored",
  },
  {
    why: "a type id is the JavaScript class's, whatever stands in for it",
    annotation: "JsonTypeInfo",
    kind: "(?!enum).*",
  },
  { why: "an enum's box has the type id of its own class", annotation: "JsonTypeInfo", place: ".*box.*", kind: "enum" },
  {
    why: "a scalar is read as an object id",
    annotation: "JsonIdentityInfo",
    kind: "string|bytes|date|Page|Table",
    probe: READS,
  },
  { why: "a map is written with an object id", annotation: "JsonIdentityInfo", kind: "Table", probe: "write.*" },
  { why: "a box's scalar is read as an object id", annotation: "JsonIdentityInfo", place: ".*box.*", probe: READS },
];

/** Jackson's outcome changes and Pollock's does not. All but the first three are ways for Jackson to fail. */
const IGNORED: Omit<Rule, "how">[] = [
  {
    why: "a converter's result is a plain string, not an enum",
    annotation: "JsonFormat.shape",
    place: "field.*converter",
    kind: "enum",
    probe: "write.*|read-back",
  },
  {
    why: "an accessor with @JsonKey stays a property, as a field does",
    annotation: "JsonKey",
    place: "getter|creator-member",
  },
  {
    why: "only a converter's string is raw: Jackson writes toString, which is no JSON",
    annotation: "JsonRawValue",
    place: "field.converter",
    kind: "bytes|date|items|map|Table|Item",
  },
  {
    why: "a wrong as fails at the first value, and not before",
    annotation: "JsonSerialize.(as|contentAs)",
    probe: "write-(null|empty)",
  },
  {
    why: "a wrong contentAs fails at the first element",
    annotation: "JsonDeserialize.contentAs",
    kind: "Page|Table",
    probe: "read-(null|missing|odd.)",
  },
  {
    why: "a converter or a codec leaves nothing for a wrong as",
    annotation: "JsonSerialize.as|Json(Serialize|Deserialize).contentAs",
    place: "field.(converter|codec)",
  },
  {
    why: "a content converter takes the elements as declared",
    annotation: "JsonDeserialize.contentConverter",
    place: "field.converter",
    kind: "items",
    probe: "read-odd1",
  },
  {
    why: "Jackson fails in writing for an option of reading",
    annotation: "JsonDeserialize.contentUsing",
    kind: "bytes",
    probe: "write.*",
  },
  {
    why: "Jackson cannot merge through a converter",
    annotation: "JsonMerge",
    place: "field.box-converter",
    kind: "bytes",
  },
  {
    why: "Jackson cannot join a type id with a converter or a codec",
    annotation: "JsonTypeInfo",
    place: ".*(converter|codec)",
  },
];

export const RULES: Rule[] = [
  ...REFUSALS.map((rule) => ({ ...rule, how: "refused" })),
  ...DELIBERATE,
  ...FURTHER,
  ...IGNORED.map((rule) => ({ ...rule, how: "ignored" })),
];

const isWhole = (pattern: string | undefined, text: string): boolean =>
  pattern === undefined || new RegExp(`^(${pattern})$`).test(text);

export const covers = (rule: Rule, cell: Cell, gap: Gap): boolean =>
  isWhole(rule.how ?? "differs", gap.how) &&
  isWhole(`(${rule.annotation}).*`, cell.annotation) &&
  isWhole(rule.place, cell.place) &&
  isWhole(rule.kind, cell.kind) &&
  isWhole(rule.probe, gap.probe);
