import { expect, test } from "vitest";
import { CATALOG } from "../../src/families/catalog.ts";
import { edgewise, folderWith } from "../cli/shell.ts";
import { ROADS, triples } from "./graphs.ts";
import { dijkstra } from "./programs.ts";

const roads = () => folderWith({ "roads.csv": `source,target,weight\n${triples(ROADS).join("\n")}\n` });
const check = (path, answer, ...more) =>
  edgewise(
    ["check", "single_source_dijkstra_path_length", path("roads.csv"), "-", "--source=s", "--directed", ...more],
    answer,
  );

test("names the fault of a wrong answer and exits with 1", async () => {
  const { code, out } = await check(roads(), dijkstra(triples(ROADS), "s", undefined, "done when pushed").answer);
  expect(code).toBe(1);
  expect(out).toMatch(
    /^The answer is wrong\.\nedge-can-be-relaxed: Edge a → b .*\n(.*\n)*hint: .* marks nodes as done/,
  );
});

test("passes a right answer, also in UTF-16, and prints JSON on request", async () => {
  const { answer } = dijkstra(triples(ROADS), "s");
  expect(await check(roads(), answer)).toMatchObject({ code: 0, out: "The answer is right.\n" });
  const wide = Buffer.from(`\ufeff${answer}`, "utf16le");
  expect(await check(roads(), wide, "--json")).toMatchObject({
    code: 0,
    out: '{"ok":true,"verdict":"right","problems":[]}\n',
  });
});

test("an answer of another kind is unclear, and a call without a check is a mistake in the command", async () => {
  expect(await check(roads(), "s a b c t")).toMatchObject({
    code: 1,
    out: expect.stringContaining("cannot be judged"),
  });
  expect(await edgewise("check contracted_nodes g.csv a.txt --u a --v b")).toMatchObject({ code: 2 });
});

test("takes an answer that holds more than the call returns, and says what one that holds less looks like", async () => {
  const ask = (call, answer) =>
    edgewise(["check", call, roads()("roads.csv"), "-", "--source=s", "--target=t"], answer);
  expect(await ask("dijkstra_path", "4\ns a b c t")).toMatchObject({ code: 0 });
  expect((await ask("dijkstra_path_length", "10\ns a t")).out).toMatch(/^The answer is wrong/);
  expect(await ask("dijkstra_path_length", "s a b c t")).toMatchObject({
    code: 1,
    out: expect.stringMatching(/^The answer cannot be judged.*looks like a path.*it is right/s),
  });
});

test.each([false, true])("passes whatever `run` prints, for every call (parallel edges: %s)", async (multigraph) => {
  const nodes = [
    { id: "1", label: "Bad Ems", demand: -1 },
    { id: "2", label: "a, b", demand: 1 },
    { id: "3" },
    { id: "0" },
  ];
  const edges = triples(`1 2 1.5, 1 0 2, 3 2 2, 3 0 1${multigraph ? ", 1 2 4" : ""}`).map(
    ([source, target, weight]) => ({ source, target, weight, capacity: 2 }),
  );
  const file = folderWith({ "g.json": JSON.stringify({ directed: true, multigraph, nodes, edges }) })("g.json");
  const values = { source: "1", sources: "1,3", target: "2", flow: '{"1":{"0":1}}' };
  for (const { name, params, undirected } of CATALOG.filter((entry) => entry.verify)) {
    const flags = Object.keys(values).flatMap((flag) => (params[flag]?.required ? [`--${flag}=${values[flag]}`] : []));
    if (undirected) flags.push("--undirected");
    if (name === "find_negative_cycle") flags.push("--undirected", "--weight=0 - weight");
    for (const format of [[], ["--csv"], ["--json"]]) {
      const { out } = await edgewise(["run", name, file, ...flags, ...format]);
      expect
        .soft((await edgewise(["check", name, file, "-", ...flags], out)).out, `${name}\n${out}`)
        .toBe("The answer is right.\n");
    }
  }
});
