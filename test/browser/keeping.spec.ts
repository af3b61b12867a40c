import { expect, test } from "./support/app.ts";
import { edgeList, expectAccessible, openEdgeList } from "./support/panels.ts";

const saved = (app) => expect(app.button("Saved")).toBeVisible();

test("bad lines stay, marked, through a canvas edit and a reload, until they are removed", async ({ app, page }) => {
  const text = await openEdgeList(app);
  await text.fill("a b 1\nb c two\nb d 2\nd -> \nd e 3\n");
  await expect(app.result).toContainText("The farthest is e, at 6");
  await expect(page.getByText("Laying out")).toHaveCount(0);
  await app.click(await app.node("e"));
  await page.keyboard.press("Delete");
  await saved(app);
  await page.reload();
  await expect(page.getByText("leaves out 2 lines")).toBeVisible();
  await app.button("Show").click();
  await expect(text).toHaveValue("a b 1\nb c two\nb d 2\nd -> \n");
  await expect(text).toHaveAccessibleDescription(/Line 2: two is not a number.*Line 4/);
  await app.button("Remove them").click();
  await expect(text).toHaveValue("a b 1\nb d 2\n");
});

test("a graph that was pasted over is restored after a reload, and the paste is kept", async ({ app, page }) => {
  const text = await openEdgeList(app);
  const original = await text.inputValue();
  await text.fill("x y 1");
  await saved(app);
  await page.reload();
  for (const [shown, restored] of [
    ["Harbour", original],
    ["x y 1", "x y 1"],
  ]) {
    await app.button("Saved").click();
    await app.button("Earlier versions").click();
    const latest = page.getByRole("dialog").getByRole("listitem").first();
    await expect(latest).toContainText(shown);
    await expectAccessible(app, "[role=dialog]");
    await latest.getByRole("button", { name: "Restore" }).click();
    await app.tab("Edge list").click();
    await expect(edgeList(app)).toHaveValue(restored);
  }
});

test("what is typed in the last instant before a reload is kept, even in a field not yet left", async ({
  app,
  page,
}) => {
  await app.open();
  await app.field("Document name").fill("First");
  await page.keyboard.press("Enter");
  await saved(app);
  await app.field("Document name").fill("Last words");
  await page.reload();
  await expect(app.field("Document name")).toHaveValue("Last words");
});

test("a locked database is reported when the page opens, and Try again brings the graph", async ({
  app,
  page,
  context,
}) => {
  await (await openEdgeList(app)).fill("x y 41");
  await saved(app);
  const locker = await context.newPage();
  await locker.goto("./icon.svg");
  await locker.evaluate(async () => {
    const request = indexedDB.open("edgewise");
    await new Promise((resolve) => (request.onsuccess = resolve));
    const entries = request.result.transaction("entries", "readwrite").objectStore("entries");
    const hold = () => (entries.count().onsuccess = hold);
    hold();
  });
  await page.bringToFront();
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("does not answer", { timeout: 20_000 });
  await locker.close();
  await app.button("Try again").click();
  await expect(app.result).toContainText("41");
});

test("the first saved edit asks for persistent storage", async ({ app, page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => (window.asked = true)));
  const text = await openEdgeList(app);
  expect(await page.evaluate(() => window.asked)).toBeUndefined();
  await text.fill("x y 1");
  await expect.poll(() => page.evaluate(() => window.asked)).toBe(true);
});

test("every copy works on a plain-http page", async ({ app, page, context, baseURL }) => {
  // The test's own server answers under a name that the browser does not trust as it does 127.0.0.1.
  const plain = baseURL.replace("127.0.0.1", "classroom.test");
  await context.route(`${plain}**`, async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace(plain, baseURL) }) }),
  );
  await page.goto(plain);
  expect(await page.evaluate(() => [isSecureContext, "clipboard" in navigator])).toEqual([false, false]);
  const pasted = async (type = "text/plain") => {
    await page.evaluate((type) => {
      const take = (event) => {
        event.stopImmediatePropagation();
        window.pasted = event.clipboardData.getData(type);
      };
      addEventListener("paste", take, { capture: true, once: true });
    }, type);
    await page.keyboard.press("ControlOrMeta+V");
    return page.evaluate(() => window.pasted);
  };

  await app.button("Share").click();
  await expect(app.field("Link")).toHaveValue(/example/);
  await app.button("Copy link").click();
  expect(await pasted()).toContain(`${plain}?example=shortest-path`);
  await page.keyboard.press("Escape");

  await app.click(await app.node("Mill"), { button: "right" });
  await page.getByRole("menuitem", { name: /^Copy/ }).click();
  expect(JSON.parse(await pasted()).nodes).toMatchObject([{ id: "Mill" }]);

  await app.button("Export").click();
  await app.field("Format").selectOption("PNG");
  await expect(page.getByText(/\.png · /)).toBeVisible();
  await app.button("Copy").click();
  await expect(page.getByText("Copied for documents and slides")).toBeVisible();
  expect(await pasted("text/html")).toContain('<img src="data:image/png;base64,');
  await app.tab("Code").click();
  await expect(page.getByRole("region", { name: "Preview" })).toContainText("networkx");
  await app.button("Copy").click();
  await expect(app.button("Copied")).toBeVisible();
  expect(await pasted()).toContain("import networkx");
});
