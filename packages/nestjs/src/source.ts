// By request, since a decorator has no way to an application's providers.
import type { ExecutionContext } from "@nestjs/common";
import { InvalidDefinitionError, type ObjectMapper, type ObjectReader } from "@pollock/databind";
import type { ReadBodyOptions } from "@pollock/http";

/** How one application reads. */
export interface Source {
  readonly mapper: ObjectMapper;
  readBody<T>(request: never, reader: ObjectReader<T>, options: ReadBodyOptions<T>): Promise<T>;
}

// A registered symbol, since the module and a decorator may come from two copies of this package.
const SOURCE = /* @__PURE__ */ Symbol.for("pollock.nestSource");

const requestOf = (context: ExecutionContext): { [SOURCE]?: Source } => context.switchToHttp().getRequest();

export function setSource(context: ExecutionContext, source: Source): void {
  requestOf(context)[SOURCE] = source;
}

/** Throws an `InvalidDefinitionError` that names `decorator` if the module does not serve this request. */
export function sourceOf(context: ExecutionContext, decorator: string): Source {
  const source = context.getType() === "http" && requestOf(context)[SOURCE];
  if (!source) throw new InvalidDefinitionError(`${decorator} needs an HTTP route, and PollockModule.forRoot().`);
  return source;
}
