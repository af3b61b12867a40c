/** How components are shown, whether they are strong or not. */
import type { Presentation } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import type { Graph } from "../../../graph/graph.ts";
import { listOf, plural } from "../../../graph/values.ts";
import { describeBasis } from "../../../teaching/wording.ts";
import { membersOf, type Partition } from "../model/partition.ts";
import { inSequence } from "../model/words.ts";

/** Colours repeat, so components also have numbers, from 1. */
export const componentLabel = (part: number): string => `#${part + 1}`;
const COMPONENT_KEY = "a colour and a number for each component";

export const asSet = (graph: Graph, nodes: ArrayLike<number>): string => `{${inSequence(graph, nodes, ", ", 8)}}`;

export const componentScene = ({ sources, targets }: Graph, partOf: ArrayLike<number>): Scene => ({
  node: (node) => (partOf[node] < 0 ? undefined : { group: partOf[node] }),
  edge(edge) {
    const group = partOf[sources[edge]];
    return group >= 0 && group === partOf[targets[edge]] ? { role: "settled", group } : undefined;
  },
  badge: (node) => (partOf[node] < 0 ? undefined : componentLabel(partOf[node])),
  edgeLabel: () => "",
  legend: [],
  key: COMPONENT_KEY,
});

/** `noun` is "strong component". */
export function presentComponents(graph: Graph, partition: Partition, noun: string): Presentation {
  const { count, partOf } = partition;
  const members = membersOf(partition);
  const bySize = members.map((_, part) => part).sort((a, b) => members[b].length - members[a].length);
  const largest = members[bySize[0]]?.length ?? 0;
  const listed = listOf(
    bySize.map((part, at) => (at < 5 ? asSet(graph, members[part]) : "")),
    5,
  );
  const table: Table = {
    type: "table",
    title: "Components, largest first",
    columns: ["Component", "Size", "Nodes"],
    rowCount: count,
    row(index) {
      const nodes = members[bySize[index]];
      return {
        node: nodes[0],
        cells: [componentLabel(bySize[index]), String(nodes.length), inSequence(graph, nodes, ", ")],
      };
    },
  };
  return {
    measures: [
      { name: "Components", value: count },
      { name: "Nodes in the largest", value: largest },
    ],
    sentence:
      count === 1
        ? `The whole graph is one ${noun}.`
        : `The graph has ${plural(count, noun)}${count > 0 ? `: ${listed}` : ""}.`,
    basis: describeBasis(graph),
    edges: [],
    scene: componentScene(graph, partOf),
    sheets: [table],
  };
}
