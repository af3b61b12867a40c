import { expect, test } from "./support/app.ts";

/** A square of streets as node-link JSON. Weights fall along the edge list, which makes Bellman-Ford slow. */
function streets(side) {
  const nodes = Array.from({ length: side * side }, (_, at) => ({
    id: `n${at}`,
    x: at % side,
    y: Math.floor(at / side),
  }));
  const edges = nodes.flatMap(({ id, x, y }, at) =>
    [x + 1 < side && at + 1, y + 1 < side && at + side]
      .filter(Boolean)
      .map((to) => ({ source: id, target: `n${to}`, weight: 2 })),
  );
  return JSON.stringify({ directed: false, nodes, edges: edges.reverse() });
}

test("a large graph is an overview, and zoomed in it is edited like a small one", async ({ app, page }) => {
  await app.open();
  await app.openFile("streets.json", streets(150));
  await expect(app.result).toContainText("22500");
  await expect(app.canvas.locator("canvas").first()).toBeVisible();
  await app.choose("To", "n11327");
  await expect(app.result).toContainText("distance 304");

  await app.command("n11325");
  await expect.poll(() => app.texts()).toContain("n11325");
  expect((await app.nodeIds()).length).toBeLessThan(400);
  await app.drag(await app.node("n11325"), await app.edge("n11325", "n11175", 0.2));
  await app.click(await app.edge("n11326", "n11327", 0.5), { clickCount: 2 });
  await page.keyboard.type("0.5\n");
  await expect(app.result).toContainText("distance 304 → 302.5");
});

test("a long run plays while it streams, and can be cancelled", async ({ app }) => {
  await app.open();
  await app.openFile("streets.json", streets(260));
  await expect(app.result).toContainText("67600");
  await app.field("Method").selectOption("bellman-ford");
  await expect(app.button("Pause")).toBeVisible();
  await expect(app.result).toContainText("Running…");
  await app.result.getByRole("button", { name: "Cancel" }).click();
  await expect(app.result).toContainText("The run was cancelled.");
  await app.slider.fill("1");
  await expect(app.explanation).toContainText("Pass 1");
  await app.field("Method").selectOption("bfs");
  await expect(app.result).toContainText("518");
});

test("a crashed worker is reported and replaced", async ({ app, page }) => {
  await app.open();
  await page.workers()[0].evaluate(() => {
    self.postMessage = () => self.reportError(new Error("out of memory"));
  });
  await app.choose("To", "Wood");
  await expect(app.result).toContainText("The background worker crashed");
  await app.button("Run again").click();
  await expect(app.result).toContainText("Harbour → Marsh → Wood");
});
