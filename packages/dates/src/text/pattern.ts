// Compiles a pattern of java.time or of SimpleDateFormat into a writer and a reader.
import { InvalidDefinitionError } from "@pollock/databind";
import type { Moment, WeekRules } from "../time/calendar.js";
import { DEFAULT_WEEK, type Reading } from "../time/fields.js";
import { type Kind, TIME, ZONE } from "../time/kinds.js";
import { refuse } from "../time/refusal.js";
import { escape, letters, type Piece } from "./letters.js";
import { weekRules } from "./locales.js";
import { isNumber, looseReader, type Reader } from "./loose-letters.js";
import { completeDate, simpleLetters, simpleLooseReader } from "./simple-letters.js";

export interface Pattern {
  readonly rules: WeekRules;
  /** Whether it writes an offset or a zone. */
  readonly hasZone: boolean;
  write(moment: Moment): string;
  read(text: string): Reading;
}

export interface PatternUse {
  readonly kind: Kind;
  readonly locale: string;
  /** Whose pattern it is, for messages. */
  readonly place: string;
  readonly reading?: boolean;
  readonly anyCase?: boolean;
  /** Reads the spellings of `looseReader` in place of the exact ones. */
  readonly loose?: boolean;
  /** The pattern is SimpleDateFormat's, which has other letters, no sections and no reserved characters. */
  readonly simple?: boolean;
}

/** A pattern or one of its optional sections. */
interface Section {
  readonly writers: Piece["write"][];
  /** Letters that the type has no value for. */
  unfilled?: string;
}

/** Quoted text, a run of one letter, or any other character. */
const TOKEN = /'(?:[^']|'')*'|([A-Za-z])\1*|[^]/g;

/** What may come before a field in a loose reading. The bound keeps a failing match short. */
const BLANKS = "[ \\t]{0,9}";

/** What other libraries, and slips of the shift key, mean by letters that are refused here. */
const MEANT: Record<string, string | undefined> = {
  A: "a",
  B: "a",
  p: "a",
  t: "a",
  f: "SSS",
  F: "SSS",
  s: "SSS",
  N: "n",
  W: "w",
  d: "EEE",
  m: "MMM",
  j: "D",
  U: "u",
  v: "VV",
  V: "VV",
  O: "OOOO",
  Q: "'Q'Q",
};

const join =
  (writers: readonly Piece["write"][]): Piece["write"] =>
  (moment) =>
    writers.reduce((text, write) => text + write(moment), "");

/** Throws an `InvalidDefinitionError` for a pattern that is malformed, or cannot serve this use. */
export function compile(pattern: string, use: PatternUse): Pattern {
  const { kind, locale, place, reading, anyCase, loose, simple } = use;
  const fail = (fault: string): never => {
    throw new InvalidDefinitionError(`The pattern "${pattern}" of ${place} ${fault}.`);
  };
  const tokens = [...pattern.matchAll(TOKEN)];
  const used = tokens.map(([, letter]) => letter).join("");
  const rules = (simple ? /[YwWF]/ : /[wec]/).test(used) ? weekRules(locale) : DEFAULT_WEEK;
  const shared = { locale, rules, hasEra: /G/.test(used), isAlone: used.length === 1 };
  // SimpleDateFormat has no optional sections, and only widths tell where one starts, as in `yyyy[MM]`.
  const isLoose = loose && (simple || !tokens.some(([token]) => token === "["));
  const [known, readLoosely] = simple ? [simpleLetters(), simpleLooseReader] : [letters(), looseReader];
  const open: Section[] = [{ writers: [] }];
  const readers: Reader[] = [];
  let source = "";

  function close(): void {
    const { writers, unfilled } = open.pop()!;
    if (!unfilled) open.at(-1)!.writers.push(join(writers));
    source += ")?";
  }

  for (const [index, [token, letter]] of tokens.entries()) {
    const section = open.at(-1)!;
    if (letter) {
      const [follows, precedes] = [-1, 1].map((step) => isNumber(token) && isNumber(tokens[index + step]?.[0]));
      const context = { ...shared, precedes };
      const [parts = 0, make] = known[letter] ?? [];
      const meant = MEANT[letter] ?? (make ? letter + letter : `'${token}'`);
      const fault = simple
        ? `SimpleDateFormat does not have: its letters are ${Object.keys(known).join("")}, with at most three of X`
        : `is not supported: try ${meant}`;
      const piece = make?.(token.length, context) ?? fail(`has ${token}, which ${fault}`);
      if (parts & ~kind.parts) section.unfilled ??= token;
      section.writers.push(piece.write);
      const position = { touches: follows || precedes, hasHalf: used.includes("a") };
      const reader = isLoose ? readLoosely(token, (of) => known[of]![1], context, position) : piece;
      readers.push(reader);
      source += `${isLoose && !follows ? BLANKS : ""}(${reader.source})`;
    } else if (token === "[" && !simple) {
      open.push({ writers: [] });
      source += "(?:";
    } else if (token === "]" && open.length > 1) {
      close();
    } else {
      if ((simple ? /^'$/ : /^['\]{}#]$/).test(token))
        fail(`has a stray ${token}: put it in quotes, where a quote is ''`);
      const text = token[0] === "'" ? token.slice(1, -1).replaceAll("''", "'") || "'" : token;
      section.writers.push(() => text);
      source += escape(text);
    }
  }
  while (open.length > 1) close();

  if (!simple && /Y/.test(used) && !/w/.test(used)) fail("has Y, the year of the week, but no week: yyyy is the year");
  if (reading && kind.parts & TIME && kind.name !== "Date" && /[hK]/.test(used) && !/[aHk]/.test(used)) {
    fail("has an hour of the half day, but no a for am or pm: HH is the hour of the day");
  }
  const [{ writers, unfilled }] = open;
  if (unfilled && !reading) fail(`has ${unfilled}, which ${kind.title} has no value for`);

  const expression = new RegExp(`^${source}$`, anyCase ? "i" : "");
  return {
    rules,
    hasZone: [...used].some((letter) => known[letter]![0] & ZONE),
    write: join(writers),
    read(text) {
      const match = expression.exec(text) ?? refuse();
      const into: Reading = { fields: {} };
      readers.forEach((reader, index) => match[index + 1] && reader.read(match[index + 1], into));
      if (simple) completeDate(into.fields, rules);
      return into;
    },
  };
}
