import type { Descriptor } from "@pollock/annotations/internal";
import { InvalidDefinitionError } from "../errors.js";
import type { Resolved } from "./types.js";

type OfEnum = Extract<Descriptor, { kind: "enum" }>;

export type Constant = string | number | boolean;

export interface EnumMember {
  readonly value: Constant;
  /** What stands for it in JSON. */
  readonly wire: Constant;
  readonly index: number;
}

export interface EnumModel {
  readonly members: readonly EnumMember[];
  readonly options: OfEnum["options"];
}

/** The members of an enum or a literal. */
export function describeEnum({ kind, descriptor }: Resolved): EnumModel {
  const { source, options = {} } = descriptor as OfEnum;
  const all: [string, string | number][] = Array.isArray(source)
    ? source.map((name) => [name, name])
    : Object.entries(source ?? {});
  // A numeric TypeScript enum also maps each number back to its name.
  const isReverse = ([name, value]: [string, unknown]): boolean =>
    all.some(([other, number]) => other === value && typeof number === "number" && String(number) === name);
  const members = all
    .filter((entry) => !isReverse(entry))
    .map(([name, value], position) => {
      const isNumeric = typeof value === "number";
      const byName = (options.by ?? (isNumeric ? "name" : "value")) === "name";
      return { value, wire: byName ? name : value, index: isNumeric ? value : position };
    });
  const isLiteral = kind === "literal";
  const fits = ({ value }: EnumMember): boolean =>
    typeof value === "string" || Number.isFinite(value) || (isLiteral && typeof value === "boolean");
  if (!members.length || !members.every(fits)) {
    throw new InvalidDefinitionError(
      isLiteral
        ? "t.literal takes strings, numbers or booleans."
        : "t.enum takes an enum, a constant object or a list, of strings or numbers.",
    );
  }
  if (!/^(default|null)$/.test(options.unknown ?? "null"))
    throw new InvalidDefinitionError('The unknown of a t.enum must be "default" or "null".');
  const check = (what: string, given: unknown): void => {
    if (members.some(({ value }) => value === given)) return;
    throw new InvalidDefinitionError(`${what} of a t.enum must be one of its members, and ${given} is not.`);
  };
  if (options.default !== undefined || options.unknown === "default") check("The default", options.default);
  for (const value of Object.values(options.aliases ?? {})) check("The value of an alias", value);
  return { members, options };
}
