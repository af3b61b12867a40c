import type { Presentation, Proof } from "../../../contracts/lesson.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { describeBasis, describeWeight, operand } from "../../../teaching/wording.ts";
import { edgeList, exactSum, matchedEdges, roundedWeight, totalWeight } from "../checks/optimality.ts";
import { endsOf, weightOf, type Assignment } from "../model/assignment.ts";
import { nameList, SIDE_ATTRIBUTE } from "../model/sides.ts";
import type { Solution } from "../model/solution.ts";
import { assignmentOf, type MatchingContext } from "./problem.ts";
import { costMatrix, edgeScene, edgeSlack, isMatched, MATCHED, TIGHT, type EdgeRoles } from "./views.ts";

const SIDES_FROM = { given: "as chosen", attribute: `from “${SIDE_ATTRIBUTE}”`, edges: "from the edges" };
const MOST_TERMS = 12;

function pairsTable(assignment: Assignment, edges: readonly number[]): Table {
  return {
    type: "table",
    title: "Pairs",
    columns: ["Node", "Partner", "Weight"],
    rowCount: edges.length,
    row(index) {
      const edge = edges[index];
      const ends = endsOf(assignment, edge);
      const names = (assignment.rowSide ? ends : ends.reverse()).map((node) => nodeName(assignment.graph, node));
      return { cells: [...names, formatNumber(weightOf(assignment, edge))], edge };
    },
  };
}

/** Each matched node's partner, by id. */
export function partnersOf(context: MatchingContext, matched: Int32Array): Record<string, string> {
  const assignment = assignmentOf(context);
  const pairs = matchedEdges(assignment, matched).map((edge) =>
    endsOf(assignment, edge).map((node) => context.graph.nodeIds[node]),
  );
  return Object.fromEntries([...pairs, ...pairs.map((pair) => pair.toReversed())]);
}

/** `opening` makes the first sentence from the total weight. */
export function presentMatching(
  context: MatchingContext,
  matched: Int32Array,
  opening: (weight: string) => string,
): Presentation {
  const assignment = assignmentOf(context);
  const { graph, sides, rowNodes, columnNodes } = assignment;
  const edges = matchedEdges(assignment, matched);
  const weight = totalWeight(assignment, edges);
  const spare = edges.length < rowNodes.length ? [] : [...columnNodes].filter((node) => matched[node] < 0);
  const roleOf: EdgeRoles = (edge) => (isMatched(assignment, matched, edge) ? "answer" : undefined);
  const legend = [MATCHED, { group: 0, label: "Top side" }, { group: 1, label: "Other side" }];
  const pairs =
    edges.length > 0 ? ` The ${edges.length > 1 ? "pairs are" : "pair is"} ${edgeList(assignment, edges)}.` : "";
  const left = spare.length > 0 ? ` ${nameList(graph, spare, 4)} ${spare.length > 1 ? "are" : "is"} left over.` : "";
  const hasUnusedArcs = graph.directed && graph.sources.some((node) => !sides.top[node]);
  return {
    measures: [
      { name: "weight", value: weight },
      { name: "pairs", value: edges.length },
    ],
    sentence: opening(formatNumber(weight)) + pairs + left,
    basis: describeBasis(
      graph,
      describeWeight(graph, "Weight", context.args.weight, 1),
      `Sides: ${SIDES_FROM[sides.from]}`,
    ),
    warnings: [
      hasUnusedArcs ? "Edges that point to the top side are not used. Make the graph undirected to use them." : [],
      roundedWeight(assignment, matched) ?? [],
    ].flat(),
    edges,
    scene: { ...edgeScene(assignment, roleOf, legend), node: (node) => ({ group: 1 - sides.top[node] }) },
    sheets: [pairsTable(assignment, edges), ...costMatrix(assignment, roleOf)],
  };
}

export function proveByDuals(assignment: Assignment, { matched, duals }: Solution): Proof {
  const { rowNodes, columnNodes } = assignment;
  const dual = (node: number) => duals[node];
  const terms = [...rowNodes, ...columnNodes].map(dual).filter((value) => value !== 0);
  const sum = formatNumber(exactSum(assignment, terms));
  const written = terms.length > 1 && terms.length <= MOST_TERMS;
  const working = written
    ? `${terms.map((term, at) => (at > 0 ? operand(term) : formatNumber(term))).join(" + ")} = `
    : "";
  const edges = matchedEdges(assignment, matched);
  const roleOf: EdgeRoles = (edge) =>
    isMatched(assignment, matched, edge) ? "answer" : edgeSlack(assignment, dual, edge) === 0 ? "frontier" : undefined;
  const covering =
    rowNodes.length === columnNodes.length
      ? "A full matching uses every node once"
      : "A full matching uses every node of the smaller side once, and no dual on the larger side is above 0";
  return {
    paragraphs: [
      "Each node carries a number, its dual. No edge weighs less than the duals of its two ends together.",
      `${covering}, so none can weigh less than all the duals together: ${working}${sum}.`,
      `This matching of ${plural(edges.length, "pair")} weighs just that, ${formatNumber(totalWeight(assignment, edges))}. So no other is lighter.`,
    ],
    scene: {
      ...edgeScene(assignment, roleOf, [MATCHED, TIGHT]),
      badge: (node) => formatNumber(duals[node]),
      key: "Beside a node: its dual",
    },
    sheets: costMatrix(assignment, roleOf, { dual }),
  };
}
