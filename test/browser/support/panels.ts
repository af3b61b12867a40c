import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

export const edgeList = ({ page }) => page.getByRole("textbox", { name: "Edge list", exact: true });

/** Opens an example with the edge list in view. */
export async function openEdgeList(app, example = "shortest-path") {
  await app.open(`?example=${example}`);
  await app.tab("Edge list").click();
  return edgeList(app);
}

export async function chooseFromMenu(app, menu, item) {
  await app.button(menu).click();
  await app.page.getByRole("menu").getByText(item, { exact: true }).click();
}

/** Opens a dialog from a menu, and waits for it. */
export async function openDialog(app, menu, item) {
  await chooseFromMenu(app, menu, item);
  const dialog = app.page.getByRole("dialog");
  await expect(dialog).toBeVisible();
  return dialog;
}

export async function expectAccessible({ page }, selector) {
  const { violations } = await new AxeBuilder({ page }).include(selector).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}
