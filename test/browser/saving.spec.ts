import AxeBuilder from "@axe-core/playwright";
import { readFile } from "node:fs/promises";
import { appOn, expect, test } from "./support/app.ts";

const LINK = "?example=shortest-path";
const nameOf = (app) => app.field("Document name");
const saved = (app) => expect(app.button("Saved")).toBeVisible();
const listOf = (app) => app.page.getByRole("dialog", { name: "My graphs" }).getByRole("listitem");

async function rename(app, name) {
  await nameOf(app).fill(name);
  await app.page.keyboard.press("Enter");
}

async function deleteNode(app, id) {
  await app.click(await app.node(id));
  await app.page.keyboard.press("Delete");
}

async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), "utf8") };
}

test("a linked graph that is edited comes back edited, and the link still gives the original", async ({
  app,
  page,
}) => {
  await app.open(LINK);
  await app.choose("To", "Wood");
  await page.reload();
  await expect(app.field("To")).toHaveValue("Wood");
  await expect(app.button("My graphs")).toBeVisible();

  await deleteNode(app, "Mill");
  await saved(app);
  await page.reload();
  await saved(app);
  expect(await app.nodeIds()).not.toContain("Mill");
  await app.open(LINK);
  expect(await app.nodeIds()).toContain("Mill");
  await app.open();
  await saved(app);
  expect(await app.nodeIds()).not.toContain("Mill");
});

test("My graphs opens, renames, duplicates and deletes", async ({ app, page }) => {
  await app.open();
  await app.openFile("roads.txt", "a b 1\nb c 2");
  await saved(app);
  await app.button("New").click();
  await app.button("My graphs").click();
  await app.button("Duplicate roads").click();
  await app.button("Rename roads (copy)").click();
  await page.keyboard.type("<b>lanes</b>\n");
  await app.button("Delete roads").click();
  await app.button("Delete").click();
  await expect(listOf(app)).toHaveText([/^<b>lanes<\/b>3 nodes, 2 edges/]);
  expect((await new AxeBuilder({ page }).include("[role=dialog]").analyze()).violations).toEqual([]);
  await page.getByRole("button", { name: /^<b>lanes/ }).click();
  await expect(nameOf(app)).toHaveValue("<b>lanes</b>");
  expect(await app.edges()).toEqual(["a b", "b c"]);
});

test("a saved file opens with its name, task and positions", async ({ app, page }) => {
  await app.open("?example=min-cost-flow");
  await rename(app, "Pipes");
  const file = await downloaded(page, () => page.keyboard.press("ControlOrMeta+S"));
  expect(file.name).toBe("Pipes.edgewise.json");
  await app.button("New").click();
  await app.openFile("renamed.json", file.text);
  await expect(app.result).toContainText("373");
  expect(await downloaded(page, () => page.keyboard.press("ControlOrMeta+S"))).toEqual(file);
});

test("two tabs that change one graph keep both versions, and each reloads its own", async ({ app, page, context }) => {
  await app.open(LINK);
  await rename(app, "Ours");
  await saved(app);
  const other = await appOn(await context.newPage());
  await other.open();
  await deleteNode(other, "Mill");
  await saved(other);
  await page.bringToFront();
  await deleteNode(app, "Wood");
  await expect(page.getByRole("alert")).toContainText("changed in another tab");
  await saved(app);
  for (const [tab, name, kept, gone] of [
    [other, "Ours", "Wood", "Mill"],
    [app, "Ours (copy)", "Mill", "Wood"],
  ]) {
    await tab.page.bringToFront();
    await tab.page.reload();
    await expect(nameOf(tab)).toHaveValue(name);
    expect((await tab.nodeIds()).filter((id) => id === kept || id === gone)).toEqual([kept]);
  }
});

const BROKEN_STORAGE = {
  "blocks storage": () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("The operation is insecure.", "SecurityError");
    };
  },
  "storage is full": () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  },
};
for (const [cause, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`a warning that says “${cause}” offers a download`, async ({ app, page }) => {
    await page.addInitScript(breakStorage);
    await app.open();
    await rename(app, "Precious");
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(app.button("Not saved")).toBeVisible();
    const { text } = await downloaded(page, () => app.button("Download").click());
    expect(JSON.parse(text)).toMatchObject({ format: "edgewise", name: "Precious" });
  });
}

test("a damaged record is set aside, and can be downloaded", async ({ app, page }) => {
  await app.open();
  await rename(app, "Unlucky");
  await saved(app);
  await page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("edgewise"));
    const transaction = database.transaction("contents", "readwrite");
    const cursor = await done(transaction.objectStore("contents").openCursor());
    cursor.update(cursor.value.slice(0, 200));
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("set aside");
  await expect(app.result).toContainText("Harbour");
  await app.open();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await app.button("My graphs").click();
  await expect(listOf(app)).toContainText("Damaged");
  expect((await downloaded(page, () => app.button("Download Unlucky").click())).text).toHaveLength(200);
});
