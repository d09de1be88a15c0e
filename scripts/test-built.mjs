// Runs the twins and the tests of the packages on what is shipped, since the build shortens names.
import { join } from "node:path";
import { filesUnder, root, run } from "./workspace.mjs";

const FOLDERS = ["conformance", "packages/core/test", "packages/databind/test", "packages/schema/test"];

// The property tests take most of the time, and some reach into the engine.
const files = FOLDERS.flatMap((folder) => filesUnder(join(root, folder)).map((file) => `${folder}/${file}`)).filter(
  (file) => file.endsWith(".test.ts") && !/fuzz|matrix/.test(file),
);
const env = { ...process.env, TSX_TSCONFIG_PATH: join(root, "scripts/test/tsconfig.built.json") };
run(process.execPath, ["scripts/test.mjs", ...files], { env });
