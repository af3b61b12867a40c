import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** A folder of src/ imports only from the rows below its own. */
const ROWS = [
  ["ui", "cli"],
  ["canvas"],
  ["store"],
  ["worker"],
  ["lessons", "examples"],
  ["algorithms", "formats", "layout"],
  ["graph", "trace"],
];
const PORTABLE_ROWS = 3;
const PLATFORM_GLOBALS = ["window", "document", "navigator", "self", "localStorage", "Worker", "process", "Buffer"];

const layerRules = ROWS.flatMap((row, depth) =>
  row.map((folder) => {
    const forbidden = ROWS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [
      {
        regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
        message: `${folder}/ may import only from the layers below it (see docs/architecture.md).`,
      },
    ];
    const portable = depth >= ROWS.length - PORTABLE_ROWS;
    if (portable) patterns.push({ regex: "^(node:|react|cytoscape|zustand)", message: "This layer runs anywhere." });
    return {
      files: [`src/${folder}/**`],
      rules: {
        "no-restricted-imports": ["error", { patterns }],
        "no-restricted-globals": ["error", ...(portable ? PLATFORM_GLOBALS : [])],
      },
    };
  }),
);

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
