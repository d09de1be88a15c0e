// Express 5, by the shapes of its objects.
import type { ObjectReader, ObjectWriter } from "@pollock/databind";
import { bind, type ReadBodyOptions } from "./bind.js";
import type { Message } from "./bytes.js";
import { type Chunks, contentOf, discard, JSON_TYPE } from "./content.js";
import { headerIn, type NodeEmitter, type NodeHeaders, type NodeReadable, pumpOf } from "./node.js";
import { CONTENT_HEADERS, isClientFault, isOurs, PROBLEM_TYPE, problemOf } from "./problem.js";

declare const Buffer: { from(buffer: ArrayBuffer, offset: number, length: number): Uint8Array };

type Next = (error: unknown) => void;

interface ExpressRequest extends NodeReadable {
  readonly headers: NodeHeaders;
  readonly body?: unknown;
}

interface ExpressResponse extends NodeEmitter {
  statusCode: number;
  readonly req: { readonly method: string; readonly next?: Next };
  readonly headersSent: boolean;
  readonly destroyed: boolean;
  getHeader(name: string): unknown;
  setHeader(name: string, value: string): unknown;
  removeHeader(name: string): unknown;
  send(body: unknown): unknown;
  write(chunk: Uint8Array): boolean;
  end(): unknown;
  destroy(): unknown;
}

const REMEDY = "Call readBody once, and put express.json() only on other routes, or express.raw() before it.";

/** As `readBody` of `@pollock/http`, for a request that no parser but `express.raw()` has read. */
export function readBody<T>(req: ExpressRequest, reader: ObjectReader<T>, options?: ReadBodyOptions<T>): Promise<T> {
  const raw = req.body instanceof Uint8Array ? req.body : undefined;
  const pump: Message["pump"] = raw ? async (sink) => sink(raw) : pumpOf(req, REMEDY);
  return bind({ header: headerIn(req.headers), isDecoded: raw !== undefined, pump }, reader, options);
}

async function stream(chunks: Chunks, res: ExpressResponse, type: string): Promise<void> {
  const reader = chunks.getReader();
  let wake: (() => void) | undefined;
  const onDrain = (): void => wake?.();
  const onClose = (): void => {
    discard(reader);
    wake?.();
  };
  if (res.destroyed) return onClose();
  res.on("drain", onDrain);
  res.on("close", onClose);
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    // Until the first chunk, an error can still be answered with a status and a type of its own.
    if (!res.headersSent) res.setHeader("content-type", type);
    if (!res.write(next.value) && !res.destroyed) await new Promise<void>((resolve) => (wake = resolve));
  }
  if (!res.headersSent) res.setHeader("content-type", type);
  res.end();
}

/**
 * Sends the JSON of a value, with the status and headers that `res` has. Throws a `JsonError` for a value that has no
 * JSON. An async iterable is streamed, and its failure goes to the error handlers, as that of `res.sendFile` does.
 */
export function sendJson(res: ExpressResponse, value: unknown, writer: ObjectWriter): void {
  const { method, next } = res.req;
  const type = String(res.getHeader("content-type") ?? JSON_TYPE);
  const content = contentOf(value, writer, { status: res.statusCode, type, method });
  if (content instanceof ReadableStream) {
    stream(content, res, type).catch((error: unknown) => {
      // An orderly end would let the client take a part for the whole.
      if (res.headersSent) res.destroy();
      next?.(error instanceof Error ? error : new Error("The values could not be sent.", { cause: error }));
    });
    return;
  }
  if (content || method === "HEAD") res.setHeader("content-type", type);
  if (content) res.send(Buffer.from(content.buffer, content.byteOffset, content.byteLength));
  else res.end();
}

/**
 * Error middleware that answers Pollock's errors with problem details, and passes on all others. Only a fault that
 * `readBody` found in the request is the client's. The rest are given to `report`, and are a 500 that reveals nothing.
 */
export function problemHandler(
  report: (error: unknown) => void = console.error,
): (error: unknown, req: unknown, res: ExpressResponse, next: Next) => void {
  return (error, _req, res, next) => {
    if (!isOurs(error) || res.headersSent) return next(error);
    if (!isClientFault(error)) report(error);
    const { status, text } = problemOf(error);
    res.statusCode = status;
    for (const name of CONTENT_HEADERS) res.removeHeader(name);
    res.setHeader("content-type", PROBLEM_TYPE);
    res.send(text);
  };
}
