import { expect, test } from "./support/app.ts";

test("a small matrix and a table of long names fit their panel", async ({ app, page }) => {
  const overflow = (sheet) => sheet.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);
  await app.open("?example=all-pairs");
  await expect.poll(() => overflow(page.getByRole("grid", { name: "Distances" }))).toBe(0);

  const long = "Llanfairpwllgwyngyllgogerychwyrndrobwll";
  await app.openFile("long.txt", `${long} ${long}2 4\n${long}2 c 5\n`);
  const table = page.getByRole("table", { name: "Distances" });
  await expect(table).toContainText(`${long}2`);
  expect(await overflow(table)).toBe(0);
});
