import type { SeekableParser } from "@pollock/core/internal";
import { MismatchedInputError } from "../errors.js";
import { DeserializationFeature } from "../features.js";
import type { Reader } from "./codec.js";
import type { Reading } from "./context.js";

export const toAccept = (feature: string): string => `To accept it, enable ${feature}.`;

export const isBlank = (p: SeekableParser): boolean => p.token === "VALUE_STRING" && !p.text!.trim();

/** Reads an array where `codec` expects something else, if a feature allows it. Otherwise it throws. */
export function fromArray(codec: Reader, p: SeekableParser, c: Reading, expected: string, takesNull = true): unknown {
  const { start } = p;
  const { ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT, UNWRAP_SINGLE_VALUE_ARRAYS } = DeserializationFeature;
  const token = p.nextToken();
  if (token === "END_ARRAY") {
    if (c.isEnabled(ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT)) return null;
  } else if (
    c.isEnabled(UNWRAP_SINGLE_VALUE_ARRAYS) &&
    token !== "START_ARRAY" &&
    (takesNull || token !== "VALUE_NULL")
  ) {
    try {
      const value = token === "VALUE_NULL" ? null : codec.deserialize(p, c);
      if (p.nextToken() === "END_ARRAY") return value;
    } catch (error) {
      if (!(error instanceof MismatchedInputError) || token === "START_OBJECT") throw error;
      throw c.fault(p, start, error.originalMessage, error.code);
    }
  }
  throw c.fault(p, start, `Expected ${expected}, but found an array.`);
}

/** Reads a value that is no object where `codec` expects one, if a feature allows it. Otherwise it throws. */
export function fromNonObject(
  codec: Reader,
  p: SeekableParser,
  c: Reading,
  expected: string,
  takesNull?: boolean,
): unknown {
  if (p.token === "START_ARRAY") return fromArray(codec, p, c, expected, takesNull);
  const feature = DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT;
  if (!isBlank(p)) throw c.mismatch(p, expected);
  if (c.isEnabled(feature)) return null;
  throw c.mismatch(p, expected, toAccept(feature));
}
