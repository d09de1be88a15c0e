import { fileURLToPath } from "node:url";
import ts from "typescript";
import { test } from "uvu";
import * as assert from "uvu/assert";

const FILE = fileURLToPath(new URL("edited.ts", import.meta.url));
const SOURCE = `
import { annotate } from "../src/index.js";
class Entity { id = 0 }
class User extends Entity {
  static of(): User { return new User(); }
  password = "";
  private salt = "";
  get initials(): string { return ""; }
  private constructor() { super(); }
}
annotate(User, { members: { /* members */ }, statics: { /* statics */ } });`;

const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: () => "1",
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === FILE ? SOURCE : (ts.sys.readFile(file) ?? "")),
});

const offeredAt = (mark: string): string[] | undefined =>
  editor
    .getCompletionsAtPosition(FILE, SOURCE.indexOf(mark), {})
    ?.entries.map(({ name }) => name)
    .sort();

test("an editor completes the names of members in annotate", () => {
  assert.equal(offeredAt("/* members */"), ["id", "initials", "password"]);
});

test("an editor completes the names of statics in annotate", () => {
  assert.equal(offeredAt("/* statics */"), ["of"]);
});

test.run();
