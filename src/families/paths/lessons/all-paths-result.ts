import type { Presentation } from "../../../contracts/lesson.ts";
import type { EdgeMark } from "../../../contracts/scene.ts";
import { memoize } from "../../../graph/memoize.ts";
import { nodeName } from "../../../graph/names.ts";
import { plural } from "../../../graph/values.ts";
import { eachTightPath, type Route } from "../kernels/tight.ts";
import { routeName, show } from "../model/refusals.ts";
import type { AllPathsAnswer } from "./all-paths-run.ts";
import { finiteBadge, hiddenLegend, hiddenMark, pathMarks } from "./marks.ts";
import { queryOf, type PathContext } from "./query.ts";
import { basisOf, pathTable } from "./tree-result.ts";

/** Paging is one path at a time, so only a damaged link asks for a page past this. */
const LAST_PAGE = 99_999;

export const tightMark = (way: number): EdgeMark => ({
  role: "frontier",
  direction: way === 2 ? undefined : (way as 1 | -1),
});

/** "30,067,266,499,541,040", or "about 1.3 × 10^179" where the digits would fill the panel. */
function countText(count: bigint): string {
  const digits = String(count);
  return digits.length <= 30
    ? count.toLocaleString("en-US")
    : `about ${digits[0]}.${digits[1]} × 10^${digits.length - 1}`;
}

/** The paths made so far, and the walk that makes more. */
const pagesOf = memoize(({ tight }: AllPathsAnswer) => ({ made: [] as Route[], walk: eachTightPath(tight) }));

function turnTo(answer: AllPathsAnswer, wanted: number) {
  const { made, walk } = pagesOf(answer);
  while (made.length <= wanted + 1) {
    const { done, value } = walk.next();
    if (done) break;
    made.push(value);
  }
  const page = Math.min(wanted, made.length - 1);
  return { page, route: made[page], hasNext: page + 1 < made.length && page < LAST_PAGE };
}

const usedBy = memoize(({ crossed, tight }: AllPathsAnswer) => {
  const nodes = new Uint8Array(tight.offsets.length);
  const edges = new Int32Array(tight.edges.length);
  let count = 0;
  for (let arc = 0; arc < edges.length; arc++) if (crossed[tight.edges[arc]] !== 0) nodes[tight.tails[arc]] = 1;
  for (let edge = 0; edge < crossed.length; edge++) if (crossed[edge] !== 0) edges[count++] = edge;
  nodes[tight.target] = 1;
  return { nodes, edges: edges.subarray(0, count) };
});

export function presentAllPaths(
  context: PathContext,
  answer: AllPathsAnswer,
  [wanted = 0]: readonly number[],
): Presentation {
  const { graph, args } = context;
  const { network, sources, target } = queryOf(context);
  const { distance, count, crossed } = answer;
  const { page, route, hasNext } = turnTo(answer, Math.max(0, Math.min(Math.floor(wanted) || 0, LAST_PAGE)));
  const path = pathMarks(graph, route.nodes, route.edges);
  const used = usedBy(answer);
  const total = count === undefined ? undefined : countText(count);
  const ends = `from ${nodeName(graph, sources[0])} to ${nodeName(graph, target)}`;
  const length = args.weight ? `length ${show(network, distance[target])}` : plural(route.edges.length, "edge");
  return {
    measures: [
      ...(count === undefined
        ? []
        : [{ name: "paths", value: Math.min(Number(count), Number.MAX_VALUE), text: total }]),
      { name: "distance", value: distance[target] / network.scale },
    ],
    sentence:
      count === 1n
        ? `There is one shortest path ${ends}, of ${length}: ${routeName(graph, route.nodes)}.`
        : `There are ${total ?? "many"} shortest paths ${ends}, each of ${length}. Path ${page + 1} is ${routeName(graph, route.nodes)}.`,
    basis: basisOf(context),
    warnings: [
      ...(answer.rounded ? [answer.rounded] : []),
      ...(total
        ? []
        : [
            "Cycles of zero weight are too tangled to count the paths through them. Some marked edges in those cycles may be on no path.",
          ]),
    ],
    edges: used.edges,
    scene: {
      node: (node) => (path.nodes.has(node) ? { role: "answer" } : used.nodes[node] ? { role: "frontier" } : undefined),
      edge: (edge) =>
        path.edges.get(edge) ?? (crossed[edge] === 0 ? hiddenMark(network, edge) : tightMark(crossed[edge])),
      badge: (node) => (used.nodes[node] ? finiteBadge(distance[node] / network.scale) : undefined),
      legend: [
        { role: "answer", label: "This path" },
        { role: "frontier", label: "On another shortest path" },
        ...hiddenLegend(network),
      ],
      key: "distance from the source",
    },
    sheets: [
      pathTable(network, `Path ${page + 1}`, route, distance),
      ...(total?.startsWith("about")
        ? [
            {
              type: "table" as const,
              title: "Exact count",
              columns: ["Paths"],
              rowCount: 1,
              row: () => ({ cells: [String(count)] }),
            },
          ]
        : []),
    ],
    pager: { page, label: `Path ${(page + 1).toLocaleString("en-US")}${total ? ` of ${total}` : ""}`, hasNext },
  };
}
