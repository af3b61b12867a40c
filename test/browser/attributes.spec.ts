import { expect, test } from "./support/app.ts";
import { chooseFromMenu, expectAccessible, openDialog } from "./support/panels.ts";

const inspectorOf = ({ page }) => page.getByRole("region", { name: "Inspector" });
const rowsOf = ({ page }) => page.getByRole("grid").locator("[aria-selected]");
const cellsOf = (app, line) => rowsOf(app).nth(line).getByRole("gridcell");

async function openTables(app) {
  await app.open("?example=shortest-path");
  await app.button("Tables").click();
  await expect(cellsOf(app, 0)).toHaveText(["Harbour", "Mill", "10"]);
}

test("the inspector edits one node, then several, without moving the canvas", async ({ app, page }) => {
  await app.open("?example=shortest-path");
  const box = await app.canvas.boundingBox();
  await app.click(await app.node("Castle"));
  await app.choose("id", "Keep");
  await expect(app.result).toContainText("Lake → Keep");
  expect(await app.canvas.boundingBox()).toEqual(box);
  await app.choose("id", "Lake");
  await expect(page.getByText('There is already a node "Lake".')).toBeVisible();
  await app.field("id").fill("Keep");

  await app.field("New attribute's name").fill("height");
  await app.choose("New attribute's value", "30");
  await app.field("height").fill("31");
  await page.keyboard.down("Shift");
  await app.click(await app.node("Wood"));
  await page.keyboard.up("Shift");
  await expect(app.field("height")).toHaveAttribute("placeholder", "mixed");
  await expectAccessible(app, ".inspector");
  await app.choose("height", "=(height ?? 0) + 1");
  await app.click(await app.node("Keep"));
  await expect(app.field("height")).toHaveValue("32");
  await app.button("Remove height").click();
  await expect(app.field("height")).toHaveValue("");
});

test("the inspector says what a merged node holds, and expands it", async ({ app, page }) => {
  await app.open("?example=shortest-path");
  await app.click(await app.edge("Harbour", "Farm"));
  await page.keyboard.press("m");
  await app.button("Merge").click();
  await expect(inspectorOf(app)).toContainText("Holds Farm.");
  await expect(inspectorOf(app)).not.toContainText(/_merge|contraction/);
  await inspectorOf(app).getByRole("button", { name: "Expand" }).click();
  await expect.poll(() => app.nodeIds()).toContain("Farm");
});

test("a table sorts, edits by keyboard, and follows the canvas both ways", async ({ app, page }) => {
  await openTables(app);
  await app.button("length").click();
  await app.button("length").click();
  await expect(cellsOf(app, 0)).toHaveText(["Harbour", "Marsh", "19"]);
  await cellsOf(app, 0).first().click();
  await expect(inspectorOf(app)).toContainText("Harbour – Marsh");
  await page.keyboard.press("End");
  await page.keyboard.type("1.5\n");
  await expect(app.result).toContainText("Harbour → Marsh → Ford");
  await expect(cellsOf(app, 0)).toHaveText(["Harbour", "Marsh", "1.5"]);
  await expect(inspectorOf(app)).toContainText("Abbey – Mine");
  await page.keyboard.type("99");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Shift+ArrowDown");
  await expect(cellsOf(app, 1).last()).toHaveText("16");
  await expect(inspectorOf(app)).toContainText("2 edges");
  await expectAccessible(app, ".drawer");

  await app.tab("Nodes").click();
  await app.click(await app.node("Castle"));
  const row = page.getByRole("grid").getByRole("row", { selected: true });
  await expect(row).toContainText("Castle");
  await expect(row).toBeInViewport();
  await row.getByRole("gridcell").first().dblclick();
  await page.keyboard.type("Keep\n");
  await expect(app.result).toContainText("Lake → Keep");
});

test("filtered rows are selected and edited together, as one undo entry", async ({ app, page }) => {
  await openTables(app);
  await app.field("Filter the edges").fill("castle");
  await expect(rowsOf(app)).toHaveCount(3);
  await app.field("Filter the edges").fill("lenght < 9");
  await expect(page.getByText("The edges have no “lenght”.")).toBeVisible();
  await app.field("Filter the edges").fill("length < 9");
  await app.button("Select these").click();
  await app.button("Edit selected").click();
  await app.field("Attribute").fill("length");
  await app.choose("Value", "=length / 2");
  await expect(app.result).toContainText("has length 30");
  await app.button("Undo").click();
  await expect(app.result).toContainText("has length 42");
});

test("a column is computed, shown as labels, renamed and deleted; an empty one can be filled in", async ({
  app,
  page,
}) => {
  await openTables(app);
  await app.button("Add a column").click();
  await app.field("Name").fill("metres");
  await app.field("Formula").fill("length * 100");
  await expect(page.getByRole("dialog")).toContainText("Harbour – Mill1000");
  await page.keyboard.press("Enter");
  await chooseFromMenu(app, "Options for metres", "Show as labels");
  await expect.poll(() => app.texts()).toContain("800");
  await openDialog(app, "Options for metres", "Rename…");
  await page.keyboard.type("m\n");
  await chooseFromMenu(app, "Options for m", "Delete the column");
  await expect(page.getByRole("grid").getByRole("columnheader")).toHaveText(["source", "target", "length"]);
  await expect.poll(() => app.texts()).toContain("8");

  await app.button("Add a column").click();
  await app.choose("Name", "note");
  await cellsOf(app, 0).nth(3).click();
  await page.keyboard.type("<b>steep</b>\n");
  await expect(cellsOf(app, 0).last()).toHaveText("<b>steep</b>");
});

test("a large table draws only the rows in view, and sorts and filters in the background", async ({ app, page }) => {
  await app.open();
  await openDialog(app, "Graph", "Generate a graph…");
  await app.field("Kind").selectOption("Path");
  await app.choose("Nodes", "20001");
  await app.button("Tables").click();
  await page.getByRole("grid").press("Control+End");
  await expect(rowsOf(app).last()).toContainText("2000020001");
  expect(await rowsOf(app).count()).toBeLessThan(30);
  await app.field("Filter the edges").fill("1999");
  await app.button("source").click();
  await app.button("source").click();
  await expect(cellsOf(app, 0).first()).toHaveText("19999");
  await expect(page.getByText("15 of 20,000 edges")).toBeVisible();
});
