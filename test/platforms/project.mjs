// Lays out the program in program/ as a user's project, outside the checkout and on the built packages.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packages, root } from "../../scripts/workspace.mjs";
import { tool } from "./tools.mjs";

const PROGRAM = join(root, "test/platforms/program");
const TIMEOUT = 300_000;

/** Installs a copy of each built package in `home`, with links to what they and the program need. */
export function installPackages(home) {
  const link = (name, from) => {
    const path = join(home, "node_modules", name);
    if (existsSync(path)) return;
    mkdirSync(dirname(path), { recursive: true });
    const found = [from, root].map((each) => join(each, "node_modules", name)).find(existsSync);
    if (!found) throw new Error(`${name} is not installed. Run npm run setup.`);
    symlinkSync(realpathSync(found), path);
  };
  for (const { name, directory, manifest } of packages()) {
    if (!existsSync(join(directory, "dist"))) throw new Error(`${name} is not built. Run npm run setup.`);
    for (const part of ["package.json", "dist"]) {
      cpSync(join(directory, part), join(home, "node_modules", name, part), { recursive: true });
    }
    for (const needed of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }))
      link(needed, directory);
  }
  for (const name of ["reflect-metadata", "temporal-polyfill", "uvu"]) link(name, root);
}

export class Project {
  /** `folder` lies under the home of `installPackages`. The named tool is installed in it, if there is one. */
  constructor(folder, toolName) {
    this.folder = folder;
    this.write("package.json", { type: "module" });
    if (toolName) symlinkSync(tool(toolName), this.path("node_modules"));
  }

  path(file) {
    return join(this.folder, file);
  }

  /** Writes text as it is, and anything else as JSON. */
  write(file, content) {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), typeof content === "string" ? content : JSON.stringify(content));
  }

  /** Copies a file or folder of program/. */
  copy(from, to) {
    cpSync(join(PROGRAM, from), this.path(to), { recursive: true });
  }

  /** The output of a command. Rejects, with all that it printed, if it fails. */
  run(command, args, env) {
    const options = { cwd: this.folder, env: { ...process.env, NO_COLOR: "1", ...env }, timeout: TIMEOUT };
    return new Promise((resolve, reject) => {
      execFile(command, args, options, (error, stdout) =>
        error ? reject(Object.assign(new Error(error.message + stdout), { stdout })) : resolve(stdout),
      );
    });
  }

  /** Runs a program of the project's tool. */
  bin(name, args, env) {
    return this.run(this.path(`node_modules/.bin/${name}`), args, env);
  }

  /**
   * Puts the model for `build` in src/, and writes main.js, which imports it from the folder `from`, runs the checks
   * and prints their report.
   */
  addProgram(build, from) {
    const [language, extension] = build.decorators === "none" ? ["javascript", "js"] : ["typescript", "ts"];
    const modules = [
      "model",
      "probe",
      build.decorators === "standard" && "standard",
      build.parameters && "parameters",
      build.metadata && "metadata",
    ].filter(Boolean);
    for (const name of modules) this.copy(`${language}/${name}.${extension}`, `src/${name}.${extension}`);
    // A module is evaluated once, so each order of import has a copy of its own.
    for (const copy of ["shelf-first", "jar-first"]) this.copy(`${language}/cycle`, `src/${copy}`);
    this.write(
      `src/index.${extension}`,
      `${modules.map((name) => `export * from "./${name}.js";`).join("\n")}
      export * as firstShelf from "./shelf-first/shelf.js";
      export * as secondJar from "./shelf-first/jar.js";
      export * as firstJar from "./jar-first/jar.js";
      export * as secondShelf from "./jar-first/shelf.js";`,
    );
    this.copy("checks", "checks");
    this.write(
      "main.js",
      `import "./checks/spy.js";
      ${build.metadata ? 'import "reflect-metadata";' : ""}
      import * as model from "./${from}/index.js";
      import { runChecks } from "./checks/run.js";
      runChecks(model, ${JSON.stringify(build)}).then((report) => console.log(JSON.stringify(report)));`,
    );
  }
}
