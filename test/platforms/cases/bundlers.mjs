// The model under esbuild, tsx and Vite, which take their settings from tsconfig.json.
import {
  compilerOptionsOf,
  LEGACY,
  METADATA,
  minified,
  nameOf,
  PLAIN,
  STANDARD,
  verify,
  verifyOnNode,
  withBothFields,
} from "../builds.mjs";
import { snippet } from "../guide.mjs";
import { tool } from "../tools.mjs";

export function addSources(project, build) {
  project.addProgram(build, "src");
  project.write("tsconfig.json", { compilerOptions: compilerOptionsOf(build) });
}

/** Bundles the model, the checks and Pollock for a browser, as bundle.js. */
export function bundle(project, build) {
  addSources(project, build);
  const flags = ["--bundle", "--format=esm", "--target=es2022", "--outfile=bundle.js", `--minify=${build.minified}`];
  return project.run(`${tool("esbuild")}/.bin/esbuild`, ["main.js", ...flags]);
}

const esbuild = (build) => ({
  name: nameOf("esbuild", build),
  async run(project) {
    await bundle(project, build);
    return verifyOnNode(project, build, "bundle.js");
  },
});

const tsx = (build) => ({
  name: nameOf("tsx", build),
  tool: "tsx",
  async run(project) {
    addSources(project, build);
    return verify(await project.bin("tsx", ["main.js"]), build);
  },
});

const vite = (build) => ({
  name: nameOf("vite", build),
  tool: "vite",
  async run(project) {
    addSources(project, build);
    project.write(
      "vite.config.js",
      `${snippet("Vite with standard decorators", "vite.config.ts")}
      export default {
        plugins: [${build.decorators === "standard" ? "decorators" : ""}],
        build: { rolldownOptions: { input: "main.js", output: { entryFileNames: "bundle.js" } } },
      };`,
    );
    await project.bin("vite", ["build"]);
    return verifyOnNode(project, build, "dist/bundle.js");
  },
});

export default [
  ...[...withBothFields(STANDARD, LEGACY), ...[STANDARD, LEGACY, PLAIN].map(minified)].map(esbuild),
  ...[STANDARD, LEGACY].map(tsx),
  ...[STANDARD, LEGACY, METADATA].map(minified).map(vite),
];
