export {
  type ErrorDetails,
  JsonError,
  JsonGenerationError,
  type JsonLocation,
  JsonParseError,
  type JsonPath,
  StreamConstraintsError,
} from "./errors.js";
export { JsonFactory } from "./factory.js";
export type { JsonInput } from "./read/input.js";
export { type Bookmark, JsonParser } from "./read/parser.js";
export { JsonReadFeature, JsonWriteFeature, type Limits, type StreamFeature, StreamReadFeature } from "./settings.js";
export { TokenBuffer } from "./token-buffer.js";
export { JsonToken } from "./token.js";
export { ArrayNode, ObjectNode } from "./tree/containers.js";
export { JsonNode, type JsonNodeType, type NodeValue } from "./tree/node.js";
export { JsonGenerator } from "./write/generator.js";
export type { TextGenerator } from "./write/utf8-generator.js";
