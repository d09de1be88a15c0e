// A project as a new user makes it: from a tool's own template, with npm, and with Pollock from its tarballs.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import ts from "typescript";
import { fetched, node26 } from "../../scripts/fetch.mjs";
import { packAll } from "../../scripts/tarballs.mjs";
import { packagesFor, snippet } from "./guide.mjs";
import { Project } from "./project.mjs";

const START_TIMEOUT = 120_000;
const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: "1", NG_CLI_ANALYTICS: "false", DO_NOT_TRACK: "1", CI: "1" };
const NPM_FLAGS = ["--no-audit", "--no-fund", "--no-update-notifier", "--ignore-scripts", "--loglevel=error"];
const LINTERS = /^(eslint|oxlint|prettier)/;

let tarballs;

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export class Starter extends Project {
  /** `versions` pins every package that the project is going to install. */
  constructor(folder, versions) {
    super(folder);
    this.versions = versions;
    this.env = {
      ...NO_TELEMETRY,
      // Angular and Vitest do not run on Node 20.
      PATH: `${dirname(node26())}${delimiter}${process.env.PATH}`,
      // create-next-app would repeat the answers that it was last given on this machine.
      XDG_CONFIG_HOME: join(dirname(folder), "config"),
    };
  }

  run(command, args, env) {
    return super.run(command, args, { ...this.env, ...env });
  }

  read(file) {
    return readFileSync(this.path(file), "utf8");
  }

  /** Replaces a piece of a file, and throws if it is not there. */
  edit(file, piece, replacement) {
    const text = this.read(file);
    assert.ok(text.search(piece) >= 0, `${file} has no ${piece}.`);
    this.write(file, text.replace(piece, replacement));
  }

  /** Runs a program of the package `generator`, which makes the folder `app`, and moves into that. */
  async generate(generator, program, args) {
    await this.run(join(fetched(generator), ".bin", program), args);
    this.folder = this.path("app");
  }

  /** Installs Pollock, what the template asks for but its linters, and what a section of the guide adds. */
  async install(heading) {
    const manifest = JSON.parse(this.read("package.json"));
    const pinned = (names) =>
      Object.fromEntries(
        names
          .filter((name) => !LINTERS.test(name))
          .map((name) => [name, this.versions[name] ?? assert.fail(`No version of ${name} is pinned.`)]),
      );
    this.write("package.json", {
      ...manifest,
      dependencies: pinned(Object.keys(manifest.dependencies ?? {})),
      devDependencies: pinned([
        ...Object.keys(manifest.devDependencies ?? {}),
        ...(heading ? packagesFor(heading) : []),
      ]),
    });
    tarballs ??= packAll(this.path("tarballs"))
      .filter(({ folder }) => ["core", "annotations", "databind"].includes(folder))
      .map(({ tarball }) => tarball);
    await this.run("npm", ["install", "--prefer-offline", ...NPM_FLAGS, ...tarballs]);
  }

  /** Adds the compiler options that a section of the guide shows for `file`. */
  configure(heading, file) {
    const parse = (text) => {
      const { config, error } = ts.parseConfigFileTextToJson(file, text);
      assert.equal(error?.messageText, undefined);
      return config;
    };
    const before = existsSync(this.path(file)) ? parse(this.read(file)) : {};
    const { compilerOptions } = parse(snippet(heading, file));
    this.write(file, { ...before, compilerOptions: { ...before.compilerOptions, ...compilerOptions } });
  }

  /** Starts a server with the arguments that `argsFor` gives for a port, calls `use` with its address, and ends it. */
  async serving(program, argsFor, use) {
    const port = String(await freePort());
    const url = `http://127.0.0.1:${port}/`;
    const server = spawn(this.path(`node_modules/.bin/${program}`), argsFor(port), {
      cwd: this.folder,
      env: { ...process.env, NO_COLOR: "1", ...this.env },
    });
    const closed = once(server, "exit");
    let output = "";
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (output += chunk));
    const answers = () =>
      globalThis.fetch(url, { method: "HEAD" }).then(
        () => true,
        () => false,
      );
    try {
      const deadline = Date.now() + START_TIMEOUT;
      while (!(await answers())) {
        assert.ok(server.exitCode === null && Date.now() < deadline, `${program} did not start.`);
        await delay(200);
      }
      return await use(url);
    } catch (error) {
      throw new Error(`${error.message}\n${output}`, { cause: error });
    } finally {
      server.kill();
      await closed;
    }
  }
}
