import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { examples, pages, root, withChecks } from "./support/examples.js";

const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
const read = (page: string) => readFileSync(join(root, page), "utf8");

for (const isLegacy of [false, true]) {
  const chosen = examples.filter((example) => example.isLegacy === isLegacy);
  const kind = isLegacy ? "legacy" : "standard";
  const folder = join(root, ".cache/docs", kind);
  const files = chosen.map(({ name }) => name.replace(/\W+/g, "-"));
  if (!chosen.length) continue;

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  chosen.forEach(({ program }, index) => writeFileSync(join(folder, `${files[index]}.ts`), program));
  const tsconfig = join(folder, "tsconfig.json");
  const options = {
    extends: "../../../tsconfig.json",
    compilerOptions: { experimentalDecorators: isLegacy, importHelpers: false },
  };
  writeFileSync(tsconfig, JSON.stringify({ ...options, include: [".", "../../../packages/*/src"], exclude: [] }));
  writeFileSync(
    join(folder, "run.mjs"),
    `for (const file of ${JSON.stringify(files)}) {
      await import("./" + file + ".ts").then(() => console.log("\\nRan " + file + "."), (error) => console.error(file, error));
    }`,
  );

  test(`the examples with ${kind} decorators compile`, () => {
    const { stdout, status } = node("node_modules/typescript/bin/tsc", "-p", tsconfig);
    assert.is(status, 0, stdout);
  });

  let result: ReturnType<typeof node> | undefined;
  chosen.forEach(({ name }, index) => {
    test(`the example at ${name} runs, and gives the results that it shows`, () => {
      result ??= node("node_modules/tsx/dist/cli.mjs", "--tsconfig", tsconfig, join(folder, "run.mjs"));
      const own = result.stderr.slice(Math.max(result.stderr.indexOf(`${files[index]} `), 0));
      assert.ok(result.stdout.includes(`\nRan ${files[index]}.\n`), own.slice(0, 1500));
    });
  });
}

test("a shown result becomes an assertion", () => {
  assert.match(withChecks("f(\n1,\n); // => [2]\ng();\n// => 'a'\n"), "$same(f(\n1,\n), [2]);\n$same(g(), 'a');");
  assert.throws(() => withChecks("const a = 1; // => 1\n"), /follows no expression/);
});

const anchorsOf = (page: string) =>
  [...read(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link within the documentation leads to a file and a heading", () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  assert.equal(broken, []);
});

test("the README's table has every page", () => {
  assert.equal(
    pages.filter((page) => page.startsWith("docs/") && !read("README.md").includes(`(${page})`)),
    [],
  );
});

test("the references name every annotation and feature", async () => {
  const annotations = Object.keys(await import("@pollock/annotations")).filter((name) => name.startsWith("Json"));
  const { SerializationFeature, DeserializationFeature, MapperFeature } = await import("@pollock/databind");
  const features = Object.keys({ ...SerializationFeature, ...DeserializationFeature, ...MapperFeature });
  assert.equal(
    annotations.filter((name) => !new RegExp(`@${name}\\b`).test(read("docs/annotations.md"))),
    [],
  );
  assert.equal(
    features.filter((name) => !read("docs/features.md").includes(`\`${name}\``)),
    [],
  );
});

test.run();
