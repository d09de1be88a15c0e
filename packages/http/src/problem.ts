// Errors as RFC 9457 problem details.
import { JsonError, JsonParseError, StreamConstraintsError } from "@pollock/core";
import { MismatchedInputError } from "@pollock/databind";
import { BodyError } from "./error.js";

export const PROBLEM_TYPE = "application/problem+json";

/** What a route may have said of the content that problem details replace. */
export const CONTENT_HEADERS = [
  "content-disposition",
  "content-encoding",
  "content-language",
  "content-range",
  "etag",
  "last-modified",
];

const TITLES: Record<number, string> = {
  400: "Bad Request",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  500: "Internal Server Error",
};

export interface Problem {
  readonly status: number;
  readonly text: string;
}

/** Whether an error is one that `readBody` raised over a request. */
export const isClientFault = (error: unknown): error is BodyError => error instanceof BodyError && error.status < 500;

/** Whether an error comes from this library at all. */
export const isOurs = (error: unknown): boolean => error instanceof JsonError || error instanceof BodyError;

/** Anything but a fault that `readBody` found in a request is a 500 that tells nothing. */
export function problemOf(error: unknown): Problem {
  const fault = isClientFault(error) ? error : undefined;
  const status = fault?.status ?? 500;
  const listed = fault?.errors.length ? { detail: "The body is not valid.", errors: fault.errors } : undefined;
  const body = { type: "about:blank", title: TITLES[status], status, detail: fault?.message, ...listed };
  return { status, text: JSON.stringify(body) };
}

/** Whether a reader raised an error over its input. */
export function isAboutInput(error: unknown): error is JsonError {
  // A limit can be passed in writing too, where there is no location.
  if (error instanceof StreamConstraintsError) return error.location !== undefined;
  return error instanceof MismatchedInputError || (error instanceof JsonParseError && error.code !== "INVALID_INPUT");
}
