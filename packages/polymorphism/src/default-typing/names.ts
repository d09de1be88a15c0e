// The Java names of the program's classes.
import { type Class, Id, JsonSubTypes, JsonTypeInfo, JsonTypeName, type Subtype } from "@pollock/annotations";
import { type CodecRequest, InvalidDefinitionError } from "@pollock/databind";
import { classFrom, force, isWithin, lineage, listOf, quote } from "../classes.js";

type Request = CodecRequest<unknown>;

export const ownName = (request: Request, type: Class): string | undefined =>
  request.annotationsOf(type, true).getAnnotation(JsonTypeName)?.value || undefined;

/**
 * The classes that may stand where `declared` is declared, each with its ids, the one that is written first: those that
 * are registered, those that `@JsonSubTypes` lists, and the declared class if it has a name.
 */
export function classesWithin(request: Request, declared: Class, registered: readonly Subtype[]): Map<Class, string[]> {
  const found = new Map<Class, string[]>();
  const listOn = (type: Class): readonly Subtype[] => {
    const given = request.annotationsOf(type, true).getAnnotation(JsonSubTypes)?.value;
    const list = listOf(force(given) as Subtype | undefined);
    const use = request.annotationsOf(type).getAnnotation(JsonTypeInfo)?.use ?? Id.CLASS;
    // The names for another kind of id are no names of Java classes.
    return use === Id.CLASS ? list : list.map((entry) => (typeof entry === "object" && entry ? entry.value : entry));
  };
  const add = (entry: Subtype): void => {
    const { value, name, names } =
      typeof entry === "object" && entry ? entry : { value: entry, name: undefined, names: undefined };
    const type = classFrom(value, "A subtype");
    const before = found.get(type);
    found.set(type, [...(before ?? []), ...listOf(name || undefined), ...listOf(names)].map(String));
    if (!before) listOn(type).forEach(add);
  };
  [...registered, ...lineage(declared).flatMap(listOn)].forEach(add);
  if (ownName(request, declared)) add(declared);

  const owners = new Map<string, Class>();
  for (const [type, ids] of found) {
    if (!isWithin(type, declared)) {
      found.delete(type);
      continue;
    }
    if (!ids.length) ids.push(ownName(request, type) ?? type.name);
    for (const id of ids) {
      const rival = owners.get(id) ?? type;
      if (rival !== type) {
        throw new InvalidDefinitionError(
          `${rival.name} and ${type.name} both have the type id ${quote(id)}: give each its own with @JsonTypeName.`,
        );
      }
      owners.set(id, type);
    }
  }
  return found;
}

export const unnamed = ({ name }: { name: string }): Error =>
  new InvalidDefinitionError(
    `Default typing needs the Java name of ${name}: give it with @JsonTypeName or registerSubtypes, ` +
      "or declare the class and list it in finalClasses.",
  );
