import { JsonError, JsonParseError } from "@pollock/core";

/** One thing that is wrong with a body. */
export interface Fault {
  /** Where it is, as an RFC 6901 pointer of JSON names. `""` is the whole body. */
  readonly pointer: string;
  readonly detail: string;
}

const STATUSES = { INVALID_BODY: 400, INCOMPLETE_BODY: 400, BODY_TOO_LARGE: 413, UNSUPPORTED_MEDIA_TYPE: 415 };
const BRAND = /* @__PURE__ */ Symbol.for("pollock.BodyError");

interface Details {
  readonly errors?: readonly Fault[];
  readonly cause?: unknown;
  /** The body is that of a response, so whoever called this server is not at fault. */
  readonly isResponse?: boolean;
}

/** `readBody` refused a body. */
export class BodyError extends JsonError {
  override name = "BodyError";
  declare readonly code: keyof typeof STATUSES;
  /** What to answer: 400, 413 or 415 for the body of a request, and 500 for that of a response. */
  readonly status: number;
  /** The faults of a body that is malformed, mistyped or not valid. */
  readonly errors: readonly Fault[];

  constructor(code: keyof typeof STATUSES, message: string, { errors = [], isResponse, ...cause }: Details = {}) {
    super(code, message, cause);
    this.status = isResponse ? 500 : STATUSES[code];
    this.errors = errors;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Holds for the errors of a second copy of this package too, as when ESM is loaded beside CommonJS. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === BodyError
      ? BRAND in Object(value)
      : Object.prototype.isPrototypeOf.call(this.prototype, Object(value));
  }
}

const MOST_FAULTS = 100;
// Each pointer repeats the keys above it, so without a bound a small body could ask for a huge answer.
const MOST_TEXT = 64 * 1024;

/** The error for a body with `faults`, which are taken only as far as they are listed. */
export function invalidBody(faults: Iterable<Fault>, details?: Details): BodyError {
  const errors: Fault[] = [];
  let text = 0;
  for (const fault of faults) {
    text += fault.pointer.length + fault.detail.length;
    if (errors.push(fault) === MOST_FAULTS || text > MOST_TEXT) break;
  }
  const [{ pointer, detail }] = errors;
  // Quoting escapes line breaks, so a key cannot forge a line in a log.
  const place = pointer && ` at ${JSON.stringify(pointer.length > 160 ? `…${pointer.slice(-160)}` : pointer)}`;
  const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : "";
  return new BodyError("INVALID_BODY", `The body is not valid${place}: ${detail}${more}`, { ...details, errors });
}

function faultOf(error: JsonError): Fault {
  const { pointer = "", originalMessage, location } = error;
  // In text that is not JSON, a pointer alone does not find the place.
  const place =
    error instanceof JsonParseError && location ? ` (line ${location.line}, column ${location.column})` : "";
  return { pointer, detail: originalMessage + place };
}

/** The error for a body that a reader refused with `errors`, of which there is at least one. */
export function unreadable(errors: readonly JsonError[]): BodyError {
  const [cause] = errors;
  if (cause.code !== "MAX_DOCUMENT_LENGTH") return invalidBody(errors.map(faultOf), { cause });
  return new BodyError("BODY_TOO_LARGE", "The body is too large.", { cause });
}

export const tooLarge = (limit: number): BodyError =>
  new BodyError("BODY_TOO_LARGE", `The body is larger than the limit of ${limit} bytes.`);

export const incomplete = (cause?: unknown): BodyError =>
  new BodyError("INCOMPLETE_BODY", "The body ended before it was complete.", { cause });
