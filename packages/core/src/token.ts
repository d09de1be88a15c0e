/** What a parser stands on. */
export const JsonToken = {
  START_OBJECT: "START_OBJECT",
  END_OBJECT: "END_OBJECT",
  START_ARRAY: "START_ARRAY",
  END_ARRAY: "END_ARRAY",
  FIELD_NAME: "FIELD_NAME",
  VALUE_STRING: "VALUE_STRING",
  VALUE_NUMBER_INT: "VALUE_NUMBER_INT",
  VALUE_NUMBER_FLOAT: "VALUE_NUMBER_FLOAT",
  VALUE_TRUE: "VALUE_TRUE",
  VALUE_FALSE: "VALUE_FALSE",
  VALUE_NULL: "VALUE_NULL",
} as const;
export type JsonToken = keyof typeof JsonToken;

export const isNumeric = (token: JsonToken | null): boolean =>
  token === "VALUE_NUMBER_INT" || token === "VALUE_NUMBER_FLOAT";

export const isStart = (token: JsonToken | null): boolean => token === "START_OBJECT" || token === "START_ARRAY";

/** The text of the tokens that have only one. */
export const FIXED_TEXT: Partial<Record<JsonToken, string>> = {
  START_OBJECT: "{",
  END_OBJECT: "}",
  START_ARRAY: "[",
  END_ARRAY: "]",
  VALUE_TRUE: "true",
  VALUE_FALSE: "false",
  VALUE_NULL: "null",
};
