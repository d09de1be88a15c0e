// The ways in which the model can be compiled, and what the report of each must say.
import assert from "node:assert/strict";

/** A way to compile and run the model. `decorators` is "standard", "legacy" or "none". */
export const buildOf = (decorators, others) => ({
  decorators,
  defineFields: true,
  parameters: decorators === "legacy",
  metadata: false,
  recordsBigInt: true,
  minified: false,
  deep: false,
  engines: ["interpreted", "generated"],
  ...others,
});

export const STANDARD = buildOf("standard");
export const LEGACY = buildOf("legacy");
export const METADATA = buildOf("legacy", { metadata: true });
export const PLAIN = buildOf("none");

// The size of the stack is the runtime's own, so one build for each runtime fills it.
export const DEEP = buildOf("none", { deep: true });

const assigned = (build) => ({ ...build, defineFields: false });
export const minified = (build) => ({ ...build, minified: true });

/** Each build with `useDefineForClassFields` on, and off. */
export const withBothFields = (...builds) => builds.flatMap((build) => [build, assigned(build)]);

export const nameOf = (toolchain, build) =>
  [
    toolchain,
    build.decorators === "none" ? "annotate" : build.decorators,
    build.metadata && "metadata",
    !build.defineFields && "assigned-fields",
    build.minified && "minified",
    build.deep && "deep",
  ]
    .filter(Boolean)
    .join(" ");

/** The settings of a tsconfig.json that make this build. */
export const compilerOptionsOf = (build) => ({
  target: "ES2022",
  useDefineForClassFields: build.defineFields,
  ...(build.decorators === "legacy" && { experimentalDecorators: true }),
  ...(build.metadata && { emitDecoratorMetadata: true }),
});

/** Throws unless every check passed, on a model that was compiled as `build` says. Returns the report. */
export function verify(output, build, { mayGenerate = true } = {}) {
  const report = JSON.parse(output);
  const { decorators, defineFields, minified } = build;
  assert.deepEqual(report.found, { decorators, defineFields, minified });
  if (report.failures.length) throw new Error(report.failures.join("\n\n"));
  assert.ok(report.passed > 0, "No check ran.");

  assert.equal(report.coldAttempts, 0, "Code was generated before any class was hot.");
  const { interpreted, generated } = report.attempts;
  assert.deepEqual(interpreted, { made: 0, refused: 0 });
  if (build.engines.includes("generated")) {
    const outcome = { made: generated.made > 0, refused: generated.refused };
    assert.deepEqual(outcome, { made: mayGenerate, refused: mayGenerate ? 0 : 1 });
  }
  return report;
}

/** Runs a project's compiled program on this Node, and verifies its report. */
export const verifyOnNode = async (project, build, file = "main.js") =>
  verify(await project.run(process.execPath, [file]), build);
