import { spawnSync } from "node:child_process";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { readArgs } from "../../src/contracts/params.ts";
import { call, requireEntry } from "../../src/families/catalog.ts";
import { readGraph } from "../../src/formats/read.ts";
import { createGraph } from "../../src/graph/builder.ts";
import * as library from "../../src/index.ts";
import { codeOf, exampleCalls, randomCalls } from "./subjects.ts";

const PYTHON = ["/usr/bin/python3", "python3"].find(
  (command) => spawnSync(command, ["-c", "import networkx, scipy"]).status === 0,
);
/** Runs each script as Python would run its file, and reports what it printed or raised. */
const RUNNER = `
import contextlib, io, json, sys
outputs = []
for script in json.load(sys.stdin):
    printed = io.StringIO()
    try:
        with contextlib.redirect_stdout(printed):
            exec(compile(script.encode(), "script.py", "exec"), {})
        outputs.append({"printed": printed.getvalue()})
    except Exception as error:
        outputs.append({"raised": type(error).__name__, "message": str(error)})
print(json.dumps(outputs))`;

function attempt(graph, { name, args }) {
  try {
    return { result: call(graph, name, args) };
  } catch (error) {
    return { code: error.code };
  }
}

const SUBJECTS = [...exampleCalls(), ...randomCalls(12)]
  .map((subject) => ({ ...subject, ...attempt(subject.graph, subject.call) }))
  // No code can be written without the sides or the groups, and a billion paths cannot be printed.
  .filter(({ code }) => !["NotBipartite", "InvalidArgument", "TooLarge"].includes(code));

const sortedEdges = (edges, directed) =>
  edges.map(([u, v, weight]) => JSON.stringify([directed ? [u, v] : [u, v].sort(), (weight ?? 1).toFixed(9)])).sort();

function expectAgreement({ graph, call: { name, args }, result }, script, answer) {
  const entry = requireEntry(name);
  if (!entry.verify) {
    expect(answer.nodes.toSorted(), script).toEqual(result.nodes.map(({ id }) => id).sort());
    const ours = result.edges.map(({ source, target, weight }) => [source, target, weight]);
    if (!script.includes("# Differs:"))
      expect(sortedEdges(answer.edges, graph.directed), script).toEqual(sortedEdges(ours, graph.directed));
  } else if (name === "maximum_flow" && graph.multigraph) expect(answer[0], script).toBeCloseTo(result[0], 9);
  else expect(entry.verify(graph, readArgs(name, entry.params, args), answer), script).toEqual([]);
}

test.skipIf(!PYTHON)("NetworkX runs each script and gives an answer that Edgewise accepts", async () => {
  const scripts = await Promise.all(SUBJECTS.map(({ graph, call }) => codeOf(graph, call, "networkx")));
  const { stdout } = spawnSync(PYTHON, ["-c", RUNNER], { input: JSON.stringify(scripts), maxBuffer: 1e8 });
  const outputs = JSON.parse(String(stdout));
  expect(SUBJECTS.filter(({ code }) => !code).length).toBeGreaterThan(200);
  SUBJECTS.forEach((subject, at) => {
    const { printed, raised, message } = outputs[at];
    if (subject.code) {
      expect(scripts[at]).toContain(`# Edgewise refuses this with ${subject.code}`);
      expect(raised ?? "ValueError", scripts[at]).toMatch(/^NetworkX|^ValueError/);
      if (/Infeasible|NoFullMatching/.test(subject.code)) expect(raised, scripts[at]).toBeDefined();
    } else {
      expect(message, scripts[at]).toBeUndefined();
      expectAgreement(subject, scripts[at], JSON.parse(printed));
    }
  });
});

test("the TypeScript rebuilds the very graph and prints the same result", async () => {
  for (const { graph, call, result, code } of SUBJECTS.filter((_, at) => at % 3 === 0)) {
    const source = await codeOf(graph, call, "typescript");
    const { outputText } = ts.transpileModule(source, { compilerOptions: { module: "commonjs", target: "es2022" } });
    const printed = [];
    // eslint-disable-next-line no-new-func
    const script = new Function("require", "exports", "console", `${outputText}\nreturn graph;`);
    const run = () => script(() => library, {}, { log: (line) => printed.push(line) });
    if (code) expect(run).toThrow(expect.objectContaining({ code }));
    else {
      expect(JSON.stringify(library.toNodeLink(run()))).toBe(JSON.stringify(library.toNodeLink(graph)));
      expect(printed).toEqual([JSON.stringify(result)]);
    }
  }
});

describe("contest form", () => {
  const both = async (graph, name, args) =>
    Promise.all(["contest-input", "contest-output"].map((format) => codeOf(graph, { name, args }, format)));
  const roads = createGraph({
    directed: true,
    nodes: ["s", "a", "t", "far"],
    edges: [
      ["s", "a", { weight: 0.1, capacity: 2 }],
      ["a", "t", { weight: 0.2 }],
      ["s", "t", { weight: 5, capacity: 1 }],
      ["s", "t", { weight: null, capacity: 9 }],
    ],
  });

  test("distances, without the hidden edge", async () => {
    const [input, output] = await both(roads, "single_source_dijkstra", { source: "s" });
    expect([input, output]).toEqual(["4 3\n1 2 0.1\n2 3 0.2\n1 3 5\n1\n", "0 0.1 0.3 INF\n"]);
    expect((await readGraph(input)).graph.sources).toHaveLength(3);
  });

  test("a path's length, a flow's value and cost, a refusal", async () => {
    const ends = { source: "s", target: "t" };
    expect((await both(roads, "astar_path", ends))[1]).toBe("0.3\n");
    expect(await both(roads, "max_flow_min_cost", ends)).toEqual([
      "4 3\n1 2 2 0.1\n2 3 1000000000 0.2\n1 3 1 5\n1 3\n",
      "3 5.6\n",
    ]);
    expect((await both(roads, "single_source_dijkstra", { source: "s", target: "far" }))[1]).toBe("NoPath\n");
  });

  test("numbered nodes keep their numbers, and the lightest parallel edge is matched", async () => {
    const edges = [
      ["2", "0", 7],
      ["2", "0", 4],
      ["1", "3", 1],
      ["1", "0", 9],
    ];
    expect(await both(createGraph({ edges }), "minimum_weight_full_matching", {})).toEqual([
      "4 4\n2 0 7\n2 0 4\n1 3 1\n1 0 9\n2 2 1\n",
      "5\n",
    ]);
  });

  test("every lesson's call has one, in plain numbers", async () => {
    for (const { graph, call, code, title } of SUBJECTS) {
      const [input, output] = await both(graph, call.name, call.args);
      expect(input, title).toMatch(/^[-\d. \n]+$/);
      expect(output, title).toMatch(code ?? /^([-\d. \n]|INF)+$/);
    }
  });
});
