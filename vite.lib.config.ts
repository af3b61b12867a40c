import { readFileSync } from "node:fs";
import { defineConfig } from "vite";

const dependencies = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies);

export default defineConfig({
  publicDir: false,
  // The hint keeps this build away from the pool's worker URL. A dependent's bundler must still follow that URL.
  plugins: [{ name: "drop-ignore-hints", renderChunk: (code) => code.replaceAll("/* @vite-ignore */", "") }],
  builder: {},
  build: {
    outDir: "dist/lib",
    target: "es2023",
    minify: false,
    rolldownOptions: {
      external: (id) => id.startsWith("node:") || dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
    },
  },
  environments: {
    // With "sideEffects" in package.json, a file for each module lets a dependent's bundler drop what it does not use.
    client: {
      build: {
        lib: {
          formats: ["es"],
          entry: {
            index: "src/index.ts",
            parallel: "src/parallel.ts",
            cytoscape: "src/cytoscape.ts",
            // An entry lies at the top of the folder, where this one's URL finds the worker beside it.
            "library-threads": "src/pool/library-threads.ts",
          },
        },
        rolldownOptions: { output: { preserveModules: true, preserveModulesRoot: "src" } },
      },
    },
    // The command and the pool's threads are run as they are, and start sooner from a few files than from hundreds.
    programs: {
      consumer: "client",
      build: {
        emptyOutDir: false,
        lib: { formats: ["es"], entry: { cli: "src/cli/main.ts", "pool-worker": "src/worker/pool-thread.ts" } },
      },
    },
  },
});
