import { ours, peer, python, seeded } from "./harness.mjs";

/** The SciPy peer reads float64 triples: the size, then each row, column and cost. */
const scipy = (method, size, entries) =>
  python("SciPy", {
    script: "matching.py",
    module: "scipy",
    args: [method],
    input: () => Float64Array.from([[size, 0, 0], ...entries].flat()),
  });

function edgewiseOn({ createGraph, minimumWeightFullMatching }, size, entries, costOf) {
  const ids = Array.from({ length: 2 * size }, (_, node) => String(node));
  const topNodes = ids.slice(0, size);
  return ours({
    load: () =>
      createGraph({ nodes: ids, edges: entries.map(([row, column, cost]) => [ids[row], ids[size + column], cost]) }),
    run(graph) {
      const partners = minimumWeightFullMatching(graph, { topNodes });
      return topNodes.reduce((sum, id, row) => sum + costOf(row, partners.get(id) - size), 0);
    },
  });
}

/** `costsFor` gets a random stream and the size, and returns the cost of each row and column. */
const dense = (name, costsName, costsFor) => ({
  name,
  async build({ edgewise, scale }) {
    const { munkres } = await import("munkres");
    const size = Math.round(1000 * Math.sqrt(scale));
    const cost = costsFor(seeded(11), size);
    const matrix = Array.from({ length: size }, (_, row) =>
      Array.from({ length: size }, (_, column) => cost(row, column)),
    );
    const entries = matrix.flatMap((costs, row) => costs.map((each, column) => [row, column, each]));
    const side = size.toLocaleString("en-US");
    return {
      title: `Assignment, dense ${side}×${side}, ${costsName}`,
      contenders: [
        edgewiseOn(edgewise, size, entries, (row, column) => matrix[row][column]),
        peer("munkres", {
          load: () => matrix,
          run: (costs) => munkres(costs).reduce((sum, [row, column]) => sum + costs[row][column], 0),
        }),
        scipy("dense", size, entries),
      ],
    };
  },
});

const DEGREE = 10;

const sparse = {
  name: "sparse",
  build({ edgewise, scale }) {
    const size = Math.round(20_000 * scale);
    const random = seeded(12);
    // Each row has an edge to the column of its own number, so that a full matching exists.
    const rows = Array.from({ length: size }, (_, row) => {
      const columns = [row, ...Array.from({ length: DEGREE - 1 }, () => random.between(0, size - 1))];
      return new Map(columns.sort((a, b) => a - b).map((column) => [column, random.between(1, 1e6)]));
    });
    const entries = rows.flatMap((costs, row) => [...costs].map(([column, cost]) => [row, column, cost]));
    const side = size.toLocaleString("en-US");
    return {
      title: `Assignment, sparse ${side}×${side}, ${DEGREE} edges a row`,
      contenders: [
        edgewiseOn(edgewise, size, entries, (row, column) => rows[row].get(column)),
        scipy("sparse", size, entries),
      ],
    };
  },
};

export default [
  dense("dense", "costs to 10^6", (random) => () => random.between(1, 1e6)),
  dense("distances", "real distances between points", (random, size) => {
    const points = Array.from({ length: 2 * size }, () => [random(), random()]);
    return (row, column) => Math.hypot(...points[row].map((value, axis) => value - points[size + column][axis]));
  }),
  sparse,
];
