/** npm run bench:browser -- [--only REGEX] [--layout FILE]: measures the built app in a real browser. */
import { chromium } from "@playwright/test";
import { readFileSync, rmSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { launchOptions } from "../../browser/support/chromium.mjs";
import { median } from "../harness.mjs";
import { ms, openSession } from "./session.mjs";
import { FOLDER, serve, SITE, streetFile } from "./site.mjs";

const { values: options } = parseArgs({
  options: { only: { type: "string", default: "" }, layout: { type: "string" } },
});
const site = await serve();
const browser = await chromium.launch(launchOptions);
const report = (what, figure) => console.log(`  ${what.padEnd(52)} ${figure}`);

async function section(title, measure, path = "") {
  if (!new RegExp(options.only, "i").test(title)) return;
  console.log(title);
  const session = await openSession(browser, site.base + path);
  if (!path) await session.idle();
  await measure(session);
  await session.close();
}

async function open(session, count) {
  const started = await session.chooseFile(streetFile(count));
  const shown = count > 400 ? (await session.firstPaint()) - started : await session.page.waitForTimeout(500);
  await session.idle();
  return shown;
}

async function playback({ page, button, frames }) {
  await page.locator("select[aria-label=Speed]").selectOption("4");
  await button("Play").click();
  report("playback, median frame", await frames(() => page.waitForTimeout(3000), { gesture: false }));
  await button("Jump to the end").click();
}

/** Plays, pans and zooms, and drags a node where nodes can be grabbed. */
async function motion(session, { drag }) {
  const { page, frames } = session;
  const dragFrom = async ({ x, y }, name) => {
    await page.waitForTimeout(800);
    await page.mouse.move(x, y);
    await page.mouse.down();
    report(`${name}, median frame`, await frames(() => page.mouse.move(x + 100, y + 30, { steps: 90 })));
    await page.mouse.move(x, y);
    await page.mouse.up();
  };
  await playback(session);
  await page.waitForTimeout(800);
  const { node, gap, counts } = await session.landmarks();
  if (drag) report("in Cytoscape", counts);
  await dragFrom(gap, "pan");
  const turn = async () => {
    for (let notch = 0; notch < 80; notch++) await page.mouse.wheel(0, notch < 40 ? -25 : 25);
  };
  report("zoom, median frame", await frames(turn));
  if (drag) await dragFrom(node, "drag a node");
}

async function editLarge(session) {
  const { page, response, idle } = session;
  const press = (key) => response(() => page.keyboard.press(key));
  const times = new Map();
  const note = async (name, time) => {
    times.set(name, [...(times.get(name) ?? []), time]);
    await idle();
  };
  for (const node of ["n50158", "n30100", "n70200", "n20050", "n80150"]) {
    await session.findNode(node);
    for (const key of ["]", "Enter", "7"]) await page.keyboard.press(key);
    await note("change a weight", await press("Enter"));
    await note("delete an edge", await press("Delete"));
    await session.findNode(node);
    await note("add a node", await press("n"));
    await session.findNode(node);
    await note("delete a node", await press("Delete"));
    await note("undo that", await press("ControlOrMeta+z"));
  }
  for (const [name, all] of times)
    report(`${name}, median of ${all.length}`, `${ms(median(all))} (worst ${ms(Math.max(...all))})`);
}

console.log(`${cpus().length} × ${cpus()[0].model}; Chromium ${browser.version()}, software rendering, 1280×720`);

await section("First screen", async ({ page }) => {
  const loaded = () => performance.getEntriesByType("resource").map(({ name }) => new URL(name).pathname);
  await page.waitForTimeout(1500);
  const lists = await Promise.all([page, ...page.workers()].map((each) => each.evaluate(loaded)));
  const paths = new Set([...lists.flat(), ...page.workers().map((worker) => new URL(worker.url()).pathname)]);
  const sizeOf = (pattern) => {
    const files = [...paths, "/index.html"].filter((path) => pattern.test(path));
    return `${Math.round(files.reduce((sum, path) => sum + gzipSync(readFileSync(join(SITE, path))).length, 0) / 1000)} kB`;
  };
  report("gzipped JavaScript, page and worker, with Cytoscape", sizeOf(/\.js$/));
  report("with the HTML, styles and font", sizeOf(/\.\w+$/));
});

await section("200 nodes", async (session) => {
  const { page } = session;
  await open(session, 200);
  await session.findNode("n1");
  await page.keyboard.press("t");
  const times = [];
  for (let round = 0; round < 15; round++) {
    await session.findNode("n0");
    for (const key of ["]", "Enter"]) await page.keyboard.press(key);
    await page.keyboard.type(String(1 + round));
    const answer = page.evaluate(() => window.probe.nextAnswer());
    await page.keyboard.press("Enter");
    times.push(await answer);
  }
  report("edit to new answer on screen, median of 15", `${ms(median(times))} (worst ${ms(Math.max(...times))})`);
});

// 200 nodes have 800 edges, the most that Cytoscape draws.
for (const count of [25, 100, 200, 1000, 100_000]) {
  await section(`Motion, ${count.toLocaleString("en-US")} nodes, whole`, async (session) => {
    await open(session, count);
    await motion(session, { drag: count <= 200 });
  });
}

for (const [count, node] of [
  [1000, "n495"],
  [100_000, "n50158"],
]) {
  await section(`Motion, ${count.toLocaleString("en-US")} nodes, zoomed in`, async (session) => {
    await open(session, count);
    await session.findNode(node);
    await session.button("Zoom out").click();
    await motion(session, { drag: true });
  });
}

await section(
  "Motion, a flow beside its residual graph",
  async (session) => {
    await session.idle();
    await playback(session);
  },
  "?example=min-cost-flow",
);

let ours;
for (const count of [10_000, 20_000]) {
  await section(`Opening ${count.toLocaleString("en-US")} nodes`, async (session) => {
    report("file chosen to graph on screen", ms((ours = await open(session, count))));
    report("page heap, with the finished run", await session.heap());
  });
}

await section(
  "Opening 20,000 nodes in bare Cytoscape",
  async ({ page, heap }) => {
    await page.locator("input").setInputFiles(streetFile(20_000));
    const time = await page.evaluate(async () => {
      const started = performance.now();
      const { nodes, edges } = JSON.parse(await document.querySelector("input").files[0].text());
      window.cy = window.cytoscape({
        container: document.querySelector("div"),
        elements: {
          nodes: nodes.map(({ id, x, y }) => ({ data: { id }, position: { x, y } })),
          edges: edges.map((data) => ({ data })),
        },
        layout: { name: "preset" },
        style: [{ selector: "edge", style: { "curve-style": "haystack", width: 1 } }],
      });
      await window.cy.promiseOn("render");
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      return performance.now() - started;
    });
    report("file chosen to graph on screen", `${ms(time)}, ${(time / ours).toFixed(1)}× Edgewise's time`);
    report("page heap", await heap());
  },
  "baseline.html",
);

await section("100,000 nodes, 400,000 edges", async (session) => {
  const { page, response, button } = session;
  report("file chosen to graph on screen", ms(await open(session, 100_000)));
  report("longest task while reading and running", await session.longestTask());
  report("page heap, with the finished run", await session.heap());
  await editLarge(session);

  await button("Fit the graph in view").click();
  await session.drain("tasks");
  await page.locator("select:has(option[value=bellman-ford])").first().selectOption("bellman-ford");
  await page.waitForFunction(() => Number(document.querySelector("[aria-label=Step]").max) > 1e6, null, {
    polling: 100,
  });
  if (await button("Cancel").isVisible())
    report("Cancel during Bellman-Ford", ms(await response(() => button("Cancel").click())));
  report("longest task during that run", await session.longestTask());
  const slider = page.locator("[aria-label=Step]");
  const steps = Number(await slider.getAttribute("max"));
  const seeks = [];
  for (const share of [0, 0.99, 0.01, 0.5, 0.9, 0.1, 0.98])
    seeks.push(await response(() => slider.fill(String(Math.floor(steps * share)))));
  report(
    `seek in ${steps.toLocaleString("en-US")} steps, to the next frame`,
    `${ms(median(seeks))} (worst ${ms(Math.max(...seeks))})`,
  );
});

await section("Layout", async (session) => {
  const started = await session.chooseFile(options.layout ?? streetFile(5000, false));
  report(`${options.layout ?? "5,000 unplaced nodes"}: first picture`, ms((await session.firstPaint()) - started));
  await session.idle();
  const paints = await session.drain("paints");
  report(`last of ${paints.length} pictures`, ms(paints.at(-1) - started));
  report("longest task", await session.longestTask());
  await session.chooseFile(streetFile(100_000, false));
  await session.page.waitForTimeout(500);
  report("Cancel while reading", ms(await session.response(() => session.button("Cancel").click())));
});

await browser.close();
site.close();
rmSync(FOLDER, { recursive: true });
