import type { CallHandler, ExecutionContext, NestInterceptor } from "@nestjs/common";
import type { AbstractHttpAdapter } from "@nestjs/core";
import { JsonError } from "@pollock/core";
import type { ObjectWriter } from "@pollock/databind";
import { catchError, concatMap, map, type Observable } from "rxjs";
import { isEventStream, sendsResult } from "./metadata.js";
import { isClientFault, problemException } from "./problem.js";
import { writerOf } from "./response.js";
import { isData } from "./results.js";
import { setSource, type Source } from "./source.js";
import { type Encoder, encoder, encodeStream } from "./streams.js";

const JSON_TYPE = /^\s*(application\/json|[^;]+\+json)\s*(;|$)/i;

/** Writes what routes return. It must be the outermost interceptor, so that the others see values and not text. */
export class PollockInterceptor implements NestInterceptor {
  readonly #adapter: AbstractHttpAdapter;
  readonly #source: Source;
  readonly #sends = new WeakMap<object, boolean>();

  constructor(adapter: AbstractHttpAdapter, source: Source) {
    this.#adapter = adapter;
    this.#source = source;
  }

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    if (context.getType() !== "http") return next.handle();
    setSource(context, this.#source);
    const results = next.handle().pipe(
      catchError(async (error: unknown) => {
        throw isClientFault(error) ? await problemException(error) : error;
      }),
    );
    const handler = context.getHandler();
    if (isEventStream(handler)) return results.pipe(map((event) => this.#event(event, context)));
    if (!this.#sends.has(handler)) this.#sends.set(handler, sendsResult(context.getClass(), handler));
    return this.#sends.get(handler) ? results.pipe(concatMap((result) => this.#result(result, context))) : results;
  }

  #writer(context: ExecutionContext): ObjectWriter {
    return writerOf(context, this.#source.mapper.writer());
  }

  #defaultType(context: ExecutionContext, type: string): void {
    const response = context.switchToHttp().getResponse<unknown>();
    if (!this.#adapter.isHeadersSent(response) && !this.#adapter.getHeader(response, "Content-Type")) {
      this.#adapter.setHeader(response, "Content-Type", type);
    }
  }

  /** Nest takes an event that is an object for a message, and would write its `data` with `JSON.stringify`. */
  #event(event: unknown, context: ExecutionContext): unknown {
    if (typeof event !== "object" || event === null) return event;
    const { type, id, retry, comment, data } = event as Record<string, unknown>;
    return isData(data) ? { type, id, retry, comment, data: this.#writer(context).writeValueAsString(data) } : event;
  }

  #encoder(context: ExecutionContext): Encoder {
    const type = this.#adapter.getHeader(context.switchToHttp().getResponse(), "Content-Type");
    let writer: ObjectWriter | undefined;
    const write = (value: unknown): string => {
      if (writer) return writer.writeValueAsString(value);
      writer = this.#writer(context).withIndent(0);
      const first = writer.writeValueAsString(value);
      this.#defaultType(context, "application/x-ndjson");
      return first;
    };
    return encoder(write, JSON_TYPE.test(String(type)));
  }

  async #result(result: unknown, context: ExecutionContext): Promise<unknown> {
    const stream = encodeStream(result, () => this.#encoder(context));
    if (stream || !isData(result)) return stream ?? result;
    try {
      const writer = this.#writer(context);
      // Nest's Express adapter would take bytes for an object, and write that as JSON.
      const isFastify = this.#adapter.getType() === "fastify";
      const content = isFastify ? writer.writeValueAsBytes(result) : writer.writeValueAsString(result);
      this.#defaultType(context, "application/json; charset=utf-8");
      return content;
    } catch (error) {
      throw error instanceof JsonError ? await problemException(error) : error;
    }
  }
}
