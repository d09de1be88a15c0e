/** What a document may hold. Past a limit, reading or writing raises a `StreamConstraintsError`. */
export interface Limits {
  /** Arrays and objects inside one another, in reading and in writing. */
  readonly maxNestingDepth: number;
  /** Characters in a number. */
  readonly maxNumberLength: number;
  /** UTF-16 units in a string. */
  readonly maxStringLength: number;
  /** UTF-16 units in a key. */
  readonly maxNameLength: number;
  /** Bytes in a document (UTF-16 units if it is read from a string), or in one value of a stream. */
  readonly maxDocumentLength: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxNestingDepth: 1000,
  maxNumberLength: 1000,
  maxStringLength: 20_000_000,
  maxNameLength: 50_000,
  maxDocumentLength: 512 * 1024 * 1024,
};

/** `base` with some limits changed. Throws a `TypeError` for an unknown limit or one that is no count. */
export function withLimits(base: Limits, changes: Partial<Limits>): Limits {
  const limits: Record<keyof Limits, number> = { ...base };
  for (const [name, value] of Object.entries(changes)) {
    if (!Object.hasOwn(base, name)) throw new TypeError(`${name} is no limit: use ${Object.keys(base).join(", ")}.`);
    if (value === undefined) continue;
    if (!(value >= 0 && (Number.isInteger(value) || value === Infinity))) {
      throw new TypeError(`${name} must be a whole number from 0, or Infinity.`);
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}

const SUBJECTS: Record<keyof Limits, string> = {
  maxNestingDepth: "Values are nested deeper",
  maxNumberLength: "A number is longer",
  maxStringLength: "A string is longer",
  maxNameLength: "A key is longer",
  maxDocumentLength: "The document is longer",
};

/** The code and the message of the error for a limit. */
export const pastLimit = (limits: Limits, name: keyof Limits): [code: string, message: string] => [
  name.replace(/[A-Z]/g, "_$&").toUpperCase(),
  `${SUBJECTS[name]} than the limit of ${limits[name]}. To allow it, raise ${name} with setLimits.`,
];

/** Makes a group of features. Each is its own full name, so features of all groups can share one set. */
export const featureGroup = <Group extends string, const Name extends string>(
  group: Group,
  ...names: Name[]
): { readonly [N in Name]: `${Group}.${N}` } =>
  Object.freeze(Object.fromEntries(names.map((name) => [name, `${group}.${name}`]))) as never;

/** Syntax beyond RFC 8259 that a parser can accept. All are off by default. */
export const JsonReadFeature = /* @__PURE__ */ featureGroup(
  "JsonReadFeature",
  "ALLOW_JAVA_COMMENTS",
  "ALLOW_YAML_COMMENTS",
  "ALLOW_SINGLE_QUOTES",
  "ALLOW_UNQUOTED_FIELD_NAMES",
  "ALLOW_UNESCAPED_CONTROL_CHARS",
  "ALLOW_RS_CONTROL_CHAR",
  "ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER",
  "ALLOW_LEADING_ZEROS_FOR_NUMBERS",
  "ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS",
  "ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS",
  "ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS",
  "ALLOW_NON_NUMERIC_NUMBERS",
  "ALLOW_MISSING_VALUES",
  "ALLOW_TRAILING_COMMA",
);
export type JsonReadFeature = (typeof JsonReadFeature)[keyof typeof JsonReadFeature];

/** `STRICT_DUPLICATE_DETECTION` refuses an object that has one key twice. It is off by default. */
export const StreamReadFeature = /* @__PURE__ */ featureGroup("StreamReadFeature", "STRICT_DUPLICATE_DETECTION");
export type StreamReadFeature = (typeof StreamReadFeature)[keyof typeof StreamReadFeature];

/** Other spellings of the same JSON. All are off by default. `ESCAPE_HTML` makes output safe inside `<script>`. */
export const JsonWriteFeature = /* @__PURE__ */ featureGroup(
  "JsonWriteFeature",
  "ESCAPE_NON_ASCII",
  "ESCAPE_FORWARD_SLASHES",
  "ESCAPE_HTML",
  "WRITE_NUMBERS_AS_STRINGS",
);
export type JsonWriteFeature = (typeof JsonWriteFeature)[keyof typeof JsonWriteFeature];

export type StreamFeature = JsonReadFeature | StreamReadFeature | JsonWriteFeature;

/** What parsers and generators need to know, worked out once for many of them. */
export interface StreamSettings {
  readonly limits: Limits;
  readonly features: ReadonlySet<string>;
  /** An object may not have one key twice. */
  readonly refusesRepeats: boolean;
  readonly quotesNumbers: boolean;
  /** The characters that features escape although JSON need not, as the inside of a character class. */
  readonly escaped: string;
}

const ESCAPED = { ESCAPE_HTML: "<>&'\u2028\u2029", ESCAPE_NON_ASCII: "\u0080-\uffff", ESCAPE_FORWARD_SLASHES: "/" };

export const streamSettings = (limits: Limits, features: ReadonlySet<string>): StreamSettings => ({
  limits,
  features,
  refusesRepeats: features.has("StreamReadFeature.STRICT_DUPLICATE_DETECTION"),
  quotesNumbers: features.has("JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS"),
  escaped: Object.entries(ESCAPED)
    .map(([name, characters]) => (features.has(`JsonWriteFeature.${name}`) ? characters : ""))
    .join(""),
});

export const DEFAULT_SETTINGS: StreamSettings = /* @__PURE__ */ streamSettings(DEFAULT_LIMITS, new Set());
