import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { packages } from "../scripts/workspace.mjs";

/** The names that an entry exports, as plain Node finds them from inside its package. */
function exportedNames(directory: string, load: string) {
  const script = `Promise.resolve(${load}).then((entry) => console.log(JSON.stringify(Object.keys(entry).sort())))`;
  return JSON.parse(execFileSync(process.execPath, ["--eval", script], { cwd: directory, encoding: "utf8" }));
}

for (const { name, directory, manifest } of packages()) {
  if (!existsSync(join(directory, "dist"))) {
    console.log(`Skipped: ${name} is not built. Run npm run setup.`);
    continue;
  }
  for (const [subpath, target] of Object.entries<any>(manifest.exports)) {
    if (typeof target === "string") continue;
    const entry = name + subpath.slice(1);

    test(`${entry} has declarations, and the same exports as ESM and as CommonJS`, () => {
      for (const { types } of [target.import, target.require]) assert.ok(existsSync(join(directory, types)), types);
      const names = exportedNames(directory, `import("${entry}")`);
      assert.ok(names.length);
      assert.equal(exportedNames(directory, `require("${entry}")`), names);
    });
  }
}

test.run();
