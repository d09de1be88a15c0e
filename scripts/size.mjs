// Bundles the README's first program and some smaller ones for a browser, and holds each to its ceiling.
// `--files` adds the share of each source file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { entriesOf, packages, root } from "./workspace.mjs";

const KB = 1000;
const CEILING = 80 * KB;
const CEILING_OF_PARTS = 5 * KB;

const args = process.argv.slice(2);
if (args.some((arg) => arg !== "--files")) {
  console.error("Usage: npm run size [-- --files]");
  process.exit(2);
}

const [, program] = /^```ts\r?\n([^]*?)^```/m.exec(readFileSync(join(root, "README.md"), "utf8")) ?? [];
if (!program) throw new Error("README.md has no ts example.");

/** Bundles a program, with each entry point taken from the file that `fileOf` gives for its built one. */
async function bundle(contents, fileOf = (file) => file) {
  const alias = packages().flatMap(({ directory, manifest }) =>
    entriesOf(manifest).map(({ specifier, esm }) => [specifier, join(directory, fileOf(esm.default))]),
  );
  const { outputFiles, metafile } = await build({
    stdin: { contents, loader: "ts", sourcefile: "README.md", resolveDir: root },
    absWorkingDir: root,
    alias: Object.fromEntries(alias),
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].contents, inputs: Object.values(metafile.outputs)[0].inputs };
}

const kb = (bytes) => `${(bytes / KB).toFixed(1)} KB`;

if (args.includes("--files")) {
  const { code, inputs } = await bundle(program, (file) => file.replace(/^\.\/dist\/(.+)\.js$/, "src/$1.ts"));
  const rows = Object.entries(inputs).map(([file, { bytesInOutput }]) => ({ file, bytes: bytesInOutput }));
  console.log(`Minified bytes by file, of ${code.length} when bundled from the sources:`);
  for (const { file, bytes } of rows.sort((a, b) => b.bytes - a.bytes)) {
    if (bytes) console.log(`${String(bytes).padStart(7)}  ${file}`);
  }
  console.log();
}

const programs = [
  ["The README's first program", program, CEILING],
  ["Every annotation", 'export * from "@pollock/annotations";', CEILING_OF_PARTS],
  ["An error class of databind", 'export { MismatchedInputError } from "@pollock/databind";', CEILING_OF_PARTS],
  ["An error class of core", 'export { JsonParseError } from "@pollock/core";', CEILING_OF_PARTS],
];
for (const [name, contents, ceiling] of programs) {
  const size = gzipSync((await bundle(contents)).code, { level: 9 }).length;
  console.log(
    `${name}: ${kb(size)} minified and gzipped, ${size < ceiling ? "under" : "ABOVE"} its ceiling of ${kb(ceiling)}.`,
  );
  if (size >= ceiling) process.exitCode = 1;
}
