// Runs every *.fuzz.test.ts with fresh seeds, round after round, until the time is up or one of them finds a fault.
import { randomInt } from "node:crypto";
import { runSuite } from "./test/uvu.mjs";
import { filesUnder, root } from "./workspace.mjs";

/** How many times the cases of an ordinary test run each property gets for one seed. */
const SCALE = 5;

const [seconds = 60, ...extra] = process.argv.slice(2).map(Number);
if (!(seconds > 0) || extra.length > 0) {
  console.error("Usage: npm run fuzz [-- SECONDS]");
  process.exit(2);
}

const isFuzzTest = (file) => file.endsWith(".fuzz.test.ts") && !file.startsWith(".");
const files = filesUnder(root).filter(isFuzzTest);
if (files.length === 0) {
  console.error("There is no *.fuzz.test.ts file.");
  process.exit(1);
}

const deadline = Date.now() + seconds * 1000;
let runs = 0;
// Every file runs once, however short the time.
for (; runs < files.length || Date.now() < deadline; runs++) {
  const file = files[runs % files.length];
  const seed = randomInt(2 ** 31);
  Object.assign(process.env, { POLLOCK_FUZZ_SEED: seed, POLLOCK_FUZZ_SCALE: SCALE });
  const { failed, notes, output } = await runSuite(file);
  console.log(`${failed ? "FAIL" : "ok  "} ${file} (seed ${seed})`);
  if (failed) {
    console.log([output.trimEnd(), ...notes].join("\n"));
    console.log(
      `\nTo replay it:\n  POLLOCK_FUZZ_SEED=${seed} POLLOCK_FUZZ_SCALE=${SCALE} node scripts/test.mjs ${file}`,
    );
    process.exit(1);
  }
}
console.log(`\nNothing found in ${runs} runs of ${files.length} files.`);
