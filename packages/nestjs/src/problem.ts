import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, Logger } from "@nestjs/common";
import type { AbstractHttpAdapter } from "@nestjs/core";
import { BodyError, problemResponse } from "@pollock/http";

/** An `HttpException` whose response is RFC 9457 problem details, so that an application's filters can take it. */
class ProblemException extends HttpException {}

/** What a route may have said of the content that problem details replace. */
const CONTENT_HEADERS = [
  "content-disposition",
  "content-encoding",
  "content-language",
  "content-range",
  "etag",
  "last-modified",
];

export const isClientFault = (error: unknown): boolean => error instanceof BodyError && error.status < 500;

/** The exception for an error in reading this request or in writing its answer. A fault of the server is logged. */
export async function problemException(error: unknown): Promise<HttpException> {
  if (!isClientFault(error)) new Logger("Pollock").error(error);
  const response = problemResponse(isClientFault(error) ? error : undefined);
  const exception = new ProblemException((await response.json()) as object, response.status, { cause: error });
  if (isClientFault(error)) exception.message = (error as Error).message;
  return exception;
}

/** Nest's own filter would send the same body, but as `application/json`. */
export function problemFilter(adapter: AbstractHttpAdapter): ExceptionFilter {
  class ProblemFilter implements ExceptionFilter<HttpException> {
    catch(exception: HttpException, host: ArgumentsHost): void {
      const response = host.switchToHttp().getResponse<{ removeHeader(name: string): unknown }>();
      if (adapter.isHeadersSent(response)) return void adapter.end(response);
      for (const name of CONTENT_HEADERS) response.removeHeader(name);
      adapter.setHeader(response, "Content-Type", "application/problem+json");
      adapter.reply(response, JSON.stringify(exception.getResponse()), exception.getStatus());
    }
  }
  Catch(ProblemException)(ProblemFilter);
  return new ProblemFilter();
}
