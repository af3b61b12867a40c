import { readFileSync } from "node:fs";
import { defineConfig } from "vite";

const dependencies = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies);

export default defineConfig({
  publicDir: false,
  build: {
    outDir: "dist/lib",
    target: "es2023",
    minify: false,
    lib: { formats: ["es"], entry: { index: "src/index.ts", cli: "src/cli/main.ts" } },
    rolldownOptions: {
      external: (id) => id.startsWith("node:") || dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
    },
  },
});
