import { test } from "uvu";
import * as assert from "uvu/assert";
import { packAll } from "../../scripts/tarballs.mjs";
import { jsJoda, main, modules, nestjs } from "./programs.js";
import { folder, locked, Project } from "./project.js";

const FOUNDATION = ["annotations", "core", "databind"];

const packed = packAll(folder("tarballs"));
const tarballOf = (name: string): string => packed.find(({ folder }) => folder === name).tarball;
const ours = (project: Project) => project.installed().flatMap((name) => name.match(/^@pollock\/(.+)/)?.[1] ?? []);

const base = new Project("base");
base.install(...FOUNDATION.map(tarballOf));

test("core, annotations and databind bring nothing but tslib", () => {
  assert.equal(base.installed(), ["@pollock/annotations", "@pollock/core", "@pollock/databind", "tslib"]);
});

test("the main job compiles and runs on those three, from ESM and from CommonJS", () => {
  base.assertRuns([main]);
});

for (const program of [...modules, jsJoda, nestjs]) {
  const added = program === nestjs ? ["http", "nestjs"] : program === jsJoda ? ["dates"] : [program.name];

  test(`${program.name} works when only ${added.join(" with ")} is added`, () => {
    const project = new Project(program.name, base);
    project.install(...added.map(tarballOf), ...locked(program.libraries));
    assert.equal(ours(project), [...FOUNDATION, ...added].sort());
    project.assertRuns([program]);
  });
}

test("every package has a program", () => {
  const covered = [...FOUNDATION, ...[...modules, nestjs].map(({ name }) => name)];
  assert.equal(covered.sort(), packed.map(({ folder }) => folder).sort());
});

test.run();
