import { median } from "../harness.mjs";
import { installProbes } from "./probes.mjs";

export const ms = (value) => `${value < 10 ? value.toFixed(1) : Math.round(value).toLocaleString("en-US")} ms`;

/** One fresh tab of the app, with the means to measure it. */
export async function openSession(browser, url) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
  const page = await context.newPage();
  page.setDefaultTimeout(240_000);
  await page.addInitScript(installProbes);
  await page.goto(url);
  // Selectors by role search the whole page on its own thread, which would be measured too.
  const button = (name) =>
    page
      .locator(`button[aria-label="${name}"], button:text-is("${name}"), button:has(> span:text-is("${name}"))`)
      .first();
  const idle = async () => {
    await page.waitForFunction(() => document.querySelector(".measures") && !document.querySelector("progress"), null, {
      polling: 100,
    });
    await page.waitForTimeout(700);
  };
  const drain = (name) => page.evaluate((name) => window.probe[name].splice(0), name);
  return {
    page,
    button,
    idle,
    drain,
    close: () => context.close(),

    /** Hands a file to the Open button, and returns the page's time at that moment. */
    async chooseFile(path) {
      const chooser = page.waitForEvent("filechooser");
      await button("Open").click();
      const ready = await chooser;
      // Nobody picks a file in under a second.
      await page.waitForTimeout(1000);
      await Promise.all(["tasks", "paints"].map(drain));
      const started = await page.evaluate(() => performance.now());
      await ready.setFiles(path);
      return started;
    },

    async firstPaint() {
      await page.waitForFunction(() => window.probe.paints.length > 0, null, { polling: 50 });
      return page.evaluate(() => window.probe.paints[0]);
    },

    async longestTask() {
      const longest = Math.max(0, ...(await drain("tasks")));
      return longest === 0 ? "under 50 ms" : ms(longest);
    },

    /** The time from the last input event of `act` to the end of the next frame. */
    async response(act) {
      await page.waitForTimeout(100);
      await drain("inputs");
      await act();
      await page.waitForTimeout(400);
      return Math.max(...(await drain("inputs")));
    },

    async frames(act, { gesture = true } = {}) {
      await page.evaluate((gesture) => window.probe.recordFrames(gesture), gesture);
      await act();
      const frames = await page.evaluate(() => [window.probe.frames, (window.probe.frames = [])][0]);
      return `${ms(median(frames))} (95th percentile ${ms(frames.toSorted((a, b) => a - b)[Math.floor(frames.length * 0.95)])})`;
    },

    /** Objects and typed arrays on the page's heap, after a collection. */
    async heap() {
      const devtools = await context.newCDPSession(page);
      await devtools.send("HeapProfiler.collectGarbage");
      const { usedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
      return `${Math.round((usedSize + backingStorageSize) / 1e6)} MB`;
    },

    /** Points of the page near the middle of the canvas: on a node, and between nodes. */
    landmarks: () =>
      page.evaluate(() => {
        const frame = document.querySelector(".graph-view");
        const { left, top, width, height } = frame.getBoundingClientRect();
        const cy = frame.querySelector(":scope > div")._cyreg?.cy;
        const middle = { x: left + width / 2, y: top + height / 2 };
        const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
        const nodes = (cy?.nodes() ?? [])
          .map((node) => ({ x: left + node.renderedPosition().x, y: top + node.renderedPosition().y }))
          .sort((a, b) => apart(a, middle) - apart(b, middle));
        const clearance = (point) => Math.min(1000, ...nodes.map((node) => apart(node, point)));
        const spots = Array.from({ length: 100 }, (_, at) => ({ x: middle.x - (at % 10) * 8, y: middle.y - at * 0.8 }));
        const [gap] = spots.sort((a, b) => clearance(b) - clearance(a));
        return { node: nodes[0], gap, counts: `${nodes.length} nodes, ${cy?.edges().length} edges` };
      }),

    async findNode(name) {
      await button("Find a node or command").click();
      await page.locator("[cmdk-input]").fill(name);
      await page.keyboard.press("Enter");
      await page.waitForTimeout(1200);
    },
  };
}
