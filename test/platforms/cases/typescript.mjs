// The model and the built declarations under each TypeScript.
import { packages } from "../../../scripts/workspace.mjs";
import { compilerOptionsOf, LEGACY, METADATA, nameOf, STANDARD, verifyOnNode, withBothFields } from "../builds.mjs";

const VERSIONS = ["typescript-5.2", "typescript-6", "typescript-7"];
const BASE = { module: "NodeNext", strict: true, types: [] };

async function compile(project, build, options) {
  project.addProgram(build, "out");
  const compilerOptions = {
    ...BASE,
    ...compilerOptionsOf(build),
    skipLibCheck: true,
    rootDir: "src",
    outDir: "out",
    ...options,
  };
  project.write("tsconfig.json", { compilerOptions, include: ["src"] });
  await project.bin("tsc", []);
}

const model = (tool, build) => ({
  name: nameOf(tool, build),
  tool,
  async run(project) {
    await compile(project, build);
    return verifyOnNode(project, build);
  },
});

const typing = (tool, build) => ({
  name: `${nameOf(tool, build)} typing`,
  tool,
  async run(project) {
    project.copy("typescript/typing.ts", "src/typing.ts");
    await compile(project, build, { noEmit: true });
  },
});

const entries = packages().flatMap(({ name, manifest }) =>
  Object.keys(manifest.exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => name + subpath.slice(1)),
);

const declarations = (tool) => ({
  name: `${tool} declarations`,
  tool,
  async run(project) {
    // Nest's own declarations are ESM alone, and need Node's and a newer TypeScript.
    const checked = entries.filter((entry) => entry !== "@pollock/nestjs");
    const imports = checked.map((entry, index) => `export * as entry${index} from "${entry}";`).join("\n");
    const files = ["imported.mts", "required.cts"];
    for (const file of files) project.write(file, imports);
    project.write("tsconfig.json", {
      compilerOptions: { ...BASE, target: "ES2022", skipLibCheck: false, noEmit: true },
      files,
    });
    await project.bin("tsc", []);
  },
});

const requiredModel = (build) => ({
  name: `${nameOf("typescript-6", build)} commonjs-model esm-mapper`,
  tool: "typescript-6",
  async run(project) {
    for (const folder of ["src", "out"]) project.write(`${folder}/package.json`, { type: "commonjs" });
    await compile(project, build);
    return verifyOnNode(project, build);
  },
});

const requiredMapper = (build) => ({
  name: `${nameOf("typescript-6", build)} esm-model commonjs-mapper`,
  tool: "typescript-6",
  async run(project) {
    await compile(project, build);
    project.copy("checks/library-required.js", "checks/library.js");
    return verifyOnNode(project, build);
  },
});

export default [
  ...VERSIONS.flatMap((tool) => [
    ...withBothFields(STANDARD, LEGACY, METADATA).map((build) => model(tool, build)),
    ...[STANDARD, LEGACY].map((build) => typing(tool, build)),
    declarations(tool),
  ]),
  ...[STANDARD, METADATA].flatMap((build) => [requiredModel(build), requiredMapper(build)]),
];
