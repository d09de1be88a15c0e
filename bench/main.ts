import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { measure } from "./measure.js";
import type { Contest, Suite } from "./suite.js";
import { table } from "./table.js";

const USAGE = `Usage: npm run bench -- [WORD...] [OPTION...]

A word keeps the suites, rows or columns whose names contain it: "twitter canada read-bytes".

  --no-codegen         turn USE_CODE_GENERATION off
  --legacy-decorators  compile the classes with experimentalDecorators
  --times              show the times beside each ratio
  --rounds N           take the median of N rounds (15)`;

function refuse(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const flag = { type: "boolean", default: false } as const;
  const rounds = { type: "string", default: "15" } as const;
  try {
    // scripts/bench.mjs has already acted on --legacy-decorators, by compiling this program with it.
    const options = { "no-codegen": flag, "legacy-decorators": flag, times: flag, rounds };
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    refuse((error as Error).message);
  }
}

const { values: options, positionals: words } = readArguments();
if (!/^[1-9]\d*$/.test(options.rounds)) refuse("--rounds takes a whole number above 0.");

const suites = new Map<string, Suite>();
for (const file of readdirSync(new URL("suites", import.meta.url)).sort()) {
  suites.set(file.replace(/\.js$/, ""), (await import(`./suites/${file}`)).suite);
}

const names = {
  suites: [...suites.keys()],
  rows: [...suites.values()].flatMap((suite) => suite.rows),
  columns: [...suites.values()].flatMap((suite) => suite.columns),
};
const known = [...new Set(Object.values(names).flat())];
for (const word of words) {
  if (!known.some((name) => name.includes(word))) refuse(`"${word}" is in none of: ${known.join(", ")}.`);
}

/** Tests a name of one kind. If no word names that kind, all of it is kept. */
function chosen(kind: keyof typeof names): (name: string) => boolean {
  const matches = (name: string): boolean => words.some((word) => name.includes(word));
  return names[kind].some(matches) ? matches : () => true;
}

function run(suite: Suite): void {
  const columns = suite.columns.filter(chosen("columns"));
  if (columns.length === 0) return;
  const rows: [string, Contest[]][] = [];
  for (const row of suite.rows.filter(chosen("rows"))) {
    const contests = suite.prepare(row, { codeGeneration: !options["no-codegen"] });
    if (contests) rows.push([row, columns.map((column) => contests[column])]);
  }
  if (rows.length === 0) return;

  console.log(`\n${suite.title}\n`);
  const all = rows.flatMap(([, contests]) => contests);
  const figures = measure(all, Number(options.rounds));
  const byRow = new Map(rows.map(([row, contests]) => [row, contests.map((contest) => figures.get(contest)!)]));
  console.log(table(columns, byRow, options.times));
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model ?? process.arch}`);
console.log(
  `Code generation ${options["no-codegen"] ? "off" : "on"}, ` +
    `${options["legacy-decorators"] ? "legacy" : "standard"} decorators compiled by tsc, ` +
    `median of ${options.rounds} rounds. Lower is faster.`,
);
for (const name of names.suites.filter(chosen("suites"))) run(suites.get(name)!);
