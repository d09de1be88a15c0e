// Compiles the benchmark with tsc and runs it on plain Node. How a compiler lowers decorated fields decides what
// constructing an instance costs, so the figures name their compiler, and no loader stands between.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { node26 } from "./fetch.mjs";
import { root, run, toStderr, tsc } from "./workspace.mjs";

const args = process.argv.slice(2);
const decorators = args.includes("--legacy-decorators") ? ["--experimentalDecorators"] : [];
const node = args.includes("--node26") ? node26() : process.execPath;

rmSync(join(root, "bench/dist"), { recursive: true, force: true });
run(process.execPath, [tsc, "--project", "bench", ...decorators], toStderr);
const program = args[0] === "large" ? ["large.js", ...args.slice(1)] : ["main.js", ...args];
run(node, [...process.execArgv, `bench/dist/bench/${program[0]}`, ...program.slice(1)]);
