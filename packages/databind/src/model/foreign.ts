// Classes that were not written for JSON, and the members that libraries add to those that were.
import type { Class } from "@pollock/annotations";
import { lineage } from "./annotations.js";

/** Whether the runtime itself provides a class. A program's own globals, unlike the runtime's, are enumerable. */
export const isPlatform = (type: Class): boolean =>
  /^function \w+\(\) {\s*\[native code]/.test(Function.prototype.toString.call(type)) ||
  (Object.getOwnPropertyDescriptor(globalThis, type.name)?.enumerable === false &&
    Reflect.get(globalThis, type.name) === type);

export const isError = (type: Class): boolean =>
  lineage(type).some((each) => each.name === "Error" && isPlatform(each));

/** Whether the members of a class are a live resource's, such as a request's, a stream's or a timer's, and no data. */
export function isResource(type: Class): boolean {
  const has = (key: string): boolean => key in (type.prototype as object);
  const hasState = (each: Class): boolean =>
    each === type || Object.values(Object.getOwnPropertyDescriptors(each.prototype)).some(({ get }) => get);
  if ((has("pipe") && (has("subscribe") || has("emit"))) || (has("hasRef") && has("unref"))) return true;
  return !isError(type) && lineage(type).some((each) => each !== Object && isPlatform(each) && hasState(each));
}

/** Whether an own key is a library's bookkeeping. `isMember` tells the names that the class has. */
export function isInternal(key: string, type: Class, isMember: (name: string) => boolean): boolean {
  // TypeORM keeps a lazy relation in three of these.
  const relation = /^__(?:has_|promise_)?(.+)__$/.exec(key)?.[1];
  if (relation !== undefined) return isMember(relation);
  if (key === "stack") return isError(type);
  return /^_(events(Count)?|maxListeners)$/.test(key) && "emit" in (type.prototype as object);
}

/** The ORM whose entity a class is, as its subpath of `@pollock/orm`, if that ORM gives it a `toJSON`. */
export const ormOf = (type: Class): string | undefined =>
  Object.entries({ __helper: "mikro-orm", sequelize: "sequelize", $isMongooseDocumentPrototype: "mongoose" }).find(
    ([key]) => key in (type.prototype as object),
  )?.[1];
