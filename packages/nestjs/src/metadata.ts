// What Nest's decorators record of a route. Its package exports these keys only from a file that is not public.
import type { Class } from "@pollock/annotations";

/** Nest loads `reflect-metadata`. */
export const metadata = Reflect as unknown as {
  getMetadata<T>(key: string, target: object, member?: string | symbol): T | undefined;
  defineMetadata(key: string, value: unknown, target: object, member?: string | symbol): void;
};

export const FASTIFY_CONFIG = "__fastify_route_config__";
export const PARAMETER_TYPES = "design:paramtypes";

/** Whether a function is the handler of a route, and not middleware. */
export const isRoute = (handler: object): boolean => metadata.getMetadata("path", handler) !== undefined;

export const isEventStream = (handler: object): boolean => !!metadata.getMetadata("__sse__", handler);

/** The decorated parameters of a method, each under its kind and its index. */
export const parametersOf = (controller: Class, member?: string | symbol): Record<string, { data?: unknown }> =>
  metadata.getMetadata("__routeArguments__", controller, member) ?? {};

/** Whether the key of a parameter is that of `@Body()` or `@RawBody()`. */
export const isParsedBody = (key: string): boolean => /^(3|12):/.test(key);

/** The name under which a controller has a handler. A decorator may have replaced the method with another function. */
function memberOf(controller: Class, handler: object): string | undefined {
  for (let owner = controller.prototype as object | null; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.entries(Object.getOwnPropertyDescriptors(owner)).find(([, { value }]) => value === handler);
    if (found) return found[0];
  }
  return undefined;
}

/** Whether Nest sends what a handler returns: not for a template, a redirect, `@Res()` or `@Next()`. */
export function sendsResult(controller: Class, handler: object): boolean {
  if (["__renderTemplate__", "__redirect__"].some((key) => metadata.getMetadata(key, handler))) return false;
  const member = memberOf(controller, handler);
  const parameters = Object.keys(parametersOf(controller, member));
  const takesResponse = parameters.some((key) => /^[12]:/.test(key));
  return !takesResponse || !!metadata.getMetadata("__responsePassthrough__", controller, member);
}
