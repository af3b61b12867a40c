import type { Presentation, Proof } from "../../../contracts/lesson.ts";
import type { Role } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { subtractExactly } from "../../../graph/decimals.ts";
import type { Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { spokenName } from "../../../teaching/wording.ts";
import { routeName } from "../model/refusals.ts";
import { hiddenLegend, hiddenMark, pathMarks, towards } from "./marks.ts";
import { queryOf } from "./query.ts";
import { routeTable } from "./route-table.ts";
import { basisOf } from "./tree-result.ts";
import type { Sketch, YenAnswer, YenContext } from "./yen-run.ts";

export function sketchTable<Row extends Sketch>(
  graph: Graph,
  title: string,
  rows: readonly Row[],
  roleOf?: (row: Row, at: number) => Role | undefined,
): Table {
  return {
    type: "table",
    title,
    columns: ["Path", "Length"],
    rowCount: rows.length,
    row: (at) => ({
      cells: [routeName(graph, rows[at].nodes), formatNumber(rows[at].length)],
      role: roleOf?.(rows[at], at),
    }),
  };
}

const usedBy = memoize(({ paths }: YenAnswer) => new Set(paths.flatMap(({ edges }) => edges)));

/** How a path compares with the first. */
function standing({ paths }: YenAnswer, page: number): string {
  if (page === 0) return "";
  const more = subtractExactly(paths[page].length, paths[0].length);
  const isTie = formatNumber(paths[page].length) === formatNumber(paths[0].length);
  return isTie ? " It ties with the shortest." : ` That is ${formatNumber(more)} more than the shortest.`;
}

export function presentPaths(context: YenContext, answer: YenAnswer, [wanted = 0]: readonly number[]): Presentation {
  const { graph, args } = context;
  const { network, sources, target } = queryOf(context);
  const { paths, warnings } = answer;
  const page = Math.max(0, Math.min(Math.floor(wanted) || 0, paths.length - 1));
  const { nodes, edges, length } = paths[page];
  const [path, used] = [pathMarks(graph, nodes, edges), usedBy(answer)];
  const size = args.weight ? `length ${formatNumber(length)}` : plural(edges.length, "edge");
  const few = paths.length < args.k ? ` Only ${plural(paths.length, "simple path exists", "simple paths exist")}.` : "";
  return {
    measures: [
      { name: "shortest", value: paths[0].length },
      { name: "longest listed", value: paths[paths.length - 1].length },
      { name: "paths", value: paths.length },
    ],
    sentence: `Path ${page + 1} from ${spokenName(graph, sources[0])} to ${spokenName(graph, target)} has ${size}: ${routeName(graph, nodes)}.${standing(answer, page)}${few}`,
    basis: basisOf(context),
    warnings,
    edges: [...used],
    scene: {
      node: (node) => (path.nodes.has(node) ? { role: "answer" } : undefined),
      edge: (edge) => path.edges.get(edge) ?? (used.has(edge) ? { role: "frontier" } : hiddenMark(network, edge)),
      legend: [
        { role: "answer", label: "This path" },
        { role: "frontier", label: "On another listed path" },
        ...hiddenLegend(network),
      ],
    },
    sheets: [
      sketchTable(graph, "Paths", paths, (_, at) => (at === page ? "answer" : undefined)),
      routeTable(network, `Path ${page + 1}`, nodes),
    ],
    pager: { page, label: `Path ${page + 1} of ${paths.length}`, hasNext: page + 1 < paths.length },
  };
}

export function provePaths(context: YenContext, answer: YenAnswer): Proof {
  const { graph, args } = context;
  const { network } = queryOf(context);
  const { paths, waiting } = answer;
  const last = formatNumber(paths[paths.length - 1].length);
  const branches = new Map(waiting.toReversed().map((candidate) => [candidate.edge, candidate]));
  const used = usedBy(answer);
  const others =
    waiting.length === 0
      ? "No candidate is left."
      : `The shortest candidate that is left has length ${formatNumber(waiting[0].length)}.`;
  return {
    paragraphs: [
      "Any simple path that is not listed follows a listed one up to some node, its spur node, and then takes a step that no listed path with that beginning takes. A candidate is the shortest path that branches off in one such place.",
      paths.length < args.k
        ? "Every such place was searched, and no candidate is left. So there is no other simple path."
        : `${others} Path ${paths.length} was itself the shortest in its place, so what branches off it later is no shorter. So no path that is left out is shorter than ${last}.`,
    ],
    scene: {
      edge(edge) {
        const head = branches.get(edge)?.head;
        if (head !== undefined) return { role: "frontier", direction: towards(graph, edge, head) };
        return used.has(edge) ? { role: "answer" } : hiddenMark(network, edge);
      },
      edgeLabel(edge) {
        const length = branches.get(edge)?.length;
        return length === undefined ? "" : formatNumber(length);
      },
      legend: [
        { role: "answer", label: "On a listed path" },
        { role: "frontier", label: "A candidate branches off" },
      ],
      key: "length of the shortest candidate that branches off here",
    },
    sheets: [sketchTable(graph, "Candidates left", waiting)],
  };
}
