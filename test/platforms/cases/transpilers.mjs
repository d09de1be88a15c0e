// The model under SWC and Babel, which have settings of their own.
import { createRequire } from "node:module";
import { filesUnder } from "../../../scripts/workspace.mjs";
import { LEGACY, METADATA, minified, nameOf, STANDARD, verifyOnNode, withBothFields } from "../builds.mjs";

// Under "2023-11", the helper that SWC emits throws a ReferenceError on any access to a decorated #private field.
const swcrcOf = (build) => ({
  jsc: {
    target: "es2022",
    parser: { syntax: "typescript", decorators: true },
    transform: {
      ...(build.decorators === "standard" ? { decoratorVersion: "2022-03" } : { legacyDecorator: true }),
      ...(build.metadata && { decoratorMetadata: true }),
      useDefineForClassFields: build.defineFields,
    },
    ...(build.minified && { minify: { compress: true, mangle: true } }),
  },
  minify: build.minified,
});

const swc = (build) => ({
  name: nameOf("swc", build),
  tool: "swc",
  async run(project) {
    project.addProgram(build, "out");
    project.write(".swcrc", swcrcOf(build));
    const { transformFile } = createRequire(project.path("main.js"))("@swc/core");
    for (const file of filesUnder(project.path("src"))) {
      const { code } = await transformFile(project.path(`src/${file}`), { cwd: project.folder });
      project.write(`out/${file.replace(/\.ts$/, ".js")}`, code);
    }
    return verifyOnNode(project, build);
  },
});

function babelConfigOf(tool, build) {
  const isLegacy = build.decorators === "legacy";
  const plugins = [
    build.metadata && "babel-plugin-transform-typescript-metadata",
    ["@babel/plugin-transform-typescript", tool === "babel-7" ? { allowDeclareFields: build.defineFields } : {}],
    ["@babel/plugin-proposal-decorators", { version: isLegacy ? "legacy" : "2023-11" }],
    isLegacy && "@babel/plugin-transform-class-properties",
  ];
  return { plugins: plugins.filter(Boolean) };
}

const babel = (tool, build) => ({
  name: nameOf(tool, build),
  tool,
  async run(project) {
    // Babel has parameter decorators only through the metadata plugin, which records a bigint as a Number.
    const supported = { ...build, parameters: build.metadata, recordsBigInt: false };
    project.addProgram(supported, "out");
    project.write("babel.config.json", babelConfigOf(tool, build));
    const node = tool === "babel-8" ? project.path("node_modules/.bin/node") : process.execPath;
    await project.run(node, ["node_modules/.bin/babel", "src", "--extensions", ".ts", "--out-dir", "out"]);
    return verifyOnNode(project, supported);
  },
});

const KINDS = [STANDARD, LEGACY, METADATA];

export default [
  ...[...withBothFields(...KINDS), ...KINDS.map(minified)].map(swc),
  ...withBothFields(...KINDS).map((build) => babel("babel-7", build)),
  // Babel 8 always defines fields.
  ...KINDS.map((build) => babel("babel-8", build)),
];
