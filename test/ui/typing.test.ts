import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { applyEdgeList } from "../../src/formats/typed-edges/apply.ts";
import { printEdgeList } from "../../src/formats/typed-edges/print.ts";
import { reprintEdgeList } from "../../src/formats/typed-edges/reprint.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { addEdges, removeEdges, removeNodes, renameNode, setDirected, setEdgeValues } from "../../src/graph/edits.ts";
import { edgeAttribute, findNode, nodeAttribute } from "../../src/graph/graph.ts";
import { pointOf } from "../../src/graph/positions.ts";
import { edgeListOf } from "../../src/store/commands/typing.ts";
import { unreadLines } from "../../src/store/typing-slice.ts";
import { newStore, settled } from "../support/store.ts";

afterEach(() => vi.useRealTimers());

const TEXT = "Home Park 3\nPark Work 4\nHome Shop 1\n";

function start() {
  const store = newStore();
  const edges = [
    ["Home", "Park", 3],
    ["Park", "Work", { weight: 4, route: [1, 2] }],
    ["Home", "Shop", 1],
  ];
  const graph = createGraph({ nodes: [["Work", { floor: 7 }]], edges });
  store.getState().open({ graph, setup: { lesson: "dijkstra", args: { source: "Home", target: "Work" } } });
  const type = store.getState().typeEdgeList;
  const doc = () => store.getState().doc;
  const place = (id) => pointOf(doc().positions, findNode(doc().graph, id));
  const keys = (before, typed, after = "") =>
    [...typed].forEach((_, at) => type(before + typed.slice(0, at + 1) + after));
  return { store, type, doc, place, keys };
}

test("a name that is being typed stays in one place, and no other node moves", () => {
  const { doc, place, keys } = start();
  const before = doc().positions;
  keys(`${TEXT}Shop `, "G");
  const first = place("G");
  keys(`${TEXT}Shop G`, "ym 2");
  expect(place("Gym")).toEqual(first);
  keys(`${TEXT}Shop Gym 2\nPark `, "Garden");
  expect(place("Garden")).not.toEqual(first);
  expect(doc().positions.slice(0, before.length)).toEqual(before);
});

test("a line that is deleted and typed again gets back its attributes, its place and its role", () => {
  const { store, type, doc, place, keys } = start();
  const old = place("Work");
  type("Home Park 3\n\nHome Shop 1\n");
  expect(store.getState().need).toEqual({ name: "target", lost: "Work" });
  keys("Home Park 3\n", "Park Work 5", "\nHome Shop 1\n");
  expect(place("Work")).toEqual(old);
  expect(nodeAttribute(doc().graph, findNode(doc().graph, "Work"), "floor")).toBe(7);
  expect(edgeAttribute(doc().graph, 1, "route")).toEqual([1, 2]);
  expect(doc().setup.args.target).toBe("Work");
  expect(store.getState().picking).toBeUndefined();
});

test("the target follows its node's name as it is respelt", () => {
  const { doc, place, keys } = start();
  const old = place("Work");
  keys("Home Park 3\nPark Work", "shop", " 4\nHome Shop 1\n");
  expect([doc().setup.args.target, place("Workshop")]).toEqual(["Workshop", old]);
});

test("a pause ends the undo entry, and a comment runs nothing", () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const { store, doc, keys } = start();
  const { graph } = doc();
  keys(TEXT, "# note");
  expect(doc().graph).toBe(graph);
  keys(`${TEXT}# note\n`, "Shop Work 9");
  vi.advanceTimersByTime(5000);
  keys(`${TEXT}# note\nShop Work 9\n`, "x y");
  expect(store.getState().past).toHaveLength(2);
  store.getState().undo();
  expect(edgeListOf(doc())).toBe(`${TEXT}# note\nShop Work 9`);
});

test("an attribute that the text would not show is still set by typing it", () => {
  const { type, doc } = start();
  type(`${TEXT}Shop open=true`);
  expect(nodeAttribute(doc().graph, findNode(doc().graph, "Shop"), "open")).toBe(true);
});

test("a new graph is laid out and answered, in one undo entry", async () => {
  const { store, type, doc } = start();
  type("p q 1\nq r 2\nr s 3\ns p 9");
  const rough = doc().positions;
  const { run, past } = await settled(store);
  expect(doc().positions).not.toEqual(rough);
  expect([run.status, doc().setup.args, past.length]).toEqual(["done", { source: "p" }, 1]);
  store.getState().undo();
  expect([printEdgeList(doc().graph), doc().setup.args.target]).toEqual([TEXT, "Work"]);
});

const MIXED = "Home Park 3\nPark Work four\nHome Shop 1\nShop Work 2\n";

test("a bad line stays, marked, through other edits and their undoing, until it is removed", () => {
  const { store, type, doc } = start();
  const { edit, undo, removeUnreadLines } = store.getState();
  type(MIXED);
  expect(printEdgeList(doc().graph)).toBe("Home Park 3\nHome Shop 1\nShop Work 2\n");
  edit("Delete", ({ graph }) => ({ graph: removeEdges(graph, [0]) }));
  expect(edgeListOf(doc())).toContain("Park Work four\nHome Shop 1\nShop Work 2\n");
  edit("Direct", ({ graph }) => ({ graph: setDirected(graph, true) }));
  expect(edgeListOf(doc())).toContain("Park Work four\nHome -> Shop 1");
  [undo, undo].forEach((step) => step());
  expect([edgeListOf(doc()), unreadLines(doc())]).toMatchObject([MIXED, [{ line: 2 }]]);
  removeUnreadLines();
  expect([edgeListOf(doc()), unreadLines(doc())]).toEqual([MIXED.replace("Park Work four\n", ""), []]);
});

test("a half-typed line keeps its edge only while the caret is on it", () => {
  const { store, doc, keys } = start();
  keys(TEXT, "Shop Work 2 toll=");
  store.getState().moveCaret(3);
  expect(printEdgeList(doc().graph)).toBe(`${TEXT}Shop Work 2\n`);
  store.getState().moveCaret(undefined);
  expect([printEdgeList(doc().graph), edgeListOf(doc())]).toEqual([TEXT, `${TEXT}Shop Work 2 toll=`]);
  expect(store.getState().past).toHaveLength(1);
});

test("bad lines and comments outlast a graph that grows too large for text", () => {
  const { store, type, doc } = start();
  type(`# mine\n${MIXED}`);
  const many = Array.from({ length: 2000 }, () => ({ source: 0, target: 1 }));
  store.getState().edit("Add", ({ graph }) => ({ graph: addEdges({ ...graph, multigraph: true }, many) }));
  expect(doc().edgeList).toBe("# mine\nPark Work four\n");
});

test("saved text that no longer matches its graph gives way to the graph", () => {
  const { store, doc } = start();
  store.getState().open({ graph: createGraph({ edges: [["a", "b", 5]] }), edgeList: "a b 1 # old\nb c 2\nb ->" });
  expect(edgeListOf(doc())).toBe("a b 5 # old\nb ->\n");
});

const OWN = "# roads\na   b   3  # main\n\nb, c, weight=4\nc -- d -- e\n";
const own = applyEdgeList(createGraph(), OWN).graph;

test.each([
  ["a weight", setEdgeValues(own, "weight", [[0, 8]]), OWN.replace("a   b   3", "a b 8")],
  ["a new edge", addEdges(own, [{ source: 0, target: 4 }]), `${OWN}a e\n`],
  ["a deleted edge", removeEdges(own, [1]), OWN.replace("b, c, weight=4\n", "")],
  ["part of a chain", removeNodes(own, [4]), OWN.replace("c -- d -- e", "c d")],
  ["directions", setDirected(own, true), "# roads\na -> b 3  # main\n\nb -> c 4\nc -> d\nd -> e\n"],
])("the user's own formatting survives %s", (_, after, expected) => {
  expect(reprintEdgeList(OWN, own, after)).toBe(expected);
});

test("after any edits the text describes the graph and keeps its heading and its bad line", () => {
  const edits = [
    (graph, n) => removeEdges(graph, [n % graph.sources.length]),
    (graph, n) => addEdges(graph, [{ source: n % 5, target: n % 3, attributes: { weight: n } }]),
    (graph, n) => renameNode(graph, n % 5, `${graph.nodeIds[n % 5]} "${n}`),
    (graph, n) => setEdgeValues(graph, "capacity", [[n % graph.sources.length, n]]),
    (graph) => setDirected(graph, !graph.directed),
  ];
  const sortedLines = (graph) => printEdgeList(graph).split("\n").sort();
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(30)), { maxLength: 4 });
  const property = fc.property(steps, (chosen) => {
    let [graph, text] = [own, OWN.replace("\n\n", "\na b oops\n")];
    for (const [edit, n] of chosen) {
      const after = edit(graph, n);
      [graph, text] = [after, reprintEdgeList(text, graph, after)];
    }
    expect(sortedLines(applyEdgeList(graph, text).graph)).toEqual(sortedLines(graph));
    expect(text).toMatch(/^# roads\n/);
    expect(text.split("\n").filter((line) => line === "a b oops")).toHaveLength(1);
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});
