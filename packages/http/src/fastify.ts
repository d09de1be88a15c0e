// Fastify 5, by the shapes of its objects.
import { InvalidDefinitionError, type ObjectReader, type ObjectWriter } from "@pollock/databind";
import { bind, type ReadBodyOptions } from "./bind.js";
import type { Message } from "./bytes.js";
import { contentOf, JSON_TYPE } from "./content.js";
import { headerIn, type NodeHeaders, type NodeReadable, pumpOf } from "./node.js";
import { CONTENT_HEADERS, isClientFault, isOurs, PROBLEM_TYPE, problemOf } from "./problem.js";

interface FastifyRequest {
  headers: NodeHeaders;
  readonly raw: { readonly headers: NodeHeaders };
  readonly method: string;
  readonly routeOptions: { readonly bodyLimit: number };
}

interface FastifyReply {
  readonly request: { readonly method: string };
  readonly statusCode: number;
  readonly log: { error(details: object, message: string): void };
  getHeader(name: string): unknown;
  removeHeader(name: string): unknown;
  code(status: never): unknown;
  type(type: string): unknown;
  send(...payload: never): unknown;
}

/** The same reply, with no types from its route's schema. */
type Untyped = { code(status: number): unknown; send(payload?: unknown): unknown };
type Payload = NodeReadable & { readonly receivedEncodedLength?: number };

interface Route {
  config?: { readonly pollock?: boolean };
  preParsing?: unknown;
  errorHandler?: (error: unknown, request: FastifyRequest, reply: FastifyReply) => unknown;
}

interface Hooks {
  addHook(name: "onRoute", hook: (route: Route) => void): unknown;
  addHook(name: "preValidation", hook: (request: FastifyRequest, reply: unknown, done: () => void) => void): unknown;
}

// A registered symbol, since the plugin and `readBody` may come from two copies of this package.
const HELD = /* @__PURE__ */ Symbol.for("pollock.heldBody");

interface Holder extends FastifyRequest {
  [HELD]?: { readonly headers: NodeHeaders; readonly payload: Payload };
}

const NO_BODY = { "content-type": undefined, "content-length": undefined, "transfer-encoding": undefined };

/** Fastify's parsers belong to a scope, not a route. But it runs none for a request whose headers tell of no body. */
function hold(request: Holder, _reply: unknown, payload: Payload, done: () => void): void {
  // The plugin may be registered in a scope and in its parent.
  const { headers } = (request[HELD] ??= { headers: request.headers, payload });
  request.headers = { ...headers, ...NO_BODY };
  done();
}

function restoreHeaders(request: Holder, _reply: unknown, done: () => void): void {
  const headers = request[HELD]?.headers;
  // The setter takes what lies over the raw headers.
  if (headers) request.headers = headers === request.raw.headers ? undefined! : headers;
  done();
}

function answer(error: unknown, reply: FastifyReply): unknown {
  // A rejection goes on to the handler of the scope.
  if (!isOurs(error)) return Promise.reject(error);
  if (!isClientFault(error)) reply.log.error({ err: error }, (error as Error).message);
  const { status, text } = problemOf(error);
  (reply as Untyped).code(status);
  for (const name of CONTENT_HEADERS) reply.removeHeader(name);
  reply.type(PROBLEM_TYPE);
  return text;
}

function prepare(route: Route): void {
  if (route.config?.pollock) route.preParsing = [route.preParsing ?? [], hold].flat();
  const own = route.errorHandler;
  route.errorHandler = function (error, request, reply) {
    if (!own) return answer(error, reply);
    // Fastify's last handler would show the message of an error that the route's own throws again.
    try {
      const result = own.call(this, error, request, reply);
      return result instanceof Promise ? result.catch((again: unknown) => answer(again, reply)) : result;
    } catch (again) {
      return answer(again, reply);
    }
  };
}

/**
 * The plugin. Await its registration before adding routes or `preValidation` hooks. It leaves the body of a route with
 * `config: { pollock: true }` for `readBody`, and answers Pollock's errors with problem details, unless the route's own
 * `errorHandler` does. Only a fault that `readBody` found in the request is the client's.
 */
export const pollock: (fastify: object) => Promise<void> = /* @__PURE__ */ Object.assign(
  async (fastify: object): Promise<void> => {
    (fastify as Hooks).addHook("onRoute", prepare);
    (fastify as Hooks).addHook("preValidation", restoreHeaders);
  },
  { [Symbol.for("skip-override")]: true, [Symbol.for("fastify.display-name")]: "pollock" },
);

/** As `readBody` of `@pollock/http`. The default limit is the route's `bodyLimit`. */
export async function readBody<T>(
  request: FastifyRequest,
  reader: ObjectReader<T>,
  options: ReadBodyOptions<T> = {},
): Promise<T> {
  const held = (request as Holder)[HELD];
  if (!held) {
    throw new InvalidDefinitionError(
      "The body was not left for readBody. Await app.register(pollock), then give the route config: { pollock: true }.",
    );
  }
  const { headers, payload } = held;
  const message: Message = {
    header: headerIn(headers),
    // Fastify asks this of a hook that decodes.
    isDecoded: payload.receivedEncodedLength !== undefined,
    pump: pumpOf(payload, "Call readBody once for a request."),
  };
  return bind(message, reader, { ...options, limit: options.limit ?? request.routeOptions.bodyLimit });
}

/**
 * Sends the JSON of a value, with the status and headers that `reply` has, and returns `reply` for the handler to
 * return. An async iterable is streamed. Throws a `JsonError` for a value that has no JSON.
 */
export function sendJson<Reply extends FastifyReply>(reply: Reply, value: unknown, writer: ObjectWriter): Reply {
  const { method } = reply.request;
  const type = String(reply.getHeader("content-type") ?? JSON_TYPE);
  const content = contentOf(value, writer, { status: reply.statusCode, type, method });
  // With no payload at all, Fastify would tell a HEAD request that the length is 0.
  const payload = content ?? (method === "HEAD" ? new Blob().stream() : undefined);
  if (payload) reply.type(type);
  (reply as Untyped).send(payload);
  return reply;
}
