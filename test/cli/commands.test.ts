import { describe, expect, test } from "vitest";
import { flagsOfCall } from "../../src/cli/call-flags.ts";
import { COMMANDS } from "../../src/cli/commands/index.ts";
import { CATALOG } from "../../src/families/catalog.ts";
import { WRITERS } from "../../src/formats/write-formats.ts";
import { edgewise, folderWith } from "./shell.ts";

const ROADS = "from,to,length,toll\na,b,4,0\nb,c,1.5,9\na,c,7,1\n";
const json = async (args, stdin = ROADS) => JSON.parse((await edgewise(`${args} --json`, stdin)).out);

describe("run", () => {
  test("prints a table, and says which weight it took", async () => {
    const { code, out, err } = await edgewise("run single_source_dijkstra - --source a", ROADS);
    expect(code).toBe(0);
    expect(out).toBe("node  distance  path\na            0  a\nb            4  a → b\nc          5.5  a → b → c\n");
    expect(err).toContain('Using --weight "length"');
  });

  test("takes an attribute, an expression or hops as the weight", async () => {
    const length = (weight) => json(`run dijkstra_path_length - --source a --target c --weight ${weight}`);
    expect([await length("toll"), await length("length+toll"), await length("hops")]).toEqual([1, 8, 1]);
  });

  test("leaves all_shortest_paths counting hops", async () => {
    expect(await json("run all_shortest_paths - --source a --target c")).toEqual([["a", "c"]]);
  });

  test("takes lists, switches, negative numbers and other spellings", async () => {
    expect(await json("run multiSourceDijkstraPathLength - --sources a --sources=c --cutoff 1")).toEqual({
      a: 0,
      c: 0,
    });
    expect(await json("run dijkstra-path - --source -1 --target 2", "-1 2 5")).toEqual(["-1", "2"]);
    const edges = async (flag) => (await json(`run contracted_edge ${flag} - --edge a,b`, "a b")).edges.length;
    expect([await edges("--self_loops"), await edges("--no-self-loops")]).toEqual([1, 0]);
  });

  test("names nodes by their labels", async () => {
    const pajek = '*Vertices 2\n1 "Bonn"\n2 "Ulm"\n*Arcs\n1 2';
    expect((await edgewise("run dijkstra_path - --source Bonn --target 2", pajek)).out).toContain("Ulm (2)");
  });

  test("prints a flow with its total, or as CSV", async () => {
    const run = (flags) => edgewise(`run maximum_flow - --source 1 --target 2 ${flags}`, "p max 2 1\na 1 2 5");
    expect((await run("")).out).toMatch(/^total: 5\n/);
    expect((await run("--csv")).out).toBe("source,target,flow,total\n1,2,5,5\n");
  });

  test("adds a node table", async () => {
    const path = folderWith({ "n.csv": "id,demand\na,-2\nb,2\n" });
    const args = ["run", "min_cost_flow_cost", "-", "--node-table", path("n.csv"), "--quiet"];
    expect(await edgewise(args, "a -> b 3")).toEqual({ code: 0, out: "6\n", err: "" });
  });

  test("keeps a file's control characters off the terminal", async () => {
    const { out, err } = await edgewise("run single_source_dijkstra - --source a", "from,to,\x1b[2J\na,\x1b[9Ab,1");
    expect(out).toContain("\\x1b[9Ab");
    expect(out + err).not.toContain("\x1b");
  });
});

test.each([
  ["run dijkstra_path - --source a --target c --weight cost", 1, "The edges have length and toll"],
  ["run dijkstra_path - --source a --target z", 1, 'NodeNotFound: The graph has no node "z"'],
  ["run dijkstra_path - --source c --target a --directed", 1, "NoPath"],
  ["info missing.csv", 1, "missing.csv: There is no such file"],
  ["info .", 1, "a folder"],
  ["info - --format dot", 1, "standard input: Line 1"],
  ["info - --encoding klingon", 1, "no encoding"],
  ["run dijkstra_path - --source a", 2, "needs --target"],
  ["run dijkstra_path - --source --target a", 2, "--source needs a value"],
  ["run dijkstra_path - --source a --target c --capacity x", 2, "no option --capacity"],
  ["run dijkstra -", 2, "Similar: dijkstra_path"],
  ["run", 2, "needs CALL and FILE"],
  ["info a b", 2, "one too many"],
  ["info - --source-column 0", 2, "at least 1"],
  ["info - --layout round", 2, "edges, adjacency, costs"],
  ["convert -", 2, "graphml"],
  ["fly", 2, 'no command "fly"'],
  ["", 2, "Usage"],
])("%j exits with %i", async (args, code, message) => {
  expect(await edgewise(args, ROADS)).toEqual({ code, out: "", err: expect.stringContaining(message) });
});

test.each(WRITERS)("convert --to $format can be piped back in", async ({ format }) => {
  const { out } = await edgewise(`convert - --to ${format}`, ROADS);
  expect(await json("run dijkstra_path_length - --source a --target c", out)).toBe(5.5);
});

test("convert says what is lost", async () => {
  expect((await edgewise("convert - --to mmd --weight toll", ROADS)).err).toContain('"length" is left out');
});

test("info prints the summary, and follows a mapping", async () => {
  expect((await edgewise("info -", ROADS)).out).toMatch(
    /Direction +undirected \(assumed\)\nNodes +3\nEdges +3\nWeight +length/,
  );
  expect(await json("info - --weight-column 4 --header-row 1 --directed")).toMatchObject({
    format: "csv",
    direction: "chosen",
    edgeAttributes: ["length", "weight"],
  });
});

test("help lists the commands, the calls and each call's flags", async () => {
  const [general, calls] = [(await edgewise("--help")).out, (await edgewise("help run")).out];
  for (const { name } of COMMANDS) expect(general).toContain(`\n  ${name} `);
  for (const entry of CATALOG) {
    expect(calls).toContain(entry.name);
    const { out } = await edgewise(`run ${entry.name} -h`);
    for (const flag of Object.keys(flagsOfCall(entry))) expect(out).toContain(`--${flag} `);
  }
  expect((await edgewise("--version")).out).toMatch(/^\d+\.\d+\.\d+/);
});

test("no call's flag is taken by a command, or is a switch in only some calls", () => {
  const taken = COMMANDS.filter((command) => command.callOf).flatMap(({ flags }) => Object.keys(flags));
  const flags = CATALOG.flatMap((entry) => Object.entries(flagsOfCall(entry)));
  expect(flags.filter(([name]) => taken.includes(name))).toEqual([]);
  const switches = flags.filter(([, { value }]) => !value).map(([name]) => name);
  expect(flags.filter(([name, { value }]) => value && switches.includes(name))).toEqual([]);
});
