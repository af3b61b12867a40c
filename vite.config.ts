import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative URLs let the site be hosted under any sub-path.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: { outDir: "dist/app", chunkSizeWarningLimit: 1200 },
  test: { include: ["test/**/*.test.{ts,tsx}"], testTimeout: 30_000 },
});
