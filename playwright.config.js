import { defineConfig } from "@playwright/test";
import { launchOptions } from "./test/browser/support/chromium.mjs";

const site = process.env.EDGEWISE_SITE ?? "dist/app";
const port = process.env.EDGEWISE_PORT ?? "4391";
// Serving from a sub-path shows that the site needs no particular address.
const baseURL = `http://127.0.0.1:${port}/class/edgewise/`;

export default defineConfig({
  testDir: "test/browser",
  outputDir: `test-results/${port}`,
  fullyParallel: true,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: "list",
  use: {
    baseURL,
    launchOptions,
    viewport: { width: 1280, height: 720 },
    serviceWorkers: "block",
    actionTimeout: 15_000,
    screenshot: "only-on-failure",
  },
  webServer: {
    command: `npx vite preview --outDir "${site}" --base /class/edgewise/ --host 127.0.0.1 --port ${port} --strictPort`,
    url: baseURL,
  },
});
