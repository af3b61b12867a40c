import { cpp, ours, peer, seeded } from "./harness.mjs";

const count = (value) => value.toLocaleString("en-US");

/** Different pairs of different nodes. */
function randomEdges(wanted, drawPair) {
  const edges = new Map();
  while (edges.size < wanted) {
    const [u, v] = drawPair().sort((a, b) => a - b);
    if (u !== v) edges.set(`${u} ${v}`, [u, v]);
  }
  return [...edges.values()];
}

const lemon = (name, method, nodes, edges) =>
  cpp(`LEMON ${name}`, {
    source: "matching.cpp",
    args: [method],
    input: () => [[nodes, edges.length], ...edges].map((line) => line.join(" ")).join("\n"),
  });

function edgewiseOn({ createGraph }, nodes, edges, match) {
  const ids = Array.from({ length: nodes }, (_, node) => String(node));
  return ours({
    load: () => createGraph({ nodes: ids, edges: edges.map(([u, v]) => [ids[u], ids[v]]) }),
    run: (graph) => match(graph).size / 2,
  });
}

const bipartite = {
  name: "bipartite",
  async build({ edgewise, scale }) {
    const { default: findMatching } = await import("bipartite-matching");
    const [side, random] = [Math.round(50_000 * scale), seeded(21)];
    const edges = randomEdges(4 * side, () => [random.between(0, side - 1), random.between(side, 2 * side - 1)]);
    const topNodes = Array.from({ length: side }, (_, node) => String(node));
    return {
      title: `Largest matching, bipartite ${count(side)} + ${count(side)} nodes, ${count(edges.length)} random edges`,
      contenders: [
        edgewiseOn(edgewise, 2 * side, edges, (graph) => edgewise.hopcroftKarpMatching(graph, { topNodes })),
        lemon("MaxMatching", "blossom", 2 * side, edges),
        lemon("Preflow", "flow", 2 * side, edges),
        peer("bipartite-matching", {
          load: () => edges.map(([u, v]) => [u, v - side]),
          run: (pairs) => findMatching(side, side, pairs).length,
        }),
      ],
    };
  },
};

/** The npm peer solves the weighted problem, in cubic time, so it runs only on the small graph. */
const general = (name, size, withNpmPeer) => ({
  name,
  async build({ edgewise, scale }) {
    const { default: blossom } = await import("edmonds-blossom-fixed");
    const [nodes, random] = [Math.round(size * scale), seeded(22)];
    const edges = randomEdges(2 * nodes, () => [random.between(0, nodes - 1), random.between(0, nodes - 1)]);
    const npmPeer = peer("edmonds-blossom-fixed", {
      load: () => edges.map(([u, v]) => [u, v, 1]),
      run: (weighted) => blossom(weighted, true).filter((partner) => partner >= 0).length / 2,
    });
    return {
      title: `Largest matching, ${count(nodes)} nodes, ${count(edges.length)} random edges`,
      contenders: [
        edgewiseOn(edgewise, nodes, edges, edgewise.maximumCardinalityMatching),
        lemon("MaxMatching", "blossom", nodes, edges),
        ...(withNpmPeer ? [npmPeer] : []),
      ],
    };
  },
});

export default [bipartite, general("general", 100_000, false), general("general-small", 3000, true)];
