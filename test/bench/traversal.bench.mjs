import adjacencyComponents from "strongly-connected-components";
import { cpp, ours, peer, seeded } from "./harness.mjs";

const count = (number) => number.toLocaleString("en-US");
const sumOfSquares = (groups) => groups.reduce((sum, { length }) => sum + length * length, 0);

/** With three random arcs from each node, one component is huge and thousands are single nodes. */
const strong = {
  name: "strong-components",
  build({ edgewise, scale }) {
    const size = Math.round(100_000 * scale);
    const random = seeded(21);
    const lists = Array.from({ length: size }, () => [...new Set([0, 1, 2].map(() => random.between(0, size - 1)))]);
    const arcs = lists.flatMap((heads, u) => heads.map((v) => [u, v]));
    return {
      title: `Strong components, ${count(size)} nodes, ${count(arcs.length)} arcs`,
      contenders: [
        ours({
          load: () => edgewise.createGraph({ directed: true, nodes: lists.keys(), edges: arcs }),
          run: (graph) => sumOfSquares(edgewise.stronglyConnectedComponents(graph)),
        }),
        // graphology-components and graphlib recurse, and overflow the stack on this graph.
        peer("strongly-connected-components", {
          load: () => lists,
          run: (adjacency) => sumOfSquares(adjacencyComponents(adjacency).components),
        }),
        cpp("LEMON", {
          source: "components.cpp",
          input: () => [[size, arcs.length], ...arcs].map((pair) => pair.join(" ")).join("\n"),
        }),
      ],
    };
  },
};

export default [strong];
