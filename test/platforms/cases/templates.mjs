// The guide's first example in a new project of Vite, Next.js and Angular: built, served, and read in Chromium.
import assert from "node:assert/strict";
import { textAt } from "../chromium.mjs";
import { FIRST, snippet } from "../guide.mjs";
import { VERSIONS } from "../versions.mjs";

const SWC = "Vite with standard decorators";

const build = (project) => project.run("npm", ["run", "build"]);
const showsResults = async (url, selector = "#results") => assert.equal(await textAt(url, selector), FIRST.expected);
const at = (port) => ["--host", "127.0.0.1", "--port", port];

const COMPONENTS = {
  react: [
    "src/App.tsx",
    `import { results } from "./account.ts";
    export default function App() { return <pre id="results">{results}</pre>; }`,
  ],
  vue: [
    "src/App.vue",
    `<script setup lang="ts">import { results } from "./account.ts";</script>
    <template><pre id="results">{{ results }}</pre></template>`,
  ],
};

async function createVite(project, framework, heading) {
  await project.generate("create-vite@9.4.1", "create-vite", [
    "app",
    "--template",
    `${framework}-ts`,
    "--no-interactive",
  ]);
  await project.install(heading);
  project.write("src/account.ts", FIRST.source);
  project.write(...COMPONENTS[framework]);
}

async function checkVite(project) {
  await build(project);
  for (const command of ["preview", "dev"]) {
    await project.serving("vite", (port) => [command, ...at(port), "--strictPort"], showsResults);
  }
}

const vite = (framework) => [
  {
    name: `template vite ${framework} legacy`,
    versions: VERSIONS[framework],
    async run(project) {
      await createVite(project, framework);
      // The guide warns that the setting has no effect in this file.
      project.edit("tsconfig.json", /\{/, '{ "compilerOptions": { "experimentalDecorators": true },');
      await build(project);
      await project.serving(
        "vite",
        (port) => ["preview", ...at(port), "--strictPort"],
        (url) => assert.rejects(showsResults(url), { name: "SyntaxError" }),
      );

      project.configure("Vite", "tsconfig.app.json");
      await checkVite(project);
    },
  },
  {
    name: `template vite ${framework} standard`,
    versions: VERSIONS[framework],
    async run(project) {
      await createVite(project, framework, SWC);
      project.write("vite.config.ts", snippet(SWC, "vite.config.ts") + project.read("vite.config.ts"));
      project.edit("vite.config.ts", /plugins: \[/, "$&decorators, ");
      await checkVite(project);
    },
  },
];

const NEXT_PAGE = `import { results } from "./account";
import Client from "./client";
export default function Home() { return <><pre id="server">{results}</pre><Client /></>; }`;

// It shows nothing on the server, so what it shows comes from the browser's own copy of the model.
const NEXT_CLIENT = `"use client";
import { useEffect, useState } from "react";
import { results } from "./account";
export default function Client() {
  const [text, setText] = useState("");
  useEffect(() => setText(results), []);
  return text && <pre id="client">{text}</pre>;
}`;

const next = {
  name: "template next",
  versions: VERSIONS.next,
  async run(project) {
    const flags = ["--yes", "--skip-install", "--disable-git", "--use-npm", "--no-agent-feedback"];
    await project.generate("create-next-app@16.4.3", "create-next-app", ["app", ...flags]);
    await project.install();
    // The template's fonts are fetched from Google as it is built.
    project.edit(
      "app/layout.tsx",
      /import \{ Geist, Geist_Mono \} from "next\/font\/google";/,
      "const Geist = (font: { variable: string; subsets: string[] }) => font, Geist_Mono = Geist;",
    );
    project.write("app/account.ts", FIRST.source);
    project.write("app/client.tsx", NEXT_CLIENT);
    project.write("app/page.tsx", NEXT_PAGE);
    await assert.rejects(build(project), /Set "experimentalDecorators": true in tsconfig\.json/);

    project.configure("Next.js", "tsconfig.json");
    await build(project);
    await project.serving(
      "next",
      (port) => ["start", "--hostname", "127.0.0.1", "--port", port],
      async (url) => {
        await showsResults(url, "#server");
        await showsResults(url, "#client");
      },
    );
  },
};

const angular = {
  name: "template angular",
  versions: VERSIONS.angular,
  async run(project) {
    await project.generate("@angular/cli@22.3.1", "ng", ["new", "app", "--defaults", "--skip-install", "--skip-git"]);
    await project.install();
    project.write("src/app/account.ts", FIRST.source);
    project.edit("src/app/app.ts", /^/, 'import { results } from "./account";\n');
    project.edit("src/app/app.ts", /export class App \{/, "$& protected readonly results = results;");
    project.write("src/app/app.html", '<pre id="results">{{ results }}</pre><router-outlet />');
    await build(project);
    for (const configuration of ["production", "development"]) {
      await project.serving("ng", (port) => ["serve", ...at(port), "--configuration", configuration], showsResults);
    }
  },
};

export default [next, angular, ...vite("react"), ...vite("vue")];
