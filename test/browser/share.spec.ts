import AxeBuilder from "@axe-core/playwright";
import { readFileSync } from "node:fs";
import { App, appOn, expect, test } from "./support/app.ts";

const FROZEN = readFileSync("test/fixtures/documents/v1.link.txt", "utf8").trim();

test("a shared link opens on the same step in a fresh profile", async ({ app, page, context, browser }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("?example=shortest-path");
  await app.click(await app.node("Wood"));
  await page.keyboard.press("Delete");
  await expect(app.button("Saved")).toBeVisible();
  await app.slider.fill("11");
  const sentence = await app.explanation.innerText();
  await app.button("Share").click();
  await expect(app.field("Link")).toHaveValue(/#graph=1\./);
  expect((await new AxeBuilder({ page }).include("[role=dialog]").analyze()).violations).toEqual([]);
  await app.button("Copy link").click();
  await expect(page.getByRole("dialog")).toContainText("Copied.");
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const fresh = await browser.newContext();
  const reader = await appOn(await fresh.newPage());
  await reader.page.goto(link);
  await expect(reader.slider).toHaveValue("11");
  expect(await reader.explanation.innerText()).toBe(sentence);
  expect(await reader.nodeIds()).not.toContain("Wood");
  await fresh.close();
});

test("an untouched example gets a short link, with presenter view and questions", async ({ app, page, baseURL }) => {
  await app.open("?example=shortest-path&step=4");
  await app.button("Share").click();
  await page.getByLabel("Open in presenter view").check();
  await page.getByLabel("Ask the reader to predict").check();
  const link = `${baseURL}?example=shortest-path&step=4&view=presenter&predict=1`;
  await expect(app.field("Link")).toHaveValue(link);
  await page.goto(link);
  await expect(app.button("Exit")).toBeVisible();
  await expect(app.button("Predict")).toHaveAttribute("aria-pressed", "true");
});

test("a link pasted into an open tab opens, a damaged one says so, and Back returns", async ({ app, page }) => {
  const name = app.field("Document name");
  await app.open();
  await name.fill("Mine");
  await page.keyboard.press("Enter");
  await expect(app.button("Saved")).toBeVisible();
  await page.goto(`./${FROZEN.slice(0, -20)}`);
  await expect(page.getByRole("alert")).toContainText("damaged or cut short");
  await expect(name).toHaveValue("Mine");
  await page.goto(`./${FROZEN}`);
  await expect(name).toHaveValue("Old town");
  await expect(app.slider).toHaveValue("3");
  await page.goBack();
  await expect(name).toHaveValue("Mine");
});

test("the embed code shows only the player, and stores nothing", async ({ app, page, browser, baseURL }) => {
  await page.goto(`./${FROZEN}`);
  await expect(app.slider).toHaveValue("3");
  await app.button("Share").click();
  await expect(app.field("Embed the player in a web page")).toHaveValue(/^<iframe/);
  const body = await app.field("Embed the player in a web page").inputValue();

  const host = await browser.newPage();
  await host.route("**/notes.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await host.goto(new URL("/notes.html", baseURL).href);
  const embed = new App(host.frameLocator("iframe[title='Old town']"));
  await expect(embed.slider).toHaveValue("3");
  await embed.button("Step forward").click();
  await expect(embed.slider).toHaveValue("4");
  await expect(embed.button("Share")).toHaveCount(0);
  await expect(embed.page.getByRole("link", { name: "Open in Edgewise" })).toHaveAttribute("href", /\/#graph=1\./);
  await host.frames()[1].evaluate(() => window.dispatchEvent(new Event("beforeunload")));
  expect(await host.evaluate(() => indexedDB.databases())).toEqual([]);
  await host.close();
});

test("nothing is asked of another site but a link's file, and only the site's scripts run", async ({
  app,
  page,
  context,
  baseURL,
}) => {
  // The same server under its other name is another origin.
  const file = `${baseURL.replace("127.0.0.1", "localhost")}roads.txt`;
  const outside = [];
  await context.route(
    (url) => url.origin !== new URL(baseURL).origin,
    (route) => {
      outside.push([route.request().url(), route.request().headers().referer]);
      return route.fulfill({ body: "a b 1\nb c 2", headers: { "access-control-allow-origin": "*" } });
    },
  );
  await app.open(`?file=${file}&run=dijkstra_path&source=a&target=c`);
  await expect(app.result).toContainText("a → b → c");
  for (const dialog of ["Examples", "Share", "Saved"]) {
    await app.button(dialog).click();
    await expect(page.getByRole("dialog")).toBeVisible();
    await page.keyboard.press("Escape");
  }
  expect(outside).toEqual([[file, undefined]]);

  // Another page, since the first one's test fails on any breach of the policy.
  const probe = await context.newPage();
  await probe.goto("./");
  const blocked = await probe.evaluate(() => {
    const seen = [];
    document.head.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
    setTimeout("window.ran = true");
    return new Promise((done) =>
      document.addEventListener(
        "securitypolicyviolation",
        ({ blockedURI }) => seen.push(blockedURI) === 2 && done(seen),
      ),
    );
  });
  expect([blocked.sort(), await probe.evaluate(() => window.ran)]).toEqual([["eval", "inline"], undefined]);
});
