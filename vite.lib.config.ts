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
        "pool-worker": "src/worker/pool-thread.ts",
        cli: "src/cli/main.ts",
      },
    },
    rolldownOptions: {
      external: (id) => id.startsWith("node:") || dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
    },
  },
});
