// Bundles the README's first program for a browser, and prints its size. `--files` adds the share of each source file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { entriesOf, packages, root } from "./workspace.mjs";

const KB = 1000;
const TARGET = 35 * KB;
/** The check fails above this. Lower it whenever the bundle shrinks, until it is the target. */
const CEILING = 74 * KB;

const args = process.argv.slice(2);
if (args.some((arg) => arg !== "--files")) {
  console.error("Usage: npm run size [-- --files]");
  process.exit(2);
}

const [, program] = /^```ts\r?\n([^]*?)^```/m.exec(readFileSync(join(root, "README.md"), "utf8")) ?? [];
if (!program) throw new Error("README.md has no ts example.");

/** Bundles the program, with each entry point taken from the file that `fileOf` gives for its built one. */
async function bundle(fileOf) {
  const alias = packages().flatMap(({ directory, manifest }) =>
    entriesOf(manifest).map(({ specifier, esm }) => [specifier, join(directory, fileOf(esm.default))]),
  );
  const { outputFiles, metafile } = await build({
    stdin: { contents: program, loader: "ts", sourcefile: "README.md", resolveDir: root },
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
  const { code, inputs } = await bundle((file) => file.replace(/^\.\/dist\/(.+)\.js$/, "src/$1.ts"));
  const rows = Object.entries(inputs).map(([file, { bytesInOutput }]) => ({ file, bytes: bytesInOutput }));
  console.log(`Minified bytes by file, of ${code.length} when bundled from the sources:`);
  for (const { file, bytes } of rows.sort((a, b) => b.bytes - a.bytes)) {
    if (bytes) console.log(`${String(bytes).padStart(7)}  ${file}`);
  }
  console.log();
}

const { code } = await bundle((file) => file);
const size = gzipSync(code, { level: 9 }).length;
console.log(`The README's first program is ${kb(size)} minified and gzipped (${kb(code.length)} before gzip).`);
console.log(`The target of ${kb(TARGET)} is ${size <= TARGET ? "met" : `NOT met: it is ${kb(size - TARGET)} over`}.`);
console.log(
  `It is ${size <= CEILING ? "within" : "ABOVE"} the ceiling of ${kb(CEILING)}, past which this check fails.`,
);
if (size > CEILING) process.exitCode = 1;
