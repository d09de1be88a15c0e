// Builds the package in the working directory. Each of its exports `./dist/NAME.js` comes from `src/NAME.ts`.
import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import typescript from "@rollup/plugin-typescript";
import { dts } from "rollup-plugin-dts";
import { readJson, root } from "./scripts/workspace.mjs";

const manifest = readJson("package.json");
const tsconfig = join(root, "tsconfig.base.json");

const entries = Object.values(manifest.exports).flatMap(
  (target) => target.import?.default.match(/^\.\/dist\/(.+)\.js$/)[1] ?? [],
);
const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

const shared = {
  input: Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
  external: (id) => id.startsWith("node:") || dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
  onwarn(warning, warn) {
    if (["CIRCULAR_DEPENDENCY", "UNRESOLVED_IMPORT"].includes(warning.code)) throw new Error(warning.message);
    warn(warning);
  },
};

// Entries share chunks, so that a class that two of them reach exists once.
const output = (format, extension) => ({
  dir: "dist",
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared-[hash].${extension}`,
  generatedCode: "es2015",
  minifyInternalExports: false,
  hoistTransitiveImports: false,
});

export default [
  {
    ...shared,
    output: [output("es", "js"), output("cjs", "cjs")],
    plugins: [
      { name: "clean", buildStart: () => rmSync("dist", { recursive: true, force: true }) },
      typescript({
        tsconfig,
        include: ["src/**/*.ts"],
        filterRoot: resolve("."),
        compilerOptions: { rootDir: resolve("src"), outDir: resolve("dist"), noEmitOnError: true },
      }),
    ],
  },
  {
    ...shared,
    output: [output("es", "d.ts"), output("es", "d.cts")],
    plugins: [dts({ tsconfig })],
    // Types may refer to each other: such a cycle does not exist at run time.
    onwarn: (warning, warn) => warning.code === "CIRCULAR_DEPENDENCY" || shared.onwarn(warning, warn),
  },
];
