import type { Fix } from "../../../contracts/lesson.ts";
import type { RawArgs } from "../../../contracts/params.ts";
import { edgesBetween } from "../../../graph/adjacency.ts";
import type { Failure } from "../../../graph/errors.ts";
import { findNode, type Graph } from "../../../graph/graph.ts";
import { edgeName } from "../../../graph/names.ts";

const MOST_SUGGESTIONS = 3;

/** The node attributes whose values repeat, those with the fewest values first. */
function groupingAttributes(graph: Graph): string[] {
  const counted = [...graph.nodeColumns].map(([name, column]) => {
    const values = [...column].filter((value) => value !== undefined && value === value && typeof value !== "object");
    return { name, set: values.length, distinct: new Set(values).size };
  });
  return counted
    .filter(({ set, distinct }) => distinct > 1 && distinct <= 0.75 * set)
    .sort((a, b) => a.distinct - b.distinct)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ name }) => name);
}

export function groupingFixes(graph: Graph, { partition, by }: RawArgs): Fix[] {
  if (partition !== undefined && by !== undefined) {
    return [
      { label: "Use the groups", args: { by: undefined } },
      { label: `Group by “${by}”`, args: { partition: undefined } },
    ];
  }
  return groupingAttributes(graph).map((name) => ({
    label: `Group by “${name}”`,
    args: { by: name, partition: undefined },
  }));
}

export function missingEdgeFixes(graph: Graph, { witness }: Failure): Fix[] {
  const [u, v] = witness?.nodes ?? [];
  if (u === v) return [];
  const [reverse] = edgesBetween(graph, findNode(graph, v), findNode(graph, u));
  return [
    ...(reverse === undefined ? [] : [{ label: `Contract ${edgeName(graph, reverse)}`, args: { edge: [v, u] } }]),
    { label: "Merge the two nodes anyway", lesson: "contract-nodes", args: { u, v } },
  ];
}
