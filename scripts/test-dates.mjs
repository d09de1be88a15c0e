// Runs the tests and twins of @pollock/dates on each Temporal implementation, in two host time zones and locales.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { node26 } from "./fetch.mjs";
import { filesUnder, root } from "./workspace.mjs";

const AT_ONCE = 2;
const TIMEOUT = 300_000;
// One is far east with a 45-minute offset; the other is west, and its locale has its own digits and calendar.
const HOSTS = [
  { TZ: "Pacific/Chatham", LC_ALL: "de_DE.UTF-8" },
  { TZ: "America/St_Johns", LC_ALL: "fa_IR.UTF-8" },
];

// It checks what happens without js-joda's time zone rules, which the twins load for the whole process.
const ALONE = "packages/dates/test/js-joda.test.ts";

const files = [
  ...filesUnder(join(root, "packages/dates/test"))
    .filter((file) => file.endsWith(".test.ts"))
    .map((file) => `packages/dates/test/${file}`)
    .filter((file) => file !== ALONE),
  "conformance/conformance.test.ts",
];
const groups = filesUnder(join(root, "conformance/groups"))
  .filter((file) => /^(dates[^/]*|differences-dates)\/cases\.ts$/.test(file))
  .map((file) => file.split("/")[0]);

// Starting the compiler is most of a file's time, so uvu's own runner loads them all into one process.
const programOf = (names) => `
  const { run } = await import("uvu/run");
  const { pathToFileURL } = await import("node:url");
  await run(${JSON.stringify(names)}.map((name) => ({ name, file: pathToFileURL(name).pathname })));`;

function test(implementation, node, host, names = files) {
  const label = names === files ? implementation : "js-joda";
  const env = { ...process.env, ...host, POLLOCK_TEMPORAL: implementation, CONFORMANCE_GROUPS: groups.join() };
  const args = ["--import", "tsx", "--input-type=module", "--eval", programOf(names)];
  const options = { cwd: root, env: { ...env, FORCE_COLOR: "0" }, timeout: TIMEOUT, maxBuffer: Infinity };
  return new Promise((resolve) => {
    execFile(node, args, options, (error, stdout, stderr) => {
      const [, total, passed] = /^ {2}Total: +(\d+)\n {2}Passed: +(\d+)$/m.exec(stdout) ?? [];
      const ok = !error && total > 0 && passed === total;
      console.log(`${ok ? "ok  " : "FAIL"} ${label} in ${host.TZ} (${passed ?? 0} of ${total ?? "none"})`);
      if (!ok) {
        console.log(stdout + stderr);
        process.exitCode = 1;
      }
      resolve();
    });
  });
}

const nodes = {
  "temporal-polyfill": process.execPath,
  "@js-temporal/polyfill": process.execPath,
  native: node26(),
};
const jobs = Object.entries(nodes).flatMap((each) => HOSTS.map((host) => () => test(...each, host)));
jobs.push(...HOSTS.map((host) => () => test("temporal-polyfill", process.execPath, host, [ALONE])));

async function work() {
  for (let job; (job = jobs.shift());) await job();
}
await Promise.all(Array.from({ length: AT_ONCE }, work));
