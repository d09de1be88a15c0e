import * as annotations from "@pollock/annotations";
import ts from "typescript";

export const COMPILERS = {
  "standard decorators": { experimentalDecorators: false, useDefineForClassFields: true },
  "legacy decorators": { experimentalDecorators: true, useDefineForClassFields: true },
  "legacy decorators and assigned fields": { experimentalDecorators: true, useDefineForClassFields: false },
};
export type Compiler = keyof typeof COMPILERS;

/** Compiles and runs the body of a function in which every export of the package is in scope. */
export function run(compiler: Compiler, body: string): any {
  const compilerOptions = { ...COMPILERS[compiler], target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(`function main() { ${body} }`, { compilerOptions });
  return new Function(...Object.keys(annotations), `${outputText}; return main();`)(...Object.values(annotations));
}
