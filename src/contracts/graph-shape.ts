import type { Cell } from "../formats/csv-text.ts";
import type { NodeLink } from "../graph/node-link.ts";
import { getOwn } from "../graph/values.ts";
import { defineShape, type Namer } from "./result-shape.ts";

function graphRows({ nodes, edges }: NodeLink, name: Namer): Cell[][] {
  const columns = [...new Set(edges.flatMap(Object.keys))].filter(
    (column) => column !== "source" && column !== "target",
  );
  const joined = new Set(edges.flatMap(({ source, target }) => [source, target]));
  return [
    ["source", "target", ...columns],
    ...edges.map((edge) => [name(edge.source), name(edge.target), ...columns.map((column) => getOwn(edge, column))]),
    ...nodes.filter(({ id }) => !joined.has(id)).map(({ id }) => [name(id)]),
  ];
}

/** A graph as node-link JSON. */
export const GRAPH = defineShape<NodeLink>({ id: "graph", label: "a graph", mayTie: false, rows: graphRows });
