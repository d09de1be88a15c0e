// What @JsonIdentityInfo says of one type in one place.
import {
  type Class,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonUnwrapped,
  ObjectIdGenerators,
} from "@pollock/annotations";
import { type BeanProperty, type CodecRequest, InvalidDefinitionError } from "@pollock/databind";
import { REF_KEY } from "./jsog.js";

export interface Identity {
  readonly type: Class;
  readonly generator: ObjectIdGenerators;
  readonly key: string;
  readonly scope: Class;
  readonly resolver: unknown;
}

/** Calls an arrow function that stands for a value. A class is a function too, but has a prototype. */
export const force = (ref: unknown): unknown =>
  typeof ref === "function" && !ref.prototype ? force((ref as () => unknown)()) : ref;

/** The eldest class from which `type` has its kind of id. A subclass that repeats the annotation starts no new scope. */
function annotatedClass(request: CodecRequest<unknown>, type: Class): Class {
  const parent: Class | undefined = Object.getPrototypeOf(type.prototype)?.constructor;
  const [own, inherited] = [type, parent].map(
    (each) => each && request.annotationsOf(each).getAnnotation(JsonIdentityInfo),
  );
  const isSame = inherited && inherited.generator === own?.generator && inherited.property === own.property;
  return isSame ? annotatedClass(request, parent!) : type;
}

export function identityOf(request: CodecRequest<unknown>): Identity | undefined {
  const type = request.type.class;
  const info = type && request.getAnnotation(JsonIdentityInfo);
  if (!info && type && request.getAnnotation(JsonIdentityReference)?.alwaysAsId) {
    throw new InvalidDefinitionError(
      `${type.name} has no id for @JsonIdentityReference to write: add @JsonIdentityInfo.`,
    );
  }
  if (!info || info.generator === ObjectIdGenerators.None) return undefined;
  const { generator, property: key = "@id", resolver } = info;
  if (!Object.hasOwn(ObjectIdGenerators, generator)) {
    throw new InvalidDefinitionError(
      `@JsonIdentityInfo for ${type.name} needs one of ObjectIdGenerators as generator.`,
    );
  }
  if (generator === ObjectIdGenerators.JSOGGenerator && key === REF_KEY) {
    throw new InvalidDefinitionError(
      `"${REF_KEY}" marks a JSOG reference, so it cannot be the key of the id of ${type.name}: leave property out.`,
    );
  }
  const isOwn = !!request.annotationsOf(type).getAnnotation(JsonIdentityInfo);
  const home = isOwn ? annotatedClass(request, type) : (request.declaredType.class ?? type);
  const scope = force(info.scope) ?? (generator === ObjectIdGenerators.PropertyGenerator ? home : Object);
  if (typeof scope !== "function")
    throw new InvalidDefinitionError(`The scope of the ids of ${type.name} must be a class.`);
  if (resolver !== undefined && !force(resolver)) throw badResolver(type);
  return { type, generator, key, scope, resolver: force(resolver) };
}

export const badResolver = (type: Class): InvalidDefinitionError =>
  new InvalidDefinitionError(
    `The resolver of the ids of ${type.name} must be an object with a resolveId method, or its class.`,
  );

export function isUnwrapped(property: BeanProperty | undefined): boolean {
  const options = property?.getAnnotation(JsonUnwrapped);
  return !!options && options.enabled !== false;
}

/** The property that holds the id, if the class has it. */
export const idPropertyOf = (request: CodecRequest<unknown>, { key }: Identity): BeanProperty | undefined =>
  request.introspect(request.type).properties.find(({ name }) => name === key);

export const noIdProperty = ({ type, key }: Identity): InvalidDefinitionError =>
  new InvalidDefinitionError(
    `${type.name} has no property "${key}" to be its id: give @JsonIdentityInfo the JSON name of one.`,
  );

/** What one call keeps for each scope and generator. */
export class ByScope<T> {
  private readonly scopes = new Map<Class, Partial<Record<ObjectIdGenerators, T>>>();

  private last: { readonly scope: Class; readonly generator: ObjectIdGenerators; readonly kept: T } | undefined;

  constructor(private readonly make: () => T) {}

  of({ scope, generator }: Identity): T {
    if (this.last?.scope === scope && this.last.generator === generator) return this.last.kept;
    let kept = this.scopes.get(scope);
    if (!kept) this.scopes.set(scope, (kept = {}));
    return (this.last = { scope, generator, kept: (kept[generator] ??= this.make()) }).kept;
  }
}

/** What a context keeps under `key`, made on first use. It ends with the call. */
export function stateIn<T>(
  context: { getAttribute(key: unknown): unknown; setAttribute(key: unknown, value: unknown): void },
  key: new () => T,
): T {
  let state = context.getAttribute(key) as T | undefined;
  if (!state) context.setAttribute(key, (state = new key()));
  return state;
}

export const ID_FORMS = {
  IntSequenceGenerator: { type: "integer" },
  UUIDGenerator: { type: "string", format: "uuid" },
  StringIdGenerator: { type: "string" },
  JSOGGenerator: { type: "string" },
} as Record<ObjectIdGenerators, object | undefined>;
