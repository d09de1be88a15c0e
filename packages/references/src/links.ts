// Managed and back references. A parent's deserializer links its children once it exists, however it was built.
import { type Class, JsonBackReference, JsonManagedReference, JsonTypeInfo } from "@pollock/annotations";
import {
  type BeanProperty,
  type CodecRequest,
  type DeserializationContext,
  InvalidDefinitionError,
  type JsonDeserializer,
  type ResolvedType,
} from "@pollock/databind";
import { isUnwrapped, stateIn } from "./identity.js";
import { Objects } from "./objects.js";

type Request = CodecRequest<JsonDeserializer>;
type Linker = (parent: object, context: DeserializationContext) => void;

const pairOf = (property: BeanProperty, side: typeof JsonBackReference): string | undefined => {
  const options = property.getAnnotation(side);
  return options && (options.value || "defaultReference");
};

const innermost = (type: ResolvedType): ResolvedType =>
  type.class || !type.args.length ? type : innermost(type.args.at(-1)!);

/** Whether a back reference of this type takes the parent, or a list or set of parents. */
function canHold(type: ResolvedType, owner: Class): boolean {
  const held = type.kind === "array" || type.kind === "set" ? type.args[0] : type;
  if (!held.class) return held.kind === "unknown" || held.kind === "untyped";
  return held.class === owner || (owner.prototype as object) instanceof held.class;
}

/** Unlike `instanceof`, this knows MobX's maps and sets too. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** What each array that is a back reference holds, so that adding to a long one stays quick. */
class Held extends Map<unknown[], Set<unknown>> {}

function link(back: BeanProperty, child: object, parent: object, context: DeserializationContext): void {
  const current = back.get(child);
  const { kind } = back.type;
  if (tagOf(current) === "Set") (current as Set<unknown>).add(parent);
  else if (Array.isArray(current) && Object.isFrozen(current)) {
    if (!current.includes(parent)) back.set(child, [...current, parent]);
  } else if (Array.isArray(current)) {
    const all = stateIn(context, Held);
    const held = all.get(current) ?? new Set(current);
    if (!held.has(parent)) current.push(parent);
    all.set(current, held.add(parent));
  } else if (current !== parent)
    back.set(child, kind === "array" ? [parent] : kind === "set" ? new Set([parent]) : parent);
}

/** Gives the function that links the children in one managed property. */
function linker(request: Request, owner: Class, managed: BeanProperty): Linker {
  const pair = pairOf(managed, JsonManagedReference)!;
  const backs = new Map<Class, BeanProperty>();
  function backIn(type: Class): BeanProperty {
    let back = backs.get(type);
    if (back) return back;
    back = request.introspect(type).properties.find((each) => pairOf(each, JsonBackReference) === pair);
    if (!back || !canHold(back.type, owner)) {
      const fault = back ? `has the type ${back.type.name}, which cannot hold ${owner.name}` : "is missing or ignored";
      throw new InvalidDefinitionError(
        `${owner.name}.${managed.member} is a managed reference, but the @JsonBackReference("${pair}") of ${type.name} ${fault}.`,
      );
    }
    backs.set(type, back);
    return back;
  }
  // Under a type id, it may be the subtypes that have the back reference.
  const declared = innermost(managed.type).class;
  if (declared && !(managed.getAnnotation(JsonTypeInfo) ?? request.annotationsOf(declared).getAnnotation(JsonTypeInfo)))
    backIn(declared);

  function visit(value: unknown, parent: object, context: DeserializationContext): void {
    if (typeof value !== "object" || value === null) return;
    const isPlain = (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype;
    const isContainer = Array.isArray(value) || /^(Set|Map)$/.test(tagOf(value));
    if (!isPlain && !isContainer) {
      const back = backIn(value.constructor);
      if (!stateIn(context, Objects).found.has(value)) return link(back, value, parent, context);
      return context.afterSuccess(() => link(back, value, parent, context));
    }
    for (const item of isContainer ? (value as Set<unknown>).values() : Object.values(value))
      visit(item, parent, context);
  }
  return (parent, context) => visit(managed.get(parent), parent, context);
}

/** The linkers of a class, and of the values unwrapped into it. `owners` ends with that class. */
function linkersOf(request: Request, owners: readonly Class[], properties: readonly BeanProperty[]): Linker[] {
  const owner = owners.at(-1)!;
  const pairs = properties.flatMap((each) => pairOf(each, JsonBackReference) ?? []);
  const repeated = pairs.find((pair, index) => pairs.indexOf(pair) < index);
  if (repeated) {
    throw new InvalidDefinitionError(
      `${owner.name} has two back references named "${repeated}": give each pair a name of its own.`,
    );
  }
  return properties.flatMap((property) => {
    const own = pairOf(property, JsonManagedReference) ? [linker(request, owner, property)] : [];
    const part = property.deserialized && isUnwrapped(property) ? property.type.class : undefined;
    if (!part || owners.includes(part)) return own;
    const inner = linkersOf(request, [...owners, part], request.introspect(property.type).properties);
    return own.concat(
      inner.map((each): Linker => (parent, context) => {
        const value = property.get(parent);
        if (value) each(value, context);
      }),
    );
  });
}

export function parentDeserializer(request: Request): JsonDeserializer | undefined {
  // An unwrapped value has no object of its own, so its owner links for it.
  if (!request.type.class || (!request.isContent && isUnwrapped(request.property))) return undefined;
  const inner = request.next();
  const properties = inner.getProperties?.() ?? [];
  const linkers = linkersOf(request, [request.type.class], properties);
  if (!linkers.length) return inner;

  function linked(result: unknown, context: DeserializationContext, isUpdate = false): unknown {
    context.whenResolved(result, (parent) => {
      if (!parent) return;
      const linkAll = (): void => linkers.forEach((each) => each(parent, context));
      if (!isUpdate) linkAll();
      // An update sets its values last, and a child that is given by its id may come later still.
      if (isUpdate || stateIn(context, Objects).early.length) context.afterSuccess(linkAll);
    });
    return result;
  }

  const { deserializeEarly, update } = inner;
  return {
    deserialize: (parser, context) => linked(inner.deserialize(parser, context), context),
    deserializeEarly:
      deserializeEarly &&
      ((parser, context, created) => linked(deserializeEarly.call(inner, parser, context, created), context)),
    update: update && ((parser, context, target) => linked(update.call(inner, parser, context, target), context, true)),
    getEmptyValue: inner.getEmptyValue?.bind(inner),
    getProperties: () => properties,
    wireForm: inner.wireForm?.bind(inner),
  };
}
