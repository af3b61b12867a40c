import { expect, test } from "vitest";
import { edgewise, folderWith } from "./shell.ts";

const CASES = "2\n3 2\n1 2 6\n2 3 7\n3 2\n1 2 1\n2 3 1\n";

test("a shape gives the source and target, or else they are the first and last node", async () => {
  const flow = await edgewise(
    ["run", "maximum_flow_value", "-", "--input", "n m s t; m * u v c"],
    "3 2 1 2\n1 2 5\n2 3 4\n",
  );
  expect([flow.out, flow.err]).toEqual(["5\n", expect.stringContaining("Using --target 2.")]);
  expect(
    (await edgewise(["run", "dijkstra_path_length", "-", "--input", "n m; m * u v w"], "3 2 1 2 5 2 3 4")).out,
  ).toBe("9\n");
});

test("a source that is only guessed is not used, and the message says how to use it", async () => {
  const path = folderWith({ "g.txt": "3 2 1 3\n1 2 5\n2 3 4\n" });
  const { code, err } = await edgewise(["run", "dijkstra_path_length", path("g.txt")]);
  expect([code, err]).toEqual([2, expect.stringContaining("add --input 'n m s t; m * u v w'")]);
});

test("the flags in a hint give the close second", async () => {
  const text = "52 31 77\n19 64 40\n88 23 35\n";
  const [, flags] = /hint: To read it as a list of edges.*, add (.*)/.exec(
    (await edgewise("convert - --to csv", text)).err,
  );
  const { out, err } = await edgewise(`convert - --to edge-list ${flags}`, text);
  expect([out.split("\n").slice(2, 4), /warning/.test(err)]).toEqual([["52 31 77", "19 64 40"], false]);
  expect((await edgewise("info -", text)).out).toContain(flags);
});

test("the call counts as evidence", async () => {
  const { out } = await edgewise("run minimum_weight_full_matching - --json", "[[4,1,3],[2,0,5],[3,2,2]]");
  expect(JSON.parse(out)).toMatchObject({ r1: "c2", r2: "c1", r3: "c3" });
  expect((await edgewise("run minimum_spanning_tree -", "3 3\n1 2 -4\n2 3 1\n1 3 2\n")).out).toContain("-4");
});

test("one test case is run", async () => {
  const run = (more) => edgewise(`run dijkstra_path_length - --source 1 --target 3 ${more}`, CASES);
  expect(await run("")).toMatchObject({ out: "13\n", err: expect.stringMatching(/2 test cases[^]*--case N/) });
  expect((await run("--case 2")).out).toBe("2\n");
});

test.each([
  ["13\n2\n", "", 0, "all 2 test cases are right"],
  ["Case #1: 13\nCase #2: 2\n", "", 0, "all 2 test cases are right"],
  ["13 2", "", 0, "all 2 test cases are right"],
  ["13\n3\n", "", 1, "Case 2 of 2: The answer is wrong"],
  ["13\n", "", 1, "does not divide into answers to 2 test cases"],
  ["2\n", "--case 2", 0, "The answer is right"],
])("every test case is checked: %j %s", async (answer, more, code, said) => {
  const path = folderWith({ "g.txt": CASES });
  const outcome = await edgewise(`check dijkstra_path_length ${path("g.txt")} - --source 1 --target 3 ${more}`, answer);
  expect(outcome).toMatchObject({ code, out: expect.stringContaining(said) });
});

test("open puts the reading options in its link, and refuses those that do not fit", async () => {
  const path = folderWith({ "g.txt": CASES, "app/index.html": "" });
  const open = (...flags) =>
    edgewise(["open", path("g.txt"), "--no-browser", "--port", "0", ...flags], "", {
      appFolder: path("app"),
      signal: AbortSignal.abort(),
    });
  const { out } = await open("--input", "cases; n m; m * u v c", "--case", "2", "--undirected");
  const wanted = { file: "opened/g.txt", input: "cases; n m; m * u v c", case: "2", undirected: "true" };
  expect(Object.fromEntries(new URL(out).searchParams)).toEqual(wanted);
  expect(await open("--case", "3")).toMatchObject({ code: 1, err: expect.stringContaining("no case 3") });
});
