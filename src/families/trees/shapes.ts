import { GRAPH } from "../../contracts/graph-shape.ts";
import { blankMarks, defineShape, NUMBER } from "../../contracts/result-shape.ts";
import { isList, type Printed } from "../../formats/printed/literal.ts";
import { expected, isNumeric, spelled, splitTotal, type Reader } from "../../formats/printed/reader.ts";
import type { NodeLink } from "../../graph/node-link.ts";
import type { Weight } from "../../graph/weights.ts";
import { readForest } from "./checks/verify.ts";
import { readProblem } from "./model/problem.ts";

const fieldOf = (value: Printed, ...names: unknown[]): Printed | undefined =>
  typeof value === "string" || isList(value) ? undefined : value.entries.find(([key]) => names.includes(key))?.[1];

/** "a b", "a b 3", ("a", "b", {"weight": 3}), or an edge of a node-link graph. */
function readEdge(reader: Reader, row: Printed) {
  const [source, target] = [fieldOf(row, "source"), fieldOf(row, "target")];
  const cells = source !== undefined && target !== undefined ? [source, target, row] : reader.items(row);
  if (cells.length !== 2 && cells.length !== 3) expected("two nodes, and perhaps a weight", row);
  const ends = [reader.id(cells[0]), reader.id(cells[1])];
  const [, , extra] = cells;
  if (extra === undefined || typeof extra === "string" || isList(extra))
    return extra === undefined ? ends : [...ends, reader.number(extra)];
  const [name, key] = [reader.args.weight, fieldOf(extra, "key")];
  const weight = fieldOf(extra, name);
  return [...ends, { key: key && spelled(key), ...(isNumeric(weight) && { [name as string]: reader.number(weight) }) }];
}

function readTree(reader: Reader, printed: Printed) {
  const [total, rest] = splitTotal(fieldOf(printed, "edges", "links") ?? printed);
  const isOneEdge = isList(rest) && rest.length > 0 && reader.isNode(rest[0]);
  const rows = isList(rest) && !isOneEdge ? rest : reader.rows(rest);
  return {
    total: total === undefined ? undefined : reader.number(total),
    edges: rows.map((row) => readEdge(reader, row)),
  };
}

export const TREE = defineShape<NodeLink>({
  id: "tree",
  label: "a spanning tree",
  mayTie: true,
  holds: [NUMBER.id],
  rows: GRAPH.rows,
  read: readTree,
  mark(answer, graph, { weight }) {
    const { nodes, edges } = blankMarks(graph);
    for (const edge of readForest(readProblem(graph, weight as Weight), answer, weight).edges)
      edges[edge] = nodes[graph.sources[edge]] = nodes[graph.targets[edge]] = 1;
    return { nodes, edges, legend: "Tree", swapRules: ["swap-improves", "not-spanning"] };
  },
});
