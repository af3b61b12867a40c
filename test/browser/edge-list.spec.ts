import { expect, test } from "./support/app.ts";
import { edgeList, expectAccessible, openEdgeList } from "./support/panels.ts";

test("typing redraws on each key, explains a half-typed line, and undoes", async ({ app, page }) => {
  const text = await openEdgeList(app);
  const [original, harbour] = [await text.inputValue(), await app.node("Harbour")];
  await text.press("Control+End");
  await page.keyboard.type("Harbour Castle 7");
  await expect(app.result).toContainText("Harbour → Castle");
  await page.keyboard.type(" toll=");
  await expect(text).toHaveAccessibleDescription(/Line 22: Give toll a value/);
  await expect(app.result).toContainText("Harbour → Castle");
  await expectAccessible(app, ".sidebar");
  expect(await app.node("Harbour")).toEqual(harbour);

  await app.button("Undo").click();
  await expect(text).toHaveValue(original);
  await expect(app.button("Undo")).toBeDisabled();
});

test("a new text gets an answer, and canvas edits leave its formatting and caret alone", async ({ app, page }) => {
  const text = await openEdgeList(app);
  await text.fill("# mine\na   b   3\nb, c, 4  # slow\nc d 15\n");
  await expect(app.result).toContainText("The farthest is d, at 22");
  await expect(page.getByText("Laying out")).toHaveCount(0);
  await text.press("Control+Home");
  await text.press("ArrowDown");

  await app.click(await app.label("4"));
  await page.getByRole("region", { name: "Inspector" }).getByLabel("weight", { exact: true }).fill("6");
  await page.keyboard.press("Enter");
  await expect(text).toHaveValue("# mine\na   b   3\nb c 6  # slow\nc d 15\n");
  expect(await text.evaluate((area) => area.selectionStart)).toBe("# mine\n".length);

  await app.click(await app.node("d"));
  await page.keyboard.press("Delete");
  await app.tab("Task").click();
  await app.tab("Edge list").click();
  await expect(text).toHaveValue("# mine\na   b   3\nb c 6  # slow\n");
});

test("a flow network typed over another one runs at once", async ({ app, page }) => {
  const text = await openEdgeList(app, "maximum-flow");
  await text.press("Control+A");
  await page.keyboard.type("in -> m capacity=5\nm -> out capacity=3");
  await expect(app.result.locator(".measures")).toContainText("3");
  await expect.poll(() => app.edges()).toEqual(["in m", "m out"]);
});

test("a very long paste opens as a graph, and the pane offers the tables", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-write"]);
  const text = await openEdgeList(app);
  const lines = Array.from({ length: 2100 }, (_, at) => `v${at % 70} w${Math.floor(at / 70)} 1`);
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), lines.join("\n"));
  await text.press("Control+V");
  await expect(page.getByText("holds up to 2,000 edges")).toBeVisible();
  await expect(edgeList(app)).toHaveCount(0);
  await app.button("Open the tables").click();
  await expect(page.getByRole("grid")).toHaveAttribute("aria-rowcount", "2101");
});
