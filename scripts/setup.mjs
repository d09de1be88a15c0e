// Installs from the lock file and builds every package. A step whose inputs have not changed is skipped.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { filesUnder, packages, root, run, toStderr } from "./workspace.mjs";

const inRoot = (...paths) => paths.map((path) => join(root, path));

/** A digest of the names and contents of `files`, and of the digests of earlier steps. */
function digest(files, earlier = []) {
  const hash = createHash("sha256").update(earlier.join());
  for (const file of files) hash.update(`\0${relative(root, file)}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** Does `work` unless it last succeeded with the same `stamp` and its `outputs` are still there. */
function step(name, stamp, outputs, work) {
  const file = join(root, ".cache/stamps", name);
  if ([file, ...outputs].every(existsSync) && readFileSync(file, "utf8") === stamp) return;
  rmSync(file, { force: true });
  work();
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, stamp);
}

const all = packages();
const members = [...inRoot(".", "demo", "bench", "examples/orders"), ...all.map(({ directory }) => directory)];
const inMembers = (name) => members.map((directory) => join(directory, name));

const installed = digest([...inRoot("pnpm-lock.yaml", "pnpm-workspace.yaml"), ...inMembers("package.json")]);
step("install", installed, inMembers("node_modules"), () => {
  // With no terminal to ask on, pnpm would refuse to replace a node_modules that npm made.
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false", "--reporter=append-only"];
  run(process.execPath, ["scripts/pnpm.mjs", "install", ...flags], toStderr);
});

const [rollup, config, tsconfig] = inRoot(
  "node_modules/rollup/dist/bin/rollup",
  "rollup.config.mjs",
  "tsconfig.base.json",
);
const built = new Map();
for (const { name, folder, directory, needs } of all) {
  const sources = filesUnder(join(directory, "src")).map((file) => join(directory, "src", file));
  built.set(name, digest([config, tsconfig, ...sources], [installed, ...needs.map((other) => built.get(other))]));
  step(`build-${folder}`, built.get(name), [join(directory, "dist")], () => {
    console.error(`Building ${name}`);
    run(process.execPath, [rollup, "--config", config, "--silent"], { ...toStderr, cwd: directory });
  });
}
