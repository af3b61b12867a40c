import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join, relative } from "node:path";
import { test as base, expect } from "./support/app.ts";

const FOLDER = process.env.EDGEWISE_SITE ?? "dist/app";
const PATH = "/deep/path/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

function builtFiles() {
  const found = readdirSync(FOLDER, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = found.map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(FOLDER, path).replaceAll("\\", "/"), readFileSync(path)]));
}

/** The same site as a later build would give it: every script under a new name, and a page that can be told apart. */
function redeploy(files) {
  const next = [...files].map(([name, content]) => {
    if (!/\.(js|html)$/.test(name)) return [name, content];
    const renamed = (text) => text.replace(/(-[\w-]{8})\.js\b/g, "$1-next.js");
    const text = renamed(String(content))
      .replace("<html", "<html data-next")
      .replaceAll('revision:"', 'revision:"next');
    return [renamed(name), text];
  });
  files.clear();
  for (const [name, content] of next) files.set(name, content);
}

/** A host of the test's own, whose files can change and which can be switched off. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  async site({}, use) {
    const files = builtFiles();
    const server = createServer((request, response) => {
      const name = request.url.split("?")[0].replace(PATH, "") || "index.html";
      const headers = { "content-type": TYPES[extname(name)] ?? "text/plain", "cache-control": "no-store" };
      response.writeHead(files.has(name) ? 200 : 404, headers).end(files.get(name));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const stop = () => server.close().closeAllConnections();
    await use({ url: `http://127.0.0.1:${server.address().port}${PATH}`, files, stop });
    stop();
  },
});

async function visit({ app, page, site }, name) {
  await page.goto(site.url);
  await expect(app.result).toContainText("Harbour");
  await app.field("Document name").fill(name);
  await page.keyboard.press("Enter");
  await expect(app.button("Saved")).toBeVisible();
}

const copied = (page) =>
  expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 30_000 })
    .toBe("activated");

test.describe("with the offline copy", () => {
  test.use({ serviceWorkers: "allow" });

  test("users' files are never cached, and after one visit everything else works offline", async ({
    app,
    page,
    site,
  }) => {
    await visit({ app, page, site }, "Mine");
    await copied(page);
    for (const weight of ["41", "42"]) {
      site.files.set("opened/g.txt", `a b ${weight}`);
      const response = page.waitForResponse(`${site.url}opened/g.txt`);
      await page.goto(`${site.url}?file=opened/g.txt&run=dijkstra_path&source=a&target=b`);
      await expect(app.result).toContainText(weight);
      expect((await response).fromServiceWorker()).toBe(false);
    }
    const cached = await page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0]);
      return (await cache.keys()).map(({ url }) => url);
    });
    expect(cached.filter((url) => /woff|opened/.test(url))).toEqual([expect.stringContaining("inter-latin-wght")]);

    site.stop();
    await page.goto(`${site.url}?example=min-cost-flow`);
    await expect(app.result).toContainText("373");
    await app.openFile("tiny.dot", "graph { a -- b [weight=77] }");
    await expect.poll(() => app.texts()).toContain("77");
    await app.button("Saved").click();
    await page.getByRole("button", { name: /^Mine/ }).click();
    await expect(app.result).toContainText("Harbour");
  });

  const WAYS_ON = { "the offer": (app) => app.button("Reload").click(), "the next visit": (app) => app.page.reload() };
  for (const [way, moveOn] of Object.entries(WAYS_ON))
    test(`a new deployment replaces it by ${way}, and documents stay`, async ({ app, page, site }) => {
      await visit({ app, page, site }, "Mine");
      await copied(page);
      redeploy(site.files);
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await expect(page.getByText("A new version of Edgewise is ready.")).toBeVisible({ timeout: 30_000 });
      // Until the user agrees, the old version still has all its parts.
      await app.button("Examples").click();
      await app.button("Close").click();
      await moveOn(app);
      await expect(page.locator("html[data-next]")).toBeAttached();
      site.stop();
      await page.reload();
      await expect(page.locator("html[data-next]")).toBeAttached();
      await expect(app.field("Document name")).toHaveValue("Mine");
    });
});

test("without it, a page whose files have vanished offers a reload that keeps the work", async ({
  app,
  page,
  site,
}) => {
  await visit({ app, page, site }, "Mine");
  await app.nodeIds();
  redeploy(site.files);
  await app.button("Examples").click();
  await app.button("Reload").click();
  await expect(page.locator("html[data-next]")).toBeAttached();
  await expect(app.field("Document name")).toHaveValue("Mine");
});
