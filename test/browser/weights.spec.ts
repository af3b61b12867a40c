import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { expect, test } from "./support/app.ts";

test.beforeEach(({ app }) => app.open());

test("a gap closes its edge until it is given a number, and the only number is a capacity", async ({ app, page }) => {
  // The file has two gzip members, which a browser's own decoder refuses.
  const members = ["from,to,Distance (km)\nWeir,Kiln,40\n", "Kiln,Łódź,30\nWeir,Łódź,n/a\n"];
  await app.openFile("roads.csv.gz", Buffer.concat(members.map((text) => gzipSync(text))));
  await expect(app.result).toContainText("Łódź, at 70");
  await expect(page.getByText('1 edge has no "Distance (km)" and is closed.')).toBeVisible();

  await app.field("Task").selectOption("maximum-flow");
  await expect(page.getByText("is the only number on the edges")).toBeVisible();
  await expect(app.result).toContainText("30");
  await page.getByRole("textbox", { name: "Or give it" }).fill("55");
  await page.keyboard.press("Enter");
  await expect(app.result).toContainText("85");
  await app.button("Undo").click();
  await expect(page.getByText("and is closed.")).toBeVisible();

  await app.button("Export").click();
  await page.getByRole("dialog").getByRole("tab", { name: "Answer" }).click();
  await expect(page.getByRole("dialog")).toContainText("result.csv");
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Download").click()]);
  expect(await readFile(await download.path(), "utf8")).toMatch(/^\ufeffsource,target.*Łódź/s);
});

test("counting hops beside numbers is said, and edges that lack the chosen one can be closed", async ({
  app,
  page,
}) => {
  const edges = [
    { source: "a", target: "b", alpha: 4, beta: 6 },
    { source: "b", target: "c", alpha: 3, beta: 5 },
    { source: "a", target: "c", alpha: 20 },
  ];
  await app.openFile("g.json", JSON.stringify({ edges }));
  await expect(page.getByText('Every edge counts as 1. The numbers in "alpha" and "beta" are not used.')).toBeVisible();
  await app.field("Weight").selectOption("beta");
  await app.button("Close it").click();
  await expect(app.result).toContainText("c, at 11");
});
