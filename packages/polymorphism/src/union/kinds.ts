// Which member of a union has each kind of token, and each single value.
import type { CodecRequest } from "@pollock/databind";
import { type Kind, type Member, spelled, twinFault } from "./members.js";

export interface Owners<M> {
  readonly byValue: ReadonlyMap<unknown, M>;
  /** Only objects may have several. */
  readonly byKind: Readonly<Record<Kind, readonly M[]>>;
}

const HINTS: Record<Kind, string> = {
  string: "both are strings in JSON",
  integer: "both are whole numbers in JSON",
  number: "both are numbers in JSON",
  boolean: "both are booleans in JSON",
  array: "both are arrays in JSON. Put the union inside one array",
  object: "a map may have any keys",
};

/** Whether a whole number that `wide` writes still comes back as it was, with `whole` beside it. */
const keepsWholeNumbers = ({ type: whole }: Member, { type: wide }: Member): boolean =>
  wide.kind === "double" || wide.kind === "float" || (whole.kind === "int" && wide.class === Number);

/**
 * Throws if two members have the same JSON. In reading, a member that has several spellings, as a `Date` has,
 * leaves one to a member that has no other.
 */
export function ownersOf<M extends Member>(
  request: CodecRequest<unknown>,
  members: readonly M[],
  isReading: boolean,
): Owners<M> {
  const covers = ({ kinds }: M, kind: Kind): boolean => kinds.has(kind) || (kind === "integer" && kinds.has("number"));
  const isSingle = ({ kinds }: M): boolean => kinds.size - Number(kinds.has("integer") && kinds.has("number")) === 1;

  function owners(kind: Kind): M[] {
    const all = members.filter((each) => covers(each, kind));
    const left = isReading && kind !== "object" && all.some(isSingle) ? all.filter(isSingle) : all;
    const first = kind === "object" ? left.find(({ keys }) => !keys) : left[0];
    const second = left.find((each) => each !== first);
    if (!first || !second) return left;
    const [whole, wide] = first.kinds.has("number") ? [second, first] : [first, second];
    if (kind === "integer" && left.length === 2 && keepsWholeNumbers(whole, wide)) return [whole];
    throw twinFault(request, first, second, HINTS[kind]);
  }

  const byKind = {} as Record<Kind, M[]>;
  for (const kind of Object.keys(HINTS) as Kind[]) byKind[kind] = owners(kind);
  for (const member of members) {
    const [kind] = member.kinds;
    if (kind && !Object.values(byKind).flat().includes(member))
      throw twinFault(request, member, byKind[kind][0], HINTS[kind]);
  }

  const byValue = new Map<unknown, M>();
  for (const member of members) {
    for (const value of member.values) {
      const other = byValue.get(value);
      // A number's "NaN" is a spare spelling too.
      if (member.kinds.size) {
        const isTaken = members.some((each) => !each.kinds.size && each.values.has(value));
        if (isTaken || byKind[typeof value as Kind]?.length) continue;
      } else if (other && (other.type.kind !== "literal" || member.type.kind !== "literal")) {
        throw twinFault(request, other, member, `both have ${spelled(value)}`);
      }
      byValue.set(value, member);
    }
  }
  return { byValue, byKind };
}
