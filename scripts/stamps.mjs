// Skips a step of the build whose inputs have not changed. It imports only Node.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { root } from "./workspace.mjs";

/** A digest of the names and contents of `files`, and of the digests of earlier steps. */
export function digest(files, earlier = []) {
  const hash = createHash("sha256").update(earlier.join());
  for (const file of files) hash.update(`\0${relative(root, file)}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** Does `work` unless it last succeeded with the same `stamp` and its `outputs` are still there. */
export function step(name, stamp, outputs, work) {
  const file = join(root, ".cache/stamps", name);
  if ([file, ...outputs].every(existsSync) && readFileSync(file, "utf8") === stamp) return;
  rmSync(file, { force: true });
  work();
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, stamp);
}
