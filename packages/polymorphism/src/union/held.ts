// Which member of a union a value of the program belongs to.
import type { Class } from "@pollock/annotations";
import type { CodecRequest, ResolvedType } from "@pollock/databind";
import { isWithin } from "../classes.js";
import { type Member, spelled, twinFault } from "./members.js";
import { Objects, outlineOf } from "./objects.js";

/** What holds the values of a type: a result of `typeof`, or a built-in tag. */
const HELD_AS = new Map<unknown, string>([
  ...["uuid", "decimal", String].map((type) => [type, "string"] as const),
  ...["double", "float", Number].map((type) => [type, "number"] as const),
  ...["long", BigInt].map((type) => [type, "bigint"] as const),
  ...["array", "tuple"].map((type) => [type, "Array"] as const),
  [Boolean, "boolean"],
  ["int", "int"],
  ["set", "Set"],
  ["map", "Map"],
  ["record", "Object"],
]);

const heldAs = (type: ResolvedType): string | undefined => HELD_AS.get(type.class ?? type.kind);

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const isPlain = (prototype: object | null): boolean => !prototype || !Object.getPrototypeOf(prototype);

/** Gives the function that finds a value's member. Throws if two members hold the same values. */
export function holderOf<M extends Member>(
  request: CodecRequest<unknown>,
  members: readonly M[],
): (value: unknown) => M | undefined {
  const byValue = new Map<unknown, M>();
  const byHolder = new Map<unknown, M>();
  const byClass = new Map<Class, M>();
  const note = <K>(map: Map<K, M>, key: K, member: M, what: string): void => {
    const other = map.get(key) ?? member;
    if (other !== member && (other.type.kind !== "literal" || member.type.kind !== "literal"))
      throw twinFault(request, other, member, `both hold ${what} in the program`);
    map.set(key, member);
  };
  for (const member of members) {
    const { type } = member;
    const holder = heldAs(type);
    for (const value of type.values ?? []) note(byValue, value, member, spelled(value));
    if (holder) note(byHolder, holder, member, `a ${holder}`);
    else if (type.class) note(byClass, type.class, member, `a ${type.class.name}`);
  }

  const objects = new Objects(
    request,
    members
      .filter(({ type }) => type.kind === "object")
      .map((member) => {
        const { properties } = request.introspect(member.type);
        const required = properties.filter((each) => each.required).map((each) => [each.member]);
        return outlineOf(member, properties, (each) => [each.member], required);
      }),
  );
  const { tag, all, keys } = objects;
  function ofPlain(value: Record<string, unknown>): M | undefined {
    if (all.length < 2) return all[0]?.member ?? byHolder.get("Object");
    if (tag) return tag.owners.get(value[tag.key]) ?? (value[tag.key] === undefined ? byKeys(value) : undefined);
    return byKeys(value);
  }
  const byKeys = (value: object): M | undefined =>
    objects.pick(new Map(Object.entries(value).filter(([key, item]) => keys.has(key) && item !== undefined)));

  const known = new WeakMap<object, M | undefined>();
  function ofInstance(value: object, prototype: object): M | undefined {
    if (!known.has(prototype)) {
      const classes = [...byClass.keys()].filter((type) => value instanceof type);
      const nearest = classes.find((type) => classes.every((other) => isWithin(type, other)));
      const builtIn = tagOf(value);
      known.set(prototype, nearest ? byClass.get(nearest) : builtIn === "Object" ? undefined : byHolder.get(builtIn));
    }
    return known.get(prototype);
  }

  return (value) => {
    if (typeof value !== "object") {
      const isInt = typeof value === "number" && Object.is(value | 0, value);
      const whole = byHolder.get("int");
      return (
        byValue.get(value) ??
        (isInt ? whole : undefined) ??
        byHolder.get(typeof value) ??
        (value === 0 ? whole : undefined)
      );
    }
    const prototype = Object.getPrototypeOf(value);
    return prototype === Object.prototype || isPlain(prototype)
      ? ofPlain(value as Record<string, unknown>)
      : ofInstance(value!, prototype);
  };
}
