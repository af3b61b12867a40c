import react from "@vitejs/plugin-react";
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  // Cytoscape and the dialogs add style elements of their own.
  "style-src 'self' 'unsafe-inline'",
  // A link's ?file= may name any site.
  "connect-src 'self' https: http: data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
];

/** Only in the built page, since the development server relies on inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY.join("; ")}" />`,
    ),
};

/** The service worker answers for the built files and nothing else, so a user's files always come from their server. */
const offlineCopy = VitePWA({
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: "Edgewise",
    short_name: "Edgewise",
    description: "Draw or open a graph, run an algorithm on it, and watch every step.",
    theme_color: "#4a3fdb",
    icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
  },
  workbox: {
    cacheId: "edgewise",
    globPatterns: ["**/*.{js,css,html,svg}", "assets/inter-latin-wght-*.woff2"],
    navigateFallback: null,
    // Every link is the one page with another query.
    ignoreURLParametersMatching: [/^/],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig({
  // Relative URLs let the site be hosted under any sub-path.
  base: "./",
  plugins: [react(), contentSecurityPolicy, offlineCopy],
  worker: { format: "es" },
  build: { outDir: "dist/app", chunkSizeWarningLimit: 1200, modulePreload: { polyfill: false } },
  test: { include: ["test/**/*.test.{ts,tsx}"], testTimeout: 30_000, maxWorkers: "100%" },
});
