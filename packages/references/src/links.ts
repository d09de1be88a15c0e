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
import { stateIn } from "./identity.js";
import { Objects } from "./objects.js";

type Request = CodecRequest<JsonDeserializer>;

const pairOf = (property: BeanProperty, side: typeof JsonBackReference): string | undefined => {
  const options = property.getAnnotation(side);
  return options && (options.value || "defaultReference");
};

const innermost = (type: ResolvedType): ResolvedType =>
  type.class || !type.args.length ? type : innermost(type.args.at(-1)!);

/** What each array that is a back reference holds, so that adding to a long one stays quick. */
class Held extends Map<unknown[], Set<unknown>> {}

function link(back: BeanProperty, child: object, parent: object, context: DeserializationContext): void {
  const current = back.get(child);
  const { kind } = back.type;
  if (current instanceof Set) current.add(parent);
  else if (Array.isArray(current)) {
    const all = stateIn(context, Held);
    const held = all.get(current) ?? new Set(current);
    if (!held.has(parent)) current.push(parent);
    all.set(current, held.add(parent));
  } else if (current !== parent)
    back.set(child, kind === "array" ? [parent] : kind === "set" ? new Set([parent]) : parent);
}

/** Gives the function that links the children in one managed property. */
function linker(request: Request, managed: BeanProperty): (parent: object, context: DeserializationContext) => void {
  const pair = pairOf(managed, JsonManagedReference)!;
  const owner = request.type.class!;
  const backs = new Map<Class, BeanProperty>();
  function backIn(type: Class): BeanProperty {
    let back = backs.get(type);
    if (back) return back;
    back = request.introspect(type).properties.find((each) => pairOf(each, JsonBackReference) === pair);
    const expected = back && innermost(back.type).class;
    const isRelated = !expected || expected === owner || (owner.prototype as object) instanceof expected;
    if (!back || !isRelated) {
      const fault = back ? `is a ${expected!.name}, which cannot hold a ${owner.name}` : "is missing or ignored";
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
    const isContainer = Array.isArray(value) || value instanceof Set || value instanceof Map;
    if (!isPlain && !isContainer) return link(backIn(value.constructor), value, parent, context);
    for (const item of isContainer ? value.values() : Object.values(value)) visit(item, parent, context);
  }
  return (parent, context) => visit(managed.get(parent), parent, context);
}

export function parentDeserializer(request: Request): JsonDeserializer | undefined {
  if (!request.type.class) return undefined;
  const inner = request.next();
  const properties = inner.getProperties?.() ?? [];
  const pairs = properties.flatMap((each) => pairOf(each, JsonBackReference) ?? []);
  const repeated = pairs.find((pair, index) => pairs.indexOf(pair) < index);
  if (repeated) {
    throw new InvalidDefinitionError(
      `${request.type.name} has two back references named "${repeated}": give each pair a name of its own.`,
    );
  }
  const linkers = properties.filter((each) => pairOf(each, JsonManagedReference)).map((each) => linker(request, each));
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
