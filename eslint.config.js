import { readdirSync } from "node:fs";
import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** A folder of src/ imports only from the rows below its own. */
const ROWS = [
  ["ui", "cli", "extension"],
  ["canvas"],
  ["store"],
  ["worker"],
  ["families"],
  ["checking", "codegen"],
  ["teaching"],
  ["contracts"],
  ["formats", "layout", "pool"],
  ["graph", "trace"],
];
/** The rest runs anywhere, so it uses neither the DOM nor Node. */
const PLATFORM_FOLDERS = ["ui", "cli", "extension", "canvas", "store", "worker", "pool"];
const PLATFORM_GLOBALS = ["window", "document", "navigator", "self", "localStorage", "Worker", "process", "Buffer"];

const ban = (regex, message) => ({ regex, message: `${message} See docs/architecture.md.` });

function layerBans(folder) {
  const depth = ROWS.findIndex((row) => row.includes(folder));
  const forbidden = ROWS.slice(0, depth + 1)
    .flat()
    .filter((other) => other !== folder);
  return [
    ban(`^(\\.\\./)+(${forbidden.join("|")})/`, `${folder}/ may import only from the layers below it.`),
    ban("/families/[^/]+/", "Reach a family through families/registry.ts or families/catalog.ts."),
    ...(PLATFORM_FOLDERS.includes(folder)
      ? []
      : [ban("^(node:|react|cytoscape|zustand)", "This layer runs anywhere.")]),
  ];
}

/** `import()` needs a rule of its own. Only the bans that say so let a file be loaded on demand. */
const restrict = (files, bans) => ({
  files,
  rules: {
    "no-restricted-imports": ["error", { patterns: bans.map(({ regex, message }) => ({ regex, message })) }],
    "no-restricted-syntax": [
      "error",
      ...bans
        .filter(({ onDemand }) => !onDemand)
        .map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\x2F")}/]`,
          message,
        })),
    ],
  },
});

const FAMILIES = readdirSync(new URL("src/families", import.meta.url)).filter((name) => !name.includes("."));
const IN_FAMILY = [
  ...layerBans("families"),
  ban(
    `^(\\.\\./)+((${FAMILIES.join("|")})/|(index|registry|catalog|examples|samples)\\.ts)`,
    "A family knows of no other family.",
  ),
];
/** Inside its own family, a file in a subfolder may import only from these subfolders. */
const only = (folders, message) => ban(`^\\.\\./(?!\\.\\./|(${folders.join("|")})/)`, message);

const layerRules = [
  ...ROWS.flat().map((folder) => restrict([`src/${folder}/**`], layerBans(folder))),
  {
    files: ROWS.flat().flatMap((folder) => (PLATFORM_FOLDERS.includes(folder) ? [] : `src/${folder}/**`)),
    rules: { "no-restricted-globals": ["error", ...PLATFORM_GLOBALS] },
  },
  restrict(["src/families/*/**"], IN_FAMILY),
  restrict(["src/families/*/model/**"], [...IN_FAMILY, only(["model"], "The model imports no solver.")]),
  restrict(
    ["src/families/*/kernels/**"],
    [
      ...IN_FAMILY,
      only(["model"], "Kernels know of no lesson."),
      ban("/trace/", "A kernel reports to a tracer of its own; its lesson records the steps."),
    ],
  ),
  restrict(["src/families/*/checks/**"], [...IN_FAMILY, only(["model"], "Checks import no solver.")]),
  restrict(
    ["src/families/*/{family,methods,params,examples*,sample}.ts"],
    [
      ...IN_FAMILY,
      {
        ...ban(
          "^\\./(kernels|checks|lessons)/|^\\./(public|calls|entries)",
          "This file is in the page's first download, so it loads solvers and lessons on demand.",
        ),
        onDemand: true,
      },
    ],
  ),
];

export default defineConfig(
  { ignores: ["dist", "test-results", "playwright-report", "test/fixtures"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/ui/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  layerRules,
);
