import { expect, test } from "./support/app.ts";

const markup = (word) => `"'><b data-planted>${word}</b>`;
const [NODE, ATTRIBUTE, VALUE, FILE] = [markup("node"), markup("name"), markup("value"), "'><b data-planted>file"];

// Computed keys make "__proto__" an ordinary property.
const GRAPH = JSON.stringify({
  directed: true,
  nodes: [{ id: "__proto__" }, { id: NODE, [ATTRIBUTE]: VALUE, ["__proto__"]: { planted: true } }, { id: "valueOf" }],
  edges: [
    { source: "__proto__", target: NODE, weight: 2, [ATTRIBUTE]: 10 },
    { source: NODE, target: "valueOf", weight: 3, [ATTRIBUTE]: 20 },
  ],
});

test("names, attributes, file names and expressions stay text", async ({ app, page }) => {
  async function expectText(where, text) {
    await expect(where).toContainText(text);
    await expect(page.locator("[data-planted]")).toHaveCount(0);
  }
  await app.open();
  await app.openFile(`${FILE}.json`, GRAPH);
  await expectText(page.getByRole("tabpanel", { name: "Task" }), `${FILE}.json`);
  await app.choose("To", "valueOf");
  await expectText(app.result, `length 5: __proto__ → ${NODE} → valueOf`);
  await expectText(app.explanation, NODE);
  await expectText(page.getByRole("table", { name: "Path" }), NODE);
  await expect.poll(() => app.texts()).toContain("__proto__");

  await app.field("Weight").selectOption({ label: ATTRIBUTE });
  await expectText(app.result, `Weight: “${ATTRIBUTE}”`);
  await expectText(app.result, "length 30");
  await app.field("Weight").selectOption("Expression…");
  await app.choose("Weight expression", `weight == "<b data-planted>" ? 1 : 4`);
  await expectText(app.result, "length 8");
  await expectText(app.result, "<b data-planted>");
  await app.choose("Weight expression", "__proto__.planted");
  await expectText(app.result.getByRole("alert"), /\w/);

  await app.button("Find a node or command").click();
  await page.getByRole("combobox", { name: "Find a node or command" }).fill("planted");
  await expectText(page.getByRole("listbox"), NODE);
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("region", { name: "Inspector" }), ATTRIBUTE);
  await expect(app.field(ATTRIBUTE)).toHaveValue(/<b data-planted>value/);

  await app.button("Tables").click();
  await app.tab("Nodes").click();
  await expectText(page.getByRole("grid"), VALUE);
  await app.button("Saved").click();
  await expectText(page.getByRole("dialog"), FILE);
  expect(await page.evaluate(() => "planted" in {})).toBe(false);
});
