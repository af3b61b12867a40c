import { createRequire } from "node:module";
import { cpp, ours, peer, python, seeded } from "./harness.mjs";

const ARCS_PER_NODE = 8;

/** Arcs are [from, to, capacity, cost]. Node 0 is the source and the last node the target. */
function distinctArcs() {
  const arcs = [];
  const joined = new Set();
  // The npm package takes neither parallel nor opposite arcs.
  const add = (from, to, capacity, cost) => {
    const pair = `${Math.min(from, to)} ${Math.max(from, to)}`;
    if (from !== to && !joined.has(pair)) arcs.push([from, to, capacity, cost]);
    joined.add(pair);
  };
  return { arcs, add };
}

/** Like a NETGEN problem: random arcs, with √n wide arcs out of the source and as many into the target. */
function randomNetwork(nodes) {
  const { between } = seeded(nodes);
  const { arcs, add } = distinctArcs();
  const inner = () => between(1, nodes - 2);
  for (let made = 0; made < Math.sqrt(nodes); made++) {
    add(0, inner(), between(1000, 5000), 0);
    add(inner(), nodes - 1, between(1000, 5000), 0);
  }
  while (arcs.length < ARCS_PER_NODE * nodes) add(inner(), inner(), between(1, 1000), between(1, 10_000));
  return { nodes, arcs };
}

/** Square layers, each node joined to a few of the next layer, so that every path is long. */
function layeredNetwork(wanted) {
  const side = Math.round(Math.sqrt(wanted));
  const nodes = side * side + 2;
  const { between } = seeded(nodes);
  const { arcs, add } = distinctArcs();
  for (let node = 1; node < nodes - 1; node++) {
    const layer = Math.floor((node - 1) / side);
    if (layer === 0) add(0, node, 10_000, 0);
    if (layer === side - 1) add(node, nodes - 1, 10_000, 0);
    for (let made = 0; made < 4 && layer < side - 1; made++) {
      add(node, (layer + 1) * side + between(1, side), between(1, 1000), between(1, 10_000));
    }
  }
  return { nodes, arcs };
}

const asText = ({ nodes, arcs }) => `${nodes} ${arcs.length}\n${arcs.map((arc) => arc.join(" ")).join("\n")}\n`;
const sizeOf = ({ nodes, arcs }) =>
  `${nodes.toLocaleString("en-US")} nodes, ${arcs.length.toLocaleString("en-US")} arcs`;

function loadGraph(edgewise, { nodes, arcs }) {
  const ids = Array.from({ length: nodes }, (_, node) => String(node));
  const edges = arcs.map(([from, to, capacity, weight]) => [ids[from], ids[to], { capacity, weight }]);
  return edgewise.createGraph({ directed: true, nodes: ids, edges });
}

const nativePeers = (goal, network) => [
  cpp("LEMON", { source: "flow.cpp", args: [goal], input: () => asText(network) }),
  python("NetworkX", { script: "flow.py", module: "networkx", args: [goal], input: () => asText(network) }),
];

const npmPeer = ({ arcs }) =>
  peer("npm min-cost-flow", {
    load: () => ({
      solve: createRequire(import.meta.url)("min-cost-flow").minCostFlowForNumberNodes,
      edges: arcs.map(([from, to, capacity, cost]) => ({ from, to, capacity, cost })),
    }),
    run: ({ solve, edges }) => solve(edges).reduce((total, { flow, cost }) => total + flow * cost, 0),
  });

function cheapestRow(name, shape, make, size, extraPeers = () => []) {
  return {
    name,
    build({ edgewise, scale }) {
      const network = make(Math.round(size * scale));
      const target = String(network.nodes - 1);
      const run = (graph) => edgewise.costOfFlow(graph, edgewise.maxFlowMinCost(graph, "0", target));
      return {
        title: `Min-cost max-flow, ${shape}, ${sizeOf(network)}`,
        contenders: [
          ours({ load: () => loadGraph(edgewise, network), run }),
          ...nativePeers("cheapest", network),
          ...extraPeers(network),
        ],
      };
    },
  };
}

function maximumRow(name, shape, make, size) {
  return {
    name,
    build({ edgewise, scale }) {
      const network = make(Math.round(size * scale));
      const target = String(network.nodes - 1);
      function run(graph) {
        let arrived = 0;
        for (const row of edgewise.maximumFlow(graph, "0", target)[1].values()) {
          row.forEach((amount, head) => head === target && (arrived += amount));
        }
        return arrived;
      }
      return {
        title: `Maximum flow, ${shape}, ${sizeOf(network)}`,
        contenders: [ours({ load: () => loadGraph(edgewise, network), run }), ...nativePeers("maximum", network)],
      };
    },
  };
}

export default [
  cheapestRow("min-cost-4096", "random", randomNetwork, 4096),
  cheapestRow("min-cost-1024", "random", randomNetwork, 1024, (network) => [npmPeer(network)]),
  cheapestRow("min-cost-layers", "in layers", layeredNetwork, 4096),
  maximumRow("maximum", "random", randomNetwork, 16_384),
  maximumRow("maximum-layers", "in layers", layeredNetwork, 16_384),
];
