/** Graphs as programs hold them: `[[u, v, w], …]`, a matrix, a data frame, or each node's neighbours. */
import { EdgewiseError } from "../../graph/errors.ts";
import { isRecord, type Attributes, type Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { namedEnds } from "../tables/headings.ts";
import { readTable } from "../tables/read-table.ts";
import type { Row } from "../tables/table.ts";
import { causeOf } from "../text/invalid.ts";
import { isCount } from "../text/numbers.ts";
import { faulty } from "./json-faults.ts";
import { NOT_A_GRAPH, readNeighbours } from "./json-neighbours.ts";
import { asId, asList, asRecord } from "./json-parts.ts";

function readRows(items: readonly Value[], draft: Draft, isEdges: boolean): void {
  function rowAt(index: number): Row {
    const values = asList(items[index]) ?? faulty("This item is not a list such as [1, 2, 5].", items, index);
    const cells = values.filter((value) => !isRecord(value)).map((value) => asId(value) ?? "");
    return { cells, line: index + 1, named: asRecord(values.find(isRecord)) };
  }
  try {
    readTable(
      {
        kind: "lists",
        isEdges,
        lineCount: items.length,
        walk: (visit) => void items.every((_, at) => visit(rowAt(at)) !== false),
      },
      draft,
    );
  } catch (error) {
    // The table's lines are positions in the list.
    const line = error instanceof EdgewiseError ? error.witness?.line : undefined;
    if (line !== undefined) faulty(causeOf(error as EdgewiseError), items, line - 1);
    throw error;
  }
}

/** The header and rows of a table of edges that pandas wrote by column, or split into "columns" and "data". */
function frameRows(root: Attributes): Value[] | undefined {
  const [columns, data] = [asList(root.columns), asList(root.data)];
  if (columns && data?.every(Array.isArray)) return [columns, ...data];
  const names = Object.keys(root);
  if (!namedEnds(names)?.sure) return undefined;
  const cells = Object.values(root).map((column) => {
    const byRow = asRecord(column);
    return asList(column) ?? (byRow && Object.keys(byRow).every(isCount) ? Object.values(byRow) : []);
  });
  // A network's nodes may be called "source" and "target" too, but then they come up among the neighbours.
  const isColumn = (column: readonly Value[]) =>
    column.length === cells[0].length && !column.some((cell) => names.includes(asId(asList(cell)?.[0] ?? cell) ?? ""));
  if (cells[0].length === 0 || !cells.every(isColumn)) return undefined;
  return [names, ...cells[0].map((_, row) => cells.map((column) => column[row]))];
}

/** `{(a, b): 3}` as rows. */
function pairRows(root: Attributes): Value[] | undefined {
  const rows = Object.entries(root).map(([key, weight]) => {
    const ends = /^\(([^,]+), ?([^,]+)\)$/.exec(key);
    return ends && typeof weight === "number" ? [ends[1], ends[2], { weight }] : [];
  });
  return rows.length > 0 && rows.every((row) => row.length > 0) ? rows : undefined;
}

/** Lists of edges and matrices are even, and hold no pairs of a node's position and a weight. Positions count from `first`. */
function listsNeighbours(items: readonly Value[], first: number): boolean {
  const isPosition = (each: Value | undefined) => typeof each === "number" && items[each - first] !== undefined;
  const isWeighted = (each: Value) => asList(each)?.length === 2 && isPosition(asList(each)?.[0]);
  const lengths = new Set(items.map((item) => asList(item)?.length));
  const all = (test: (each: Value) => boolean) => items.every((item) => asList(item)?.every(test));
  const endsIn = (item: Value | undefined) =>
    asList(item)?.map((each) => Number(asList(each)?.[0] ?? each) - first) ?? [];
  const isReturned = (item: Value, at: number) =>
    new Set(endsIn(item)).size === asList(item)?.length &&
    endsIn(item).every((other) => other !== at && endsIn(items[other]).includes(at));
  const isMutual = items.length > 2 && items.length < 10_000 && items.every(isReturned);
  if (isMutual && (all(isPosition) || all(isWeighted))) return true;
  if (first > 0) return false;
  const isRagged = lengths.size > 2 || (lengths.size > 1 && (lengths.has(0) || lengths.has(1)));
  return (isRagged && all(isPosition)) || ((lengths.size > 1 || !lengths.has(2)) && all(isWeighted));
}

export function readLists(value: Value, draft: Draft, isEdges: boolean): void {
  const root = asRecord(value);
  const items = root ? (frameRows(root) ?? pairRows(root)) : asList(value);
  if (root && !items) return readNeighbours(root, draft);
  if (!items || !Array.isArray(items[0])) faulty(NOT_A_GRAPH, value);
  const { layout } = draft.options.table ?? {};
  const mayList = layout ? layout === "neighbours" : !isEdges;
  const first = mayList ? [0, 1].find((each) => listsNeighbours(items, each)) : undefined;
  if (layout !== "neighbours" && first === undefined) return readRows(items, draft, isEdges);
  draft.assumptions.push(`Each list is read as the neighbours of the node at its position, from ${first ?? 0}.`);
  readNeighbours(first ? Object.fromEntries(items.map((item, at) => [at + first, item])) : items, draft);
}
