import { t } from "@pollock/annotations";
import { type Module, ObjectMapper } from "@pollock/databind";
import { DatesModule } from "@pollock/dates";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { manyOrders } from "../bench/generate-orders.js";
import { Order } from "../bench/models/orders.js";

/** The source of each function that reading and writing orders generates, less its serial number. */
function generatedWith(...modules: Module[]): string[] {
  const sources: string[] = [];
  const real = Function;
  globalThis.Function = new Proxy(real, {
    construct(_, args) {
      sources.push(args.at(-1).replace(/\d+$/, ""));
      return new real(...args);
    },
  });
  try {
    const mapper = new ObjectMapper().registerModules(...modules);
    mapper.writeValueAsBytes(mapper.readValue(manyOrders(2000), t.array(Order)));
  } finally {
    globalThis.Function = real;
  }
  return sources;
}

test("classes that use no module get the same code with all of them registered", () => {
  const bare = generatedWith();
  assert.ok(bare.length >= 8);
  assert.equal(generatedWith(new DatesModule(), new PolymorphismModule(), new ReferencesModule()), bare);
});

test.run();
