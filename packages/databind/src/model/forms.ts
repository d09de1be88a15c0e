import { JsonClassDescription } from "@pollock/annotations";
import type { WireForm } from "../api.js";
import type { Bean } from "./bean.js";

/** The wire forms that reading and writing share. */
export const FORMS = {
  string: { type: "string" },
  boolean: { type: "boolean" },
  int: { type: "integer", format: "int32", minimum: -(2 ** 31), maximum: 2 ** 31 - 1 },
  long: { type: "integer", format: "int64" },
  bigint: { type: "integer" },
  number: { anyOf: [{ type: "number" }, { enum: ["NaN", "Infinity", "-Infinity"] }] },
  decimal: { type: "number" },
  dateTime: { type: "string", format: "date-time" },
  url: { type: "string", format: "uri" },
  uuid: { type: "string", format: "uuid" },
  bytes: { type: "string", contentEncoding: "base64" },
} as const;

export const tupleForm = (items: readonly object[], minItems = items.length): WireForm => ({
  type: "array",
  ...(items.length && { prefixItems: items }),
  minItems,
  maxItems: items.length,
});

/** The form of an object that holds a value under one key. */
export const wrappedForm = (form: WireForm, name: string): WireForm => ({
  type: "object",
  properties: { [name]: form },
  required: [name],
});

/** What names and describes a class in a schema. */
export const headOf = ({ type, annotations }: Bean): WireForm => ({
  title: type.class && type.name,
  description: annotations.getAnnotation(JsonClassDescription)?.value,
});
