import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/app.ts";

async function expectAccessible(page, view) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${view}: ${id}: ${html.slice(0, 160)}`));
  expect.soft(found).toEqual([]);
}

const DIALOGS = [
  "Examples…",
  "Export…",
  "Share a link or embed…",
  "My graphs…",
  "Generate a graph…",
  "Shortcuts and gestures",
];

for (const colorScheme of ["light", "dark"]) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, reducedMotion: "reduce" });

    test("axe finds nothing in the main views", async ({ app, page }) => {
      for (const link of [
        "",
        "?example=min-cost-flow&step=20",
        "?example=assignment&step=11&view=presenter",
        "?example=all-pairs",
        "?example=negative-edge",
        "?example=negative-cycle",
      ]) {
        await app.open(link);
        await expectAccessible(page, link);
      }
      await app.open("?example=shortest-path");
      await page.getByRole("row", { name: /Abbey/ }).first().click();
      for (const name of ["Edge list", "Why is this optimal?"]) await app.tab(name).click();
      await app.button("Tables").click();
      await expect(page.getByRole("grid")).toBeVisible();
      await expectAccessible(page, "edge list, inspector, tables and proof");
      await app.tab("Debug").click();
      await app.button("Predict").click();
      await expect(app.field("Your answer")).toBeVisible();
      await expectAccessible(page, "debugging and predicting");
    });

    test("axe finds nothing in the menus and dialogs", async ({ app, page }) => {
      await app.open();
      await app.button("Menu").click();
      await expectAccessible(page, "menu");
      await page.keyboard.press("Escape");
      await app.button("Find a node or command").click();
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectAccessible(page, "palette");
      await page.keyboard.press("Escape");
      for (const title of DIALOGS) {
        await app.command(title);
        await expect(page.getByRole("dialog", { name: /^(?!Find a node)/ })).toBeVisible();
        await expectAccessible(page, title);
        await page.keyboard.press("Escape");
      }
    });
  });
}

test("steps are announced, and the focus is always visible", async ({ app, page }) => {
  await app.open("?example=shortest-path&step=1");
  await page.keyboard.press("ArrowRight");
  await expect(app.explanation.locator("[aria-live=polite]")).toContainText("Via Harbour");
  for (let count = 0; count < 50; count++) {
    await page.keyboard.press("Tab");
    const unmarked = await page.evaluate(() => {
      const element = document.activeElement;
      // The slider marks its thumb, which script cannot inspect.
      const exempt = element === document.body || element.type === "range";
      return exempt || getComputedStyle(element).outlineStyle !== "none" ? "" : element.outerHTML.slice(0, 120);
    });
    expect(unmarked).toBe("");
  }
});

test("with reduced motion a layout does not glide", async ({ app, page }) => {
  const placesDrawn = async (reducedMotion) => {
    await page.emulateMedia({ reducedMotion });
    await app.open("?example=shortest-path");
    await app.nodeIds();
    await page.evaluate(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.places = new Set();
      CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
        if (text === "Mine") window.places.add(`${x} ${y}`);
        fillText.call(this, text, x, y);
      };
    });
    // A repaint may draw the name where it was, which is no part of a glide.
    const harbour = await app.node("Harbour");
    await page.mouse.move(harbour.x, harbour.y);
    await page.waitForFunction(() => window.places.size > 0);
    const before = await page.evaluate(() => window.places.size);
    await app.command("Circle");
    await expect(app.button("Undo")).toBeEnabled();
    await app.nodeIds();
    return (await page.evaluate(() => window.places.size)) - before;
  };
  expect(await placesDrawn("reduce")).toBe(1);
  expect(await placesDrawn("no-preference")).toBeGreaterThan(1);
});

for (const viewport of [
  { width: 390, height: 844 },
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
]) {
  test(`at ${viewport.width} pixels the first screen has the graph, the answer and Play, and clips nothing`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(viewport);
    for (const link of ["", "?example=min-cost-flow&step=30", "?example=assignment&step=9"]) {
      await app.open(link);
      for (const part of [app.canvas, app.button("Play"), app.result.locator(".measures")])
        await expect(part).toBeInViewport({ ratio: 1 });
      const clipped = await page.evaluate(() =>
        [
          document.documentElement,
          ...document.querySelectorAll("button, [role=cell], [role=columnheader], h2, header, .sentences"),
        ]
          .filter((element) => element.scrollWidth > element.clientWidth + 1 && !element.querySelector(".button-text"))
          .map((element) => element.outerHTML.slice(0, 120)),
      );
      expect(clipped).toEqual([]);
    }
  });
}
