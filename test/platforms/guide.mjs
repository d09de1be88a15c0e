// What docs/getting-started.md tells a user to type, taken from the page itself.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { root } from "../../scripts/workspace.mjs";

const PAGE = readFileSync(join(root, "docs/getting-started.md"), "utf8").replaceAll("\r\n", "\n");
const SHOWN = /^(.+); \/\/ => (.+)$/gm;

/** The code blocks between a heading and the next. */
function blocksUnder(heading) {
  const section = PAGE.split(/^#+ /m).find((each) => each.startsWith(`${heading}\n`));
  assert.ok(section, `The guide has no section "${heading}".`);
  return [...section.matchAll(/^```(\w+).*\n([^]*?)^```/gm)].map(([, language, code]) => ({ language, code }));
}

/** The block of a section that starts with the comment `// file`. */
export function snippet(heading, file) {
  const block = blocksUnder(heading).find(({ code }) => code.startsWith(`// ${file}\n`));
  assert.ok(block, `"${heading}" shows no ${file}.`);
  return block.code;
}

/** The packages that a section's `npm install` names, without their versions. */
export function packagesFor(heading) {
  const commands = blocksUnder(heading).flatMap(({ code }) => /^npm install --save-dev (.+)/m.exec(code)?.[1] ?? []);
  assert.equal(commands.length, 1, `"${heading}" should have one npm install.`);
  return commands[0].split(" ").map((name) => name.replace(/@\d+$/, ""));
}

/**
 * A section's example, as a module that exports `results`: a JSON array of the value of each `// =>` line, and last
 * whether the compiler keeps a field that has no initial value. `expected` is what the page promises for them.
 */
export function example(heading) {
  const { code } = blocksUnder(heading).find(({ language }) => language === "ts");
  const shown = [...code.matchAll(SHOWN)].map(([, , result]) => String(runInNewContext(result)));
  assert.ok(shown.length > 0, `The example under "${heading}" shows no result.`);
  return {
    source: `const shown: unknown[] = [];
${code.replace(SHOWN, "shown.push($1);")}
shown.push("note" in new (class { note?: string })());
export const results = JSON.stringify(shown.map(String));\n`,
    expected: JSON.stringify([...shown, "true"]),
  };
}

export const FIRST = example("Getting started");
