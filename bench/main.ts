import { spawnSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chart } from "./chart.js";
import { measure } from "./measure.js";
import type { Contest, Suite } from "./suite.js";
import { table } from "./table.js";

const USAGE = `Usage: npm run bench -- [WORD...] [OPTION...]

A word names a suite, or keeps the rows or columns whose names contain it: "mapper twitter read-bytes".
The suites "peers" and "jvm" run only when named. "large", as the first word, runs gigabyte streams, memory and limits.

  --no-codegen         turn USE_CODE_GENERATION off
  --legacy-decorators  compile the classes with experimentalDecorators
  --node26             run on Node 26, which is fetched if need be
  --chart FILE         draw the geometric means of one suite as SVG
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
    // scripts/bench.mjs has already acted on --legacy-decorators and --node26.
    const chart = { type: "string" } as const;
    const options = { "no-codegen": flag, "legacy-decorators": flag, node26: flag, times: flag, chart, rounds };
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
  rows: [...suites.values()].flatMap((suite) => suite.rows),
  columns: [...suites.values()].flatMap((suite) => suite.columns),
};
const known = [...new Set([...names.rows, ...names.columns])];
const filters = words.filter((word) => !suites.has(word));
for (const word of filters) {
  if (known.some((name) => name.includes(word))) continue;
  refuse(`"${word}" is no suite (${[...suites.keys()].join(", ")}), and is in none of: ${known.join(", ")}.`);
}

/** Tests a name of one kind. If no word names that kind, all of it is kept. */
function chosen(kind: keyof typeof names): (name: string) => boolean {
  const matches = (name: string): boolean => filters.some((word) => name.includes(word));
  return names[kind].some(matches) ? matches : () => true;
}

async function run(suite: Suite): Promise<void> {
  const columns = suite.columns.filter(chosen("columns"));
  const rows: [string, (Contest | undefined)[]][] = [];
  for (const row of suite.rows.filter(chosen("rows"))) {
    const contests = await suite.prepare(row, { codeGeneration: !options["no-codegen"] });
    if (contests) rows.push([row, columns.map((column) => contests[column])]);
  }
  if (rows.length === 0) return;

  console.log(`\n${suite.title}\n`);
  const all = rows.flatMap(([, contests]) => contests.filter((contest) => contest !== undefined));
  const figures = await measure(all, Number(options.rounds));
  const byRow = new Map(rows.map(([row, contests]) => [row, contests.map((each) => each && figures.get(each))]));
  console.log(table(columns, byRow, options.times));
  if (options.chart)
    writeFileSync(options.chart, chart(`${suite.title}, Node ${process.versions.node}`, columns, byRow));
}

// Each suite has a process of its own, so that its figures do not depend on which suites ran before it.
const own = process.env.POLLOCK_BENCH_SUITE;
if (own) {
  await run(suites.get(own)!);
  // Ends the input of any process that the suite keeps waiting.
  process.exit(0);
}

const named = words.filter((word) => suites.has(word));
const toRun = [...suites]
  .filter(([name, suite]) => (named.length ? named.includes(name) : !suite.onRequest))
  .filter(([, { rows, columns }]) => rows.some(chosen("rows")) && columns.some(chosen("columns")));
if (toRun.length === 0) refuse("No suite has those rows and columns. Name the suite too.");
if (options.chart && toRun.length > 1) refuse("--chart draws one suite: name it.");

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model ?? process.arch}`);
console.log(
  `Code generation ${options["no-codegen"] ? "off" : "on"}, ` +
    `${options["legacy-decorators"] ? "legacy" : "standard"} decorators compiled by tsc, ` +
    `median of ${options.rounds} rounds. Lower is faster.`,
);
for (const [name] of toRun) {
  const env = { ...process.env, POLLOCK_BENCH_SUITE: name };
  const args = [...process.execArgv, ...process.argv.slice(1)];
  if (spawnSync(process.execPath, args, { env, stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
