// The guide's examples under Jest, Vitest and Node's type stripping.
import assert from "node:assert/strict";
import { example, FIRST, snippet } from "../guide.mjs";
import { VERSIONS } from "../versions.mjs";

/** Writes the first example, and a test of it that takes `test` and `expect` from the module `runner`. */
function addTest(project, runner) {
  project.write("account.ts", FIRST.source);
  project.write(
    "account.test.ts",
    `import { expect, test } from "${runner}";
    import { results } from "./account";
    test("the first example", () => { expect(results).toBe(${JSON.stringify(FIRST.expected)}); });`,
  );
}

/** Both runners write the same report. */
async function passes(project, runner, args) {
  await project.bin(runner, [...args, "--outputFile=report.json"]);
  const { numPassedTests, numTotalTests } = JSON.parse(project.read("report.json"));
  assert.deepEqual({ numPassedTests, numTotalTests }, { numPassedTests: 1, numTotalTests: 1 });
}

const jest = {
  name: "guide jest",
  versions: VERSIONS.jest,
  async run(project) {
    project.write("package.json", { devDependencies: { "jest-environment-jsdom": "*" } });
    await project.install("Jest");
    project.write("jest.config.mjs", snippet("Jest", "jest.config.mjs"));
    project.configure("Jest", "tsconfig.json");
    addTest(project, "@jest/globals");
    const run = (environment) => passes(project, "jest", ["--json", "--no-cache", `--env=${environment}`]);
    await run("node");
    await run("jsdom");
    project.edit("tsconfig.json", /"compilerOptions":\{/, '$&"experimentalDecorators":true,');
    await run("node");
  },
};

const vitest = {
  name: "guide vitest",
  versions: VERSIONS.vitest,
  async run(project) {
    const swc = "Vite with standard decorators";
    project.write("package.json", { type: "module", devDependencies: { vitest: "*", vite: "*" } });
    await project.install(swc);
    addTest(project, "vitest");
    const run = () => passes(project, "vitest", ["run", "--reporter=default", "--reporter=json"]);
    project.configure("Vitest", "tsconfig.json");
    await run();

    project.write("tsconfig.json", {});
    await project.bin("vitest", ["--clearCache"]);
    await assert.rejects(run(), /SyntaxError/);
    project.write("vite.config.ts", `${snippet(swc, "vite.config.ts")}export default { plugins: [decorators] };`);
    await run();
  },
};

const stripping = {
  name: "guide node type-stripping",
  versions: {},
  async run(project) {
    await project.install();
    const run = ({ source }) => {
      project.write("main.ts", `${source}process.stdout.write(results);`);
      return project.run("node", ["main.ts"]);
    };
    await assert.rejects(run(FIRST), /SyntaxError/);
    const plain = example("Plain JavaScript");
    assert.equal(await run(plain), plain.expected);
  },
};

export default [jest, vitest, stripping];
