import { expect, test } from "./support/app.ts";

test("a step shows its line, sentence and state, and the same again on the way back", async ({ app, page }) => {
  await app.open("?example=shortest-path&step=14");
  await expect(app.explanation).toContainText("Via Mill, Ridge costs 10 + 13 = 23");
  await expect(page.getByRole("list", { name: "Pseudocode" }).locator("[aria-current]")).toContainText("dist[v] ← d");
  await expect(page.getByRole("table", { name: "Queue" })).toContainText("Ridge23");
  const look = async () => [
    await app.explanation.innerText(),
    await page.getByRole("tabpanel", { name: "Steps" }).innerText(),
  ];
  const [before, canvas] = [await look(), await app.canvas.boundingBox()];
  for (const key of [...Array(9).fill("ArrowRight"), ...Array(9).fill("ArrowLeft")]) {
    await page.keyboard.press(key);
    expect(await app.canvas.boundingBox()).toEqual(canvas);
  }
  expect(await look()).toEqual(before);

  await app.field("Step size").selectOption("round");
  await app.button("Step forward").click();
  await app.button("Step forward").click();
  await expect(page.getByRole("table", { name: "Queue" })).not.toContainText("Farm");
});

test("proves the answer on the graph", async ({ app, page }) => {
  await app.open("?example=maximum-flow");
  await app.tab("Why is this optimal?").click();
  const proof = page.getByRole("tabpanel", { name: "Why is this optimal?" });
  await expect(proof).toContainText("Checked, by code that is independent of the solver");
  await expect(proof).toContainText("cut");
});

test("compares A* with Dijkstra by their operation counts", async ({ app, page }) => {
  await app.open("?example=a-star");
  const settled = page
    .getByRole("table", { name: "Comparison" })
    .getByRole("row", { name: /nodes settled/ })
    .getByRole("cell");
  await expect(settled).toHaveText([/^\d+$/, /^\d+$/]);
  const [astar, dijkstra] = (await settled.allInnerTexts()).map(Number);
  expect(astar).toBeLessThan(dijkstra);
  await app.slider.fill("5");
  await expect(app.explanation).toContainText(/A\*.*: .+Dijkstra.*: .+/s);
});

test("Run anyway shows Dijkstra going wrong beside Bellman-Ford", async ({ app, page }) => {
  await app.open("?example=negative-edge&run=dijkstra_path&source=S&target=T");
  await app.button("Run anyway").click();
  await expect(page.getByText("Wrong answer", { exact: true })).toHaveCount(1);
  await expect(page.getByRole("img", { name: /Bellman-Ford/ })).toBeVisible();
  await expect(page.getByRole("table", { name: "Comparison" })).toContainText("(wrong)");
});

test("predict mode asks, explains a miss and keeps the score", async ({ app, page }) => {
  await app.open("?example=shortest-path");
  await app.field("Speed").selectOption("16");
  await app.button("Predict").click();
  await expect(app.result).toContainText("hidden");
  const answer = page.getByRole("textbox", { name: "Your answer" });
  let asked = 0;
  while (!/Which/.test((await answer.waitFor(), await app.explanation.innerText())) || asked < 2) {
    await app.button("Skip").click();
    await app.button("Continue").click();
    asked++;
  }
  await app.click(await app.node("Market"));
  await expect(app.explanation).toContainText(`Score: 1 of ${asked + 1}`);
  await app.button("Continue").click();
  await answer.fill("99");
  await page.keyboard.press("Enter");
  await expect(app.explanation).toContainText(/8 \+ \d+/);
  await expect(app.explanation).toContainText(`Score: 1 of ${asked + 2}`);
});

test("the gallery opens an example from its thumbnail", async ({ app, page }) => {
  await app.open();
  await app.button("Examples").click();
  await expect.poll(() => page.getByRole("dialog").getByRole("listitem").count()).toBeGreaterThanOrEqual(14);
  const thumbnail = page.getByRole("dialog").locator("canvas").last();
  await expect
    .poll(() => thumbnail.evaluate((canvas) => canvas.getContext("2d").getImageData(0, 0, 232, 132).data.some(Boolean)))
    .toBe(true);
  await page.getByRole("button", { name: /The cheapest maximum flow/ }).click();
  await expect(app.result).toContainText("cost 373");
});

test("the presenter view has large type and follows a clicker", async ({ app, page }) => {
  await app.open();
  const typeSize = () => app.explanation.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
  const usual = await typeSize();
  await app.button("Present").click();
  await expect.poll(typeSize).toBeGreaterThan(usual * 1.2);
  for (const key of ["PageDown", "PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(app.slider).toHaveValue("1");
  await page.keyboard.press("Escape");
  await expect(app.tab("Task")).toBeVisible();
});
