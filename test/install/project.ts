// A user's project, in a temporary folder from which nothing of the checkout can be found.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import * as assert from "uvu/assert";
import { readJson, root, tsc } from "../../scripts/workspace.mjs";
import type { Program } from "./programs.js";

const home = mkdtempSync(join(tmpdir(), "pollock-install-"));
process.on("exit", () => rmSync(home, { recursive: true, force: true }));

const PATH = process.env
  .PATH!.split(delimiter)
  .filter((folder) => !folder.startsWith(root))
  .join(delimiter);
const env = { ...process.env, PATH, NODE_PATH: undefined };

/** A new folder that is removed when the process ends. */
export function folder(name: string): string {
  mkdirSync(join(home, name));
  return join(home, name);
}

/** The output of a command. Throws with all that it printed if it fails. */
export function output(cwd: string, command: string, ...args: string[]): string {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** Libraries at the versions that the lock file gives the workspace. */
export const locked = (names: readonly string[] = []): string[] =>
  names.map((name) => `${name}@${readJson(join(root, "node_modules", name, "package.json")).version}`);

export class Project {
  readonly directory: string;

  /** An empty project, or a copy of `original`. */
  constructor(name: string, original?: Project) {
    this.directory = folder(name);
    if (original) cpSync(original.directory, this.directory, { recursive: true });
    else writeFileSync(join(this.directory, "package.json"), '{ "private": true }\n');
  }

  install(...specs: string[]): void {
    output(this.directory, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs);
  }

  /** Every installed package, once for each copy. */
  installed(): string[] {
    const paths = Object.keys(readJson(join(this.directory, "package-lock.json")).packages).filter(Boolean);
    return paths.map((path) => path.split("node_modules/").at(-1)!).sort();
  }

  /**
   * Compiles programs as ESM and as CommonJS, checking the packages' declarations too, and asserts what they print.
   * They import Pollock from `prefix`, and are all compiled with the options of the first.
   */
  assertRuns(programs: readonly Program[], prefix = "@pollock/"): void {
    const files = programs.flatMap(({ name }) => {
      const source = readFileSync(new URL(`programs/${name}.ts`, import.meta.url), "utf8");
      return [`${name}.mts`, `${name}.cts`].map((file) => {
        writeFileSync(join(this.directory, file), source.replaceAll('from "@pollock/', `from "${prefix}`));
        return file;
      });
    });
    const compilerOptions = {
      target: "ES2022",
      module: "NodeNext",
      strict: true,
      types: [],
      skipDefaultLibCheck: true,
      ...programs[0].compilerOptions,
    };
    writeFileSync(join(this.directory, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    output(this.directory, process.execPath, tsc);

    for (const { name, prints } of programs) {
      for (const file of [`${name}.mjs`, `${name}.cjs`]) {
        assert.equal(output(this.directory, process.execPath, file).trimEnd().split("\n"), prints, file);
      }
    }
  }
}
