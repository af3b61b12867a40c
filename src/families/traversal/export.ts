import { plainGraph } from "../../codegen/plain-graph.ts";
import { named, nx } from "../../codegen/python-call.ts";
import type { CodeExport, CodeSubject, Described, Numbered } from "../../contracts/code-export.ts";
import { outgoing } from "../../graph/adjacency.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import { Heap } from "../../graph/heap.ts";
import type { Value } from "../../graph/values.ts";
import { COMPONENT_CALLS, CUT_CALLS, LENGTH_CALL, PATH_CALL, SEARCH_CALLS, SORT_CALL } from "./params.ts";
import { dagLongestPathLength } from "./public.ts";

const ascending = (numbers: readonly number[]) => numbers.toSorted((a, b) => a - b);

/** The one topological order that takes the smallest number whenever it has a choice. */
function smallestOrder(graph: Graph, { ids, numberOf }: Numbered): number[] {
  const { offsets, heads } = outgoing(graph);
  const [degrees, ready, order] = [new Int32Array(ids.length), new Heap(), [] as number[]];
  const offer = (node: number) => degrees[node] === 0 && ready.push(node, numberOf(graph.nodeIds[node]));
  for (const node of heads) degrees[node]++;
  for (const id of ids) offer(findNode(graph, id));
  while (ready.size > 0) {
    order.push(ready.leastKey);
    const u = ready.pop();
    for (const v of heads.subarray(offsets[u], offsets[u + 1])) {
      degrees[v]--;
      offer(v);
    }
  }
  return order;
}

function contestOutput({ graph, name, args }: CodeSubject, result: Value, numbered: Numbered): Described {
  const numbers = (ids: Value) => (ids as string[]).map((id) => numbered.numberOf(id));
  const sortedGroups = () =>
    (result as string[][]).map((ids) => ascending(numbers(ids))).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const count = [(result as string[]).length];
  switch (name) {
    case SEARCH_CALLS.preorder:
    case SEARCH_CALLS.postorder: {
      const byNumber = numbered.ids.every((id, node) => id === graph.nodeIds[node]);
      const starts = byNumber ? "each node" : numbers(graph.nodeIds).join(" ");
      const roots = args.source === undefined ? `, and starting from ${starts} in turn` : "";
      const verb = name === SEARCH_CALLS.preorder ? "discovered" : "finished";
      return [`the nodes as they are ${verb}, taking edges in the order of the input${roots}`, [numbers(result)]];
    }
    case SORT_CALL:
      return ["the topological order that takes the smallest number whenever it can", [smallestOrder(graph, numbered)]];
    case PATH_CALL:
    case LENGTH_CALL:
      return ["the length of a longest path", [[dagLongestPathLength(graph, { weight: args.weight })]]];
    case CUT_CALLS.points:
      return [
        "the number of articulation points, then all of them in rising order",
        [count, ascending(numbers(result))],
      ];
    case CUT_CALLS.bridges:
      return ["the number of bridges, then each as “u v” with u < v, in rising order", [count, ...sortedGroups()]];
    default:
      return [
        "the number of components, then the nodes of each in rising order, by their first",
        [count, ...sortedGroups()],
      ];
  }
}

export default {
  plain: (subject) => plainGraph(subject),
  networkx({ name, args }, plain, names) {
    if (name === PATH_CALL || name === LENGTH_CALL)
      return { lines: [`result = ${nx(name, "G", ...named({ weight: names.weight ?? null }))}`] };
    const own = name === COMPONENT_CALLS.weak && !plain.directed ? COMPONENT_CALLS.undirected : name;
    const call = nx(own, "G", ...named({ source: args.source }));
    const givesSets = Object.values<string>(COMPONENT_CALLS).includes(name);
    return { lines: [givesSets ? `result = [sorted(nodes) for nodes in ${call}]` : `result = list(${call})`] };
  },
  contestOutput,
} satisfies CodeExport;
