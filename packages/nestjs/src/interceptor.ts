import type { CallHandler, ExecutionContext, NestInterceptor } from "@nestjs/common";
import type { AbstractHttpAdapter } from "@nestjs/core";
import { JsonError } from "@pollock/core";
import type { ObjectWriter } from "@pollock/databind";
import { catchError, concatMap, map, type Observable } from "rxjs";
import { type Source, sources } from "./body.js";
import { isEventStream, sendsResult } from "./metadata.js";
import { isClientFault, problemException } from "./problem.js";
import { writerOf } from "./response.js";
import { isData, mapStream } from "./results.js";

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
    sources.set(context.switchToHttp().getRequest<object>(), this.#source);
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

  async #result(result: unknown, context: ExecutionContext): Promise<unknown> {
    let lines: ObjectWriter | undefined;
    const stream = mapStream(result, (chunk) => {
      if (!isData(chunk)) return chunk;
      lines ??= this.#writer(context).withIndent(0);
      const line = `${lines.writeValueAsString(chunk)}\n`;
      this.#defaultType(context, "application/x-ndjson");
      return line;
    });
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
