// Says a workload's model in another library's terms, so that every contestant has the same shape to fill.
import { t, type TypeRef } from "@pollock/annotations";
import { ObjectMapper, type ResolvedType } from "@pollock/databind";

export type Scalar = "string" | "boolean" | "int" | "long" | "double" | "decimal" | "date" | "unknown";

export interface Translator<T> {
  scalar(kind: Scalar): T;
  /** `length` is that of a tuple. */
  list(element: T, length?: number): T;
  dictionary(value: T): T;
  /** Asked once for each class. `fields`, by JSON name, may be called only after this has returned: classes recur. */
  object(name: string, fields: () => [name: string, type: T][]): T;
}

const CLASSES = new Map<unknown, Scalar>([
  [String, "string"],
  [Boolean, "boolean"],
  [Number, "double"],
  [Date, "date"],
]);

export function translate<T>(root: TypeRef, translator: Translator<T>): T {
  const mapper = new ObjectMapper();
  const objects = new Map<ResolvedType, T>();
  const visit = (type: ResolvedType): T => {
    switch (type.kind) {
      case "array":
        return translator.list(visit(type.args[0]));
      case "tuple":
        return translator.list(visit(type.args[0]), type.args.length);
      case "map":
      case "record":
        return translator.dictionary(visit(type.args.at(-1)!));
      case "enum":
        return translator.scalar("string");
      case "int":
      case "long":
      case "double":
      case "decimal":
      case "unknown":
        return translator.scalar(type.kind);
    }
    if (CLASSES.has(type.class)) return translator.scalar(CLASSES.get(type.class)!);
    if (!objects.has(type)) {
      const fields = (): [string, T][] =>
        mapper.introspect(type).properties.map((each) => [each.name, visit(each.type)]);
      objects.set(type, translator.object(type.name, fields));
    }
    return objects.get(type)!;
  };
  return visit(mapper.introspect(t.object({ root })).properties[0].type);
}
