// Runs one model through each compiler, runtime and browser, and docs/getting-started.md in new projects: the cases
// whose names contain any argument, or all.
// It tests the built packages, so `npm run setup` comes first.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import browser from "../test/platforms/cases/browser.mjs";
import bundlers from "../test/platforms/cases/bundlers.mjs";
import reload from "../test/platforms/cases/reload.mjs";
import runners from "../test/platforms/cases/runners.mjs";
import runtimes from "../test/platforms/cases/runtimes.mjs";
import templates from "../test/platforms/cases/templates.mjs";
import transpilers from "../test/platforms/cases/transpilers.mjs";
import typescript from "../test/platforms/cases/typescript.mjs";
import { installPackages, Project } from "../test/platforms/project.mjs";
import { Starter } from "../test/platforms/starter.mjs";

const AT_ONCE = 2;

const filters = process.argv.slice(2);
const all = [...templates, ...runners, ...reload, ...typescript, ...bundlers, ...transpilers, ...runtimes, ...browser];
const unmatched = filters.filter((filter) => !all.some(({ name }) => name.includes(filter)));
if (unmatched.length) {
  console.log(`No case matches ${unmatched.join(" or ")}. The cases are:\n${all.map(({ name }) => name).join("\n")}`);
  process.exit(1);
}

const jobs = all.filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
const home = realpathSync(mkdtempSync(join(tmpdir(), "pollock-toolchains-")));
// A case with `versions` installs all that it needs, and so lies where it cannot find these copies.
const prepared = join(home, "prepared");
installPackages(prepared);

const failures = [];
let passed = 0;

async function work() {
  for (let job; (job = jobs.shift());) {
    const folder = join(job.versions ? home : prepared, job.name.replaceAll(" ", "_"));
    try {
      const report = await job.run(job.versions ? new Starter(folder, job.versions) : new Project(folder, job.tool));
      passed++;
      console.log(`ok   ${job.name}${report ? ` (${report.passed})` : ""}`);
    } catch (error) {
      console.log(`FAIL ${job.name}`);
      failures.push(`\n──── ${job.name}, kept in ${folder}\n${error.message.trimEnd()}`);
    }
  }
}
await Promise.all(Array.from({ length: AT_ONCE }, work));

if (failures.length === 0) rmSync(home, { recursive: true });
for (const failure of failures) console.log(failure);
console.log(`\n${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length ? 1 : 0;
