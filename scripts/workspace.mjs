// What the scripts know of the repository. It imports only Node, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const GENERATED = new Set(["node_modules", "dist", "target"]);

export const inRoot = (...paths) => paths.map((path) => join(root, path));

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** The files under `directory`, sorted, as relative paths with `/`. Installed and built files are left out. */
export function filesUnder(directory) {
  if (!existsSync(directory)) return [];
  return readdirSync(directory, { withFileTypes: true })
    .filter((entry) => !GENERATED.has(entry.name))
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(join(directory, entry.name)).map((file) => `${entry.name}/${file}`) : entry.name,
    )
    .sort();
}

/** Every package in packages/, each after those that it `needs`. */
export function packages() {
  const byName = new Map();
  for (const folder of readdirSync(join(root, "packages")).sort()) {
    const directory = join(root, "packages", folder);
    if (!existsSync(join(directory, "package.json"))) continue;
    const manifest = readJson(join(directory, "package.json"));
    byName.set(manifest.name, { folder, directory, manifest });
  }

  const ordered = new Map();
  const visit = (name, trail) => {
    if (trail.includes(name)) throw new Error(`Packages depend on each other: ${[...trail, name].join(" -> ")}`);
    if (ordered.has(name)) return;
    const found = byName.get(name);
    const { dependencies, peerDependencies } = found.manifest;
    const needs = Object.keys({ ...dependencies, ...peerDependencies }).filter((other) => byName.has(other));
    for (const other of needs) visit(other, [...trail, name]);
    ordered.set(name, { ...found, name, needs });
  };
  for (const name of byName.keys()) visit(name, []);
  return [...ordered.values()];
}

/** The entry points in a manifest's `exports`: the name that imports each, and its files for ESM and for CommonJS. */
export function entriesOf({ name, exports }) {
  return Object.entries(exports)
    .filter(([, target]) => typeof target !== "string")
    .map(([subpath, target]) => ({ specifier: name + subpath.slice(1), esm: target.import, cjs: target.require }));
}

export const sourcesOf = (directory) => filesUnder(join(directory, "src")).map((file) => join(directory, "src", file));

/** Runs a command on this terminal. If it fails, this process ends with its status. */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: "inherit", ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Options for `run` that send all output to stderr, which leaves stdout to the program being set up. */
export const toStderr = { stdio: ["ignore", 2, 2] };

export const tsc = join(root, "node_modules/typescript/bin/tsc");
export const rollup = join(root, "node_modules/rollup/dist/bin/rollup");

/** The files that every build depends on. */
export const buildSettings = inRoot(
  "rollup.config.mjs",
  "tsconfig.base.json",
  ...["internal-names", "shorten-names", "squeeze-templates", "syntax-tree"].map((name) => `scripts/${name}.mjs`),
);

/** Builds the package in `directory`. */
export function rollUp(name, directory) {
  console.error(`Building ${name}`);
  run(process.execPath, [rollup, "--config", buildSettings[0], "--silent"], { ...toStderr, cwd: directory });
}
