// Whether Pollock has one of Jackson's annotations, elements or features, told from what its packages export.
import * as annotations from "@pollock/annotations";
import { definitionOf } from "@pollock/annotations/internal";
import * as core from "@pollock/core";
import * as databind from "@pollock/databind";

const EXPORTS: Record<string, any> = { ...annotations, ...core, ...databind };

/** The groups in which Pollock keeps the features of one of Jackson's, if not in one of the same name. */
export const GROUPS: Record<string, string[]> = {
  DateTimeFeature: ["SerializationFeature", "DeserializationFeature"],
  EnumFeature: ["SerializationFeature", "DeserializationFeature"],
  "JsonFormat.Feature": ["FormatFeature"],
  "JsonGenerator.Feature": ["JsonWriteFeature", "SerializationFeature"],
  "JsonParser.Feature": ["JsonReadFeature", "StreamReadFeature"],
  StreamWriteFeature: ["SerializationFeature"],
};

/** Pollock's name for one of Jackson's. An annotation's elements go with it, unless they have a line of their own. */
export const RENAMES: Record<string, string> = {
  "@JacksonAnnotationsInside": "bundle",
  "@JacksonInject": "@JsonInject",
  "@JsonEnumDefaultValue": "t.enum",
  "@JsonProperty(isRequired)": "@JsonProperty(required)",
  "@JsonSubTypes.Type": "@JsonSubTypes",
  "@JsonSubTypes.Type(name)": "@JsonSubTypes(value)",
  "@JsonSubTypes.Type(names)": "@JsonSubTypes(value)",
  "JsonParser.Feature.ALLOW_COMMENTS": "JsonReadFeature.ALLOW_JAVA_COMMENTS",
  "JsonParser.Feature.ALLOW_NUMERIC_LEADING_ZEROS": "JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS",
  "JsonParser.Feature.ALLOW_UNQUOTED_CONTROL_CHARS": "JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS",
  "JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES": "JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES",
};

export function isSupported(jacksonName: string): boolean {
  const name = RENAMES[jacksonName] ?? jacksonName.replace(/^@[\w.]+/, (owner) => RENAMES[owner] ?? owner);
  const [, annotation, element] = /^@([\w.]+)(?:\((\w+)\))?$/.exec(name) ?? [];
  if (annotation) {
    const definition = EXPORTS[annotation] && definitionOf(EXPORTS[annotation]);
    return !!definition && (!element || definition.options.includes(element));
  }
  const [, group, constant] = /^(.+)\.(\w+)$/.exec(name) ?? [];
  if (!group) return name in EXPORTS;
  return (GROUPS[group] ?? [group]).some((each) => EXPORTS[each]?.[constant] !== undefined);
}
