// Compares the built declarations of every entry point with the reports in api/, or rewrites the reports.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { reports } from "./api/report.mjs";
import { entriesOf, filesUnder, packages, root } from "./workspace.mjs";

const [mode, ...extra] = process.argv.slice(2);
if (!["check", "update"].includes(mode) || extra.length > 0) {
  console.error("Usage: npm run api:check, or npm run api:update");
  process.exit(2);
}

const entries = packages().flatMap(({ directory, manifest }) =>
  entriesOf(manifest).map(({ specifier, esm }) => ({ specifier, file: join(directory, esm.types) })),
);
const nameOf = ({ specifier }) => `${specifier.split("/").slice(1).join("-")}.txt`;
const current = new Map(reports(entries).map((text, index) => [nameOf(entries[index]), text]));

function writeInto(folder) {
  rmSync(join(root, folder), { recursive: true, force: true });
  mkdirSync(join(root, folder), { recursive: true });
  for (const [name, text] of current) writeFileSync(join(root, folder, name), text);
}

function committed(name) {
  const file = join(root, "api", name);
  return existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : undefined;
}

const names = new Set([...current.keys(), ...filesUnder(join(root, "api"))]);
const stale = [...names].filter((name) => committed(name) !== current.get(name));

if (stale.length === 0) {
  console.log(`All ${current.size} reports in api/ are current.`);
} else if (mode === "update") {
  writeInto("api");
  console.log(`Updated in api/: ${stale.join(", ")}.`);
} else {
  writeInto(".cache/api");
  spawnSync("git", ["--no-pager", "diff", "--no-index", "api", ".cache/api"], { cwd: root, stdio: "inherit" });
  console.log(`\nThe API differs from api/ in ${stale.join(", ")}. If that is meant, run npm run api:update.`);
  process.exitCode = 1;
}
