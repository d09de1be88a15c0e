// What a format throws, as the errors that the mapper promises.
import { JsonError, JsonParseError, type JsonLocation, type JsonPath, StreamConstraintsError } from "@pollock/core";
import { isStackOverflow, JsonMappingError, reasonOf } from "../errors.js";

function known(cause: unknown): JsonError | undefined {
  if (cause instanceof JsonError) return cause;
  const message = "Values are nested deeper than the call stack allows.";
  return isStackOverflow(cause) ? new StreamConstraintsError("MAX_NESTING_DEPTH", message, { cause }) : undefined;
}

export const readFault = (
  format: string,
  cause: unknown,
  place?: { path: JsonPath; location?: JsonLocation },
): JsonError =>
  known(cause) ??
  new JsonParseError("MALFORMED_INPUT", `The input is not ${format}: ${reasonOf(cause)}`, { ...place, cause });

export const writeFault = (format: string, cause: unknown): JsonError =>
  known(cause) ??
  new JsonMappingError("WRITE_FAILED", `The value cannot be written as ${format}: ${reasonOf(cause)}`, { cause });
