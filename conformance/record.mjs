// Runs real Jackson on the Java half of each group and writes its recording.
// Usage: node conformance/record.mjs [--check] [GROUP…], where `matrix` and `inventory` count as groups.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const root = dirname(fileURLToPath(import.meta.url));
const groupsFolder = join(root, "groups");
const MATRIX = "matrix";
const INVENTORY = "inventory";
/** The recordings that are not under groups/. */
const APART = [MATRIX, INVENTORY];
const QUICK_START = "-XX:TieredStopAtLevel=1";
const FIXED_HOST = ["-Duser.timezone=UTC", "-Duser.language=en", "-Duser.country=US", "-Dfile.encoding=UTF-8"];

const run = (command, args) => execFileSync(command, args, { cwd: root, stdio: "inherit" });

/** The jars that pom.xml names. Maven is slow to start, so it is asked again only when they may have changed. */
function jars() {
  const file = join(root, "target", "classpath.txt");
  const read = () => readFileSync(file, "utf8").trim();
  const fresh =
    existsSync(file) &&
    statSync(file).mtimeMs > statSync(join(root, "pom.xml")).mtimeMs &&
    read().split(delimiter).every(existsSync);
  if (!fresh) {
    rmSync(file, { force: true });
    run("mvn", ["--quiet", "--batch-mode", "dependency:build-classpath", `-Dmdep.outputFile=${file}`]);
  }
  return read();
}

/** Leaves `GROUP.txt` in `scratch` for each group. */
function record(groups, scratch) {
  const harness = join(root, "java", "harness");
  const sources = readdirSync(harness).map((name) => join(harness, name));
  const classes = join(scratch, "harness.classes");
  const classpath = jars() + delimiter + classes;
  const compile = (...files) =>
    run("javac", [`-J${QUICK_START}`, "-encoding", "UTF-8", "-proc:none", "-cp", classpath, "-d", classes, ...files]);
  compile(...sources);
  const java = (...args) => run("java", [QUICK_START, ...FIXED_HOST, "-cp", classpath, ...args]);
  java("harness.Recorder", groupsFolder, scratch, ...groups.filter((group) => !APART.includes(group)));
  if (groups.includes(INVENTORY)) java("harness.Inventory", join(scratch, `${INVENTORY}.txt`));
  if (!groups.includes(MATRIX)) return;
  run(process.execPath, ["--import", "tsx", join(root, MATRIX, "java.ts"), scratch]);
  compile(join(scratch, "Cells.java"));
  java("harness.Matrix", join(scratch, "cells.tsv"), join(scratch, `${MATRIX}.txt`));
}

/** Says where two recordings first part, or returns undefined if they are the same. */
function firstDifference(committedFile, recordedFile) {
  if (!existsSync(committedFile)) return "it has no recording";
  const [committed, recorded] = [committedFile, recordedFile].map((file) => readFileSync(file, "utf8").split("\n"));
  for (let i = 0; i < Math.max(committed.length, recorded.length); i++) {
    if (committed[i] !== recorded[i]) return `line ${i + 1}\n  committed: ${committed[i]}\n  Jackson:   ${recorded[i]}`;
  }
  return undefined;
}

const { values, positionals } = parseArgs({ options: { check: { type: "boolean" } }, allowPositionals: true });
const known = readdirSync(groupsFolder, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name)
  .concat(APART)
  .sort();
const groups = positionals.length > 0 ? positionals : known;
const stray = groups.find((group) => !known.includes(group));
if (stray) {
  console.error(`There is no group "${stray}". The groups are: ${known.join(", ")}.`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), "pollock-conformance-"));
try {
  record(groups, scratch);
  for (const group of groups) {
    const committed = join(APART.includes(group) ? root : groupsFolder, group, "recording.txt");
    const recorded = join(scratch, `${group}.txt`);
    const difference = firstDifference(committed, recorded);
    if (!difference) continue;
    if (values.check) {
      console.error(`${group} is not what Jackson does: ${difference}`);
      process.exitCode = 1;
    } else {
      copyFileSync(recorded, committed);
      console.log(`Recorded ${group}.`);
    }
  }
} catch (error) {
  // A child process that ran has already printed its own complaint.
  if (!error.status) throw error;
  process.exitCode = error.status;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
