// Picks among the members of a union that are objects, by the keys of a value.
import { JsonDeserialize, JsonFormat, JsonSerialize } from "@pollock/annotations";
import type { BeanProperty, CodecRequest } from "@pollock/databind";
import { type Member, twinFault } from "./members.js";

export interface Outline<M> {
  readonly member: M;
  readonly keys: ReadonlySet<string>;
  /** The spellings of each key that must be there. */
  readonly required: readonly (readonly string[])[];
  readonly literals: ReadonlyMap<string, readonly unknown[]>;
}

/** `namesOf` gives the spellings of a property's key. */
export function outlineOf<M extends Member>(
  member: M,
  properties: readonly BeanProperty[],
  namesOf: (property: BeanProperty) => string[],
  required: Outline<M>["required"] = [],
  otherKeys: readonly string[] = [],
): Outline<M> {
  const isLiteral = (each: BeanProperty): boolean =>
    each.type.kind === "literal" &&
    !(each.getAnnotation(JsonFormat) ?? each.getAnnotation(JsonSerialize) ?? each.getAnnotation(JsonDeserialize));
  const literals = properties.filter(isLiteral).flatMap((each) => namesOf(each).map((key) => [key, each] as const));
  return {
    member,
    keys: new Set([...properties.flatMap(namesOf), ...otherKeys]),
    required,
    literals: new Map(literals.map(([key, { type }]) => [key, type.values!])),
  };
}

const isPartOf = (a: Outline<unknown>, b: Outline<unknown>): boolean => [...a.keys].every((key) => b.keys.has(key));

const differBy = (key: string, a: Outline<unknown>, b: Outline<unknown>): boolean =>
  b.literals.has(key) && !!a.literals.get(key)?.every((value) => !b.literals.get(key)!.includes(value));

const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((a, index) => items.slice(0, index).map((b): [T, T] => [a, b]));

/** Throws if two of them have the same keys, and no literal that differs. */
export function refuseTwins(request: CodecRequest<unknown>, outlines: readonly Outline<Member>[]): void {
  for (const [a, b] of pairsOf(outlines)) {
    if (isPartOf(a, b) && isPartOf(b, a) && ![...a.literals.keys()].some((key) => differBy(key, a, b)))
      throw twinFault(request, a.member, b.member, "they have the same keys. Give each a t.literal key");
  }
}

export class Objects<M extends Member> {
  /** The keys that any of them knows. */
  readonly keys: ReadonlySet<string>;
  /** A key whose literal is another in each, and who has each value. */
  readonly tag: { readonly key: string; readonly owners: ReadonlyMap<unknown, M> } | undefined;
  private readonly literalKeys: readonly string[];

  constructor(
    request: CodecRequest<unknown>,
    readonly all: readonly Outline<M>[],
  ) {
    refuseTwins(request, all);
    const pairs = pairsOf(all);
    this.keys = new Set(all.flatMap(({ keys }) => [...keys]));
    this.literalKeys = [...new Set(all.flatMap(({ literals }) => [...literals.keys()]))].sort();
    const key = this.literalKeys.find((each) => pairs.length && pairs.every(([a, b]) => differBy(each, a, b)));
    if (key === undefined) return;
    const owners = all.flatMap(({ member, literals }) => literals.get(key)!.map((value) => [value, member] as const));
    this.tag = { key, owners: new Map(owners) };
  }

  /**
   * The one member that fits, or `undefined`. `entries` has the keys that are known, with their values if those are
   * scalars. A `current` member, which is being updated, needs none of its required keys.
   */
  pick(entries: ReadonlyMap<string, unknown>, current?: M): M | undefined {
    let left = this.all;
    for (const key of this.literalKeys.filter((each) => entries.has(each))) {
      const matches = ({ literals }: Outline<M>): boolean => !!literals.get(key)?.includes(entries.get(key));
      const isMatched = left.some(matches);
      left = left.filter((each) => matches(each) || (!each.literals.has(key) && (!isMatched || each.keys.has(key))));
    }
    const knowingMost = (among: readonly Outline<M>[]): Outline<M>[] => {
      const present = [...entries.keys()].filter((key) => among.some(({ keys }) => keys.has(key)));
      return among.filter(({ keys }) => present.every((key) => keys.has(key)));
    };
    const knowing = knowingMost(left);
    if (knowing.some(({ member }) => member === current)) return current;
    if (knowing.length) left = knowing;
    if (left.length > 1)
      left = knowingMost(
        left.filter(({ required }) => required.every((names) => names.some((key) => entries.has(key)))),
      );
    // Otherwise a member whose keys are all in another could never be picked.
    const least = left.filter((each) => left.every((other) => isPartOf(each, other)));
    return least.length === 1 ? least[0].member : undefined;
  }
}
