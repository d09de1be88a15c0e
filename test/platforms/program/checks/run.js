import { classChecks } from "./classes.js";
import { DatesModule, MapperFeature, ObjectMapper, PolymorphismModule, ReferencesModule } from "./library.js";
import { orderChecks } from "./order.js";
import { attempts } from "./spy.js";
import { textChecks } from "./text.js";

/** Runs every check with each of `build.engines`, and tells what the compiler and the runtime turned out to be. */
export async function runChecks(model, build) {
  const report = { passed: 0, failures: [], attempts: {} };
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
    for (const [name, check] of Object.entries(checks)) {
      try {
        await check();
        report.passed++;
      } catch (error) {
        report.failures.push(`${name} (${engine}): ${error}\n${error.details ?? error.stack}`);
      }
    }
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
