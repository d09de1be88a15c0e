// The Fetch API's requests and responses.
import { InvalidDefinitionError, type ObjectReader, type ObjectWriter } from "@pollock/databind";
import { bind, type ReadBodyOptions } from "./bind.js";
import { type Message, pumpStream } from "./bytes.js";
import { contentOf, discard, JSON_TYPE } from "./content.js";
import { BodyError, tooLarge, unreadable } from "./error.js";
import { isAboutInput, PROBLEM_TYPE, problemOf } from "./problem.js";

// About what a connection's buffers hold. A caller with more to send is still sending when the answer comes.
const MOST_SKIPPED = 8 * 1024 * 1024;

/**
 * Reads on through a refused request, keeping nothing. Cancelling it may close the connection before the answer, and
 * leaving it would block the caller's next request on that connection.
 */
function skipRest(body: ReadableStream<Uint8Array>): void {
  let skipped = 0;
  pumpStream(body, (chunk) => {
    if ((skipped += chunk.length) > MOST_SKIPPED) throw tooLarge(MOST_SKIPPED);
  }).catch(() => {});
}

/**
 * Reads the body of a request or a response from its bytes. Throws a `BodyError` for a body that is not JSON, is too
 * large, is `null`, does not fit the reader's type or is refused by `validate`.
 */
export async function readBody<T>(
  source: Request | Response,
  reader: ObjectReader<T>,
  options?: ReadBodyOptions<T>,
): Promise<T> {
  const isResponse = !("method" in source);
  const message: Message = {
    header: (name) => source.headers.get(name) ?? undefined,
    // `fetch` decodes a response, and leaves its header in place.
    isDecoded: isResponse,
    async pump(sink) {
      // Asked for no sooner, since a server on Node leaves a body to whoever has asked for it, and cannot skip it.
      const { body } = source;
      if (source.bodyUsed || body?.locked) {
        throw new InvalidDefinitionError("The body has been read already. Call readBody first, or give it a clone().");
      }
      if (!body) return;
      await pumpStream(body, sink).catch((error: unknown) => {
        if (!isResponse) skipRest(body);
        throw error;
      });
    },
  };
  try {
    return await bind(message, reader, options);
  } catch (error) {
    if (!isResponse) throw error;
    if (source.body) discard(source.body);
    if (!(error instanceof BodyError)) throw error;
    throw new BodyError(error.code, error.message, { errors: error.errors, cause: error.cause, isResponse });
  }
}

/**
 * A response with the JSON of a value. An async iterable is streamed as an array, or as lines if `init` has the type
 * `application/x-ndjson` or `application/jsonl`. Throws a `JsonError` for a value that has no JSON.
 */
export function jsonResponse(value: unknown, writer: ObjectWriter, init: ResponseInit = {}): Response {
  const { status = 200, statusText } = init;
  const headers = new Headers(init.headers);
  const type = headers.get("content-type") ?? JSON_TYPE;
  const content = contentOf(value, writer, { status, type });
  if (content) headers.set("content-type", type);
  return new Response(content, { status, statusText, headers });
}

/**
 * RFC 9457 problem details. A `BodyError` has its own status. A reader's error over its input, or the `errors` of
 * `tryReadValue`, are taken to be about the request, and give a 400. Anything else is a 500 that reveals nothing.
 */
export function problemResponse(error: unknown): Response {
  const errors: unknown[] = Array.isArray(error) ? error : [error];
  const { status, text } = problemOf(errors.length && errors.every(isAboutInput) ? unreadable(errors) : error);
  return new Response(text, { status, headers: { "content-type": PROBLEM_TYPE } });
}
