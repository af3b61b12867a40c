/** A reading with a node in each row, where one column names other nodes: a task's predecessors, a person's manager. */
import type { Draft } from "../draft.ts";
import { isMissing } from "../tables/cells.ts";
import { topOf } from "../tables/header.ts";
import { isEarlierHeading, isLinkHeading } from "../tables/headings.ts";
import { readNodeSection } from "../tables/node-section.ts";
import { leavePreview, mappingOf } from "../tables/plan.ts";
import { bodyOf, columnOf, walkBody, type Row, type Table } from "../tables/table.ts";
import type { ReadOptions } from "../types.ts";
import { shareOf } from "./evidence.ts";
import type { Reading } from "./reading.ts";

const isNone = (cell: string) => isMissing(cell) || cell === "0" || cell === "-1";

/** A name may hold a comma itself, so a cell is split only if it is no node. */
const namesIn = (cell = "", nodes: ReadonlySet<string>): string[] =>
  nodes.has(cell) ? [cell] : isNone(cell) ? [] : cell.split(/\s*[,;|]\s*/).filter(Boolean);

export function asLinkedNodes(table: Table, { table: chosen = {} }: ReadOptions): Reading[] {
  if (table.kind !== "delimited" && table.kind !== "sheet") return [];
  const top = topOf(table, chosen.headerRow);
  const { headerRow, headings } = top;
  const target = headings.findIndex((heading, at) => at > 0 && isLinkHeading(heading));
  if (target < 0 || (chosen.target ?? target) !== target) return [];
  const body = bodyOf(table, headerRow);
  const sampled = new Set(columnOf(body, 0));
  if (sampled.size < body.length || sampled.has("") || body.some(({ cells }) => cells.length > headings.length))
    return [];
  const lists = body.map(({ cells }) => namesIn(cells[target], sampled));
  // With one name in each cell, the table is a list of edges too, unless it labels its nodes or marks one as having no link.
  const describesNodes =
    target > 1 &&
    (/^(label|name)$/i.test(headings[1]) || body.some(({ cells }, at) => cells[target] && lists[at].length === 0));
  if (!describesNodes && lists.every(({ length }) => length < 2)) return [];
  if (shareOf(lists.flat(), (name) => sampled.has(name)) < (table.whole ? 0.6 : 0.1)) return [];

  const comeFirst = isEarlierHeading(headings[target]);
  function read(draft: Draft): void {
    const mapping = mappingOf(table, { ...top, layout: "neighbours", source: 0, target }, draft);
    const rows: Row[] = [];
    const rowCount = walkBody(table, headerRow, (row) => rows.push(row));
    const others = (cells: readonly string[]) => cells.toSpliced(target, 1);
    readNodeSection(
      { rows: rows.map((row) => ({ ...row, cells: others(row.cells) })), headings: others(headings) },
      mapping.decimalMark,
      draft,
    );
    const nodes = new Set(columnOf(rows, 0));
    for (const { cells } of rows) {
      for (const name of namesIn(cells[target], nodes)) {
        const [from, to] = comeFirst ? [name, cells[0]] : [cells[0], name];
        draft.edge(draft.node(from), draft.node(to));
      }
    }
    if (comeFirst) draft.directed = true;
    draft.assumptions.push(
      `Each row is a node, with an edge ${comeFirst ? "from" : "to"} each name in "${headings[target]}".`,
    );
    leavePreview(table, mapping, headings, rowCount, draft);
    draft.format = "csv";
  }
  const options = { table: { layout: "neighbours", headerRow, target } } as const;
  return [
    {
      title: `a table of nodes, linked by "${headings[target]}"`,
      key: `neighbours ${target}`,
      options,
      evidence: [15],
      read,
    },
  ];
}
