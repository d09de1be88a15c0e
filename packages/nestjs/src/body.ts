// The parameters that take a request's body.
import { createParamDecorator, type ExecutionContext } from "@nestjs/common";
import type { Class, ClassRef, TypeRef } from "@pollock/annotations";
import { JsonError } from "@pollock/core";
import { InvalidDefinitionError, type ObjectMapper, type ObjectReader } from "@pollock/databind";
import { BodyError, type Validator } from "@pollock/http";
import { classValidator } from "./class-validator.js";
import { FASTIFY_CONFIG, isParsedBody, metadata, PARAMETER_TYPES, parametersOf } from "./metadata.js";
import { checkOptions } from "./options.js";
import { problemException } from "./problem.js";
import { sourceOf } from "./source.js";

export interface JsonBodyOptions {
  /** Reads only the properties that are in this view. */
  readonly view?: ClassRef;
  /** Pairs of a class and its mix-in. */
  readonly mixIns?: readonly (readonly [target: Class, mixIn: Class])[];
  /** The most bytes that the body may have. The default is 1 MiB, or on Fastify its `bodyLimit`. */
  readonly limit?: number;
  /** Checks the value, in place of class-validator. */
  readonly validate?: Validator<never>;
}

/** Reads the body into `target`, and gives `target` or the instance that replaces it. It can be called once. */
export type Update = <T extends object>(target: T) => Promise<T>;

const OPTIONS = ["view", "mixIns", "limit", "validate"];
const BODY_MEMBERS = "pollock:bodyMembers";
const TAKES_BODY = "pollock:takesBody";

async function read<T>(
  context: ExecutionContext,
  options: JsonBodyOptions,
  readerOf: (mapper: ObjectMapper) => ObjectReader<T>,
): Promise<T> {
  const request = context.switchToHttp().getRequest<object>();
  const source = sourceOf(context, "A JSON body");
  const { view, mixIns = [], limit, validate = classValidator } = options;
  try {
    const reader = mixIns.reduce((each, pair) => each.withMixIn(...pair), readerOf(source.mapper).withView(view));
    return await source.readBody(request as never, reader, { limit, validate: validate as Validator<T> });
  } catch (error) {
    throw error instanceof BodyError || error instanceof JsonError ? await problemException(error) : error;
  }
}

/** `extractor` is given the parameter's declared type, if the compiler recorded it, and its name for messages. */
function bodyParameter(
  extractor: (declared: unknown, label: string) => (context: ExecutionContext) => unknown,
): ParameterDecorator {
  return (target, member, index) => {
    const label = `${target.constructor.name}.${String(member)}`;
    const types = metadata.getMetadata<unknown[]>(PARAMETER_TYPES, target, member);
    const extract = extractor(types?.[index], label);
    // With `validateCustomDecorators`, a ValidationPipe would rebuild the value with class-transformer.
    if (types) types[index] = Object;
    const members = metadata.getMetadata<(string | symbol)[]>(BODY_MEMBERS, target) ?? [];
    metadata.defineMetadata(BODY_MEMBERS, [...members, member], target);
    createParamDecorator((_data: unknown, context: ExecutionContext) => extract(context))(TAKES_BODY)(
      target,
      member,
      index,
    );
  };
}

/**
 * The body, read from its bytes as `type` and then validated. Under `emitDecoratorMetadata`, a parameter that is
 * declared as a class needs no `type`.
 */
export function JsonBody(type?: TypeRef, options: JsonBodyOptions = {}): ParameterDecorator {
  checkOptions("JsonBody", options, OPTIONS);
  return bodyParameter((declared, label) => {
    const isErased = [undefined, Object, Array, Set, Map].includes(declared as never);
    if (!type && isErased)
      throw new InvalidDefinitionError(`The body of ${label} needs a type, as in @JsonBody(Order).`);
    return (context) => read(context, options, (mapper) => mapper.readerFor(type ?? (declared as Class)));
  });
}

/** For PATCH: an `Update`, which sets on an entity only what the body has, and then validates the entity. */
export function JsonUpdate(options: JsonBodyOptions = {}): ParameterDecorator {
  checkOptions("JsonUpdate", options, OPTIONS);
  return bodyParameter(
    () =>
      (context): Update =>
      (target) =>
        read(context, options, (mapper) => mapper.readerForUpdating(target)),
  );
}

/** Marks the handlers that take a body. It waits until start-up, since a later decorator may replace a method. */
export function markHandlers(controller: Class): void {
  const prototype = controller.prototype as Record<string | symbol, object>;
  for (const member of metadata.getMetadata<(string | symbol)[]>(BODY_MEMBERS, prototype) ?? []) {
    // A subclass may override the method with one that has other parameters.
    const parameters = parametersOf(controller, member);
    const typed = Object.values(parameters).filter(({ data }) => data === TAKES_BODY);
    if (typed.length === 0) continue;
    if (typed.length > 1 || Object.keys(parameters).some(isParsedBody)) {
      throw new InvalidDefinitionError(
        `${controller.name}.${String(member)} takes its body twice. Keep one of @JsonBody, @JsonUpdate, @Body and @RawBody.`,
      );
    }
    const handler = prototype[member];
    metadata.defineMetadata(TAKES_BODY, true, handler);
    const config = metadata.getMetadata<object>(FASTIFY_CONFIG, handler);
    metadata.defineMetadata(FASTIFY_CONFIG, { ...config, pollock: true }, handler);
  }
}

/** Nest copies the metadata of a handler to the function that it gives the router. */
export const takesBody = (handler: object): boolean => !!metadata.getMetadata(TAKES_BODY, handler);
