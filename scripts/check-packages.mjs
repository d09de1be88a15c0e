// Checks the tarball of each package: its contents, publint, and its types under every module resolution.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unpack } from "@publint/pack";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { packAll } from "./tarballs.mjs";
import { runNode } from "./test/process.mjs";
import { root } from "./workspace.mjs";

const AT_ONCE = 2;
const REQUIRED = ["package.json", "README.md", "LICENSE"];
const attw = join(root, "node_modules/@arethetypeswrong/cli/dist/index.js");

function contentFaults(names, manifest) {
  const strays = names.filter((name) => !REQUIRED.includes(name) && !name.startsWith("dist/"));
  return [
    ...REQUIRED.filter((name) => !names.includes(name)).map((name) => `${name} is missing.`),
    ...strays.map((name) => `${name} does not belong in the tarball.`),
    ...(JSON.stringify(manifest).includes('"workspace:') ? ["The manifest has a workspace: range."] : []),
  ];
}

async function faultsOf(tarball) {
  const { rootDir, files } = await unpack(new Uint8Array(readFileSync(tarball)).buffer);
  const { messages, pkg } = await publint({ pkgDir: rootDir, pack: { files }, level: "warning", strict: true });
  const types = await runNode([attw, tarball, "--no-definitely-typed", "--no-emoji", "--format", "ascii"]);
  const names = files.map(({ name }) => name.slice(rootDir.length + 1));
  return [
    ...contentFaults(names, pkg),
    ...messages.map((message) => `publint: ${formatMessage(message, pkg)}`),
    ...(types.fault ? [`attw ${types.fault}:\n${types.output}`] : []),
  ];
}

const folder = mkdtempSync(join(tmpdir(), "pollock-check-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
const queue = packAll(folder);

async function work() {
  for (let next; (next = queue.shift());) {
    const faults = await faultsOf(next.tarball);
    console.log(`${faults.length ? "FAIL" : "ok  "} ${next.name}`);
    for (const fault of faults) console.log(`     ${fault}`);
    if (faults.length) process.exitCode = 1;
  }
}
await Promise.all(Array.from({ length: AT_ONCE }, work));
