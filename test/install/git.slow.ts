import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { entriesOf, packages, root } from "../../scripts/workspace.mjs";
import { jsJoda, main, modules, nestjs } from "./programs.js";
import { folder, locked, output, Project } from "./project.js";

const PREFIX = "@pollock/all/";

/** A repository of the working tree, so that changes are tested before they are committed. */
function snapshot(): string {
  const copy = folder("repository");
  const files = output(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  const settings = ["user.name=test", "user.email=test@localhost", "commit.gpgSign=false"];
  const git = (...args: string[]) => output(copy, "git", ...settings.flatMap((each) => ["-c", each]), ...args);
  git("init");
  git("add", ".");
  git("commit", "--message", "Snapshot");
  return copy;
}

/** The names that each entry point exports, as plain Node finds them from `directory`. */
function exportedNames(directory: string, load: "import" | "require", specifiers: string[]): string[][] {
  const script = `Promise.all(${JSON.stringify(specifiers)}.map((name) => ${load}(name)))
    .then((entries) => console.log(JSON.stringify(entries.map((entry) => Object.keys(entry).sort()))))`;
  return JSON.parse(output(directory, process.execPath, "--eval", script));
}

const project = new Project("project");
project.install(`git+${pathToFileURL(snapshot())}`);

test("an install from git brings the built package, and no tool or framework", () => {
  assert.equal(project.installed(), ["@pollock/all", "@standard-schema/spec", "tslib"]);
  const files = readdirSync(join(project.directory, "node_modules", PREFIX));
  assert.equal(files.sort(), ["LICENSE", "README.md", "dist", "package.json"]);
});

test("the subpaths compile and run from ESM and from CommonJS, and share their classes", () => {
  project.assertRuns([main, ...modules], PREFIX);
});

const withPeers = new Project("peers", project);
withPeers.install(...locked([nestjs, jsJoda].flatMap(({ libraries }) => libraries)));

test("nestjs and js-joda work once their libraries are installed", () => {
  withPeers.assertRuns([nestjs, jsJoda], PREFIX);
});

for (const { name, directory, manifest } of packages()) {
  test(`each public entry point of ${name} is a subpath with the same exports`, () => {
    const own: string[] = entriesOf(manifest)
      .map(({ specifier }) => specifier)
      .filter((specifier) => !specifier.endsWith("/internal"));
    const subpaths = own.map((specifier) => specifier.replace("@pollock/", PREFIX));
    const names = exportedNames(directory, "import", own);
    assert.equal(exportedNames(withPeers.directory, "import", subpaths), names);
    assert.equal(exportedNames(withPeers.directory, "require", subpaths), names);
  });
}

test.run();
