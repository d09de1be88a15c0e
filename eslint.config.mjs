import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import { filesUnder, packages } from "./scripts/workspace.mjs";

const FOUNDATION = ["core", "annotations", "databind"];
const NODE_GLOBALS = [
  "Buffer",
  "URL",
  "TextDecoder",
  "TextEncoder",
  "console",
  "process",
  "setTimeout",
  "clearTimeout",
];

/** How many `../` leave a package depends on how deep a file lies, so each depth has a rule of its own. */
function importRules({ folder, directory }) {
  const depths = new Set(filesUnder(`${directory}/src`).map((file) => file.split("/").length));
  const publicOnly = {
    regex: "^@pollock/[^/]+/(internal|src|dist)(/|$)",
    message: "A feature module uses only public entry points.",
  };
  return [...depths].map((depth) => {
    const inside = { regex: `^(\\./)?(\\.\\./){${depth}}`, message: "Import another package by its name." };
    return {
      files: [`packages/${folder}/src/${"*/".repeat(depth - 1)}*.ts`],
      rules: {
        "no-restricted-imports": ["error", { patterns: FOUNDATION.includes(folder) ? [inside] : [inside, publicOnly] }],
      },
    };
  });
}

/** The folders of databind, the lowest first. One may take types from those after it, but no code. */
const LAYERS = [["model"], ["engine"], ["read", "write"], ["tables"], ["generate"], ["stream"], ["format"]];

const layerRules = LAYERS.flatMap((folders, index) =>
  folders.map((folder) => {
    const barred = LAYERS.slice(index)
      .flat()
      .filter((other) => other !== folder);
    const upward = {
      regex: `^(\\.\\./)+(${[...barred, "tiers", "mapper"].join("|")})[/.]`,
      allowTypeImports: true,
      message: "Imports point down.",
    };
    return {
      files: [`packages/databind/src/${folder}/**/*.ts`],
      rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns: [upward] }] },
    };
  }),
);

export default defineConfig(
  globalIgnores(["**/dist/", ".cache/", ".nx/", "conformance/target/"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      "no-restricted-syntax": [
        "error",
        { selector: "TSEnumDeclaration[const=true]", message: "A const enum cannot be compiled one file at a time." },
        { selector: "CallExpression[callee.property.name='only']", message: "This turns the file's other tests off." },
      ],
    },
  },
  {
    files: ["**/*.{js,mjs,cjs}"],
    languageOptions: { globals: Object.fromEntries(NODE_GLOBALS.map((name) => [name, "readonly"])) },
  },
  {
    files: ["packages/*/src/**/*.ts", "demo/**/*.ts", "bench/**/*.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["**/test/**", "conformance/**"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      // The mapper reads annotated #private members, which the linter cannot see.
      "no-unused-private-class-members": "off",
    },
  },
  {
    // A type test's declarations are there to be compiled, not used.
    files: ["**/*.types.ts"],
    rules: { "@typescript-eslint/no-unused-vars": "off", "@typescript-eslint/no-unused-expressions": "off" },
  },
  packages().flatMap(importRules),
  layerRules,
);
