import { expect, test } from "./support/app.ts";
import { chooseFromMenu, expectAccessible, openDialog, openEdgeList } from "./support/panels.ts";

const placesOf = (app) =>
  app.inCytoscape((cy) => cy.nodes().map((node) => ({ id: node.id().slice(1), ...node.renderedPosition() })));
const distinct = (values) => new Set(values.map(Math.round)).size;

test("switching the kind of graph says first what would merge", async ({ app, page }) => {
  const text = await openEdgeList(app);
  await text.fill("a -> b 3\nb -> a 4\n");
  let dialog = await openDialog(app, "Graph", "Directed");
  await expect(dialog).toContainText("1 pair of opposite edges would merge");
  await expectAccessible(app, ".dialog");
  await app.field("Keep as parallel edges").check();
  await app.button("Make undirected").click();
  await expect(text).toHaveValue("a b 3\nb a 4\n");

  dialog = await openDialog(app, "Graph", "Parallel edges (multigraph)");
  await app.field("Add the weights").check();
  await expect(dialog).toContainText("weight 3 and 4 become 7");
  await page.keyboard.press("Enter");
  await expect(text).toHaveValue("a b 7\n");

  await openDialog(app, "Graph", "Directed");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(text).toHaveValue("a -> b 7\nb -> a 7\n");
  await app.button("Undo").click();
  await openDialog(app, "Graph", "Directed");
  await app.button("Make directed").click();
  await expect(text).toHaveValue("a -> b 7\n");
  await chooseFromMenu(app, "Graph", "Directed");
  await expect(text).toHaveValue("a b 7\n");
});

test("a generator repeats for a seed, keeps to its weights, and explains a refusal", async ({ app }) => {
  const text = await openEdgeList(app);
  const generate = async (seed) => {
    await openDialog(app, "Graph", "Generate a graph…");
    await app.field("Least weight").fill("20");
    await app.field("Greatest weight").fill("29");
    await app.choose("Seed", seed);
    await expect(app.field("Document name")).toHaveValue(`Random, seed ${seed}`);
    return text.inputValue();
  };
  const first = await generate("5");
  expect(first).toMatch(/^([A-J] [A-J] 2\d\n){16}$/);
  expect(await generate("6")).not.toBe(first);
  expect(await generate("5")).toBe(first);

  const dialog = await openDialog(app, "Graph", "Generate a graph…");
  await app.choose("Greatest weight", "3");
  await expect(dialog.getByRole("alert")).toContainText("from 20");
  await app.field("Kind").selectOption("Flow network");
  await app.choose("Greatest weight", "30");
  await expect(app.result).toContainText(/flow/i);
});

test("a node is found by name, and labels show what is chosen", async ({ app, page }) => {
  await app.open("?example=shortest-path");
  await page.keyboard.press("Control+F");
  await page.getByRole("combobox", { name: "Find a node or command" }).fill("abb");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("region", { name: "Inspector" })).toContainText("Node Abbey");
  await openDialog(app, "Graph", "Labels…");
  await app.field("A node shows").selectOption("Nothing");
  await app.button("Done").click();
  await expect.poll(() => app.texts()).not.toContain("Castle");
  await app.button("Undo").click();
  await expect.poll(() => app.texts()).toContain("Castle");
});

test.describe("layouts", () => {
  test.use({ reducedMotion: "reduce" });

  test("each one makes its shape, and undoes", async ({ app }) => {
    await app.open("?example=assignment");
    const xs = (places) => distinct(places.map(({ x }) => x));
    const radii = (places) => {
      const [x, y] = ["x", "y"].map((axis) => places.reduce((sum, place) => sum + place[axis], 0) / places.length);
      return places.map((place) => Math.hypot(place.x - x, place.y - y));
    };
    const shapes = {
      Circle: (places) => Math.max(...radii(places)) - Math.min(...radii(places)) < 1,
      "Two columns": (places) => xs(places) === 2,
      Force: (places) => xs(places) > 4,
      Grid: (places) => xs(places) <= 4,
      "Layers, left to right": (places) => xs(places) < places.length,
    };
    const history = [await placesOf(app)];
    for (const [title, hasShape] of Object.entries(shapes)) {
      await chooseFromMenu(app, "Layout", title);
      await expect.poll(() => placesOf(app)).not.toEqual(history.at(-1));
      history.push(await placesOf(app));
      expect(hasShape(history.at(-1)), title).toBe(true);
    }
    for (let left = history.length - 1; left > 0; left--) await app.button("Undo").click();
    await expect(app.button("Undo")).toBeDisabled();
    await expect.poll(async () => xs(await placesOf(app))).toBe(2);
  });

  test("coordinates come from the chosen attributes", async ({ app }) => {
    const text = await openEdgeList(app);
    await text.fill("a b\nb c\na east=0 down=0\nb east=200 down=0\nc east=200 down=100\n");
    await openDialog(app, "Layout", "Coordinates from attributes…");
    await app.field("x or longitude").selectOption("down");
    await app.field("y or latitude").selectOption("east");
    await app.button("Lay out").click();
    const directions = async () => {
      const [a, b, c] = [await app.node("a"), await app.node("b"), await app.node("c")];
      return [b.x - a.x, b.y - a.y, c.x - b.x, c.y - b.y].map((step) => Math.sign(Math.round(step)) + 0);
    };
    await expect.poll(directions).toEqual([0, 1, 1, 0]);
  });

  test("a slow one can be cancelled", async ({ app, page }) => {
    await app.open();
    await openDialog(app, "Graph", "Generate a graph…");
    await app.field("Kind").selectOption("Path");
    await app.choose("Nodes", "100000");
    await chooseFromMenu(app, "Layout", "Force");
    const progress = page.locator(".toast.activity");
    await expect(progress).toContainText("Laying out 100,000 nodes");
    await progress.getByRole("button", { name: "Cancel" }).click();
    await expect(progress).toHaveCount(0);
  });
});
