import AxeBuilder from "@axe-core/playwright";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test as base } from "./support/app.ts";

/** The built command. It serves the app from the folder "app" beside its own. */
const COMMAND = join(process.env.EDGEWISE_LIB ?? "dist/lib", "cli.js");

/** `command.open` runs `edgewise open` in a folder of its own until the test ends, and gives the address. */
const test = base.extend({
  async command({ baseURL: _ }, use) {
    const folder = mkdtempSync(join(tmpdir(), "edgewise-"));
    let child;
    await use({
      write: (name, text) => writeFileSync(join(folder, name), text),
      async open(words) {
        const args = words.split(" ").map((word) => (word.includes(".") ? join(folder, word) : word));
        child = spawn(process.execPath, [COMMAND, "open", "--no-browser", "--port=0", ...args]);
        return String((await once(child.stdout, "data"))[0]).trim();
      },
      stop: () => child.kill(),
    });
    child?.kill();
    rmSync(folder, { recursive: true });
  },
});

const verdictOf = (page) => page.getByRole("region", { name: "Verdict" });
const expectAccessible = async (page, part) =>
  expect((await new AxeBuilder({ page }).include(part).analyze()).violations).toEqual([]);

test("a pasted or dropped answer is checked, drawn beside a right one, and checked again for a new task", async ({
  app,
  page,
}) => {
  await app.open("?example=shortest-path");
  await app.command("Check my answer");
  await app.field("Your answer").fill("Harbour -> Marsh -> Wood -> Castle");
  await expect(verdictOf(page)).toContainText("costs 48");
  await expect(app.field("Read as")).toHaveValue("path");
  await expect(page.getByRole("heading", { name: "A right answer" })).toBeVisible();
  await expectAccessible(page, ".sidebar");

  await app.field("Read as").selectOption("the distance");
  await expect(verdictOf(page)).toContainText("Expected a number");
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["Distance: 42\n"], "out.txt"));
    return data;
  });
  await app.field("Your answer").dispatchEvent("drop", { dataTransfer });
  await expect(verdictOf(page)).toContainText("Your answer is right.");

  await app.tab("Task").click();
  await app.choose("To", "Lake");
  await app.tab("Debug").click();
  await expect(verdictOf(page)).toContainText("The distance 42 to Lake is too high");
});

test("an answer that fits another reading of the file, or two kinds, is unclear until that is settled", async ({
  app,
  page,
}) => {
  await page.route("**/roads.txt", (route) => route.fulfill({ body: "1 2 1\n2 3 1\n3 4 5\n1 4 9\n4 2 2\n" }));
  await app.open("?file=roads.txt&run=dijkstra_path&source=1&target=4");
  await expect(app.result).toContainText("length 3");
  await app.command("Check my answer");
  await app.field("Your answer").fill("7");
  await expect(verdictOf(page)).toContainText("right if the file is read as directed edges");
  await expect(verdictOf(page).getByRole("button", { name: "Open as…" })).toBeVisible();
  await expectAccessible(page, ".sidebar");

  await app.field("Your answer").fill("3\n1 2 3 4");
  await expect(verdictOf(page)).toContainText("Your answer is wrong.");
  await app.open("?file=roads.txt&directed=true&run=dijkstra_path&source=1&target=4");
  await expect(app.result).toContainText("length 7");
  await app.command("Check my answer");
  await app.field("Your answer").fill("4\n1 2 3 4");
  await app.button("It is a path").click();
  await expect(verdictOf(page)).toContainText("Your answer is right.");
});

test("a programmer finds the bug in a Dijkstra: from its wrong answer to the line of its log", async ({
  app,
  page,
}) => {
  await app.open("?example=maximum-flow");
  await app.command("Check my answer");
  await app.button("Try a sample").click();
  await expect(verdictOf(page)).toContainText("Your answer is wrong.");
  await expect(verdictOf(page)).toContainText("when they enter the queue");
  await app.command("Replay my run");
  await app.button("Try a sample").click();
  await expect(app.explanation).toContainText("First fault: Castle is settled at 47");
  const log = page.getByRole("group", { name: "Your log" });
  await expect(log.locator("[aria-current]")).toContainText("visit Castle");
  await expect(page.getByRole("region", { name: "Findings" })).toContainText("2 other lines skipped");
  await expectAccessible(page, "main");

  await app.button("Jump to the start").click();
  await log.getByRole("button", { name: "dist Mill 10" }).click();
  await expect(app.explanation).toHaveText("Mill gets the distance 10.");
  await app.button("Jump to the first fault").click();
  await app.label("47");
  await app.button("Stop replaying").click();
  await expect(app.result).toContainText("length 42");
});

test("breakpoints stop Play, and an edge tells its history and why it is not in the answer", async ({ app, page }) => {
  await app.open("?example=shortest-path");
  await app.tab("Steps").click();
  await app.button("Break at line 9").press("Enter");
  await app.field("Speed").selectOption("64");
  await app.button("Play").click();
  await expect(app.slider).toHaveValue("2");
  await expect(app.button("Play")).toBeVisible();
  await expectAccessible(page, ".results");

  await app.command("Show breakpoints");
  await app.button("Remove: Line 9 of Dijkstra").click();
  await app.choose("Break when", "distance > 40");
  await expect(page.getByRole("alert")).toContainText("It has dist");
  await app.choose("Break when", "dist > 40");
  await app.button("Run on to a breakpoint").click();
  await expect(app.explanation).toContainText("Castle costs 33 + 14 = 47");

  await app.click(await app.edge("Wood", "Castle"));
  await app.button("Why not this edge?").click();
  const inspector = page.getByRole("region", { name: "Inspector" });
  await expect(inspector.getByRole("status")).toContainText(/\b6\b/);
  await inspector.getByRole("list", { name: "History" }).getByRole("button").first().click();
  await expect(app.explanation).toContainText("33 + 15 = 48");
  await expectAccessible(page, ".sidebar");
});

const graphFile = (...edges) =>
  JSON.stringify({
    directed: true,
    nodes: [...new Set(edges.flatMap((edge) => edge.split(" ", 2)))].map((id) => ({ id })),
    edges: edges
      .map((edge) => edge.split(" "))
      .map(([source, target, weight]) => ({ source, target, weight: +weight })),
  });
const RUN = "--run dijkstra_path --source s --target t";

test("watching follows the graph and the answer, keeps the view, and rides out a half-written file", async ({
  app,
  page,
  command,
}) => {
  command.write("g.json", graphFile("s a 1", "a t 1", "s t 5"));
  await page.goto(await command.open(`g.json --watch --answer out.txt ${RUN}`));
  const status = page.locator(".watch-status");
  await expect(status).toContainText("Waiting");
  command.write("out.txt", "s t");
  await expect(verdictOf(page)).toContainText("s → a → t costs 2");
  await expect(status).toContainText("Watching");

  await app.button("Zoom out").click();
  const from = await app.node("a");
  await app.drag(from, { x: from.x + 30, y: from.y + 20 });
  const places = async () =>
    (await Promise.all([..."sat"].map((id) => app.node(id)))).map(({ x, y }) => [x.toFixed(2), y.toFixed(2)]);
  const before = await places();
  const next = graphFile("b s 1", "s a 1", "a t 2", "s t 5");
  command.write("g.json", next.slice(0, 60));
  await expect(status).toContainText("Waiting");
  await expect(page.getByRole("alert")).toHaveCount(0);
  command.write("g.json", next);
  await expect(verdictOf(page)).toContainText("s → a → t costs 3");
  await expect(app.result).toContainText("2 → 3");
  await expect.poll(places).toEqual(before);

  command.write("out.txt", "['s', 'a', 't']");
  await expect(verdictOf(page)).toContainText("Your answer is right.");
  command.stop();
  await expect(status).toContainText("Not watching");
});

test("watching waits for a graph that does not exist yet, replays each new log, and goes on once the file is read another way", async ({
  app,
  page,
  command,
}) => {
  command.write("run.log", "visit s 0\nvisit t 5\n");
  await page.goto(await command.open(`g.json --watch --log run.log ${RUN}`));
  await expect(page.locator(".watch-status")).toContainText("Waiting");
  command.write("g.json", graphFile("s a 1", "a t 1", "s t 5"));
  await expect(app.explanation).toContainText("First fault: t is settled at 5");
  command.write("run.log", "visit s 0\nvisit a 1\nvisit t 2\n");
  await expect(app.result).toContainText("No step breaks a rule, and the answer is right.");

  await app.tab("Task").click();
  await app.button("Change…").click();
  await page.getByRole("dialog").locator(".button.primary").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(app.field("To")).toHaveValue("t");
  command.write("g.json", graphFile("s a 1", "a t 3", "s t 5"));
  await expect(app.result).toContainText("t is given the distance 2, which no path achieves");
});

test("a link's answer is read from the page's own site only", async ({ app, page, baseURL }) => {
  const asked = [];
  await page.route(
    ({ pathname }) => pathname.endsWith("/out.txt"),
    (route) => (asked.push(route.request().url()), route.fulfill({ body: "47" })),
  );
  await app.open("?example=shortest-path&answer=out.txt");
  await expect(verdictOf(page)).toContainText("The distance 47 to Castle is too high");
  await app.open(`?example=shortest-path&answer=${baseURL.replace("127.0.0.1", "localhost")}out.txt`);
  await expect(page.getByText("The answer must be on the same site as this page.")).toBeVisible();
  expect(asked).toEqual([`${baseURL}out.txt`]);
});
