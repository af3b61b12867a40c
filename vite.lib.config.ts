import { readFileSync } from "node:fs";
import { defineConfig } from "vite";

const dependencies = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies);

export default defineConfig({
  publicDir: false,
  // The hint keeps this build away from the pool's worker URL. A dependent's bundler must still follow that URL.
  plugins: [{ name: "drop-ignore-hints", renderChunk: (code) => code.replaceAll("/* @vite-ignore */", "") }],
  build: {
    outDir: "dist/lib",
    target: "es2023",
    minify: false,
    lib: {
      formats: ["es"],
      entry: {
        index: "src/index.ts",
        parallel: "src/parallel.ts",
        cytoscape: "src/cytoscape.ts",
        // An entry lies at the top of the folder, where this one's URL finds the worker beside it.
        "library-threads": "src/pool/library-threads.ts",
        "pool-worker": "src/worker/pool-thread.ts",
        cli: "src/cli/main.ts",
      },
    },
    rolldownOptions: {
      // With "sideEffects" in package.json, a file for each module lets a dependent's bundler drop what it does not use.
      output: { preserveModules: true, preserveModulesRoot: "src" },
      external: (id) => id.startsWith("node:") || dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
    },
  },
});
