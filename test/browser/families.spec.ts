import { expect, test } from "./support/app.ts";

test("opens on an example with its shortest path drawn, and plays it", async ({ app }) => {
  await app.open();
  await expect(app.result).toContainText("Harbour → Market → Abbey → Ford → Lake → Castle");
  await expect(app.result).toContainText("Weight: “length”");
  await expect.poll(() => app.texts()).toEqual(expect.arrayContaining(["Castle", "42", "From", "To"]));
  expect(await app.nodeIds()).toHaveLength(11);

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
  await expect(app.result).toContainText("Cost 373");
  await expect(app.result).toContainText("Flow 28");
  await expect.poll(() => app.texts()).toContain("14/14 · 1");
  await app.slider.fill("3");
  await expect(page.getByRole("img", { name: "Residual graph" })).toBeVisible();
  await expect.poll(() => app.texts()).toContain("0/14 · 1");
});
