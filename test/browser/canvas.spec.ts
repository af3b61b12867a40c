import { pointOn } from "../../src/canvas/looks/curves.ts";
import { layOutGeometry } from "../../src/canvas/looks/geometry.ts";
import { fitted } from "../../src/canvas/looks/viewport.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { expect, test } from "./support/app.ts";
import { offset, openDrawn, viewportOf } from "./support/canvas.ts";

/** How many pixels Cytoscape has drawn on in a pane. */
const inkOf = (app, pane) =>
  app.inCytoscape(
    (cy) => {
      const canvas = cy.container().querySelector("[data-id$=node]");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((value, at) => at % 4 === 3 && value > 0).length;
    },
    null,
    pane,
  );

test("Cytoscape draws the first screen, and playback never makes it draw again", async ({ app, page }) => {
  await app.open();
  expect(await inkOf(app)).toBeGreaterThan(3000);
  await page.evaluate(() => document.fonts.ready);
  await app.slider.fill("1");
  // Cytoscape looks at its size once more, a moment after it starts.
  await page.waitForTimeout(500);
  await app.inCytoscape((cy) => void cy.on("render", () => cy.scratch("drawn", true)));
  const seen = new Set();
  for (const step of ["4", "9", "16"]) {
    await app.slider.fill(step);
    expect(await app.inCytoscape((cy) => cy.scratch("drawn"))).toBeUndefined();
    seen.add(String(await app.texts()));
  }
  expect(seen.size).toBe(3);
});

test("a resize leaves no frame blank", async ({ app, page }) => {
  await app.open();
  const ink = await app.inCytoscape((cy) => {
    const frame = cy.container().parentElement;
    const canvas = frame.querySelector("[data-id$=node]");
    frame.style.right = "90px";
    // The observer that was made last hears last, just before the browser paints.
    return new Promise((resolve) => {
      new ResizeObserver(() => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        resolve({ fits: canvas.width === frame.clientWidth, drawn: data.some((value) => value > 0) });
      }).observe(frame);
    });
  });
  expect(ink).toEqual({ fits: true, drawn: true });
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the second pane is a Cytoscape too, and the two pan and zoom as one", async ({ app, page }) => {
  await app.open("?example=min-cost-flow");
  await app.slider.fill("12");
  const side = page.getByRole("img", { name: "Residual graph" });
  await expect(side).toBeVisible();
  expect(await inkOf(app, 1)).toBeGreaterThan(1000);
  const [before, box] = [await viewportOf(app), await side.boundingBox()];
  const node = await app.inCytoscape((cy) => cy.nodes()[0].renderedPosition(), null, 1);
  await app.drag(offset(node, box.x, box.y), offset(node, box.x + 40, box.y));
  expect((await viewportOf(app)).x).toBeCloseTo(before.x + 40, 0);
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await viewportOf(app)).zoom).toBeGreaterThan(before.zoom);
  expect(await viewportOf(app, 1)).toEqual(await viewportOf(app));
});

test("the wheel zooms during a drag, and the node stays under the pointer", async ({ app, page }) => {
  await app.open();
  const [before, start] = [await viewportOf(app), await app.node("Abbey")];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 40, start.y, { steps: 4 });
  await page.mouse.wheel(0, 300);
  await expect.poll(async () => (await viewportOf(app)).zoom).toBeLessThan(0.7 * before.zoom);
  await page.mouse.move(start.x + 100, start.y, { steps: 4 });
  await page.mouse.up();
  expect(Math.abs((await app.node("Abbey")).x - start.x - 100)).toBeLessThan(3);
});

test("at any zoom, Cytoscape draws the sizes and curves that highlights and exports use", async ({ app, page }) => {
  const edges = ["AB", "AB", "BA", "BB", "BB", "BC", "CC", "CA"].map(([source, target]) => [source, target, 1]);
  await openDrawn(app, { A: [0, 0], B: [200, 140], C: [400, 0] }, edges);
  const graph = createGraph({ directed: true, multigraph: true, edges });
  const places = await app.inCytoscape((cy) => ["A", "B", "C"].map((id) => cy.$id(`n${id}`).position()));
  const positions = Float64Array.from(places.flatMap(({ x, y }) => [x, y]));
  const { roominess } = fitted(positions, { width: 99, height: 99 }, { top: 0, right: 0, bottom: 0, left: 0 }, 1);
  const names = { inside: true, node: (node) => graph.nodeIds[node], held: () => [] };

  for (const turn of [0, 700, -2200]) {
    const b = await app.node("B");
    await page.mouse.move(b.x, b.y);
    await page.mouse.wheel(0, turn);
    const viewport = { ...(await viewportOf(app)), roominess, stretch: 1, width: 670, height: 535 };
    const all = { nodes: graph.nodeIds.keys(), edges: graph.sources.keys() };
    const { sizes, edges: curves } = layOutGeometry({ graph, positions, names }, viewport, 1, all);
    const drawn = await app.inCytoscape((cy) => ({
      radius: cy.$id("nB").renderedWidth() / 2,
      middles: cy.edges("[source='nB'], [target='nB']").map((edge) => edge.renderedMidpoint()),
    }));
    expect(drawn.radius).toBeCloseTo(sizes.radius, 2);
    const wanted = curves.filter(({ index }) => edges[index].includes("B")).map(({ curve }) => pointOn(curve, 0.5));
    expect(drawn.middles).toHaveLength(wanted.length);
    for (const { x, y } of wanted)
      expect(Math.min(...drawn.middles.map((middle) => Math.hypot(middle.x - x, middle.y - y)))).toBeLessThan(1.5);
  }
});

test("a graph too heavy to restyle in a frame gets its sizes back when the zoom rests", async ({ app, page }) => {
  const ids = Array.from({ length: 64 }, (_, at) => at);
  const places = Object.fromEntries(ids.map((at) => [`node ${at}`, [at % 8, Math.floor(at / 8)]]));
  await openDrawn(
    app,
    places,
    ids.slice(1).map((at) => [`node ${at - 1}`, `node ${at}`, 1]),
  );
  const stroke = () => app.inCytoscape((cy) => cy.edges()[0].width() * cy.zoom());
  const [before, at] = [await stroke(), await app.node("node 27")];
  await page.mouse.move(at.x, at.y);
  await page.mouse.wheel(0, -200);
  // The zoom grows by 1.43, and strokes by less.
  await expect.poll(async () => (await stroke()) / before).toBeCloseTo(1.433 ** 0.6, 2);
});
