import { classChecks } from "./classes.js";
import { noteCalls } from "./heat.js";
import { DatesModule, MapperFeature, ObjectMapper, PolymorphismModule, ReferencesModule } from "./library.js";
import { orderChecks } from "./order.js";
import { attempts } from "./spy.js";
import { textChecks } from "./text.js";

async function runEach(checks, label, report) {
  for (const [name, check] of Object.entries(checks)) {
    try {
      await check();
      report.passed++;
    } catch (error) {
      report.failures.push(`${name} (${label}): ${error}\n${error.details ?? error.stack}`);
    }
  }
}

/**
 * Runs every check with each of `build.engines`, before and after its classes are hot, and tells what the compiler and
 * the runtime turned out to be.
 */
export async function runChecks(model, build) {
  const report = { passed: 0, failures: [], attempts: {}, coldAttempts: 0 };
  for (const engine of build.engines) {
    Object.assign(attempts, { made: 0, refused: 0 });
    const mapper = new ObjectMapper()
      .configure(MapperFeature.USE_CODE_GENERATION, engine === "generated")
      .registerModules(new DatesModule(), new PolymorphismModule(), new ReferencesModule())
      .addMixIn(model.Point, model.PointMixIn);
    const checks = {
      ...orderChecks(mapper, model),
      ...classChecks(mapper, model, build),
      ...textChecks(mapper, model, build),
    };
    const heat = noteCalls(mapper);
    await runEach(checks, `${engine}, cold`, report);
    report.coldAttempts += attempts.made + attempts.refused;
    heat();
    await runEach(checks, `${engine}, hot`, report);
    report.attempts[engine] = { ...attempts };
  }
  report.found = {
    decorators: model.decorators,
    defineFields: Object.hasOwn(new model.Loose(), "bare"),
    minified: model.North.name.length < 3,
  };
  report.hasBuffer = "Buffer" in globalThis;
  return report;
}
