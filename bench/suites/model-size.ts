import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Suite } from "../suite.js";

const PROGRAM = fileURLToPath(new URL("../first-use-of-many.js", import.meta.url));
const firstUse = (classes: number) => () => execFileSync(process.execPath, [PROGRAM, String(classes)]);

export const suite: Suite = {
  title: "First use of a small document in a new process: a model of 1,300 classes ÷ one of 13",
  rows: ["1300-classes"],
  columns: ["first-read-and-write"],
  prepare: () => ({ "first-read-and-write": { timesItself: "both", subject: firstUse(1300), baseline: firstUse(13) } }),
};
