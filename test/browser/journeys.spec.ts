import { readFile } from "node:fs/promises";
import { appOn, expect, test } from "./support/app.ts";

test("a teacher draws a cheapest flow, teaches it and hands it out", async ({ app, page, browser }) => {
  await app.open();
  await app.button("New").click();
  await app.field("Task").selectOption("Cheapest maximum flow");
  const places = { A: [90, 260], B: [330, 110], C: [330, 410], D: [580, 260] };
  const at = (name) => app.onPage({ x: places[name][0], y: places[name][1] });
  await app.click(await at("A"));
  for (const [from, to, capacity, cost] of ["AB41", "AC22", "BC21", "BD25", "CD31"]) {
    await app.drag(await at(from), await at(to));
    await page.keyboard.type(capacity);
    await page.keyboard.press("Tab");
    await page.keyboard.type(`${cost}\n`);
  }
  await app.field("To").click();
  await app.click(await at("D"));
  await expect(app.result).toContainText("from A to D is 5, and the cheapest way to send it costs 21");

  await test.step("the residual graph opens without pushing the drawing out of view", async () => {
    await app.slider.fill("12");
    await expect(app.explanation).toContainText("The cheapest path is A → C → D");
    await expect(page.getByRole("img", { name: "Residual graph" })).toBeVisible();
    const { y: top, height } = await app.canvas.boundingBox();
    await expect.poll(async () => (await app.node("B")).y).toBeGreaterThan(top + 20);
    expect((await app.node("C")).y).toBeLessThan(top + height - 20);
  });

  await test.step("another method reaches the same cost", async () => {
    await app.field("Compare with").selectOption("Cycle cancelling");
    await app.tab("Answer").click();
    const costs = page.getByRole("table", { name: "Comparison" }).getByRole("row", { name: /^cost/i });
    await expect(costs.getByRole("cell")).toHaveText(["21", "21"]);
    await app.field("Compare with").selectOption("Nothing");
  });

  await test.step("the class predicts a step", async () => {
    await app.button("Jump to the start").click();
    await app.field("Speed").selectOption("16");
    await app.button("Predict").click();
    await expect(app.explanation).toContainText("reduced cost of going A → B");
    await app.choose("Your answer", "1");
    await expect(app.explanation).toContainText("Score: 1 of 1");
    await app.button("Predict").click();
  });

  await app.slider.fill("11");
  await app.button("Present").click();
  await page.keyboard.press("PageDown");
  await expect(app.slider).toHaveValue("12");
  await app.button("Exit").click();

  await app.button("Export").click();
  const [picture] = await Promise.all([page.waitForEvent("download"), app.button("Download").click()]);
  expect(await readFile(await picture.path(), "utf8")).toContain("The cheapest path is A → C → D");
  await page.keyboard.press("Escape");

  await app.button("Share").click();
  await expect(app.field("Link")).toHaveValue(/#graph=/);
  const student = await appOn(await browser.newPage());
  await student.page.goto(await app.field("Link").inputValue());
  await expect(student.explanation).toContainText("The cheapest path is A → C → D");
  await expect(student.result).toContainText("costs 21");
  await student.page.close();
});

const JUNCTIONS = { Quay: [0, 0], Mill: [2, 1], Bank: [2, -1], Park: [4, 1], Kiln: [4, -1], Gate: [6, 0] };
const ROADS = "Quay Mill 200, Mill Park 150, Park Gate 210, Quay Bank 220, Bank Kiln 260, Kiln Gate 230, Mill Bank 90";
const data = (key, value) => `<data key="${key}">${value}</data>`;
const STREETS = `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="lon" for="node" attr.name="lon" attr.type="double"/>
  <key id="lat" for="node" attr.name="lat" attr.type="double"/>
  <key id="length" for="edge" attr.name="length" attr.type="double"/>
  <graph edgedefault="undirected">
    ${Object.entries(JUNCTIONS)
      .map(([id, [x, y]]) => `<node id="${id}">${data("lon", 5 + x / 1000)}${data("lat", 45 + y / 1000)}</node>`)
      .join("")}
    ${ROADS.split(", ")
      .map((road) => road.split(" "))
      .map(([from, to, length]) => `<edge source="${from}" target="${to}">${data("length", length)}</edge>`)
      .join("")}
  </graph>
</graphml>`;

test.describe(() => {
  test.use({ reducedMotion: "reduce" });

  test("an explorer closes a road, merges two junctions, and expands them after a reload", async ({ app, page }) => {
    await app.open();
    await app.openFile("streets.graphml", STREETS);
    await expect(app.result).toContainText("Paths from Quay");
    await app.choose("To", "Gate");
    await expect(app.result).toContainText("length 560: Quay → Mill → Park → Gate");
    expect((await app.node("Mill")).y).toBeLessThan((await app.node("Bank")).y);

    await app.click(await app.edge("Mill", "Park"), { button: "right" });
    await page.getByRole("menuitem", { name: "Delete" }).click();
    await expect(app.result).toContainText("distance 560 → 710");

    await app.click(await app.node("Mill"));
    await page.keyboard.down("Shift");
    await app.click(await app.node("Bank"));
    await page.keyboard.up("Shift");
    await page.keyboard.press("m");
    await app.field("Where edges collapse").selectOption("Keep the smallest weight");
    await app.button("Merge").click();
    await expect(app.result).toContainText("length 690: Quay → Mill → Kiln → Gate");

    await expect(app.button("Saved")).toBeVisible();
    await page.reload();
    await expect(app.result).toContainText("length 690");
    await app.click(await app.node("Mill"));
    await expect(page.getByText("Holds Bank.")).toBeInViewport();
    await app.button("Expand").click();
    await expect(app.result).toContainText("length 710: Quay → Bank → Kiln → Gate");
    await app.button("Undo").click();
    await expect(app.result).toContainText("length 690");
  });
});
