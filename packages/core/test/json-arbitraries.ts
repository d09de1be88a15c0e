import fc from "fast-check";

const joined = (...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((texts) => texts.join(""));
const space = fc.constantFrom("", "", "", " ", "\t", "\n", "\r\n");

export const digits = (minLength: number, maxLength: number): fc.Arbitrary<string> =>
  fc.string({ unit: fc.noBias(fc.constantFrom(..."0123456789")), minLength, maxLength, size: "max" });

/** Any UTF-16 units, lone surrogates included. */
export const anyString = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'ab /"\\\n\0\x7féÿĢ€\u2028😀'),
    fc.nat(0xffff).map((unit) => String.fromCharCode(unit)),
    fc.constant("a run of plain text that is long enough to copy"),
  ),
});

const number = joined(
  fc.constantFrom("", "-"),
  digits(1, 21).map((text) => String(BigInt(text))),
  fc.oneof(fc.constant(""), joined(fc.constant("."), digits(1, 21))),
  fc.oneof(fc.constant(""), joined(fc.constantFrom("e", "E", "e+", "E-"), digits(1, 3))),
);
const string = fc.oneof(
  anyString.map((text) => JSON.stringify(text)),
  fc.constantFrom('"a"', '"__proto__"', '"\\/\\u00E9\\ud83d\\ude00"'),
);

/** Well-formed JSON in any spelling and spacing. It has no lone surrogate, so it is the same as UTF-8. */
export const jsonText = fc.letrec<{ value: string; array: string; object: string }>((tie) => {
  const list = (item: fc.Arbitrary<string>) => fc.array(item, { maxLength: 4 }).map((items) => items.join(","));
  const scalar = fc.oneof(number, string, fc.constantFrom("true", "false", "null"));
  const entry = joined(space, string, space, fc.constant(":"), tie("value"));
  return {
    value: joined(space, fc.oneof({ maxDepth: 3 }, scalar, tie("array"), tie("object")), space),
    array: joined(fc.constant("["), list(tie("value")), space, fc.constant("]")),
    object: joined(fc.constant("{"), list(entry), space, fc.constant("}")),
  };
}).value;

/** `items` after a few edits, each of which removes some and may put one in. */
export function mutated<T>(items: fc.Arbitrary<T[]>, insert: fc.Arbitrary<T>): fc.Arbitrary<T[]> {
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.nat(2), fc.array(insert, { maxLength: 1 }));
  return fc.tuple(items, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([original, edits]) => {
    const result = [...original];
    for (const [at, removed, added] of edits) result.splice(at % (result.length + 1), removed, ...added);
    return result;
  });
}
