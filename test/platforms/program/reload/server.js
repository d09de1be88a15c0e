// Loads mapping.js, then edits it twice under Vite's watcher, and prints what each load gave.
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { createServer } from "vite";

const vite = await createServer({ logLevel: "silent", server: { middlewareMode: true, ws: false } });

const load = () =>
  vite.ssrLoadModule("/mapping.js").then(
    ({ edition, json }) => ({ edition, json }),
    (error) => ({ error: error.message }),
  );

async function edit(piece, replacement) {
  const module = await vite.moduleGraph.getModuleByUrl("/mapping.js", true);
  const text = readFileSync("mapping.js", "utf8").replace(piece, replacement);
  const changed = once(vite.watcher, "change");
  // The watcher misses a change that comes before it is ready, or close on the last one.
  do writeFileSync("mapping.js", text);
  while (!(await Promise.race([changed, delay(500)])));
  while (module.ssrModule) await delay(10);
  return load();
}

const loads = [await load(), await edit("edition = 1", "edition = 2"), await edit("cart_id", "key")];
await vite.close();
console.log(JSON.stringify(loads));
