// Gzip finds repeats only within 32 KB, and the order of first import scatters the files that are alike.
import { dirname, join } from "node:path";
import { filesUnder } from "./workspace.mjs";

/** The starts of paths in databind, in an order that was found to pack well. A file still comes after those that it imports. */
const ORDER = [
  "stream/scanner",
  "stream/window",
  "read/other-shape",
  "engine/",
  "model/",
  "write/scalars",
  "read/scalars/",
  "write/root",
  "write/plan",
  "write/",
  "read/containers/",
  "read/objects/layout",
  "read/objects/",
  "read/factories",
  "tables/read",
  "tables/write",
  "stream/",
  "read/",
  "generate/read",
  "generate/write",
  "writer",
  "reader",
];

/** A Rollup plugin that lays out databind's files in that order. None has an effect that depends on the order. */
export function orderFiles() {
  return {
    name: "order-files",
    transform(code, id) {
      // The entry point imports this file first. Imports in the entry point itself would stay in the output.
      if (!/packages[\\/]databind[\\/]src[\\/]decimal-module\.ts$/.test(id)) return null;
      const folder = dirname(id);
      const files = filesUnder(folder);
      const ordered = new Set(ORDER.flatMap((start) => files.filter((file) => file.startsWith(start))));
      return [...ordered].map((file) => `import ${JSON.stringify(join(folder, file))};`).join("") + code;
    },
  };
}
