import { cellOf, type Columns } from "../../graph/columns.ts";
import type { Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import { EDGE_NAMES, encodeValue, NODE_NAMES, type Names } from "./escapes.ts";
import { settingsOf, type SavedDocument } from "./types.ts";
import { versionFor } from "./versions.ts";

/** One object a line, so that files compare well. `start` gives the members that come before the attributes. */
function rows(count: number, columns: Columns, names: Names, start: (row: number) => string): string {
  const fields = [...columns].map(([name, column]) => ({ key: `,${JSON.stringify(names.escape(name))}:`, column }));
  const lines = new Array<string>(count);
  for (let row = 0; row < count; row++) {
    let line = `\n{${start(row)}`;
    for (const { key, column } of fields) {
      const value = cellOf(column, row);
      if (value !== undefined) line += key + encodeValue(value);
    }
    lines[row] = `${line}}`;
  }
  return `[${lines.join(",")}]`;
}

/** Remembered, since many saves follow a drag or a new task and leave the graph as it was. */
const nodeLink = memoize((graph: Graph) => {
  const { directed, multigraph, attributes, nodeIds, nodeColumns, sources, targets, edgeColumns } = graph;
  const ids = nodeIds.map((id) => JSON.stringify(id));
  const ends = (edge: number) => `"source":${ids[sources[edge]]},"target":${ids[targets[edge]]}`;
  return `{"directed":${directed},"multigraph":${multigraph},"graph":${encodeValue(attributes)},
"nodes":${rows(ids.length, nodeColumns, NODE_NAMES, (node) => `"id":${ids[node]}`)},
"edges":${rows(sources.length, edgeColumns, EDGE_NAMES, ends)}}`;
});

/** The text of a saved file, a stored record or a shared link. docs/saving.md describes it. */
export function writeDocument(document: SavedDocument): string {
  const { graph, positions, moment } = document;
  const { edgeIds, nextEdgeId } = graph;
  const columns = { nodes: [...graph.nodeColumns.keys()], edges: [...graph.edgeColumns.keys()] };
  const head = encodeValue({
    format: "edgewise",
    version: versionFor(document),
    ...settingsOf(document),
    moment,
    columns,
  });
  // The records inside merged nodes name edges by these ids.
  const inOrder = nextEdgeId === edgeIds.length && edgeIds.every((id, edge) => id === edge);
  const members = [
    head.slice(1, -1),
    `"graph":${nodeLink(graph)}`,
    positions && `"positions":${encodeValue(Array.from(positions))}`,
    !inOrder && `"edgeIds":[${edgeIds.join(",")}],"nextEdgeId":${nextEdgeId}`,
  ];
  return `{${members.filter(Boolean).join(",\n")}}\n`;
}
