import { expect, test } from "./support/app.ts";

const TRIANGLE = JSON.stringify({
  directed: true,
  nodes: [
    { id: "A", x: 0, y: 0 },
    { id: "B", x: 200, y: 140 },
    { id: "C", x: 400, y: 0 },
  ],
  edges: [
    { source: "A", target: "B", weight: 11 },
    { source: "B", target: "C", weight: 12 },
    { source: "A", target: "C", weight: 30 },
  ],
});

async function openTriangle(app) {
  await app.open();
  await app.openFile("triangle.json", TRIANGLE);
  await expect.poll(() => app.nodeIds()).toEqual(["A", "B", "C"]);
  await app.choose("To", "C");
  await expect(app.result).toContainText("A → B → C");
}

test("a newcomer draws six nodes with the mouse and gets their shortest path", async ({ app, page }) => {
  await app.open();
  await app.button("New").click();
  await expect(page.getByText("Click anywhere to add a node")).toBeVisible();
  const places = { A: [90, 260], B: [250, 130], C: [250, 380], D: [430, 130], E: [430, 380], F: [590, 260] };
  const at = (name) => app.onPage({ x: places[name][0], y: places[name][1] });
  await app.click(await at("A"));
  for (const edge of ["AB4", "AC2", "BD5", "CE8", "DF3", "CB1", "EF2"]) {
    await app.drag(await at(edge[0]), await at(edge[1]));
    await page.keyboard.type(`${edge[2]}\n`);
  }
  await app.field("To").click();
  await app.click(await at("F"));
  await expect(app.result).toContainText("length 11: A → C → B → D → F");

  // A drag that made a node, an edge and its weight is one entry.
  for (let count = 0; count < 3; count++) await app.button("Undo").click();
  expect(await app.nodeIds()).toEqual(["A", "B", "C", "D", "E"]);
  await expect(app.result).toContainText("F is no longer in the graph");
  await page.keyboard.press("ControlOrMeta+Shift+Z");
  await expect(app.result).toContainText("length 12: A → B → D → F");
});

test("builds and walks a graph by keyboard alone", async ({ app, page }) => {
  await app.open();
  await app.button("New").focus();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Enter", "n", "e", "n", "5", "Enter", "e", "n", "7", "Enter", "t");
  await expect(app.result).toContainText("length 12: A → B → C");
  await press("e", "ArrowLeft", "ArrowLeft", "Enter", "9", "Enter");
  await expect(app.result).toContainText("length 9: A → C");
  await press("]");
  await expect(page.getByText("Edge A – B, weight 5.")).toBeAttached();
  await press("Enter", "1", "Enter");
  await expect(app.result).toContainText("distance 9 → 8");
  await press("Escape", "Enter");
  await expect(page.getByText("Node A, 2 edges.")).toBeAttached();
  const before = await app.node("A");
  await press("ControlOrMeta+ArrowUp");
  await expect.poll(async () => (await app.node("A")).y).toBeLessThan(before.y);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("draws with a finger, pinches to zoom and long-presses for the menu", async ({ app, page }) => {
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...points) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map((point, id) => ({ ...point, id })) });
    await app.open();
    await app.button("New").tap();
    const [a, middle, b] = await Promise.all([80, 190, 300].map((x) => app.onPage({ x, y: 150 })));
    await page.touchscreen.tap(a.x, a.y);
    await touch("touchStart", a);
    for (const point of [middle, b]) await touch("touchMove", point);
    await touch("touchEnd");
    await expect(page.getByRole("textbox", { name: "weight of A – B" })).toBeFocused();
    await page.keyboard.type("6\n");
    await expect.poll(() => app.texts()).toContain("6");

    const fingers = (apart) => [-apart, apart].map((dx) => ({ x: middle.x + dx, y: middle.y + 90 }));
    await touch("touchStart", ...fingers(100));
    for (const apart of [80, 50]) await touch("touchMove", ...fingers(apart));
    await touch("touchEnd");
    await expect.poll(async () => Math.round((await app.node("B")).x - (await app.node("A")).x)).toBe(110);

    await touch("touchStart", await app.node("B"));
    await expect(page.getByRole("menuitem", { name: "Go to here" })).toBeVisible();
    await touch("touchEnd");
    await page.getByRole("menuitem", { name: "Go to here" }).tap();
    await expect(app.result).toContainText("length 6: A → B");
  });
});

test("edits names and weights in place, and says what changed", async ({ app, page }) => {
  await openTriangle(app);
  await app.click(await app.label("30"), { clickCount: 2 });
  await page.keyboard.type("abc\n");
  await expect(page.getByRole("alert")).toHaveText("“abc” is not a number.");
  await page.getByRole("textbox", { name: "weight of A → C" }).fill("20,5");
  await page.keyboard.press("Enter");
  await expect(app.result).toContainText("distance 23 → 20.5");
  await expect(app.result).toContainText("1 edge joined the answer, 2 edges left");
  await expect.poll(() => app.texts()).toEqual(expect.arrayContaining(["⊕ 20.5", "⊖ 11", "⊖ 12"]));

  await app.click(await app.node("C"), { clickCount: 2 });
  await page.keyboard.type("End\n");
  await expect(app.result).toContainText("A → End");
});

test("dragging the selected edge's weight moves the answer live, as one undo entry", async ({ app, page }) => {
  await openTriangle(app);
  const label = await app.label("30");
  await app.click(label);
  await page.mouse.down();
  await page.mouse.move(label.x - 80, label.y, { steps: 5 });
  await expect(app.result).toContainText("distance 23 → 20");
  await page.mouse.move(label.x - 120, label.y, { steps: 5 });
  await expect(app.result).toContainText("distance 23 → 15");
  await page.mouse.up();
  await app.button("Undo").click();
  await expect(app.result).toContainText("distance 15 → 23");
});

test("reverses and deletes, and asks for a new target when it is gone", async ({ app, page }) => {
  await openTriangle(app);
  await app.click(await app.edge("A", "B"), { button: "right" });
  await page.getByRole("menuitem", { name: "Reverse" }).click();
  await expect(app.result).toContainText("distance 23 → 30");
  expect(await app.edges()).toEqual(["A C", "B A", "B C"]);
  await app.button("Undo").click();

  await app.click(await app.node("C"));
  await page.keyboard.press("Delete");
  await expect(app.result).toContainText("C is no longer in the graph. Choose a new one for “To”.");
  await app.click(await app.node("B"));
  await expect(app.result).toContainText("length 11: A → B");
});

test("box-selects, moves, snaps, copies, pastes and duplicates", async ({ app, page }) => {
  await openTriangle(app);
  const [a, b, c] = [await app.node("A"), await app.node("B"), await app.node("C")];
  await page.keyboard.down("Shift");
  await app.drag({ x: a.x - 50, y: a.y - 60 }, { x: b.x + 50, y: b.y + 50 });
  await page.keyboard.up("Shift");
  await app.drag(a, { x: a.x + 10, y: a.y + 40 });
  expect((await app.node("B")).y).toBeCloseTo(b.y + 40, 0);
  expect(await app.node("C")).toEqual(c);

  await page.keyboard.press("ControlOrMeta+C");
  await page.keyboard.press("ControlOrMeta+V");
  await expect.poll(() => app.edges()).toEqual(["A B", "A C", "B C", "D E"]);
  await page.keyboard.press("ControlOrMeta+D");
  await expect.poll(() => app.edges()).toContain("F G");
  for (const key of ["ControlOrMeta+Z", "ControlOrMeta+Z", "g"]) await page.keyboard.press(key);

  // Two drags that end a few pixels apart land on the same grid point.
  await app.drag(c, { x: c.x, y: c.y + 70 });
  const snapped = await app.node("C");
  await app.drag(snapped, { x: snapped.x + 6, y: snapped.y + 5 });
  expect(snapped.y).toBeGreaterThan(c.y);
  expect(await app.node("C")).toEqual(snapped);
});

test("self-loops, parallel and opposite edges are each visible and selectable", async ({ app, page }) => {
  await openTriangle(app);
  await app.button("Draw nodes and edges").click();
  const [a, b, c] = [await app.node("A"), await app.node("B"), await app.node("C")];
  for (const [weight, ...route] of [
    ["41", a, c],
    ["42", c, a],
    ["43", b, { x: b.x, y: b.y + 90 }, b],
  ]) {
    await app.drag(...route);
    await page.keyboard.type(`${weight}\n`);
  }
  for (const [weight, rest] of [
    ["43", ["A B", "A C", "A C", "B C", "C A"]],
    ["42", ["A B", "A C", "A C", "B C"]],
    ["41", ["A B", "A C", "B C"]],
  ]) {
    await app.edges();
    await app.click(await app.label(weight));
    await page.keyboard.press("Delete");
    await expect.poll(() => app.edges()).toEqual(rest);
  }
  expect(await app.texts()).toContain("30");
});

test("drags an edge out of a node's handle, and double-clicks for a node", async ({ app, page }) => {
  await openTriangle(app);
  const b = await app.node("B");
  const radius = await app.inCytoscape((cy) => cy.nodes()[0].renderedWidth() / 2);
  await page.mouse.move(b.x, b.y);
  const handle = { x: b.x + (radius + 11) * 0.81, y: b.y - (radius + 11) * 0.59 };
  await page.mouse.move(handle.x, handle.y, { steps: 6 });
  await app.drag(handle, { x: b.x + 170, y: b.y + 40 });
  await page.keyboard.press("Enter");
  expect(await app.edges()).toContain("B D");
  await app.click({ x: b.x - 190, y: b.y + 40 }, { clickCount: 2 });
  expect(await app.nodeIds()).toEqual(["A", "B", "C", "D", "E"]);
});

test("contracts an edge with a preview, and expands it again after another edit", async ({ app, page }) => {
  await openTriangle(app);
  await app.click(await app.edge("A", "B"));
  await app.button("Merge into one node…").click();
  await expect.poll(() => app.texts(1)).toContain("30");
  await app.field("Where edges collapse").selectOption("sum");
  await expect.poll(() => app.texts(1)).toContain("42");
  await app.button("Merge").click();
  await expect(app.result).toContainText("distance 23 → 42");
  await expect.poll(() => app.texts()).toContain("+ B");

  await app.click(await app.node("C"), { clickCount: 2 });
  await page.keyboard.type("Z\n");
  await app.click(await app.node("A"), { button: "right" });
  await page.getByRole("menuitem", { name: "Expand the merged node" }).click();
  await expect(app.result).toContainText("length 23: A → B → Z");
});

test("the palette and the shortcut sheet offer the same actions", async ({ app, page }) => {
  await app.open();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Shortcuts and gestures" })).toContainText("Add a nodeN");
  await page.keyboard.press("Escape");
  await app.command("Add a node");
  await expect.poll(() => app.nodeIds()).toHaveLength(13);
  await app.command("Marsh");
  await expect(app.canvas).toBeFocused();
  await page.keyboard.press("t");
  await expect(app.result).toContainText("from Harbour to Marsh");
});

test("in a flow task, a space moves from an edge's capacity to its cost", async ({ app, page }) => {
  await app.open("?example=min-cost-flow");
  await app.click(await app.label("14/14 · 1"), { clickCount: 2 });
  await page.keyboard.type("12 3\n");
  await expect.poll(() => app.texts()).toContain("12/12 · 3");
});
