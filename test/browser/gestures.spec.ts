import { App, expect, test } from "./support/app.ts";
import { fingersOn, offset, openDrawn, selectionOf, viewportOf } from "./support/canvas.ts";

const openTriangle = (app) =>
  openDrawn(app, { A: [0, 0], B: [200, 140], Castle: [400, 0] }, [
    ["A", "B", 11],
    ["B", "Castle", 12],
    ["A", "Castle", 30],
  ]);

/** The next undo takes back the opening of the file, so nothing has been edited since. */
async function expectUnedited(app) {
  await app.canvas.press("ControlOrMeta+Z");
  await expect(app.page.getByText("Undid: Open drawn")).toBeAttached();
}

async function expectPan(app, act, dx, dy) {
  const before = await viewportOf(app);
  await act();
  const after = await viewportOf(app);
  expect([after.x - before.x, after.y - before.y].map((part) => Math.round(part) + 0)).toEqual([dx, dy]);
}

test("a pan never edits, wherever it starts", async ({ app, page }) => {
  await openTriangle(app);
  const starts = [
    () => app.onPage({ x: 330, y: 90 }),
    () => app.edge("A", "B"),
    () => app.label("30"),
    () => app.label("Castle"),
  ];
  const panFrom = async (start) => {
    const at = await start();
    await expectPan(app, () => app.drag(at, offset(at, -12, 20)), -12, 20);
  };
  for (const start of starts) await panFrom(start);
  await app.canvas.press("ControlOrMeta+A");
  await panFrom(() => app.label("30"));

  const b = await app.node("B");
  const middleDrag = async () => {
    await page.mouse.move(b.x, b.y);
    await page.mouse.down({ button: "middle" });
    await page.mouse.move(b.x + 30, b.y - 40, { steps: 3 });
    await page.mouse.up({ button: "middle" });
  };
  await expectPan(app, middleDrag, 30, -40);
  await expectUnedited(app);
});

test("sliding the selected edge's weight says what it changed", async ({ app, page }) => {
  await openTriangle(app);
  const label = await app.label("30");
  await app.click(label);
  await expectPan(app, () => app.drag(label, offset(label, -80, 0)), 0, 0);
  await expect(page.locator(".toast")).toContainText("Changed weight of A → Castle from 30 to 20.");
  await expect(app.result).toContainText("Last edit: Change weight of A → Castle from 30 to 20.");
});

test("the wheel zooms about the pointer by a fifth a notch, even while a panel scrolls", async ({ app, page }) => {
  await openTriangle(app);
  const { x, y } = await app.node("B");
  const at = { x: Math.round(x), y: Math.round(y) };
  const before = await viewportOf(app);
  await page.mouse.move(at.x, at.y);
  await app.result.evaluate((panel) => setInterval(() => panel.dispatchEvent(new Event("scroll")), 20));
  for (let notch = 0; notch < 6; notch++) await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await viewportOf(app)).zoom / before.zoom).toBeCloseTo(1.197 ** 6, 1);
  const after = await app.node("B");
  expect(Math.hypot(after.x - at.x, after.y - at.y)).toBeLessThan(3);
});

test("clicks, boxes and keys share one selection with Cytoscape", async ({ app, page }) => {
  await openTriangle(app);
  const [a, b, c] = [await app.node("A"), await app.node("B"), await app.node("Castle")];
  const radius = await app.inCytoscape((cy) => cy.nodes()[0].renderedOuterWidth() / 2);
  await app.click(offset(b, 0, -radius - 3));
  expect(await selectionOf(app)).toEqual(["B"]);
  await page.keyboard.down("Shift");
  for (const at of [a, await app.label("12"), await app.edge("A", "Castle"), b]) await app.click(at);
  expect(await selectionOf(app)).toEqual(["A", "A Castle", "B Castle"]);
  await app.drag(a, offset(a, 0, -30));
  expect((await app.node("A")).y).toBeCloseTo(a.y - 30, 0);
  await page.keyboard.up("Shift");
  await page.keyboard.press("Escape");
  expect(await selectionOf(app)).toEqual([]);

  await page.keyboard.press("b");
  await app.drag(offset(b, -50, 60), offset(c, 40, -70));
  expect(await selectionOf(app)).toEqual(["B", "B Castle", "Castle"]);
  await page.keyboard.press("Delete");
  expect(await app.nodeIds()).toEqual(["A"]);
});

test("picking a node leaves the selection alone, and the menu key is about the selection", async ({ app, page }) => {
  await openTriangle(app);
  await app.click(await app.edge("A", "B"));
  await app.field("To").click();
  await app.click(await app.node("Castle"));
  await expect(app.result).toContainText("A → B → Castle");
  expect(await selectionOf(app)).toEqual(["A B"]);
  await expect(app.canvas).toBeFocused();
  await page.keyboard.press("ContextMenu");
  await page.getByRole("menuitem", { name: "Reverse" }).click();
  await expect.poll(() => app.edges()).toContain("B A");
});

test("Escape breaks off a box, a move and a new edge", async ({ app, page }) => {
  await openTriangle(app);
  const b = await app.node("B");
  const brokenOff = async (from, middle, to) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(middle.x, middle.y, { steps: 3 });
    await page.keyboard.press("Escape");
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
  };
  await brokenOff(b, offset(b, 0, 30), offset(b, 0, 90));
  expect((await app.node("B")).y).toBeCloseTo(b.y + 30, 0);
  await page.keyboard.press("ControlOrMeta+Z");
  await page.keyboard.press("b");
  await brokenOff(offset(b, 70, 70), offset(b, -60, -60), offset(b, -70, -70));
  expect(await selectionOf(app)).toEqual([]);
  await app.button("Draw nodes and edges").click();
  await brokenOff(b, offset(b, 90, 60), offset(b, 120, 60));
  await expectUnedited(app);
});

test("in an overview a drag pans, and a click or a box still selects", async ({ app, page }) => {
  const ids = Array.from({ length: 900 }, (_, at) => at);
  const places = Object.fromEntries(ids.map((at) => [`n${at}`, [at % 30, Math.floor(at / 30)]]));
  await openDrawn(
    app,
    places,
    ids.slice(1).map((at) => [`n${at - 1}`, `n${at}`, 1]),
  );
  expect(await app.nodeIds()).toEqual(["n0"]);
  const corner = await app.node("n0");
  await expectPan(app, () => app.drag(corner, offset(corner, 20, 30)), 20, 30);
  await app.click(offset(corner, 120, 130));
  expect(await selectionOf(app)).toHaveLength(1);
  await page.keyboard.press("b");
  await app.drag(offset(corner, 5, 15), offset(corner, 500, 34));
  await page.keyboard.press("Delete");
  await expect(page.getByText("Deleted 30 nodes and 29 edges.")).toBeAttached();
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("one finger pans and two pinch, however close they land, and neither edits", async ({ app, page }) => {
    await openTriangle(app);
    const touch = await fingersOn(page);
    const swipe = async (from) => {
      await touch("touchStart", from);
      for (const dy of [20, 40]) await touch("touchMove", offset(from, 0, dy));
      await touch("touchEnd");
    };
    const label = await app.label("30");
    await expectPan(app, () => swipe({ x: Math.round(label.x), y: Math.round(label.y) }), 0, 40);

    const [before, b] = [await viewportOf(app), await app.node("B")];
    await touch("touchStart", b);
    await touch("touchStart", b, offset(b, 100, 0));
    for (const apart of [80, 50]) await touch("touchMove", b, offset(b, apart, 0));
    await touch("touchEnd");
    expect((await viewportOf(app)).zoom / before.zoom).toBeCloseTo(0.5, 1);
    await expectUnedited(app);
  });

  test("a finger selects, moves, draws a box and double-taps", async ({ app, page }) => {
    await openTriangle(app);
    const touch = await fingersOn(page);
    const drag = async (from, to) => {
      await touch("touchStart", from);
      for (const point of [{ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, to]) await touch("touchMove", point);
      await touch("touchEnd");
    };
    const tap = ({ x, y }) => page.touchscreen.tap(x, y);
    const [a, b] = [await app.node("A"), await app.node("B")];
    await tap(await app.edge("B", "Castle"));
    expect(await selectionOf(app)).toEqual(["B Castle"]);
    await drag(b, offset(b, 0, 40));
    expect((await app.node("B")).y).toBeCloseTo(b.y + 40, 0);
    await app.button("Select with a box").tap();
    await drag(offset(b, 45, 85), offset(a, -25, -25));
    expect(await selectionOf(app)).toEqual(["A", "A B", "B"]);
    await Promise.all([tap(a), tap(a)]);
    await expect(page.getByRole("textbox", { name: "Node name" })).toBeFocused();
  });
});

test("in someone's page the wheel scrolls that page, Control zooms, and nodes stay put", async ({ page, baseURL }) => {
  const frame = `<iframe src="${baseURL}?example=shortest-path&view=embed" width="900" height="600"></iframe>`;
  await page.route("**/host.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `${frame}<div style="height: 2000px"></div>` }),
  );
  await page.goto("./host.html");
  const app = new App(page.frameLocator("iframe"));
  await expect(app.button("Play")).toBeVisible();
  const node = await app.node((await app.nodeIds())[3]);
  await expectPan(app, () => new App(page).drag(node, offset(node, 30, 10)), 30, 10);
  const { zoom } = await viewportOf(app);
  await page.mouse.wheel(0, 40);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(40);
  expect((await viewportOf(app)).zoom).toBe(zoom);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await viewportOf(app)).zoom).toBeGreaterThan(zoom);
});
