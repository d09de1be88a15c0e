// Runs the pnpm that package.json pins, and fetches it first if need be: `node scripts/pnpm.mjs add -Dw NAME`.
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readJson, root, run, toStderr } from "./workspace.mjs";

const pinned = readJson(join(root, "package.json")).packageManager;
const home = join(root, ".cache", pinned);

if (!existsSync(home)) {
  console.error(`Fetching ${pinned}`);
  // It is moved into place only when whole, so that an interrupted fetch is tried again.
  const partial = `${home}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  writeFileSync(join(partial, "package.json"), '{ "private": true }\n');
  run("npm", ["install", pinned, "--prefix", ".", "--no-audit", "--no-fund", "--ignore-scripts", "--loglevel=error"], {
    ...toStderr,
    cwd: partial,
    shell: process.platform === "win32",
  });
  renameSync(partial, home);
}

// What pnpm starts, such as lerna, may start pnpm in turn.
process.env.PATH = join(home, "node_modules/.bin") + delimiter + process.env.PATH;
run(process.execPath, [join(home, "node_modules/pnpm/bin/pnpm.cjs"), ...process.argv.slice(2)], { cwd: process.cwd() });
