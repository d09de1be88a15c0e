import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, toStderr } from "./workspace.mjs";

const PACKAGE = "node@26.10.0";

/** The path of Node 26, which has Temporal. It is fetched first if need be. */
export function node26() {
  const home = join(root, ".cache", PACKAGE);
  if (!existsSync(home)) {
    console.error(`Fetching ${PACKAGE}`);
    // It is moved into place only when whole, so that an interrupted fetch is tried again.
    const partial = `${home}.partial`;
    rmSync(partial, { recursive: true, force: true });
    mkdirSync(partial, { recursive: true });
    writeFileSync(join(partial, "package.json"), '{ "private": true }\n');
    run("npm", ["install", PACKAGE, "--prefix", ".", "--no-audit", "--no-fund", "--loglevel=error"], {
      ...toStderr,
      cwd: partial,
      shell: process.platform === "win32",
    });
    renameSync(partial, home);
  }
  return join(home, "node_modules/node/bin", process.platform === "win32" ? "node.exe" : "node");
}
