import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { packages, run } from "./workspace.mjs";

/**
 * Packs every built package into `destination`, and gives the packages, each with its `tarball`.
 * It takes pnpm, which turns `workspace:` ranges into versions and adds the root's licence.
 */
export function packAll(destination) {
  mkdirSync(destination, { recursive: true });
  const args = ["scripts/pnpm.mjs", "--filter", "./packages/*", "pack", "--pack-destination", destination];
  run(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"] });
  return packages().map((each) => ({
    ...each,
    tarball: join(destination, `pollock-${each.folder}-${each.manifest.version}.tgz`),
  }));
}
