import { toBase64 } from "../bytes.js";
import { JsonGenerationError } from "../errors.js";
import { isNumberText } from "../numbers.js";
import type { JsonParser } from "../read/parser.js";
import { isStart } from "../token.js";

/** Writes one JSON value, token by token. A call that would make it malformed raises a `JsonGenerationError`. */
export abstract class JsonGenerator {
  abstract writeStartObject(): void;
  abstract writeEndObject(): void;
  abstract writeStartArray(): void;
  abstract writeEndArray(): void;
  abstract writeFieldName(name: string): void;
  abstract writeString(text: string): void;
  /** A string is the number's exact spelling. `NaN` and the infinities are written as strings, as Jackson does. */
  abstract writeNumber(value: number | bigint | string): void;
  abstract writeBoolean(value: boolean): void;
  abstract writeNull(): void;
  /** Embeds ready-made JSON, which must be one well-formed value. */
  abstract writeRawValue(json: string): void;

  /** Writes bytes as a Base64 string. */
  writeBinary(bytes: Uint8Array): void {
    if (bytes === null) return this.writeNull();
    // The tag is asked, since `instanceof` fails across realms.
    if (bytes?.[Symbol.toStringTag] !== "Uint8Array") {
      throw new JsonGenerationError("MALFORMED_OUTPUT", "writeBinary takes a Uint8Array.");
    }
    this.writeString(toBase64(bytes));
  }

  /**
   * Gives the next value a type id, if the format has a place of its own for one. Returns false if it has none, as JSON.
   * `key` is where the id would otherwise stand.
   */
  writeTypeId?(id: string, key: string): boolean;
  /** As `writeTypeId`, for an object id. */
  writeObjectId?(id: string): boolean;
  /** Writes a reference to an object as a value, if the format has a form of its own for one. Else returns false. */
  writeObjectRef?(id: string): boolean;

  writeStringField(name: string, text: string): void {
    this.writeFieldName(name);
    this.writeString(text);
  }

  writeNumberField(name: string, value: number | bigint | string): void {
    this.writeFieldName(name);
    this.writeNumber(value);
  }

  writeBooleanField(name: string, value: boolean): void {
    this.writeFieldName(name);
    this.writeBoolean(value);
  }

  writeNullField(name: string): void {
    this.writeFieldName(name);
    this.writeNull();
  }

  writeObjectFieldStart(name: string): void {
    this.writeFieldName(name);
    this.writeStartObject();
  }

  writeArrayFieldStart(name: string): void {
    this.writeFieldName(name);
    this.writeStartArray();
  }

  /** Writes the token that a parser stands on. A number keeps its spelling. */
  copyCurrentEvent(parser: JsonParser): void {
    switch (parser.currentToken()) {
      case "START_OBJECT":
        return this.writeStartObject();
      case "END_OBJECT":
        return this.writeEndObject();
      case "START_ARRAY":
        return this.writeStartArray();
      case "END_ARRAY":
        return this.writeEndArray();
      case "FIELD_NAME":
        return this.writeFieldName(parser.getText());
      case "VALUE_STRING":
        return this.writeString(parser.getText());
      case "VALUE_NUMBER_INT":
      case "VALUE_NUMBER_FLOAT": {
        const text = parser.getText();
        return this.writeNumber(isNumberText(text) ? text : Number(text));
      }
      case "VALUE_TRUE":
      case "VALUE_FALSE":
        return this.writeBoolean(parser.getBooleanValue());
      case "VALUE_NULL":
        return this.writeNull();
      case null:
        throw new JsonGenerationError("MALFORMED_OUTPUT", "The parser stands on no token: call nextToken first.");
    }
  }

  /** Writes the value that a parser stands on, or the key and its value, and leaves the parser on its last token. */
  copyCurrentStructure(parser: JsonParser): void {
    if (parser.hasToken("FIELD_NAME")) {
      this.copyCurrentEvent(parser);
      parser.nextToken();
    }
    this.copyCurrentEvent(parser);
    if (!isStart(parser.currentToken())) return;
    for (const depth = parser.getNestingDepth(); parser.getNestingDepth() >= depth; this.copyCurrentEvent(parser)) {
      parser.nextToken();
    }
  }
}
