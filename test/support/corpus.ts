import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

// Searched for, since the benchmark runs a compiled copy of this file from another folder.
function repositoryRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "pnpm-workspace.yaml")) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

/**
 * The path of a file or folder of the public data, which is in `POLLOCK_CORPUS` or else `../shared/data`.
 * If it is absent, prints that it was skipped and returns undefined.
 */
export function corpusPath(name: string): string | undefined {
  const path = resolve(repositoryRoot(), process.env.POLLOCK_CORPUS || "../shared/data", name);
  if (existsSync(path)) return path;
  console.log(`Skipped: ${path} is absent. Set POLLOCK_CORPUS to the folder that holds ${name}.`);
  return undefined;
}
