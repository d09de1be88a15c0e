// The model on Node, Bun and Deno, each running its source with no build step.
import {
  compilerOptionsOf,
  DEEP,
  LEGACY,
  METADATA,
  nameOf,
  PLAIN,
  STANDARD,
  verify,
  verifyOnNode,
} from "../builds.mjs";
import { addSources } from "./bundlers.mjs";

const node = (build) => ({
  name: nameOf("node", build),
  run(project) {
    project.addProgram(build, "src");
    return verifyOnNode(project, build);
  },
});

const nodeWithoutEval = {
  name: `${nameOf("node", PLAIN)} no-eval`,
  async run(project) {
    project.addProgram(PLAIN, "src");
    const output = await project.run(process.execPath, ["--disallow-code-generation-from-strings", "main.js"]);
    return verify(output, PLAIN, { mayGenerate: false });
  },
};

const bun = (build) => ({
  name: nameOf("bun", build),
  tool: "bun",
  async run(project) {
    addSources(project, build);
    const env = { DO_NOT_TRACK: "1", BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" };
    return verify(await project.bin("bun", ["--no-install", "main.js"], env), build);
  },
});

// The assertion library reads these. Pollock itself gets no permission.
const COLOUR_VARIABLES = "FORCE_COLOR,NODE_DISABLE_COLORS,NO_COLOR,TERM";

const deno = (build) => ({
  name: nameOf("deno", build),
  tool: "deno",
  async run(project) {
    project.addProgram(build, "src");
    const { experimentalDecorators, emitDecoratorMetadata } = compilerOptionsOf(build);
    project.write("deno.json", { compilerOptions: { experimentalDecorators, emitDecoratorMetadata } });
    const env = { DENO_NO_UPDATE_CHECK: "1", DENO_DIR: project.path(".deno") };
    // The model names its own modules with ".js", as tsc wants them.
    return verify(
      await project.bin("deno", ["run", "--sloppy-imports", `--allow-env=${COLOUR_VARIABLES}`, "main.js"], env),
      build,
    );
  },
});

const BUILDS = [STANDARD, LEGACY, METADATA, PLAIN, DEEP];

export default [node(PLAIN), node(DEEP), nodeWithoutEval, ...BUILDS.map(bun), ...BUILDS.map(deno)];
