import { JsonType, t } from "@pollock/annotations";
import type { CodecRequest, Module } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { ESLint } from "eslint";
import { test } from "uvu";
import { root } from "../../../test/support/examples.js";
import { eachEngine, same } from "./support.js";

test("the linter keeps the modules to the public entry points", async () => {
  const linter = new ESLint({ cwd: root });
  const allowed = ["@pollock/core", "@pollock/databind", "./module.js"];
  const refused = [
    "@pollock/core/internal",
    "@pollock/annotations/internal",
    "@pollock/databind/src/api.js",
    "../../databind/src/api.js",
  ];
  const paths = [...allowed, ...refused];
  for (const name of ["polymorphism", "references", "schema"]) {
    const source = paths.map((path) => `export * from "${path}";`).join("\n");
    const [{ messages }] = await linter.lintText(source, { filePath: `packages/${name}/src/index.ts` });
    same(
      messages.map(({ ruleId, line }) => [ruleId, paths[line - 1]]),
      refused.map((path) => ["no-restricted-imports", path]),
    );
  }
});

eachEngine(test, "a class that uses neither module keeps its own codecs, with no wrapper", (newMapper) => {
  class Plain {
    name = "a";
    @JsonType(() => t.array(Plain)) others: Plain[] = [];
  }
  const seen: Record<number, Set<unknown>> = { 1000: new Set(), 1: new Set() };
  const spy: Module = {
    name: "spy",
    setupModule(context) {
      for (const priority of [1000, 1]) {
        const note = <Codec>(request: CodecRequest<Codec>) => {
          const codec = request.next();
          seen[priority].add(codec);
          return codec;
        };
        context.addSerializerFactory(note, { priority });
        context.addDeserializerFactory(note, { priority });
      }
    },
  };
  const mapper = newMapper().registerModules(spy, new PolymorphismModule(), new ReferencesModule());
  const json = '{"name":"a","others":[{"name":"b","others":[]}]}';
  same(mapper.writeValueAsString(mapper.readValue(json, Plain)), json);
  same([seen[1].size > 3, [...seen[1000]].filter((codec) => !seen[1].has(codec))], [true, []]);
});

test.run();
