// What the writer of a class tells a schema.
import { JsonPropertyDescription } from "@pollock/annotations";
import type { WireForm } from "../api.js";
import { headOf, tupleForm } from "../model/forms.js";
import type { BeanWriter } from "./bean.js";
import type { Field } from "./field.js";
import { nullable } from "./lists.js";

export function formOfBean(writer: BeanWriter): WireForm {
  const { bean, variant } = writer;
  const { fields, positions } = writer.plan();
  const head = headOf(bean);
  // Without a sample, an instance may yet have fields.
  if (writer.isIterable) return { ...head, type: bean.sample ? "array" : ["array", "object"] };
  const formOf = ({ codec, nulls, inclusion, property }: Field): WireForm => ({
    ...(nulls ? { anyOf: [codec, nulls] } : { allOf: [codec] }),
    $nullable: variant.asArray || (!inclusion.omitsNull && property.nullable !== false),
    description: property.getAnnotation(JsonPropertyDescription)?.value,
    readOnly: !property.deserialized || undefined,
  });
  if (variant.asArray)
    return { ...head, ...tupleForm(positions.map((field) => (field ? formOf(field) : { type: "null" }))) };
  const own = fields.filter((field) => !field.isFlat);
  const isAlways = ({ property, inclusion }: Field): boolean =>
    property.required && !property.source.conditions && !inclusion.omits && !inclusion.omitsNull && !variant.filter;
  return {
    ...head,
    type: "object",
    properties: Object.fromEntries(own.map((field) => [field.name, formOf(field)])),
    required: own.filter(isAlways).map(({ name }) => name),
    $include: fields.filter((field) => field.isFlat).map(({ codec }) => nullable(codec)),
  };
}
