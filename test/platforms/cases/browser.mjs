// The bundled model in headless Chromium, with and without a content security policy that forbids eval.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { DEEP, LEGACY, minified, nameOf, STANDARD, verify } from "../builds.mjs";
import { printed, TIMEOUT, withPage } from "../chromium.mjs";
import { tool } from "../tools.mjs";
import { bundle } from "./bundlers.mjs";

const PAGE = `<!doctype html><meta charset="utf-8">
<script src="/page.js"></script><script type="module" src="/bundle.js"></script>`;

async function serve(project, policy) {
  project.copy("page.js", "page.js");
  const server = createServer(({ url }, response) => {
    if (url === "/")
      response.writeHead(200, { "content-type": "text/html", "content-security-policy": policy }).end(PAGE);
    else if (url === "/page.js" || url === "/bundle.js") {
      response.writeHead(200, { "content-type": "text/javascript" }).end(readFileSync(project.path(url)));
    } else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

const visit = (url) =>
  withPage(async (page) => {
    const [output] = await Promise.all([printed(page, "log"), page.goto(url, { timeout: TIMEOUT })]);
    const [violations] = await Promise.all([printed(page, "info"), page.evaluate("flushViolations()")]);
    return { output, violations: JSON.parse(violations) };
  });

const inChromium = (label, build, { mayGenerate, violations }) => ({
  name: `${nameOf("chromium", build)} ${label}`,
  async run(project) {
    await bundle(project, build);
    const server = await serve(project, `img-src 'none'; script-src 'self'${mayGenerate ? " 'unsafe-eval'" : ""}`);
    try {
      const seen = await visit(`http://127.0.0.1:${server.address().port}/`);
      const report = verify(seen.output, build, { mayGenerate });
      assert.equal(report.hasBuffer, false);
      assert.deepEqual(seen.violations, violations);
      return report;
    } finally {
      server.close();
    }
  },
});

const globalClasses = {
  name: "chromium global classes",
  async run(project) {
    project.copy("checks/globals.js", "globals.js");
    project.write("main.js", 'import { tryGlobals } from "./globals.js"; console.log(JSON.stringify(tryGlobals()));');
    await project.run(`${tool("esbuild")}/.bin/esbuild`, ["main.js", "--bundle", "--outfile=bundle.js"]);
    const server = await serve(project, "img-src 'none'");
    try {
      const { tried, faults } = JSON.parse((await visit(`http://127.0.0.1:${server.address().port}/`)).output);
      assert.deepEqual(faults, []);
      assert.ok(tried > 500, `${tried} classes were tried.`);
      return { passed: tried };
    } finally {
      server.close();
    }
  },
};

export default [
  globalClasses,
  inChromium("eval-allowed", minified(STANDARD), { mayGenerate: true, violations: [] }),
  inChromium("eval-allowed", LEGACY, { mayGenerate: true, violations: [] }),
  inChromium("eval-allowed", DEEP, { mayGenerate: true, violations: [] }),
  inChromium("no-eval", STANDARD, { mayGenerate: false, violations: ["script-src eval"] }),
  inChromium(
    "no-eval generation-off",
    { ...STANDARD, engines: ["interpreted"] },
    { mayGenerate: false, violations: [] },
  ),
];
