// Installs from the lock file and builds every package. A step whose inputs have not changed is skipped.
import { join } from "node:path";
import { digest, step } from "./stamps.mjs";
import { buildSettings, inRoot, packages, rollUp, run, sourcesOf, toStderr } from "./workspace.mjs";

const all = packages();
const members = [
  ...inRoot(".", "demo", "bench", "examples/orders", "test/libraries"),
  ...all.map(({ directory }) => directory),
];
const inMembers = (name) => members.map((directory) => join(directory, name));

const installed = digest([...inRoot("pnpm-lock.yaml", "pnpm-workspace.yaml"), ...inMembers("package.json")]);
step("install", installed, inMembers("node_modules"), () => {
  const flags = [
    "--frozen-lockfile",
    "--prod=false",
    "--reporter=append-only",
    // With no terminal to ask on, pnpm would refuse to replace a node_modules that npm made.
    "--config.confirmModulesPurge=false",
    // The root's `prepare` may have started this script.
    "--ignore-scripts",
  ];
  run(process.execPath, ["scripts/pnpm.mjs", "install", ...flags], toStderr);
});

const built = new Map();
for (const { name, folder, directory, needs } of all) {
  const earlier = [installed, ...needs.map((other) => built.get(other))];
  built.set(name, digest([...buildSettings, ...sourcesOf(directory)], earlier));
  step(`build-${folder}`, built.get(name), [join(directory, "dist")], () => rollUp(name, directory));
}
