import { expect, test } from "./support/app.ts";

test("opens on an example with its shortest path drawn, and plays it", async ({ app }) => {
  await app.open();
  await expect(app.result).toContainText("Harbour → Market → Abbey → Ford → Lake → Castle");
  await expect(app.result).toContainText("Weight: “length”");
  await expect.poll(() => app.texts()).toEqual(expect.arrayContaining(["Castle", "42", "From", "To"]));
  expect(await app.nodeIds()).toHaveLength(12);

  await app.button("Play").click();
  await expect(app.explanation).toContainText("Via Harbour");
  await app.button("Pause").click();
  const step = Number(await app.slider.inputValue());
  await app.button("Step back").click();
  await expect(app.slider).toHaveValue(String(step - 1));
  await expect.poll(() => app.texts()).not.toContain("42");
  await app.button("Jump to the end").click();
  await expect.poll(() => app.texts()).toContain("42");
});

test("sends the cheapest maximum flow, with the residual graph beside the steps", async ({ app, page }) => {
  await app.open("?example=min-cost-flow");
  await expect(app.result).toContainText("cost 373");
  await expect(app.result).toContainText("flow 28");
  await expect.poll(() => app.texts()).toContain("14/14 · 1");
  await app.slider.fill("3");
  await expect(page.getByRole("img", { name: "Residual graph" })).toBeVisible();
  await expect.poll(() => app.texts()).toContain("0/14 · 1");
});

test("finds the best assignment, and links its table to the canvas", async ({ app, page }) => {
  await app.open("?example=assignment");
  await expect(app.result).toContainText("weight 15");
  await page.getByRole("row", { name: /Ben/ }).first().click();
  await expect(page.getByRole("group", { name: "Selection" })).toBeVisible();
  await page.keyboard.press("Delete");
  await expect(app.result).toContainText(/weight 15 → \d+/);
});

test("contracts the Petersen graph to K5 beside it, and applies that", async ({ app }) => {
  await app.open("?example=petersen");
  await expect(app.result).toContainText("5 nodes and 10 edges");
  await expect.poll(() => app.texts(1)).toEqual(expect.arrayContaining(["A", "B", "C", "D", "E"]));
  await app.button("Apply to the graph").click();
  await expect.poll(() => app.edges()).toHaveLength(10);
});

test("a cell of the all-pairs matrix shows its path", async ({ app, page }) => {
  await app.open("?example=all-pairs");
  const matrix = page.getByRole("grid");
  const [from, to] = [
    await matrix.getByRole("rowheader").nth(1).innerText(),
    await matrix.getByRole("columnheader").nth(2).innerText(),
  ];
  await matrix.getByRole("row").nth(2).getByRole("gridcell").nth(2).click();
  await expect(app.result).toContainText(new RegExp(`${from} → .*${to}`));
});

test("counts the paths across a 30×30 grid exactly, and pages through them", async ({ app }) => {
  await app.open("?example=big-grid");
  await expect(app.result).toContainText("30,067,266,499,541,040");
  await app.button("Next").click();
  await expect(app.result).toContainText(/Path 2 of/);
});

test("picks several sources and a weight expression", async ({ app, page }) => {
  await app.open();
  await app.button("Add another node to “From”").click();
  await app.click(await app.node("Ridge"));
  await app.button("Done").click();
  await expect(app.result).toContainText("Ridge → Mine → Castle");
  await app.field("Weight").selectOption("expression");
  await app.field("Weight expression").fill("length == 14 ? null : length * 2");
  await page.keyboard.press("Enter");
  await expect(app.result).toContainText("length 60: Ridge → Mine → Lake → Castle");
});

test("each refusal names its cause and offers its fix", async ({ app, page }) => {
  await app.open("?example=negative-edge&run=dijkstra_path&source=S&target=T");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("Negative edge");
  await app.button("Use Bellman-Ford").click();
  await expect(app.result).toContainText("distance 4");

  await app.open("?example=shortest-path");
  await app.field("Task").selectOption("cheapest-maximum-flow");
  await app.field("Capacity").selectOption("hops");
  await app.button("Make directed").click();
  await expect(app.result).toContainText("The maximum flow from Harbour to Castle");

  for (const [example, legend] of [
    ["negative-cycle", "Negative cycle"],
    ["no-full-matching", "Too few partners"],
    ["unmet-demand", "The bottleneck"],
  ]) {
    await app.open(`?example=${example}`);
    await expect(page.getByRole("list", { name: "Legend" })).toContainText(legend);
  }
});
