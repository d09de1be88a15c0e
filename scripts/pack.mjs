// Writes a tarball of each package for `npm install`, into tarballs/ or the folder that is named.
import { join, resolve } from "node:path";
import { packAll } from "./tarballs.mjs";
import { root } from "./workspace.mjs";

const [folder, ...extra] = process.argv.slice(2);
if (folder?.startsWith("-") || extra.length > 0) {
  console.error("Usage: npm run tarballs [-- FOLDER]");
  process.exit(2);
}

// npm runs a script at the root, wherever the command was typed.
const destination = folder ? resolve(process.env.INIT_CWD ?? ".", folder) : join(root, "tarballs");
for (const { tarball } of packAll(destination)) console.log(tarball);
