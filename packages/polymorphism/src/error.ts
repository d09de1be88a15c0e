import type { ErrorDetails } from "@pollock/core";
import { MismatchedInputError } from "@pollock/databind";

/** A type id is missing or unknown, or names a class that does not fit. */
export class InvalidTypeIdError extends MismatchedInputError {
  override name = "InvalidTypeIdError";
  /** `undefined` if there was none. */
  readonly typeId: string | undefined;

  constructor(typeId: string | undefined, message: string, details?: ErrorDetails) {
    super("INVALID_TYPE_ID", message, details);
    this.typeId = typeId;
  }
}
