import type { Table } from "../../../contracts/sheet.ts";
import { addExactly } from "../../../graph/decimals.ts";
import { nodeName } from "../../../graph/names.ts";
import type { Network } from "../model/network.ts";
import { show } from "../model/refusals.ts";
import { arcsAlong } from "../model/routes.ts";

/** The nodes of a path, each with the length so far. */
export function routeTable(network: Network, title: string, nodes: readonly number[]): Table {
  const arcs = arcsAlong(network, nodes);
  const far = [0];
  for (const arc of arcs) far.push(addExactly(far[far.length - 1], network.lengths[arc]));
  return {
    type: "table",
    title,
    columns: ["Node", "Length so far"],
    rowCount: nodes.length,
    row: (at) => ({
      cells: [nodeName(network.graph, nodes[at]), show(network, far[at])],
      node: nodes[at],
      edge: network.edges[arcs[at - 1]],
    }),
  };
}
