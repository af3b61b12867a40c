import { cpp, ours, peer, seeded } from "./harness.mjs";

const sum = (values) => values.reduce((total, value) => total + value, 0);

const random = {
  name: "random",
  async build({ edgewise, scale }) {
    const { Graph, alg } = await import("@dagrejs/graphlib");
    const { default: createNgraph } = await import("ngraph.graph");
    const { default: kruskal } = await import("ngraph.kruskal");
    const size = Math.round(100_000 * scale);
    const next = seeded(21);
    // Each node has edges to earlier ones, so that the graph is connected. A set keeps it simple.
    const edges = Array.from({ length: size - 1 }, (_, at) =>
      [...new Set([1, 2, 3, 4].map(() => next.between(0, at)))].map((other) => [other, at + 1, next.between(1, 1e6)]),
    ).flat();
    return {
      title: `Minimum spanning tree, ${size.toLocaleString("en-US")} nodes, ${edges.length.toLocaleString("en-US")} edges`,
      contenders: [
        ours({
          load: () => edgewise.createGraph({ directed: false, edges }),
          run: (graph) => sum(edgewise.minimumSpanningTree(graph).edgeColumns.get("weight")),
        }),
        peer("graphlib", {
          load: () =>
            edges.reduce((graph, [u, v, weight]) => graph.setEdge(u, v, weight), new Graph({ directed: false })),
          run: (graph) =>
            sum(
              alg
                .prim(graph, (edge) => graph.edge(edge))
                .edges()
                .map((edge) => graph.edge(edge)),
            ),
        }),
        peer("ngraph.kruskal", {
          load() {
            const graph = createNgraph();
            for (const [u, v, weight] of edges) graph.addLink(u, v, weight);
            return graph;
          },
          run: (graph) =>
            sum(kruskal(graph, (link) => link.data).map(({ fromId, toId }) => graph.getLink(fromId, toId).data)),
        }),
        cpp("LEMON", {
          source: "trees.cpp",
          input: () => [[size, edges.length], ...edges].map((line) => line.join(" ")).join("\n"),
        }),
      ],
    };
  },
};

export default [random];
