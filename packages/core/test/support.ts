import { JsonFactory, type JsonInput, type JsonNode, type JsonParser, type TextGenerator } from "@pollock/core";
import { DEFAULT_LIMITS, load, readNode, setKey, streamSettings, Utf8Parser } from "@pollock/core/internal";

export { thrown } from "../../../test/support/thrown.js";

export const utf8 = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

export function utf16(text: string, order: "le" | "be"): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), order === "le");
  return new Uint8Array(view.buffer);
}

/** Text as the two inputs that the parser reads by different code. */
export const bothForms = (text: string): JsonInput[] => [text, utf8(text)];

/** A parser that has taken `steps` tokens. */
export function parserOn(input: JsonInput, steps = 1, factory = new JsonFactory()): JsonParser {
  const parser = factory.createParser(input);
  while (steps--) parser.nextToken();
  return parser;
}

export const rawParser = (input: JsonInput): Utf8Parser =>
  new Utf8Parser(load(input, DEFAULT_LIMITS), streamSettings(DEFAULT_LIMITS, new Set()));

/** The text of each token that a parser has yet to read, parted by spaces. */
export function rest(parser: JsonParser): string {
  const texts: string[] = [];
  while (parser.nextToken() !== null) texts.push(parser.getText());
  return texts.join(" ");
}

/** The value that a parser stands on, as `JSON.parse` would give it. */
export function valueAt(parser: JsonParser): unknown {
  switch (parser.currentToken()) {
    case "START_OBJECT": {
      const object = {};
      for (let name; (name = parser.nextFieldName()) !== null;) {
        parser.nextToken();
        setKey(object, name, valueAt(parser));
      }
      return object;
    }
    case "START_ARRAY": {
      const array = [];
      while (parser.nextToken() !== "END_ARRAY") array.push(valueAt(parser));
      return array;
    }
    case "VALUE_STRING":
      return parser.getText();
    case "VALUE_NULL":
      return null;
    case "VALUE_TRUE":
    case "VALUE_FALSE":
      return parser.getBooleanValue();
    default:
      return parser.getDoubleValue();
  }
}

/** Every root value of the input. The parser is closed, so the next one gets its used memory. */
export function readAll(input: JsonInput, factory = new JsonFactory()): unknown[] {
  const parser = factory.createParser(input);
  const values = [];
  try {
    while (parser.nextToken() !== null) values.push(valueAt(parser));
  } finally {
    parser.close();
  }
  return values;
}

export function written(write: (gen: TextGenerator) => void, gen = new JsonFactory().createGenerator()): string {
  write(gen);
  return gen.toText();
}

/** JSON text, copied token by token through a generator. */
export const copied = (json: string, gen?: TextGenerator): string =>
  written((each) => each.copyCurrentStructure(parserOn(json)), gen);

export const tree = <Node extends JsonNode = JsonNode>(json: string): Node => readNode(parserOn(json)) as Node;
