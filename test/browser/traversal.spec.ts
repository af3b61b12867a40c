import { expect, test } from "./support/app.ts";

test("strong components are contracted beside the steps, and stay so beside the answer", async ({ app }) => {
  await app.open("?example=strong-components");
  await expect(app.result).toContainText("4 strong components");
  await expect.poll(() => app.texts(1)).toEqual(expect.arrayContaining(["{A,B,C}", "{D,E,F}", "{G,H}"]));
  await app.slider.fill("17");
  await expect(app.explanation).toContainText("leave the stack as component #2");
  await expect.poll(() => app.texts(1)).not.toContain("{A,B,C}");
});

test("the pages of the bridges show what falls apart", async ({ app }) => {
  await app.open("?example=bridges");
  await app.button("Next").click();
  await expect(app.result).toContainText("Removing C – D leaves 2 parts");
});

test("without an edge of the cycle, the order is drawn as a line", async ({ app, page }) => {
  await app.open("?example=circular-dependency");
  await expect(app.result).toContainText("Db → Auth → User → Db");
  await app.button("Remove User → Db").click();
  await expect(page.getByRole("img", { name: "The order as a line" })).toBeVisible();
  const read = (cy) => cy.nodes().map((node) => [node.id().slice(1), node.position()]);
  await expect.poll(() => app.inCytoscape(read, undefined, 1)).toHaveLength(6);
  const nodes = (await app.inCytoscape(read, undefined, 1)).sort(([, a], [, b]) => a.x - b.x);
  expect(nodes.map(([id]) => id)).toEqual(["Util", "Log", "Db", "Auth", "User", "App"]);
  expect(new Set(nodes.map(([, { y }]) => y)).size).toBe(1);
});
