// The writer of a route.
import { type ExecutionContext, type NestInterceptor, UseInterceptors } from "@nestjs/common";
import type { Class, ClassRef, TypeRef } from "@pollock/annotations";
import type { ObjectWriter, PropertyFilter } from "@pollock/databind";
import { metadata } from "./metadata.js";
import { checkOptions } from "./options.js";
import { sourceOf } from "./source.js";

export interface JsonResponseOptions {
  /** Writes only the properties that are in this view. */
  readonly view?: ClassRef;
  /** Filters, by the ids that `@JsonFilter` names. */
  readonly filters?: Readonly<Record<string, PropertyFilter>>;
  /** Pairs of a class and its mix-in. */
  readonly mixIns?: readonly (readonly [target: Class, mixIn: Class])[];
  /** Writes the result by the rules of this type, even if it is a plain object. */
  readonly type?: TypeRef;
}

type Derive = (writer: ObjectWriter, context: ExecutionContext) => ObjectWriter;

const STEPS = "pollock:writerSteps";

const stepsOf = (target: object): readonly Derive[] => metadata.getMetadata(STEPS, target) ?? [];

function deriveBy(options: JsonResponseOptions): Derive {
  checkOptions("JsonResponse", options, ["view", "filters", "mixIns", "type"]);
  const { view, filters, mixIns = [], type } = options;
  return (given) => {
    let writer = mixIns.reduce((each, pair) => each.withMixIn(...pair), given);
    if (view) writer = writer.withView(view);
    if (filters) writer = writer.withFilters(filters);
    return type ? writer.forType(type) : writer;
  };
}

/** Without the module, Nest would write a result itself, and with it all that the settings were to hide. */
const needsModule: NestInterceptor = {
  intercept(context, next) {
    if (context.getType() === "http") sourceOf(context, "@JsonResponse");
    return next.handle();
  },
};

/**
 * How the results of a route, or of a controller's routes, are written: by options, or by a function that is called for
 * each request. A route's settings lie over its controller's.
 */
export function JsonResponse(options: JsonResponseOptions | Derive): ClassDecorator & MethodDecorator {
  const step = typeof options === "function" ? options : deriveBy(options);
  return (target: object, member?: string | symbol, descriptor?: PropertyDescriptor) => {
    const holder = (descriptor?.value as object | undefined) ?? target;
    metadata.defineMetadata(STEPS, [...stepsOf(holder), step], holder);
    UseInterceptors(needsModule)(target, member!, descriptor!);
  };
}

export function writerOf(context: ExecutionContext, base: ObjectWriter): ObjectWriter {
  const steps = [...stepsOf(context.getClass()), ...stepsOf(context.getHandler())];
  return steps.reduce((writer, step) => step(writer, context), base);
}
