// The axes of the matrix. Both the Java half and the TypeScript half are made from them.

/** Where Java lets an annotation stand: on a class, field, method or parameter. */
const TARGETS: Record<string, string[]> = {
  fmp: [
    'JsonProperty(value="w")',
    "JsonProperty(required=true)",
    "JsonProperty(access=Access.READ_ONLY)",
    "JsonProperty(access=Access.WRITE_ONLY)",
    "JsonProperty(index=0)",
    'JsonAlias(value="w")',
    'JsonSetter(value="w")',
    "JsonSetter(nulls=Nulls.SKIP)",
    "JsonSetter(nulls=Nulls.FAIL)",
    "JsonSetter(nulls=Nulls.AS_EMPTY)",
    "JsonSetter(contentNulls=Nulls.SKIP)",
    "JsonSetter(contentNulls=Nulls.FAIL)",
    "JsonSetter(contentNulls=Nulls.AS_EMPTY)",
    "JsonAnySetter()",
    "JsonUnwrapped()",
    'JsonUnwrapped(prefix="p", suffix="s")',
    "JsonUnwrapped(enabled=false)",
    'JacksonInject(value="key")',
    'JacksonInject(value="key", useInput=OptBoolean.FALSE)',
    'JacksonInject(value="absent", optional=OptBoolean.TRUE)',
    "JsonMerge()",
    'JsonPropertyDescription(value="text")',
  ],
  fm: ["JsonIgnore()", "JsonAnyGetter()", "JsonValue()", "JsonKey()", "JsonRawValue()"],
  m: ['JsonGetter(value="w")'],
  cfm: [
    'JsonIgnoreProperties(value={"b","v"})',
    'JsonIgnoreProperties(value={"b","v"}, allowGetters=true)',
    'JsonIgnoreProperties(value={"b","v"}, allowSetters=true)',
    "JsonIgnoreProperties(ignoreUnknown=true)",
    'JsonIncludeProperties(value={"a","z"})',
    'JsonPropertyOrder(value={"a","v"})',
    "JsonPropertyOrder(alphabetic=true)",
  ],
  cfmp: [
    "JsonInclude(value=Include.NON_NULL)",
    "JsonInclude(value=Include.NON_EMPTY)",
    "JsonInclude(value=Include.NON_DEFAULT)",
    "JsonInclude(value=Include.CUSTOM, valueFilter=Everything.class)",
    "JsonInclude(content=Include.NON_NULL)",
    "JsonInclude(content=Include.CUSTOM, contentFilter=Everything.class)",
    "JsonView(value=Hidden.class)",
    'JsonFilter(value="filter")',
    "JsonFormat(shape=Shape.STRING)",
    "JsonFormat(shape=Shape.NUMBER)",
    "JsonFormat(shape=Shape.ARRAY)",
    "JsonFormat(shape=Shape.OBJECT)",
    "JsonFormat(shape=Shape.BOOLEAN)",
    'JsonFormat(pattern="yyyy", timezone="GMT+02:00", locale="de")',
    "JsonFormat(with=Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)",
    "JsonFormat(with=Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)",
    "JsonFormat(with=Feature.ACCEPT_CASE_INSENSITIVE_VALUES)",
    "JsonFormat(with=Feature.READ_UNKNOWN_ENUM_VALUES_AS_NULL)",
    "JsonFormat(with=Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED)",
    "JsonFormat(with=Feature.WRITE_SORTED_MAP_ENTRIES)",
    "JsonSerialize(using=WritesMark.class)",
    "JsonSerialize(contentUsing=WritesMark.class)",
    "JsonSerialize(keyUsing=WritesKey.class)",
    "JsonSerialize(nullsUsing=WritesMark.class)",
    "JsonSerialize(as=Base.class)",
    "JsonSerialize(contentAs=Base.class)",
    "JsonSerialize(converter=ToMark.class)",
    "JsonSerialize(contentConverter=ToMark.class)",
    "JsonDeserialize(using=ReadsEmpty.class)",
    "JsonDeserialize(contentUsing=ReadsElement.class)",
    "JsonDeserialize(keyUsing=ReadsKey.class)",
    "JsonDeserialize(as=Sub.class)",
    "JsonDeserialize(as=String.class)",
    "JsonDeserialize(contentAs=Sub.class)",
    "JsonDeserialize(converter=ToEmpty.class)",
    "JsonDeserialize(contentConverter=ToElement.class)",
    "JsonTypeInfo(use=Id.NAME, include=As.WRAPPER_ARRAY)",
    "JsonIdentityInfo(generator=IntSequenceGenerator.class)",
  ],
  c: [
    "JsonIgnoreType()",
    "JsonAutoDetect(fieldVisibility=Visibility.NONE)",
    "JsonNaming(value=UpperCamelCaseStrategy.class)",
    'JsonRootName(value="root")',
    'JsonClassDescription(value="text")',
  ],
};

/** The Java type of each kind, a value of it in JSON, and inputs that only some annotation makes right or wrong. */
export const KINDS = {
  string: { java: "String", json: '"3"', odd: [] },
  int: { java: "Integer", json: "3", odd: [] },
  enum: { java: "Color", json: '"RED"', odd: ['"red"'] },
  bytes: { java: "byte[]", json: '"Aw=="', odd: ["3"] },
  date: { java: "Date", json: "3", odd: [] },
  list: { java: "List<Integer>", json: "[3,null]", odd: ["3"] },
  items: { java: "List<Item>", json: '[{"b":3},null]', odd: ['[{"B":3}]'] },
  map: { java: "Map<String, Integer>", json: '{"b":3,"c":null}', odd: [] },
  Page: { java: "Page", json: "[3,null]", odd: ["3", '{"total":3}'] },
  Table: { java: "Table", json: '{"b":3,"c":null}', odd: ['{"total":3}'] },
  Item: { java: "Item", json: '{"a":3}', odd: ['{"b":3}', '{"B":3}'] },
};
export type Kind = keyof typeof KINDS;

/**
 * Each place, with the Java target that it needs. The owner has the members `z` and `v`, and `v` is of the cell's kind.
 * In a `box` place, `v` holds a class whose converters or codecs stand for that kind.
 */
export const PLACES = {
  field: "f",
  getter: "m",
  setter: "m",
  "get-method": "m",
  "set-method": "m",
  "creator-member": "f",
  argument: "p",
  "builder-field": "f",
  "builder-method": "m",
  "mix-in-field": "f",
  "field+converter": "f",
  "field+codec": "f",
  "field+box-converter": "f",
  "field+box-codec": "f",
  "owner-class": "c",
  "builder-class": "c",
  "value-class": "c",
  "mix-in-class": "c",
  "box+converter": "c",
  "box+codec": "c",
};
export type Place = keyof typeof PLACES;

export interface Cell {
  /** As Java spells it, or `NONE`. */
  readonly annotation: string;
  readonly place: Place;
  readonly kind: Kind;
}

export const NONE = "none";

export const isOnValueClass = (place: Place): boolean => place === "value-class" || place === "mix-in-class";
export const isBoxed = (place: Place): boolean => place.includes("box");

function exists({ annotation, place, kind }: Cell): boolean {
  if (isOnValueClass(place)) return /^[A-Z]/.test(kind);
  // A codec never looks at the value, so a few kinds stand for all.
  if (place.endsWith("codec")) return /^(int|map|Item)$/.test(kind) && !annotation.includes("(using=");
  if (place.endsWith("converter")) return !annotation.includes("(converter=");
  // These codecs give a value of the kind, which is no owner.
  return !/^(owner|builder)-class/.test(place) || !/ReadsEmpty|ToEmpty/.test(annotation);
}

const cellsOf = (annotation: string, targets: string): Cell[] =>
  (Object.keys(KINDS) as Kind[])
    .flatMap((kind) => (Object.keys(PLACES) as Place[]).map((place) => ({ annotation, place, kind })))
    .filter((cell) => targets.includes(PLACES[cell.place]) && exists(cell));

const rows = Object.entries(TARGETS).flatMap(([targets, list]) => list.map((annotation) => ({ annotation, targets })));

/** Every cell that Java compiles. Those with no annotation come first. */
export const CELLS: Cell[] = [{ annotation: NONE, targets: "cfmp" }, ...rows].flatMap(({ annotation, targets }) =>
  cellsOf(annotation, targets),
);

/** A member's annotation on a class, or the reverse, which Java does not compile. */
export const MISPLACED: Cell[] = rows.flatMap(({ annotation, targets }) =>
  cellsOf(annotation, targets === "c" ? "f" : targets.includes("c") ? "" : "c").filter(({ kind }) => kind === "Item"),
);

/** What is tried on a cell: a name, and for a read its input. */
export function probesOf({ annotation, kind, place }: Cell): [name: string, input: string][] {
  const { json, odd } = KINDS[kind];
  const sent = `{"z":2,"v":${json}}`;
  const probes: [string, string][] = [
    ["write", ""],
    ["write-empty", ""],
    ["write-null", ""],
    ["read-back", ""],
    ["read", sent],
    ["read-null", '{"v":null}'],
    ["read-missing", "{}"],
    ["read-other", `{"w":${json}}`],
    ...odd.map((value, index): [string, string] => [`read-odd${index + 1}`, `{"v":${value}}`]),
  ];
  if (annotation === NONE || annotation.startsWith("JsonView")) probes.push(["write-view", ""], ["read-view", sent]);
  if (!/creator|argument|builder/.test(place)) probes.push(["update", sent]);
  if (place.endsWith("class")) probes.push(["read-upper", `{"V":${json}}`]);
  if (place === "owner-class" && kind === "int") probes.push(["write-root", ""]);
  if (/^(field|get)/.test(place) && kind === "int") probes.push(["write-key", ""]);
  return probes;
}

/** An annotation's name, and its options as Java spells them. */
export function parse(annotation: string): { name: string; options: [string, string][] } {
  const [, name, list] = /^(\w+)\((.*)\)$/.exec(annotation)!;
  return { name, options: list ? list.split(", ").map((option) => option.split("=") as [string, string]) : [] };
}

/** The annotations of one place. Two of one name become one, since Java takes no more. */
export function joined(...annotations: string[]): string[] {
  const byName = new Map<string, Map<string, string>>();
  for (const { name, options } of annotations.filter((each) => each !== NONE).map(parse)) {
    byName.set(name, new Map([...(byName.get(name) ?? []), ...options]));
  }
  return [...byName].map(([name, options]) => `${name}(${[...options].map((each) => each.join("=")).join(", ")})`);
}

/** The converters or codecs that stand beside the annotation in this place. */
export function besides(place: Place): string[] {
  if (place.endsWith("codec"))
    return ["JsonSerialize(using=WritesMark.class)", "JsonDeserialize(using=ReadsEmpty.class)"];
  if (!place.endsWith("converter")) return [];
  const [out, back] = isBoxed(place) ? ["Unbox", "Rebox"] : ["Same", "Same"];
  return [`JsonSerialize(converter=${out}.class)`, `JsonDeserialize(converter=${back}.class)`];
}
