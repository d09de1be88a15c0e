// Random settings of a mapper, and the spellings of JSON that they bear on.
import { JsonReadFeature, JsonWriteFeature } from "@pollock/core";
import { type ObjectMapper, type ObjectWriter, Presets } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import fc from "fast-check";
import { type Choose, tokensOf } from "./samples.js";

const LENIENT = Object.values(JsonReadFeature);
const LIMITS = [{ maxStringLength: 4 }, { maxNameLength: 4 }, { maxNumberLength: 5 }, { maxDocumentLength: 90 }];

export const settings = fc.record({
  lenient: fc.oneof(fc.constant(LENIENT), fc.subarray(LENIENT)),
  isStrict: fc.boolean(),
  written: fc.oneof(fc.constant([]), fc.subarray(Object.values(JsonWriteFeature), { maxLength: 2 })),
  layout: fc.constantFrom<"jackson" | "\t" | number>(0, 0, "jackson", 2, "\t"),
  limits: fc.oneof({ arbitrary: fc.constant({}), weight: 5 }, { arbitrary: fc.constantFrom(...LIMITS), weight: 1 }),
  /** After so many values a lane of the default mapper climbs. */
  heat: fc.integer({ min: 1, max: 9 }),
});
export type Settings = typeof settings extends fc.Arbitrary<infer T> ? T : never;

export function configured(mapper: ObjectMapper, { lenient, isStrict, written, limits }: Settings): ObjectMapper {
  if (isStrict) mapper.enable(...Presets.STRICT.enable!).disable(...Presets.STRICT.disable!);
  mapper.registerModules(new PolymorphismModule(), new ReferencesModule());
  return mapper.enable(...lenient, ...written).setLimits(limits);
}

export const laidOut = (writer: ObjectWriter, { layout }: Settings): ObjectWriter =>
  layout === "jackson" ? writer.withDefaultPrettyPrinter() : writer.withIndent(layout);

const ODD_VALUES = ["", "+1", ".5", "1.", "007", "-01", "NaN", "-Infinity", "'s'", '"\\q"', '"\t"', "[,1,,]", "{a:1,}"];

/** The entries of the object that opens at `start`, each as its tokens, and where it ends. */
function entriesAt(tokens: string[], start: number): [entries: string[][], end: number] {
  const entries: string[][] = [[]];
  let at = start + 1;
  for (let depth = 0; at < tokens.length; at++) {
    if (/^[{[]$/.test(tokens[at])) depth++;
    else if (/^[}\]]$/.test(tokens[at]) && depth-- === 0) break;
    if (depth === 0 && tokens[at] === ",") entries.push([]);
    else entries.at(-1)!.push(tokens[at]);
  }
  return [entries, at];
}

const spelled = (entry: string[], choose: Choose): string[] => {
  const at = entry.findIndex((token) => token[0] === '"');
  const name = entry[at]?.slice(1, -1);
  if (!name) return entry;
  const escaped = `"\\u${name.charCodeAt(0).toString(16).padStart(4, "0")}${name.slice(1)}"`;
  const key = choose([entry[at], entry[at], escaped, `'${name}'`, name, `"old${name}"`, '"other"']);
  return entry.map((token, index) => (index === at ? key : token));
};

const ON_ENTRIES: ((entries: string[][], at: number, choose: Choose) => unknown)[] = [
  (entries) => entries.reverse(),
  (entries) => entries.push(entries.shift()!),
  (entries, at) => entries.splice(at, 0, entries.shift()!),
  (entries, at) => entries.splice(at, 1),
  (entries, at, choose) => entries.splice(at, 0, spelled(choose(entries), choose)),
  (entries, at, choose) => entries.push(spelled(entries[at], choose)),
  (entries, at, choose) => (entries[at] = spelled(entries[at], choose)),
  (entries, at, choose) => (entries[at] = [...entries[at].slice(0, entries[at].indexOf(":") + 1), choose(ODD_VALUES)]),
  (entries) => entries.push([]),
];

/** The text with keys moved, repeated and spelled otherwise, and with what only a lenient parser takes. */
export function respelled(json: string, choose: Choose): string {
  const tokens = tokensOf(json);
  const placesOf = (pattern: RegExp) => [...tokens.keys()].filter((at) => pattern.test(tokens[at]));
  for (let edits = choose([1, 1, 2, 4]); edits > 0; edits--) {
    const start = choose([...placesOf(/^{$/), -1]);
    if (start < 0 || choose([true, false, false, false])) {
      const at = choose([...placesOf(/^[{}[\],:]$/), 0]) + choose([0, 1]);
      tokens.splice(at, 0, choose(["/*,}*/", "//]\n", "#\n", "\u001e", " ", ","]));
      continue;
    }
    const [entries, end] = entriesAt(tokens, start);
    choose(ON_ENTRIES)(entries, choose([...entries.keys()]), choose);
    tokens.splice(start + 1, end - start - 1, ...entries.flatMap((entry) => [",", ...entry]).slice(1));
  }
  return tokens.join("");
}
