// Runs the pnpm that package.json pins, and fetches it first if need be: `node scripts/pnpm.mjs add -Dw NAME`.
import { delimiter, join } from "node:path";
import { fetched } from "./fetch.mjs";
import { readJson, root, run } from "./workspace.mjs";

const modules = fetched(readJson(join(root, "package.json")).packageManager, "--ignore-scripts");

// What pnpm starts, such as lerna, may start pnpm in turn.
process.env.PATH = join(modules, ".bin") + delimiter + process.env.PATH;
run(process.execPath, [join(modules, "pnpm/bin/pnpm.cjs"), ...process.argv.slice(2)], { cwd: process.cwd() });
