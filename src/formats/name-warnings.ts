/** Names that would make a person ask about the wrong node. They are pointed out, and never changed. */
import { findNode, type Graph } from "../graph/graph.ts";
import { labelAttribute, nodeName } from "../graph/names.ts";
import { plural } from "../graph/values.ts";
import { quoted } from "./text/invalid.ts";

const others = (count: number) => (count > 1 ? ` The same goes for ${plural(count - 1, "other name")}.` : "");

function caseTwins(graph: Graph): string[] {
  const capitalised = new Map<string, string>();
  const twins: string[][] = [];
  for (const id of graph.nodeIds) {
    const lower = id.toLowerCase();
    if (lower === id) continue;
    const twin = capitalised.get(lower) ?? (findNode(graph, lower) >= 0 ? lower : undefined);
    if (twin === undefined) capitalised.set(lower, id);
    else twins.push([id, twin]);
  }
  if (twins.length === 0) return [];
  const pair = twins[0].sort((a, b) => findNode(graph, a) - findNode(graph, b)).map(quoted);
  return [`${pair.join(" and ")} differ only in case, and are two nodes.${others(twins.length)}`];
}

/** NetworkX numbers the nodes of a GML or Pajek file itself and writes their names as labels. */
function labelClashes(graph: Graph): string[] {
  if (labelAttribute(graph) === undefined) return [];
  const clashes = graph.nodeIds.flatMap((id, node) => {
    const label = nodeName(graph, node);
    const owner = label === id ? -1 : findNode(graph, label);
    return owner < 0 ? [] : { id, label };
  });
  if (clashes.length === 0) return [];
  const [id, label] = [clashes[0].id, clashes[0].label].map(quoted);
  return [
    `${label} is one node's id and the label of another, whose id is ${id}.${others(clashes.length)} ` +
      "In a command, a call or a link, such a name means the id.",
  ];
}

export const nameWarnings = (graph: Graph): string[] => [...caseTwins(graph), ...labelClashes(graph)];
