// `annotate` in a module that Vite's development server runs again, on a class that it does not reload.
import assert from "node:assert/strict";
import { VERSIONS } from "../versions.mjs";

const reload = {
  name: "vite hot-reload",
  versions: VERSIONS.vitest,
  async run(project) {
    project.write("package.json", { type: "module", devDependencies: { vite: "*" } });
    await project.install();
    project.copy("reload", ".");
    const [first, same, changed] = JSON.parse(await project.run("node", ["server.js"]));
    assert.deepEqual(first, { edition: 1, json: '{"cart_id":7,"lines":["easel"]}' });
    assert.deepEqual(same, { ...first, edition: 2 });
    assert.match(changed.error, /^Cart cannot be annotated after .* hot reload .* restart the program/);
  },
};

export default [reload];
