import * as graphlib from "@dagrejs/graphlib";
import Graphology from "graphology";
import graphologyDijkstra from "graphology-shortest-path/dijkstra.js";
import createNgraph from "ngraph.graph";
import ngraphPath from "ngraph.path";
import { cpp, ours, peer, python, seeded } from "./harness.mjs";

const count = (number) => number.toLocaleString("en-US");
const wholeWeight = (random) => random.between(1, 1000);

/** A square grid with an arc each way between neighbours. Every input lists its arcs by tail. */
function grid(side, weightOf) {
  const random = seeded(1);
  const arcs = [];
  for (let u = 0; u < side * side; u++) {
    const neighbours = [u - side, u % side > 0 ? u - 1 : -1, (u + 1) % side > 0 ? u + 1 : -1, u + side];
    for (const v of neighbours) if (v >= 0 && v < side * side) arcs.push([u, v, weightOf(random)]);
  }
  return { size: side * side, arcs, name: `${side} × ${side} grid, ${count(arcs.length)} arcs` };
}

/** Five arcs from each node, one of them to the next node so that all are in reach. */
function sparse(size) {
  const random = seeded(2);
  const arcs = [];
  for (let u = 0; u < size; u++) {
    const heads = new Set([(u + 1) % size]);
    while (heads.size < 5) heads.add((u + random.between(1, size - 1)) % size);
    for (const v of heads) arcs.push([u, v, wholeWeight(random)]);
  }
  return { size, arcs, name: `${count(size)} nodes, ${count(arcs.length)} arcs` };
}

/** Shifting by node potentials makes many arcs negative, and no cycle. */
function withNegatives(input) {
  const random = seeded(3);
  const potentials = Array.from({ length: input.size }, () => random.between(0, 1000));
  return { ...input, arcs: input.arcs.map(([u, v, weight]) => [u, v, weight + potentials[u] - potentials[v]]) };
}

const scaledGrid = (scale, weightOf = wholeWeight) => grid(Math.round(300 * Math.sqrt(scale)), weightOf);
const idsOf = ({ size }) => Array.from({ length: size }, (_, node) => String(node));

function sum(numbers) {
  let total = 0;
  for (const number of numbers) total += number;
  return total;
}

/** Reads every key and value, as a user's loop would. */
function sumDistances(distances) {
  let total = 0;
  for (const [id, distance] of distances) if (id !== "") total += distance;
  return total;
}

function edgewiseOn(edgewise, input, run, name) {
  const edges = () => input.arcs.map(([u, v, weight]) => [String(u), String(v), weight]);
  return ours({ load: () => edgewise.createGraph({ directed: true, nodes: idsOf(input), edges: edges() }), run }, name);
}

function graphlibOn(input, sources = 1) {
  return peer("@dagrejs/graphlib", {
    load() {
      const graph = new graphlib.Graph().setNodes(idsOf(input));
      for (const [u, v, weight] of input.arcs) graph.setEdge(String(u), String(v), weight);
      return graph;
    },
    run(graph) {
      const from = (source) => Object.values(graphlib.alg.dijkstra(graph, source, (edge) => graph.edge(edge)));
      return sum(idsOf({ size: sources }).map((source) => sum(from(source).map(({ distance }) => distance))));
    },
  });
}

const lengthOf = (path, weightOf) => sum(path.slice(1).map((v, at) => weightOf(path[at], v)));

function ngraphOn(input) {
  return peer("ngraph.path", {
    load() {
      const graph = createNgraph();
      for (const [u, v, weight] of input.arcs) graph.addLink(u, v, weight);
      return graph;
    },
    run(graph) {
      const finder = ngraphPath.aStar(graph, { oriented: true, distance: (_u, _v, link) => link.data });
      return lengthOf(finder.find(0, input.size - 1).reverse(), (u, v) => graph.getLink(u.id, v.id).data);
    },
  });
}

function graphologyOn(input) {
  return peer("graphology", {
    load() {
      const graph = new Graphology({ type: "directed" });
      for (const [u, v, weight] of input.arcs) graph.mergeEdge(u, v, { weight });
      return graph;
    },
    run: (graph) =>
      lengthOf(graphologyDijkstra.bidirectional(graph, "0", String(input.size - 1)), (u, v) =>
        graph.getEdgeAttribute(u, v, "weight"),
      ),
  });
}

/** NetworkX, SciPy and LEMON. SciPy cannot stop at a target, and its Bellman-Ford always makes one pass for each node. */
function natives({ size, arcs }, work, { sources = 1, real = false } = {}) {
  const input = () => `${size} ${arcs.length} ${sources}\n${arcs.map((arc) => arc.join(" ")).join("\n")}\n`;
  const inPython = (name, module) => python(name, { script: "paths.py", module, args: [module, work], input });
  return [
    inPython("NetworkX", "networkx"),
    ...(work === "pair" || (work === "negative" && size > 10_000) ? [] : [inPython("SciPy", "scipy")]),
    cpp("LEMON", { source: "paths.cpp", args: [real ? "real" : "int", work], input }),
  ];
}

function singleSource(edgewise, input, weights, real) {
  return {
    title: `Dijkstra, ${input.name}, ${weights}`,
    contenders: [
      edgewiseOn(edgewise, input, (graph) => sumDistances(edgewise.singleSourceDijkstraPathLength(graph, "0"))),
      graphlibOn(input),
      ...natives(input, "single", { real }),
    ],
  };
}

function negative(edgewise, positive) {
  const input = withNegatives(positive);
  return {
    title: `Bellman-Ford, ${input.name}, ${count(input.arcs.filter((arc) => arc[2] < 0).length)} of them negative`,
    contenders: [
      edgewiseOn(edgewise, input, (graph) => sumDistances(edgewise.singleSourceBellmanFordPathLength(graph, "0"))),
      ...natives(input, "negative"),
    ],
  };
}

function sumRows(rows, most = Infinity) {
  let [total, read] = [0, 0];
  for (const [, distances] of rows) {
    total += sumDistances(distances);
    if (++read === most) break;
  }
  return total;
}

async function sumPooledRows(rows) {
  let total = 0;
  for await (const [, distances] of rows) total += sumDistances(distances);
  return total;
}

/** The slow peers would take a minute over every source. */
const SOURCES_TIMED = 200;

export default [
  { name: "dijkstra", build: ({ edgewise, scale }) => singleSource(edgewise, scaledGrid(scale), "weights 1 to 1,000") },
  {
    name: "real-weights",
    build: ({ edgewise, scale }) =>
      singleSource(
        edgewise,
        scaledGrid(scale, (random) => 1 + Math.PI * 318 * random()),
        "real weights",
        true,
      ),
  },
  {
    name: "corner-to-corner",
    build({ edgewise, scale }) {
      const input = scaledGrid(scale);
      const target = String(input.size - 1);
      return {
        title: `Corner to corner, ${input.name}`,
        contenders: [
          edgewiseOn(edgewise, input, (graph) => edgewise.singleSourceDijkstra(graph, "0", { target })[0]),
          ngraphOn(input),
          graphologyOn(input),
          ...natives(input, "pair"),
        ],
      };
    },
  },
  { name: "bellman-ford-grid", build: ({ edgewise, scale }) => negative(edgewise, scaledGrid(scale)) },
  {
    name: "bellman-ford-sparse",
    build: ({ edgewise, scale }) => negative(edgewise, sparse(Math.round(10_000 * scale))),
  },
  {
    name: "all-pairs",
    build({ edgewise, scale }) {
      const input = sparse(Math.round(2000 * scale));
      const sources = Math.min(input.size, SOURCES_TIMED);
      return {
        title: `All pairs on one thread, ${input.name}, the first ${sources} sources`,
        contenders: [
          edgewiseOn(edgewise, input, (graph) => sumRows(edgewise.allPairsDijkstraPathLength(graph), sources)),
          graphlibOn(input, sources),
          ...natives(input, "rows", { sources }),
        ],
      };
    },
  },
  {
    name: "all-pairs-pool",
    build({ edgewise, parallel, scale }) {
      const input = sparse(Math.round(2000 * scale));
      return {
        title: `All pairs on the pool, ${input.name}, every source`,
        contenders: [
          edgewiseOn(
            edgewise,
            input,
            (graph) => sumPooledRows(parallel.allPairsDijkstraPathLength(graph)),
            "Edgewise pool",
          ),
          edgewiseOn(
            edgewise,
            input,
            (graph) => sumRows(edgewise.allPairsDijkstraPathLength(graph)),
            "Edgewise, one thread",
          ),
        ],
      };
    },
  },
];
