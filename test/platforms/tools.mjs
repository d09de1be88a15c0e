// The compilers, runtimes and browser under test. They are installed on first need, apart from the workspace.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { root, toStderr } from "../../scripts/workspace.mjs";

const BABEL_METADATA = { "babel-plugin-transform-typescript-metadata": "0.4.0" };
const PINNED = {
  "typescript-5.2": { typescript: "5.2.2" },
  "typescript-6": { typescript: "6.0.3" },
  "typescript-7": { typescript: "7.1.2" },
  esbuild: { esbuild: "0.28.2" },
  tsx: { tsx: "4.23.16" },
  vite: { vite: "8.4.4", "unplugin-swc": "2.0.0", "@swc/core": "1.16.31" },
  swc: { "@swc/core": "1.16.31" },
  "babel-7": {
    "@babel/cli": "7.29.20",
    "@babel/core": "7.29.21",
    "@babel/plugin-proposal-decorators": "7.29.17",
    "@babel/plugin-transform-class-properties": "7.29.17",
    "@babel/plugin-transform-typescript": "7.29.20",
    ...BABEL_METADATA,
  },
  "babel-8": {
    "@babel/cli": "8.1.8",
    "@babel/core": "8.1.9",
    "@babel/plugin-proposal-decorators": "8.1.7",
    "@babel/plugin-transform-class-properties": "8.1.5",
    "@babel/plugin-transform-typescript": "8.1.8",
    ...BABEL_METADATA,
    // Babel 8 does not run on Node 20.
    node: "26.10.0",
  },
  bun: { bun: "1.5.0" },
  deno: { deno: "2.9.6" },
  playwright: { "playwright-core": "1.66.1" },
};

/** The `node_modules` that holds a tool. Throws if it cannot be installed. */
export function tool(name) {
  const manifest = JSON.stringify({ private: true, dependencies: PINNED[name] });
  const home = join(
    root,
    ".cache/toolchains",
    `${name}-${createHash("sha256").update(manifest).digest("hex").slice(0, 8)}`,
  );
  if (!existsSync(home)) {
    console.error(`Fetching ${name}`);
    mkdirSync(join(home, ".."), { recursive: true });
    // It is moved into place only when whole, so that an interrupted fetch is tried again.
    const partial = mkdtempSync(`${home}.partial-`);
    try {
      writeFileSync(join(partial, "package.json"), manifest);
      execFileSync("npm", ["install", "--prefix", ".", "--no-audit", "--no-fund", "--loglevel=error"], {
        ...toStderr,
        cwd: partial,
      });
      if (!existsSync(home)) renameSync(partial, home);
    } finally {
      rmSync(partial, { recursive: true, force: true });
    }
  }
  return join(home, "node_modules");
}

const onPath = (...names) =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);

/** The browser that `CHROMIUM` names, else one on the path, else Debian's, which is installed first. */
export function chromium() {
  const find = () => process.env.CHROMIUM || onPath("chromium", "chromium-browser", "google-chrome");
  if (find()) return find();
  if (!onPath("apt-get")) throw new Error("Install Chromium, or set CHROMIUM to the path of its program.");
  console.error("Installing chromium");
  const asRoot = process.getuid() === 0 ? [] : ["sudo", "-n"];
  for (const task of [["update"], ["install", "-y", "--no-install-recommends", "chromium"]]) {
    const [command, ...args] = [...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...task];
    execFileSync(command, args, { stdio: ["ignore", "ignore", 2] });
  }
  return find();
}
