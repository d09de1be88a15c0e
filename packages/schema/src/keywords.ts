export type Schema = Record<string, unknown>;

const ONE = [
  "items",
  "contains",
  "unevaluatedItems",
  "additionalProperties",
  "unevaluatedProperties",
  "propertyNames",
  "contentSchema",
  "not",
  "if",
  "then",
  "else",
];
const LISTS = ["allOf", "anyOf", "oneOf", "prefixItems"];
const MAPS = ["properties", "patternProperties", "dependentSchemas"];

const isBlank = (key: string, value: unknown): boolean =>
  value === undefined || ([...MAPS, "allOf", "required"].includes(key) && !Object.keys(value as object).length);

/** A schema with `change` applied to each schema directly inside it, and without the keywords that say nothing. */
export function mapInner(schema: Readonly<Schema>, change: (inner: object) => unknown): Schema {
  const inner = (value: unknown): unknown => (typeof value === "object" ? change(value!) : value);
  const changed = (key: string, value: unknown): unknown => {
    if (LISTS.includes(key)) return (value as unknown[]).map(inner);
    if (!MAPS.includes(key)) return ONE.includes(key) ? inner(value) : structuredClone(value);
    return Object.fromEntries(Object.entries(value as object).map(([name, each]) => [name, inner(each)]));
  };
  const entries = Object.entries(schema).filter(([key, value]) => !isBlank(key, value));
  return Object.fromEntries(entries.map(([key, value]) => [key, changed(key, value)]));
}

const NOTES = ["description", "readOnly", "writeOnly", "title"];

/** The keywords that only describe, and those that check. */
export function split(schema: Schema): [notes: Schema, rules: Schema] {
  const part = (isNote: boolean): Schema =>
    Object.fromEntries(Object.entries(schema).filter(([key]) => NOTES.includes(key) === isNote));
  return [part(true), part(false)];
}

/** Takes away an `allOf` or `anyOf` that has one member and nothing beside it. */
export function simplified(schema: Schema): Schema {
  const [notes, rules] = split(schema);
  const members = (rules.allOf ?? rules.anyOf) as Schema[] | undefined;
  const isLone = Object.keys(rules).length === 1 && members?.length === 1 && typeof members[0] === "object";
  return isLone ? { ...members[0], ...notes } : schema;
}

export function orNull(schema: Schema): Schema {
  const [notes, rules] = split(schema);
  const keys = Object.keys(rules);
  const { type, anyOf } = rules;
  if (!keys.length) return schema;
  if (keys.join() === "enum") return { ...schema, enum: [...new Set([...(rules.enum as unknown[]), null])] };
  if (keys.join() === "anyOf") {
    return { ...schema, anyOf: [...(anyOf as Schema[]).filter((each) => each.type !== "null"), { type: "null" }] };
  }
  const isTyped =
    type && !keys.some((key) => [...LISTS.slice(0, 3), "enum", "const", "not", "if", "$ref"].includes(key));
  return isTyped
    ? { ...schema, type: [...new Set([type, "null"].flat())] }
    : { anyOf: [rules, { type: "null" }], ...notes };
}

/** The schema of the same JSON under `WRITE_NUMBERS_AS_STRINGS`. */
export function withQuotedNumbers(schema: Schema): Schema {
  const { format, minimum, maximum, ...rest } = schema;
  const quoted = (value: unknown): unknown => (typeof value === "number" ? String(value) : value);
  if (schema.enum) return { ...schema, enum: (schema.enum as unknown[]).map(quoted) };
  const types = [schema.type].flat();
  if (!types.includes("integer") && !types.includes("number")) return schema;
  const changed = [...new Set(types.map((type) => (type === "integer" || type === "number" ? "string" : type)))];
  return { ...rest, type: changed.length > 1 ? changed : changed[0] };
}
