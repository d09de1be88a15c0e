// Pinned tools that are kept under .cache, apart from the workspace.
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, toStderr } from "./workspace.mjs";

/** The `node_modules` that holds `NAME@VERSION`, which npm fetches first if need be. */
export function fetched(pinned, ...flags) {
  const home = join(root, ".cache", pinned);
  if (!existsSync(home)) {
    console.error(`Fetching ${pinned}`);
    // It is moved into place only when whole, so that an interrupted fetch is tried again.
    const partial = `${home}.partial`;
    rmSync(partial, { recursive: true, force: true });
    mkdirSync(partial, { recursive: true });
    writeFileSync(join(partial, "package.json"), '{ "private": true }\n');
    run("npm", ["install", pinned, "--prefix", ".", "--no-audit", "--no-fund", ...flags, "--loglevel=error"], {
      ...toStderr,
      cwd: partial,
      shell: process.platform === "win32",
    });
    renameSync(partial, home);
  }
  return join(home, "node_modules");
}

/** The path of Node 26, which has Temporal. */
export const node26 = () =>
  join(fetched("node@26.10.0"), "node/bin", process.platform === "win32" ? "node.exe" : "node");
