// JSOG's spelling of ids: `"@id":"1"` in an object, and `{"@ref":"1"}` for a reference to it.
import type { JsonParser } from "@pollock/core";
import type { DeserializationContext, JsonSerializer, WireForm } from "@pollock/databind";

export const REF_KEY = "@ref";

export const REF_FORM: WireForm = {
  type: "object",
  properties: { [REF_KEY]: { type: "string" } },
  required: [REF_KEY],
  additionalProperties: false,
};

export const REF_SERIALIZER: JsonSerializer = {
  serialize(id, gen) {
    gen.writeStartObject();
    gen.writeFieldName(REF_KEY);
    gen.writeString(id as string);
    gen.writeEndObject();
  },
};

/** Whether the parser stands on an object whose first key makes it a reference. */
export function isRef(parser: JsonParser): boolean {
  if (!parser.hasToken("START_OBJECT")) return false;
  const start = parser.bookmark();
  const found = parser.nextToken() === "FIELD_NAME" && parser.currentName() === REF_KEY;
  parser.rewind(start);
  return found;
}

/**
 * Reads an id or a reference, up to its last token. Either may have the other's spelling, because under `alwaysAsId`
 * jackson-jsog writes `{"first":"1","full":{"@id":{"@ref":"1"}}}`.
 */
export function readJsogId(parser: JsonParser, context: DeserializationContext): string {
  if (parser.hasToken("VALUE_STRING")) return parser.getText();
  if (!isRef(parser)) throw context.mismatch(parser, `a JSOG id such as "1", or a reference such as {"@ref":"1"}`);
  parser.nextToken();
  const token = parser.nextToken();
  if (token === "VALUE_NULL" || token === "START_OBJECT" || token === "START_ARRAY")
    throw context.mismatch(parser, "the id of an object, which is a string");
  const id = parser.getText();
  while (parser.nextToken() === "FIELD_NAME") {
    parser.nextToken();
    parser.skipChildren();
  }
  return id;
}
