// Values for random classes, and JSON that is almost theirs. Choices come from a list of numbers.
import { nameAt, type Recipe, SCALARS } from "./models.js";

export type Choose = <T>(options: readonly T[]) => T;

export function chooser(numbers: readonly number[]): Choose {
  let next = 0;
  return (options) => options[(numbers[next % numbers.length] + Math.floor(next++ / numbers.length)) % options.length];
}

const rarely = (choose: Choose, oneIn: number): boolean => choose([...Array(oneIn).keys()]) === oneIn - 1;

const STRAYS = [undefined, null, "stray", 2.5, [], () => 0];

/**
 * An instance of a recipe's first class. A few of its values do not fit their types. Unless it `isTidy`, it may have a
 * field that its class lacks, a function in a field, and an any-getter's entry under the key of a member.
 */
export function instanceOf(recipe: Recipe, classes: any[], choose: Choose, isTidy = false): unknown {
  const strays = isTidy ? STRAYS.filter((each) => typeof each !== "function") : STRAYS;
  function instance(index: number, depth: number): unknown {
    if (depth > 2) return null;
    const { members, takesOthers } = recipe.classes[index];
    const owner = Object.create(classes[index].prototype);
    members.forEach(({ holds, inside, isAccessor }, at) => {
      const value = rarely(choose, 150) ? owner : valueOf(holds, inside, depth);
      owner[isAccessor ? `_${nameAt(at)}` : nameAt(at)] = value;
    });
    if (takesOthers) owner.others = new Map([[choose(["other", isTidy ? "another" : "a"]), 1]]);
    if (rarely(choose, 10) && !isTidy) owner.extra = 1;
    return owner;
  }

  function valueOf(holds: string | number, inside: readonly string[], depth: number): unknown {
    if (rarely(choose, 10)) return choose(rarely(choose, 5) ? strays : [null, undefined]);
    if (holds === "untyped") return choose([1, "s", false, [1]]);
    if (!inside.length)
      return typeof holds === "number" ? instance(holds % classes.length, depth + 1) : choose(SCALARS[holds][1]);
    const item = () => valueOf(holds, inside.slice(0, -1), depth);
    const items = () => Array.from({ length: choose([0, 1, 2, 4]) }, item);
    return {
      array: items,
      set: () => new Set(items()),
      map: () => new Map(items().entries()),
      record: () => ({ a: item(), b: item() }),
      tuple: () => [item(), 1],
      object: () => ({ inner: item() ?? null }),
      nonNull: item,
      union: () =>
        choose([{ kind: "a", inner: item() ?? null }, { n: 1, kind: 7 }, { kind: "RED" }, "12", 7, [true, false]]),
    }[inside.at(-1)!]!();
  }
  return instance(0, 0);
}

const TOKEN = /"(?:[^"\\]|\\.)*"|[\w.+-]+|[^]/gu;
export const tokensOf = (json: string): string[] => [...(json.match(TOKEN) ?? [])];

const OTHER_TOKENS = [
  ...[
    '""',
    '"a"',
    '"ID"',
    '"olda"',
    '"\\u0061"',
    '"12"',
    '"RED"',
    '"2024-02-30T00:00:00Z"',
    '"2024-02-29T23:59:59.120-01:30"',
  ],
  ...[
    "null",
    "true",
    "7",
    "-0",
    "1.0",
    "1e2",
    "012",
    "-",
    "2147483648",
    "9223372036854775808",
    "12345678901234567890.5",
  ],
  ...["[]", "{}", "[1]", "[null,]", '{"a":1}', ",", ":", "}", "]", "nul", "truex", "\u0001"],
];

const EDITS: ((tokens: string[], at: number, choose: Choose) => unknown)[] = [
  (tokens, at, choose) => (tokens[at] = choose(OTHER_TOKENS)),
  (tokens, at, choose) => (tokens[tokens.indexOf(":", at) + 1] = choose(OTHER_TOKENS)),
  (tokens, at, choose) => tokens.splice(at, 0, choose([" ", "\n\t", "  "])),
  (tokens) => tokens.forEach((token, at) => (tokens[at] = /^[:,]$/.test(token) ? `${token} ` : token)),
  (tokens, at, choose) =>
    tokens.splice(tokens.indexOf("{", at) + 1 || 1, 0, `${choose(OTHER_TOKENS.slice(0, 5))}:${choose(OTHER_TOKENS)},`),
  // These two drop, and move to the front, a key with a scalar value.
  (tokens, at) => tokens.splice(tokens.indexOf(",", at), 4),
  (tokens, at) => tokens.splice(1, 0, ...tokens.splice(tokens.indexOf(",", at), 4).slice(1), ","),
  (tokens, at) => tokens.splice(at),
];

export function mutated(json: string, choose: Choose): string {
  const tokens = tokensOf(json);
  for (let edits = choose([1, 1, 2, 3]); edits > 0 && tokens.length; edits--)
    choose(EDITS)(tokens, choose([...tokens.keys()]), choose);
  return tokens.join("");
}
