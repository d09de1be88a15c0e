/** A place in the input. `line` and `column` count from 1; `offset` counts the input's own units from 0. */
export interface JsonLocation {
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

/** The way from the root to a value, in JSON names and array indexes. */
export type JsonPath = readonly (string | number)[];

export interface ErrorDetails {
  readonly path?: JsonPath;
  readonly location?: JsonLocation;
  readonly cause?: unknown;
}

/** The base of every error that Pollock raises about JSON or its mapping. */
export class JsonError extends Error {
  override name = "JsonError";
  /** Names the kind of fault. Unlike the message, it never changes. */
  readonly code: string;
  /** The message without the place. */
  declare readonly originalMessage: string;
  declare readonly path?: JsonPath;
  /** `path` as an RFC 6901 pointer. */
  declare readonly pointer?: string;
  declare readonly location?: JsonLocation;

  constructor(code: string, message: string, details: ErrorDetails = {}) {
    super(message + describePlace(details), "cause" in details ? { cause: details.cause } : undefined);
    this.code = code;
    Object.defineProperty(this, "originalMessage", { value: message });
    Object.assign(this, placeFields(details));
  }
}

/** The input is not well-formed JSON, or a token was asked for a value that it does not hold. */
export class JsonParseError extends JsonError {
  override name = "JsonParseError";
}

/** A generator was asked for something that would not be well-formed JSON. */
export class JsonGenerationError extends JsonError {
  override name = "JsonGenerationError";
}

/** A document is past one of the limits. */
export class StreamConstraintsError extends JsonError {
  override name = "StreamConstraintsError";
}

const EXCERPT_LENGTH = 40;
const POINTER_LENGTH = 160;

/** Shortens input for a message, which must stay small whatever was sent. */
export const excerpt = (text: string): string =>
  text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH).replace(/[\ud800-\udbff]$/, "")}…` : text;

export const quote = (text: string): string => JSON.stringify(excerpt(text));

export const pointerOf = (path: JsonPath): string =>
  path.map((segment) => `/${String(segment).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");

/** The names in an RFC 6901 pointer. Throws a `TypeError` for text that is not one. */
export function segmentsOf(pointer: string): string[] {
  if (!/^(\/|$)/.test(pointer) || /~(?![01])/.test(pointer)) {
    throw new TypeError(`${quote(pointer)} is not a JSON Pointer, which is empty or looks like "/lines/0/sku".`);
  }
  const segments = pointer.split("/").slice(1);
  return segments.map((segment) => segment.replaceAll("~1", "/").replaceAll("~0", "~"));
}

function describePlace({ path, location }: ErrorDetails): string {
  const parts: string[] = [];
  if (path?.length) {
    // Quoting escapes line breaks, so a key cannot forge a line in a log.
    const shown = pointerOf(path.map((segment) => quote(String(segment)).slice(1, -1)));
    parts.push(shown.length > POINTER_LENGTH ? `…${shown.slice(-POINTER_LENGTH)}` : shown);
  }
  if (location) parts.push(`line ${location.line}, column ${location.column}`);
  return parts.length ? ` (at ${parts.join(", ")})` : "";
}

const placeFields = ({ path, location }: ErrorDetails): object => ({
  ...(path && { path, pointer: pointerOf(path) }),
  ...(location && { location }),
});

/** Gives an error the place that was not known when it was made. */
export function place<E extends JsonError>(error: E, details: ErrorDetails): E {
  const { message: before, stack } = error;
  const message = error.originalMessage + describePlace(details);
  return Object.assign(error, placeFields(details), { message, stack: stack?.replace(before, () => message) });
}
