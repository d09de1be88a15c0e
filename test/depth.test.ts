import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { TIERS } from "./support/engines.js";

const program = fileURLToPath(new URL("support/usual-depth.ts", import.meta.url));

for (const tier of Object.keys(TIERS)) {
  for (const id of ["none", "first", "last"]) {
    test(`a new process reads and writes a class that is linked 1,000 deep [${tier}, type id: ${id}]`, () => {
      const { stdout, stderr } = spawnSync(process.execPath, ["--import", "tsx", program, tier, id], {
        encoding: "utf8",
      });
      assert.is(stdout.trim(), "true", stdout + stderr.slice(0, 400));
    });
  }
}

test.run();
