// Builds the package in the working directory. Each of its exports `./dist/NAME.js` comes from `src/NAME.ts`.
// At the root it builds @pollock/all, from the sources of every package at once.
import { rmSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import typescript from "@rollup/plugin-typescript";
import { dts } from "rollup-plugin-dts";
import { orderFiles } from "./scripts/order-files.mjs";
import { shortenNames } from "./scripts/shorten-names.mjs";
import { squeezeTemplates } from "./scripts/squeeze-templates.mjs";
import { entriesOf, readJson, root } from "./scripts/workspace.mjs";

const manifest = readJson("package.json");
const isRoot = manifest.name === readJson(join(root, "package.json")).name;
const sources = isRoot ? "packages" : "src";
const tsconfig = join(root, isRoot ? "tsconfig.packages.json" : "tsconfig.base.json");

function sourceOf(entry) {
  if (!isRoot) return `src/${entry}.ts`;
  const [folder, subpath = "index"] = entry.split("/");
  return `packages/${folder}/src/${subpath}.ts`;
}

const entries = entriesOf(manifest).map(({ esm }) => posix.relative("dist", esm.default).replace(/\.js$/, ""));
const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

const shared = {
  input: Object.fromEntries(entries.map((name) => [name, sourceOf(name)])),
  external: (id) => id.startsWith("node:") || dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
  onwarn(warning, warn) {
    if (["CIRCULAR_DEPENDENCY", "UNRESOLVED_IMPORT"].includes(warning.code)) throw new Error(warning.message);
    warn(warning);
  },
};

/**
 * A bundler drops an unused file whole, but of a file that is used only what it can prove to have no effect. So the
 * errors lie apart, and a program that imports one class of them gets no mapper with it.
 */
function chunkOf(id) {
  const [, name, file] = /packages\/(annotations|core|databind)\/src\/(.+)\.ts$/.exec(id.replaceAll("\\", "/")) ?? [];
  if (!name || file === "index" || file === "internal") return undefined;
  return file === "errors" ? `${name}-errors` : `${name}-main`;
}

// Entries share chunks, so that a class that two of them reach exists once.
const output = (format, extension) => ({
  dir: "dist",
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name]-[hash].${extension}`,
  manualChunks: extension.endsWith("js") ? chunkOf : undefined,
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
        include: [isRoot ? "packages/*/src/**/*.ts" : "src/**/*.ts"],
        filterRoot: resolve("."),
        compilerOptions: {
          module: "NodeNext",
          rootDir: resolve(sources),
          outDir: resolve("dist"),
          noEmit: false,
          noEmitOnError: true,
          // The sources rely on no field that is only declared, and the declarations would be in every user's bundle.
          useDefineForClassFields: false,
        },
      }),
      squeezeTemplates(),
      shortenNames(),
      orderFiles(),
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
