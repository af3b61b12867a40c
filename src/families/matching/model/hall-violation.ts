import { incidence } from "../../../graph/adjacency.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import { edgeRef } from "../../../graph/graph.ts";
import { edgesOfRow, weightOf, type Assignment } from "./assignment.ts";
import { nameList } from "./sides.ts";

/** Why edges at these nodes were not used, if any were not. */
function unusedEdges(assignment: Assignment, nodes: readonly number[]): string {
  const { graph, sides } = assignment;
  const { offsets, edges } = incidence(graph);
  const unused = nodes
    .flatMap((node) => [...edges.subarray(offsets[node], offsets[node + 1])])
    .filter((edge) => weightOf(assignment, edge) === Infinity);
  if (graph.directed && unused.some((edge) => !sides.top[graph.sources[edge]])) {
    return " Edges that point to the top side do not count.";
  }
  return unused.length > 0 ? " Hidden edges do not count." : "";
}

/** Refuses with Hall's witness: rows that have fewer columns between them than they number. */
export function refuseHallViolation(
  assignment: Assignment,
  rows: readonly number[],
  columns: readonly number[],
): never {
  const { graph, rowNodes, columnNodes } = assignment;
  const unmatchable = rows.map((row) => rowNodes[row]).sort((a, b) => a - b);
  const partners = columns.map((column) => columnNodes[column]).sort((a, b) => a - b);
  const why =
    partners.length === 0
      ? `${nameList(graph, unmatchable)} has no edge to the other side.`
      : `${nameList(graph, unmatchable)} can only be paired with ${nameList(graph, partners)}, which is one partner too few.`;
  const edges = rows.flatMap((row) => [...edgesOfRow(assignment, row)]);
  throw new EdgewiseError(
    "NoFullMatching",
    `There is no full matching: ${why}${unusedEdges(assignment, unmatchable)}`,
    {
      nodes: unmatchable.map((node) => graph.nodeIds[node]),
      edges: edges.map((edge) => edgeRef(graph, edge)),
    },
  );
}
