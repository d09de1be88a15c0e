import { FormatFeature, JsonAlias, JsonFormat } from "@pollock/annotations";
import type { JsonParser } from "@pollock/core";
import { type BeanProperty, type CodecRequest, MapperFeature } from "@pollock/databind";
import { listOf } from "./classes.js";

/** Whether keys or values are matched in any letter case here. */
export function takesAnyCase(request: CodecRequest<unknown>, what: "PROPERTIES" | "VALUES"): boolean {
  const name = `ACCEPT_CASE_INSENSITIVE_${what}` as const;
  const format = request.getAnnotation(JsonFormat);
  if (listOf(format?.without).includes(FormatFeature[name])) return false;
  return listOf(format?.with).includes(FormatFeature[name]) || request.isEnabled(MapperFeature[name]);
}

export const keysOf = (property: BeanProperty): string[] => [
  property.name,
  ...listOf(property.getAnnotation(JsonAlias)?.value),
];

/** From the first token of an object, the first key that `test` passes. The parser comes back. */
export function findKey(parser: JsonParser, test: (key: string) => boolean): string | undefined {
  const start = parser.bookmark();
  let key: string | null;
  while ((key = parser.nextFieldName()) !== null && !test(key)) {
    parser.nextToken();
    parser.skipChildren();
  }
  parser.rewind(start);
  return key ?? undefined;
}

/** As in Jackson, any scalar but null is an id, by its text. */
export const idAt = (parser: JsonParser): string | undefined => parser.getValueAsString() ?? undefined;

/** From the first token of an object, how it spells a key. */
export const spelling = (parser: JsonParser, key: string, anyCase: boolean): string =>
  anyCase ? (findKey(parser, (each) => each.toLowerCase() === key.toLowerCase()) ?? key) : key;

/** From the first token of an object, the id under a key. Unless it `stays`, whoever reads the object does not meet it. */
export function idUnder(parser: JsonParser, key: string, anyCase: boolean, stays: boolean): string | undefined {
  const spelled = spelling(parser, key, anyCase);
  return stays ? parser.peekField(spelled, idAt) : parser.takeField(spelled, idAt);
}
