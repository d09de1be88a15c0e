// Runs the tests whose paths contain any of the arguments, or all of them. They run on the source, with no build.
import { join } from "node:path";
import { checkTypes } from "./test/types.mjs";
import { runSuite } from "./test/uvu.mjs";
import { filesUnder, packages, root } from "./workspace.mjs";

const AT_ONCE = 2;

const filters = process.argv.slice(2).map((filter) => filter.replaceAll("\\", "/").replace(/^\.\//, ""));
const files = [...packages().map(({ folder }) => `packages/${folder}/test`), "test", "conformance"]
  .flatMap((folder) => filesUnder(join(root, folder)).map((file) => `${folder}/${file}`))
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));
const typeTests = files.filter((file) => file.endsWith(".types.ts"));
const suites = files.filter((file) => file.endsWith(".test.ts"));

const jobs = [...checkTypes(typeTests), ...suites.map((file) => () => runSuite(file))];
const total = { passed: 0, failed: 0 };
const failures = [];

if (jobs.length === 0) {
  console.log(`No test file matches ${filters.join(" or ")}.`);
  total.failed++;
}

async function work() {
  for (let job; (job = jobs.shift());) {
    const { name, passed, failed, notes, output } = await job();
    total.passed += passed;
    total.failed += failed;
    console.log(`${failed ? "FAIL" : "ok  "} ${name} (${failed ? `${failed} of ${passed + failed}` : passed})`);
    for (const note of notes) console.log(`     ${note}`);
    if (failed) failures.push(`\n──── ${name}\n${output.trimEnd()}`);
  }
}
await Promise.all(Array.from({ length: AT_ONCE }, work));

for (const failure of failures) console.log(failure);
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
