import { gzipSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/app.ts";

const summary = (page) => page.getByRole("region", { name: "What was read" });
const ROADS = "Roads of the valley\nfrom;to;km;minutes\nKöln;Bonn;1,5;9\nBonn;Düren;2;3\nKöln;Düren;9;4\n";

test.beforeEach(({ app }) => app.open());

test("the summary says what was assumed, and the columns can be mapped another way", async ({ app, page }) => {
  await app.openFile("<b>roads.csv", Buffer.from(ROADS, "latin1"));
  await expect(summary(page)).toContainText("<b>roads.csv");
  await expect(summary(page)).toContainText("in windows-1252: 3 nodes and 3 undirected edges. The weight is “km”.");
  await expect(app.result).toContainText("Düren, at 3.5");

  await app.button("Change…").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("region", { name: "First rows" })).toContainText("Roads of the valley");
  await app.field("Direction").selectOption("Directed");
  await app.field("Source column").selectOption({ label: "to" });
  await app.field("Weight column").selectOption({ label: "minutes" });
  await expect(dialog.getByRole("region", { name: "First edges" })).toContainText(/Bonn → Köln.*weight: 9/);
  expect((await new AxeBuilder({ page }).include(".dialog").analyze()).violations).toEqual([]);
  await dialog.getByRole("button", { name: "Open" }).click();
  await expect(summary(page)).toContainText("3 directed edges");
  await expect(app.result).toContainText("Köln, at 4");

  await app.button("Hide this summary").click();
  await expect(summary(page)).toBeHidden();
});

test("a dropped gzip file opens, and another attribute can be its weight", async ({ app, page }) => {
  const bytes = [...gzipSync("digraph { a -> b [length=5, toll=2] }")];
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(bytes)], "tolls.dot.gz"));
    return transfer;
  }, bytes);
  await app.canvas.dispatchEvent("drop", { dataTransfer });
  await expect(summary(page)).toContainText("DOT: 2 nodes and 1 directed edge. The weight is “length”.");
  await app.button("Change…").click();
  await app.field("Weight attribute").selectOption({ label: "toll" });
  await page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await expect(summary(page)).toContainText("The weight is “toll”.");
  await expect(app.result).toContainText("b, at 2");
});

test("text opens from the clipboard and from the paste box, and takes a node table", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("x y 4\ny z 2"));
  await app.canvas.press("ControlOrMeta+V");
  await expect(summary(page)).toContainText("3 nodes and 2 undirected edges");

  await app.command("Paste a graph…");
  await app.field("The graph as text").fill("p q 7");
  await page.getByRole("dialog").getByRole("button", { name: "Open", exact: true }).click();
  await expect(app.result).toContainText("q, at 7");

  await app.command("Add a node table…");
  const chooser = page.waitForEvent("filechooser");
  await app.button("Choose a file…").click();
  await (
    await chooser
  ).setFiles({ name: "n.csv", mimeType: "text/csv", buffer: Buffer.from("id,label\np,Paris\nq,Quito\nr,Rome") });
  await expect(page.getByRole("dialog")).toContainText("Added 1 node with no edges");
  await app.button("Add").click();
  await expect(app.result).toContainText("Quito, at 7");
  expect(await app.nodeIds()).toEqual(["p", "q", "r"]);
  await app.button("Undo").click();
  await expect(app.result).toContainText("q, at 7");
});

test("a refused file leaves the document alone, and can be opened as another format", async ({ app, page }) => {
  const before = await app.result.innerText();
  await app.openFile("cut.gml", "graph [\nnode [ id 1 ]\nedge [ source 1");
  await expect(page.getByRole("alert")).toContainText(/Could not open cut.gml.*[Ll]ine \d/);
  await app.button("Open as…").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("region", { name: "Lines of the file" })).toContainText("edge [ source 1");
  await expect(dialog.getByRole("button", { name: "Open" })).toBeDisabled();
  await app.button("Cancel").click();
  await expect(app.result).toHaveText(before, { useInnerText: true });

  await app.openFile("staff.csv", "id,name,boss\n1,Ann,2\n2,Ben,3\n3,Cy,3");
  await app.button("Open as…").click();
  await app.field("Format").selectOption("CSV or TSV");
  await app.field("Source column").selectOption({ label: "id" });
  await app.field("Target column").selectOption({ label: "boss" });
  await expect(dialog).toContainText("3 nodes and 3");
  await dialog.getByRole("button", { name: "Open" }).click();
  await expect(summary(page)).toContainText("3 nodes and 3");
});

test("reading shows progress and can be cancelled", async ({ app, page, context }) => {
  const before = await app.result.innerText();
  // Holding back the reader's code keeps the job under way on a machine of any speed.
  await context.route("**/assets/gml-*.js", () => undefined);
  await app.openFile("slow.gml", "graph [ node [ id 1 ] ]");
  const progress = page.getByRole("progressbar", { name: "Reading slow.gml" });
  await expect(progress).toBeVisible();
  await app.button("Cancel").click();
  await expect(progress).toBeHidden();
  await app.openFile("next.txt", "a b 3");
  await expect(summary(page)).toContainText("next.txt");
  await app.button("Undo").click();
  await expect(app.result).toHaveText(before, { useInnerText: true });
});

test("a close second is one click away, with a preview, and undo brings the first reading back", async ({
  app,
  page,
}) => {
  await app.openFile("jobs.txt", "52 31 77\n19 64 40\n88 23 35\n");
  await expect(summary(page)).toContainText(
    "read as a table of costs with 3 rows and 3 columns, but may be a list of edges",
  );
  await summary(page)
    .getByRole("button", { name: /^Read as a list of edges/ })
    .click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("region", { name: "First edges" })).toContainText(/52 – 31.*weight: 77/);
  expect((await new AxeBuilder({ page }).include(".dialog").analyze()).violations).toEqual([]);
  await dialog.getByRole("radio", { name: "What fits best" }).check();
  await expect(dialog).toContainText("6 nodes and 9 undirected edges");
  await dialog.getByRole("radio", { name: /column 1 and column 2/ }).check();
  await expect(dialog).toContainText("6 nodes and 3 undirected edges");
  await dialog.getByRole("button", { name: "Open" }).click();
  await expect(summary(page)).toContainText("6 nodes and 3 undirected edges");
  await expect(summary(page)).not.toContainText("in doubt");
  await app.button("Undo").click();
  await expect(summary(page)).toContainText("6 nodes and 9 undirected edges");
});

test("a test case is chosen in the summary, with its own source and target", async ({ app, page }) => {
  await app.openFile("cases.txt", "2\n3 2\n1 2 6\n2 3 7\n1 3\n4 2\n4 2 1\n2 3 1\n4 3\n");
  await expect(summary(page)).toContainText("The file holds 2 test cases. Only case 1 is read.");
  await expect(app.result).toContainText("13");
  await app.field("Test case").selectOption("2 of 2");
  await expect(summary(page)).toContainText("4 nodes and 2 undirected edges");
  await expect(app.result).toContainText(/4 → 2 → 3/);
});

test("an input shape reads the numbers another way, and the task and the answer stay", async ({ app, page }) => {
  await app.openFile("in.txt", "3 2\n1 2 9 4\n2 3 8 5\n");
  await expect(summary(page)).toContainText("may be sizes and 2 edges with a capacity and then a cost");
  await app.field("Task").selectOption({ label: "Distances between all pairs" });
  await page.getByRole("tab", { name: "Debug" }).click();
  const answer = page.getByRole("textbox", { name: /answer/i });
  await answer.fill("0 4 9\n4 0 5\n9 5 0");
  await expect(page.getByRole("tabpanel").filter({ has: answer })).toContainText(/wrong/i);

  await app.command("Read the file another way…");
  const dialog = page.getByRole("dialog");
  await app.field("Input shape").fill("n m; m * u v");
  await app.field("Input shape").press("Enter");
  await expect(dialog).toContainText("Line 2: There is no node 9");
  await app.field("Input shape").fill("n m; m * u v _ w");
  await app.field("Input shape").press("Enter");
  await expect(dialog.getByRole("region", { name: "First edges" })).toContainText("weight: 4");
  await dialog.getByRole("button", { name: "Open" }).click();
  await expect(answer).toHaveValue("0 4 9\n4 0 5\n9 5 0");
  await expect(page.getByRole("tabpanel").filter({ has: answer })).toContainText(/is right/i);
});

test("a link says how its file is read", async ({ app, page }) => {
  const file = encodeURIComponent(`data:,${encodeURIComponent("3 2 0 2 0 1 5 1 2 4")}`);
  await app.open(`?file=${file}&input=${encodeURIComponent("n m s t; m * u v c")}&directed=true&run=maximum_flow`);
  await expect(summary(page)).toContainText("3 nodes and 2 directed edges");
  await expect(app.result).toContainText(/flow.* 4/i);
});
