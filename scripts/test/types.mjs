import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, tsc } from "../workspace.mjs";
import { runNode } from "./process.mjs";

async function compile(kind, files) {
  const project = join(root, ".cache", `tsconfig.${kind}.${process.pid}.json`);
  const config = {
    extends: "../tsconfig.json",
    compilerOptions: { experimentalDecorators: kind === "legacy" },
    files: files.map((file) => `../${file}`),
  };
  mkdirSync(join(root, ".cache"), { recursive: true });
  writeFileSync(project, JSON.stringify(config));
  const { output, fault } = await runNode([tsc, "--project", project, "--pretty", "false"]);
  rmSync(project);

  // An error in none of the files is in something that they import, and so fails them all.
  const failed = fault ? files.filter((file) => output.includes(`${file}(`)).length || files.length : 0;
  const notes = fault ? [`The compiler ${fault}.`] : [];
  return { name: `type tests, ${kind} decorators`, passed: files.length - failed, failed, notes, output };
}

/**
 * Jobs that compile type tests under each kind of decorator; a file passes if it compiles.
 * A `*.standard.types.ts` or `*.legacy.types.ts` file is compiled under that kind alone.
 */
export function checkTypes(files) {
  return ["standard", "legacy"].flatMap((kind) => {
    const chosen = files.filter((file) => (file.match(/\.(standard|legacy)\.types\.ts$/)?.[1] ?? kind) === kind);
    return chosen.length ? [() => compile(kind, chosen)] : [];
  });
}
