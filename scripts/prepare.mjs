// Builds @pollock/all into dist/. npm runs it for an install from git, once it has installed the root's
// devDependencies, so it needs neither pnpm nor the links between packages.
import { existsSync } from "node:fs";
import { digest, step } from "./stamps.mjs";
import { buildSettings, inRoot, packages, readJson, rollUp, rollup, root, run, sourcesOf } from "./workspace.mjs";

// `npm pack`, and an install of this folder by its path, install nothing first.
if (!existsSync(rollup)) run(process.execPath, ["scripts/setup.mjs"]);

const [manifest, ...settings] = inRoot("package.json", "tsconfig.json", "tsconfig.packages.json");
const sources = packages().flatMap(({ directory }) => sourcesOf(directory));
const stamp = digest([manifest, ...settings, ...buildSettings, ...sources]);
step("build-all", stamp, inRoot("dist"), () => rollUp(readJson(manifest).name, root));
