import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/app.ts";

async function openExport(app, link) {
  await app.open(link);
  await app.button("Export").click();
  return app.page.getByRole("dialog", { name: "Export" });
}

async function save(app) {
  await expect(app.button("Download")).toBeEnabled({ timeout: 45_000 });
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button("Download").click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** Each frame of an image as the browser decodes it: its size, its first pixel and a sum of all its pixels. */
const decode = (page, bytes, type) =>
  page.evaluate(
    async ([base64, type]) => {
      const decoder = new ImageDecoder({ data: Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0)), type });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const frames = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const { displayWidth: width, displayHeight: height } = image;
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context.drawImage(image, 0, 0);
        const { data } = context.getImageData(0, 0, width, height);
        let sum = 0;
        for (let at = 0; at < data.length; at += 4) sum += data[at];
        frames.push({ width, height, corner: [...data.slice(0, 4)], sum });
        image.close();
      }
      return frames;
    },
    [bytes.toString("base64"), type],
  );

test("a step leaves as SVG, PNG and TikZ", async ({ app, page }) => {
  const dialog = await openExport(app, "?example=min-cost-flow&step=14");
  const svg = await save(app);
  expect(svg.name).toMatch(/\.svg$/);
  expect(String(svg.bytes)).toContain(">Residual graph<");
  const preview = dialog.getByRole("img", { name: "Preview" });
  await expect.poll(() => preview.evaluate((image) => image.naturalWidth)).toBeGreaterThan(1000);
  expect((await new AxeBuilder({ page }).include(".dialog").analyze()).violations).toEqual([]);

  await app.field("Format").selectOption("PNG");
  await app.field("Colours").selectOption("Dark");
  const [picture] = await decode(page, (await save(app)).bytes, "image/png");
  expect(picture.width).toBe(2 * Number(/width="(\d+)"/.exec(svg.bytes)[1]));
  expect(picture.corner).toEqual([0x13, 0x14, 0x1b, 255]);

  await app.field("Format").selectOption("TikZ");
  await expect(dialog.getByRole("region", { name: "Preview" })).toContainText("\\begin{tikzpicture}");
});

test("a run leaves as a GIF, which can be cancelled, and the player stays where it was", async ({ app, page }) => {
  const dialog = await openExport(app, "?example=min-cost-flow&step=14");
  await app.field("Format").selectOption("gif");
  await app.button("Make the GIF").click();
  await expect(dialog.getByRole("progressbar")).toHaveAttribute("value", /^0\./);
  await app.button("Cancel").click();
  await expect(dialog.getByRole("progressbar")).toBeHidden();
  await expect(app.button("Download")).toBeDisabled();

  await app.field("One frame for each").selectOption("round");
  await app.button("Make the GIF").click();
  const frames = await decode(page, (await save(app)).bytes, "image/gif");
  await expect(dialog).toContainText(`${frames.length} frames.`);
  expect(new Set(frames.map(({ sum }) => sum)).size).toBeGreaterThan(7);
  for (const { corner } of frames) expect(corner).toEqual([0xfb, 0xfb, 0xfd, 255]);
  await page.keyboard.press("Escape");
  await expect(app.slider).toHaveValue("14");
});

test("the table, the answer and the graph leave as text", async ({ app }) => {
  const dialog = await openExport(app, "?example=min-cost-flow");
  const open = (name) => dialog.getByRole("tab", { name }).click();
  await open("Table");
  expect(String((await save(app)).bytes)).toMatch(/^\| Path +\| Bottleneck[^]*\| 28 +\| 373 /);
  await open("Answer");
  await app.field("Format").selectOption("JSON");
  expect(JSON.parse((await save(app)).bytes)["1"]).toEqual({ 2: 12, 3: 16 });
  await open("Graph");
  expect(JSON.parse((await save(app)).bytes).edges).toHaveLength(12);
  await app.field("Format").selectOption("Mermaid");
  await expect(dialog.locator(".note").filter({ hasText: "capacity" })).toBeVisible();
});

test("Copy as code puts a script on the clipboard", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("?example=min-cost-flow");
  await app.command("Copy as code…");
  await app.button("Copy").click();
  await expect(app.button("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('nx.max_flow_min_cost(G, "1", "7"');
});
