import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import ts from "typescript";

/**
 * Imports a file of this folder as a Nest project compiles it: with legacy decorators and their metadata, which the
 * tests' own loader cannot emit.
 */
export async function load<Exports>(name: string): Promise<Exports> {
  const source = new URL(`${name}.ts`, import.meta.url);
  const compilerOptions = {
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ES2022,
  };
  const { outputText } = ts.transpileModule(readFileSync(source, "utf8"), { compilerOptions });
  const folder = new URL("../../../../.cache/nestjs/", import.meta.url);
  const compiled = new URL(`${name}.${process.pid}.mts`, folder);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    compiled,
    outputText.replace(/from "(\.[^"]+)\.js"/g, (_all, path) => `from "${new URL(`${path}.ts`, source)}"`),
  );
  return import(compiled.href).finally(() => rmSync(compiled));
}
