// From a message to a checked value.
import { JsonNode } from "@pollock/core";
import type { ObjectReader } from "@pollock/databind";
import { bytesOf, type Message } from "./bytes.js";
import { type Fault, invalidBody, unreadable } from "./error.js";
import { locator } from "./locate.js";
import { type Issue, issuesOf, type Validator } from "./validate.js";

export interface ReadBodyOptions<T = unknown> {
  /** The most bytes that the body may have, both as sent and as decoded. The default is 1 MiB. */
  readonly limit?: number;
  /** Checks the value once it has been read. A schema's output is not used: the result is the reader's value. */
  readonly validate?: Validator<T>;
}

const DEFAULT_LIMIT = 1024 * 1024;

/** Whether well-formed JSON is `null`, which the value does not show if the reader updates one. */
const isNull = (bytes: Uint8Array): boolean => bytes.find((byte) => byte > 0x20 && byte < 0x80) === 0x6e;

function* faultsOf(issues: readonly Issue[], locate: ReturnType<typeof locator>): Iterable<Fault> {
  for (const { path, message } of issues) {
    const { pointer, name } = locate(path);
    yield { pointer, detail: message(name) };
  }
}

/** Throws a `BodyError` for a fault of the body. What else the reader or `validate` throws goes through. */
export async function bind<T>(message: Message, reader: ObjectReader<T>, options: ReadBodyOptions<T> = {}): Promise<T> {
  const { limit = DEFAULT_LIMIT, validate, ...others } = options;
  const [other] = Object.keys(others);
  if (other) throw new TypeError(`${other} is no option of readBody, which takes limit and validate.`);
  if (validate !== undefined && typeof validate !== "function" && !("~standard" in Object(validate))) {
    throw new TypeError("validate is a Standard Schema or a function.");
  }
  if (typeof limit !== "number" || !(limit >= 0)) throw new TypeError(`limit is a number of bytes, and not ${limit}.`);
  const bytes = await bytesOf(message, limit);
  const result = reader.tryReadValue(bytes);
  if (!result.ok) throw unreadable(result.errors);
  const { value } = result;
  if (value === null || (isNull(bytes) && !(value instanceof JsonNode))) {
    throw invalidBody([{ pointer: "", detail: "Expected a value, but found null." }]);
  }
  const issues = validate === undefined ? [] : await issuesOf(validate, value);
  if (issues.length) throw invalidBody(faultsOf(issues, locator(reader, value, bytes)));
  return value;
}
