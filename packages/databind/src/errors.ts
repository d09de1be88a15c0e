import { type ErrorDetails, JsonError } from "@pollock/core";

/** JSON and objects could not be mapped to each other. Writing raises it for a value that has no JSON. */
export class JsonMappingError extends JsonError {
  override name = "JsonMappingError";
}

/** The classes or the set-up are wrong, whatever the input. */
export class InvalidDefinitionError extends JsonMappingError {
  override name = "InvalidDefinitionError";

  constructor(message: string, details?: ErrorDetails) {
    super("INVALID_DEFINITION", message, details);
  }
}

/** The input is well-formed, but does not fit the type. */
export class MismatchedInputError extends JsonMappingError {
  override name = "MismatchedInputError";
}

/** An object has a key that its class does not. */
export class UnrecognizedPropertyError extends MismatchedInputError {
  override name = "UnrecognizedPropertyError";
  readonly propertyName: string;

  constructor(propertyName: string, message: string, details?: ErrorDetails) {
    super("UNRECOGNIZED_PROPERTY", message, details);
    this.propertyName = propertyName;
  }
}

/** Engines name this error differently, and give it no code. A regular expression is not safe with so little stack. */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error &&
  !(error instanceof JsonError) &&
  (error.message.includes("call stack size") || error.message.includes("too much recursion"));

/** Errors that have left the call that raised them. To a call around that one, their places mean nothing. */
export const elsewhere = /* @__PURE__ */ new WeakSet<object>();

export function fromElsewhere(error: unknown): unknown {
  if (error instanceof JsonError) elsewhere.add(error);
  return error;
}

const LONGEST_REASON = 200;

/** What someone else's code said when it threw. It may quote any amount of input, so it is cut. */
export function reasonOf(thrown: unknown): string {
  const said = thrown instanceof JsonError ? thrown.originalMessage : thrown instanceof Error ? thrown.message : thrown;
  const text = typeof said === "string" ? said : "something that is no Error was thrown";
  // A long run with no space is input, and not a sentence.
  const brief = text.replace(/\S{61,}/g, (run) => `${run.slice(0, 40)}…`).replace(/\s+/g, " ");
  return brief.length > LONGEST_REASON ? `${brief.slice(0, LONGEST_REASON)}…` : brief;
}
