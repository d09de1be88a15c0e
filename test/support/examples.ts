// The code examples of the documentation, as programs that check their own results.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const pages = [
  "README.md",
  "examples/README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith(".md") && existsSync(join(root, page)));

export interface Example {
  /** Its page and line. */
  readonly name: string;
  readonly isLegacy: boolean;
  readonly program: string;
}

/** Turns each `expression; // => result` into an assertion. The comment may stand on the next line. */
export function withChecks(code: string): string {
  const edits: { from: number; to: number; text: string }[] = [];
  const visit = (node: ts.Node): void => {
    const comment = ts.isExpressionStatement(node) && /^\s*\/\/ => (.+)/.exec(code.slice(node.end));
    if (comment) {
      const text = `$same(${node.expression.getText()}, ${comment[1]});`;
      edits.push({ from: node.getStart(), to: node.end + comment[0].length, text });
    } else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true));
  const checked = edits.reduceRight((text, edit) => text.slice(0, edit.from) + edit.text + text.slice(edit.to), code);
  if (checked.includes("// =>")) throw new Error(`A "// =>" follows no expression in:\n${code}`);
  return `${checked}
import { deepStrictEqual as $equal } from "node:assert";
function $same(actual: unknown, expected: unknown): void {
  $equal(actual, expected);
}
`;
}

export const examples: Example[] = pages.flatMap((page) => {
  const text = readFileSync(join(root, page), "utf8");
  return [...text.matchAll(/^ *```(?:ts|typescript)( legacy)?\n([^]*?)^ *```/gm)].map((match) => ({
    name: `${page}:${text.slice(0, match.index).split("\n").length}`,
    isLegacy: !!match[1],
    program: withChecks(match[2]),
  }));
});
