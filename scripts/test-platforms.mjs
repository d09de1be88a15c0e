// Runs the slow tests: the installs in test/install, then the compilers, runtimes and project templates.
// They test the built packages.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { runSuite } from "./test/uvu.mjs";
import { filesUnder, root } from "./workspace.mjs";

// An install from git fetches the tools and builds every package.
const SECONDS = 900;

if (process.argv.length > 2) {
  console.error("Usage: npm run test:platforms");
  process.exit(2);
}

async function testInstall(file) {
  const { name, passed, failed, notes, output } = await runSuite(`test/install/${file}`, SECONDS);
  console.log(`${failed ? "FAIL" : "ok  "} ${name} (${failed ? `${failed} of ${passed + failed}` : passed})`);
  if (failed) console.log([...notes, output.trimEnd()].join("\n"));
  return { passed, failed };
}

const files = filesUnder(join(root, "test/install")).filter((file) => file.endsWith(".slow.ts"));
const results = await Promise.all(files.map(testInstall));

const options = { cwd: root, stdio: ["ignore", "pipe", "inherit"], encoding: "utf8", maxBuffer: Infinity };
const { status, stdout } = spawnSync(process.execPath, ["scripts/test-toolchains.mjs"], options);
const [summary = "", passed = 0, failed = 1] = /\n(\d+) passed, (\d+) failed\n$/.exec(stdout) ?? [];
process.stdout.write(stdout.slice(0, stdout.length - summary.length));
results.push({ passed: Number(passed), failed: Math.max(Number(failed), status === 0 ? 0 : 1) });

const sum = (key) => results.reduce((total, result) => total + result[key], 0);
console.log(`\n${sum("passed")} passed, ${sum("failed")} failed`);
process.exitCode = sum("failed") ? 1 : 0;
