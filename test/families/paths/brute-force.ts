import fc from "fast-check";
import { createGraph } from "../../../src/graph/builder.ts";

const IDS = ["a", "__proto__", "c", "constructor", "0", "f"];

/** Small graphs with loops, parallel edges and hidden edges. Weights are whole `units`, each worth `unit`. */
export const smallGraphs = (least: number, most: number, units = [1, 0.1, Math.PI]) =>
  fc
    .record({
      directed: least < 0 ? fc.constantFrom(true, true, true, false) : fc.boolean(),
      size: fc.integer({ min: 1, max: IDS.length }),
      unit: fc.constantFrom(...units),
      edges: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.option(fc.integer({ min: least, max: most }), { freq: 12 })), {
        maxLength: 14,
        size: "max",
      }),
    })
    .map(({ directed, size, unit, edges }) => {
      const ids = IDS.slice(0, size);
      const worth = (count) => (unit === 0.1 ? count / 10 : count * unit);
      const list = edges.map(([u, v, count]) => [ids[u % size], ids[v % size], count]);
      const visible = list.filter(([, , count]) => count !== null);
      return {
        ids,
        worth,
        exact: unit !== Math.PI,
        arcs: directed
          ? visible
          : visible.flatMap(([u, v, count]) => [
              [u, v, count],
              [v, u, count],
            ]),
        graph: createGraph({
          directed,
          nodes: ids,
          edges: list.map(([u, v, count]) => [u, v, { weight: count === null ? null : worth(count) }]),
        }),
      };
    });

export const forAll = (arbitrary, numRuns, test) =>
  fc.assert(
    fc.property(arbitrary, (value) => void test(value)),
    { seed: 7, numRuns },
  );

const lightest = (arcs, u, v) => Math.min(...arcs.filter((arc) => arc[0] === u && arc[1] === v).map((arc) => arc[2]));

export const unitsAlong = ({ arcs }, path) =>
  path.slice(1).reduce((sum, v, at) => sum + lightest(arcs, path[at], v), 0);

export function simplePaths(sample, source, path = [source]) {
  const onward = sample.ids.filter((v) => !path.includes(v) && lightest(sample.arcs, path.at(-1), v) < Infinity);
  return [path, ...onward.flatMap((v) => simplePaths(sample, source, [...path, v]))];
}

/** The distance to each node in reach, in units. */
export function bruteDistances(sample, sources) {
  const best = new Map();
  for (const path of sources.flatMap((source) => simplePaths(sample, source))) {
    best.set(path.at(-1), Math.min(best.get(path.at(-1)) ?? Infinity, unitsAlong(sample, path)));
  }
  return best;
}

export const bruteShortest = (sample, source, target) => {
  const distance = bruteDistances(sample, [source]).get(target);
  return simplePaths(sample, source).filter((path) => path.at(-1) === target && unitsAlong(sample, path) === distance);
};

export const reachesNegativeCycle = (sample, source) =>
  [...bruteDistances(sample, [source]).keys()].some((node) =>
    simplePaths(sample, node).some((path) => unitsAlong(sample, [...path, node]) < 0),
  );

export function refusal(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("The call was not refused.");
}

export function gridGraph(side, weightOf = () => 1) {
  const edges = [];
  for (let node = 0; node < side * side; node++) {
    if ((node + 1) % side > 0) edges.push([String(node), String(node + 1), weightOf()]);
    if (node + side < side * side) edges.push([String(node), String(node + side), weightOf()]);
  }
  return createGraph({ edges });
}
