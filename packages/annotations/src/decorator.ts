import type { Rules } from "./rules.js";
import {
  type Annotation,
  type ClassRecord,
  type Definition,
  memberIn,
  type MemberRecord,
  type PrivateAccess,
  recordOn,
} from "./store.js";

const CARRIED = Symbol.for("pollock.annotations");
const DEFINITION = Symbol.for("pollock.definition");

/** An annotation with its options. It works as a standard decorator, as a legacy one, and in `annotate`. */
export interface Decorator {
  (value: unknown, context: { readonly kind: string }): void;
  (target: object, key?: string | symbol, descriptorOrIndex?: PropertyDescriptor | number): void;
}

/** Anything that calling an annotation returns. */
export type AnyDecorator = (...args: never[]) => void;

/** An annotation before it is called, as `getAnnotation` takes it. */
export interface AnnotationType<Options extends object = object> {
  /** For the compiler alone; there is no such property at run time. */
  readonly "~options": Options;
}

/** An annotation that takes an options object, which may be left out if nothing in it is required. */
export interface OptionsAnnotation<Options extends object> extends AnnotationType<Options> {
  (...options: Partial<Options> extends Options ? [options?: Options] : [options: Options]): Decorator;
}

/** An annotation whose first argument is Java's `value` element. */
export interface ValueAnnotation<Value, Options extends object = object> extends AnnotationType<
  Options & { readonly value?: Value }
> {
  (value?: Value, options?: Options): Decorator;
  (options: Options & { readonly value?: Value }): Decorator;
}

interface StandardContext {
  readonly kind: string;
  readonly name: string | symbol;
  readonly static?: boolean;
  readonly private?: boolean;
  readonly access?: PrivateAccess;
  readonly metadata?: object;
}

function memberName(name: string | symbol): string {
  if (typeof name === "string") return name;
  throw new TypeError(`${String(name)} cannot be annotated: a JSON property needs a member with a string name.`);
}

/** The record of a class that can still take annotations. `hint` ends the message for one that is in use. */
export function openRecord(target: { readonly name: string }, hint = ""): ClassRecord {
  if (!Object.isExtensible(target)) throw new TypeError(`${target.name} is frozen or sealed: use a mix-in for it.`);
  const record = recordOn(target);
  if (!record.used) return record;
  throw new TypeError(
    `${target.name} cannot be annotated after a mapper has used it. Annotate it earlier, or use a mix-in.${hint}`,
  );
}

/** Stops a class from loading without its annotations, which would write what they hide. */
function refuseCall(): never {
  throw new TypeError(
    'Pollock does not understand this decorator call. Set "experimentalDecorators": true in tsconfig.json, or compile ' +
      'standard decorators with their metadata: TypeScript 5.2 or later, or Babel\'s version "2023-11".',
  );
}

const declare = (record: ClassRecord, isStatic: boolean | undefined, name: string): MemberRecord =>
  Object.assign(memberIn(isStatic ? record.statics : record.members, name), { isDeclared: true });

function standardSite(context: StandardContext): Annotation[] {
  if (!context.metadata || !/^(class|field|accessor|[gs]etter|method)$/.test(context.kind)) refuseCall();
  const record = recordOn(context.metadata);
  if (context.kind === "class") return record.annotations;
  const member = declare(record, context.static, memberName(context.name));
  if (context.private) {
    member.kind = context.kind;
    const access = context.access!;
    const { get, set } = access;
    // Deno follows an earlier draft, in which the owner is `this` and there is no `has`.
    const early = !("has" in access) && {
      ...(get && { get: (owner: object) => Reflect.apply(get, owner, [owner]) as unknown }),
      ...(set && { set: (owner: object, value: unknown) => Reflect.apply(set, owner, [value]) as void }),
    };
    member.access = { ...member.access, ...access, ...early };
  }
  return member.annotations;
}

function legacySite(target: object, key: string | symbol | undefined, index: unknown): Annotation[] {
  const isStatic = typeof target === "function";
  const owner = isStatic ? target : target?.constructor;
  // The 2018-09 draft, which is Next.js's default, passes one `{ kind, key, placement }` that belongs to no class.
  const hasClass = isStatic || owner?.prototype === target || (key !== undefined && !isPlain(target));
  if (!owner || Object(target) !== target || !hasClass) refuseCall();
  const record = openRecord(owner);
  const name = key === undefined ? key : memberName(key);
  if (typeof index === "number") {
    if (!isStatic) throw new TypeError(`Annotate the method ${name} itself: only a creator's parameters are read.`);
    const parameters = record.parameters.get(name) ?? [];
    record.parameters.set(name, parameters);
    return (parameters[index] ??= []);
  }
  return (name === undefined ? record : declare(record, isStatic, name)).annotations;
}

export function decoratorOf(annotations: readonly Annotation[]): Decorator {
  const decorator = (target: unknown, context?: unknown, index?: unknown): void => {
    const site =
      typeof context === "object" && context
        ? standardSite(context as StandardContext)
        : legacySite(target as object, context as string | undefined, index);
    const onSetter = (context as StandardContext | undefined)?.kind === "setter";
    site.push(...annotations.map((each) => (onSetter ? { ...each, onSetter } : each)));
  };
  return Object.assign(decorator, { [CARRIED]: annotations });
}

/** The annotations that decorators carry. Throws for a function that no annotation returned. */
export function annotationsIn(decorators: readonly AnyDecorator[]): Annotation[] {
  if (!Array.isArray(decorators)) throw new TypeError("Expected an array of annotations, such as [JsonIgnore()].");
  return decorators.flatMap((decorator) => {
    const carried = (decorator as { [CARRIED]?: Annotation[] } | undefined)?.[CARRIED];
    if (carried) return carried;
    throw new TypeError("Expected an annotation that has been called, such as JsonIgnore() and not JsonIgnore.");
  });
}

export function definitionOf(type: AnnotationType): Definition {
  const definition = (type as { [DEFINITION]?: Definition } | undefined)?.[DEFINITION];
  if (definition) return definition;
  throw new TypeError("Expected an annotation itself, such as JsonIgnore and not JsonIgnore().");
}

/** An object literal, of this realm or another. */
export function isPlain(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether these are what a compiler passes to a decorator, as it does to an annotation that is left uncalled. */
function areDecoratorArguments([first, second, third]: unknown[]): boolean {
  if (isPlain(second)) return "kind" in second && "addInitializer" in second;
  const isTarget = typeof first === "function" || Object.hasOwn(Object(first), "constructor");
  return isTarget && (typeof second === "string" || typeof second === "symbol" || typeof third === "number");
}

function checkArguments({ name, options }: Definition, given: unknown[]): void {
  const [first, second] = given;
  if (areDecoratorArguments(given) || (typeof first === "function" && !options?.includes("value"))) {
    throw new TypeError(`An annotation is always called: write @${name}().`);
  }
  if (given.length > 2 || (second !== undefined && !isPlain(second))) {
    throw new TypeError(`@${name} takes one value and an options object at most. Put a list in an array: [a, b].`);
  }
}

/** Makes an annotation. With `objectValue`, a plain object as first argument is the value and not the options. */
export function annotationType<T>(definition: Definition, objectValue = false): T {
  const type = (...given: [first?: unknown, second?: object]): Decorator => {
    checkArguments(definition, given);
    const [first, second] = given;
    const isOptions = !objectValue && !second && isPlain(first);
    const options = isOptions ? { ...first } : first === undefined ? { ...second } : { value: first, ...second };
    return decoratorOf([{ definition, options: Object.freeze(options) }]);
  };
  return Object.assign(type, { [DEFINITION]: definition }) as T;
}

/** One of Pollock's own annotations. `options` names its options, parted by spaces. */
export function builtIn<T>(name: string, on: Definition["on"], options: string, rules?: Rules, objectValue = false): T {
  return annotationType({ name, key: name, on, options: options.split(" "), ...rules }, objectValue);
}

/** Stands for one of Pollock's own annotations, and brings none of its rules into a bundle. Its options go unchecked. */
export const referenceTo = <T>(name: string): T => annotationType({ name, key: name });
