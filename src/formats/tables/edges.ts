import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { checkSize, MAX_EDGES } from "../limits.ts";
import { invalid } from "../text/invalid.ts";
import type { TableMapping } from "../types.ts";
import { isMissing, isNumber, isNumeric, isText } from "./cells.ts";
import { isTwoSided } from "./comments.ts";
import { directionColumn, isNoArc, isTwoWayHeading, reverseColumns } from "./directions.ts";
import { attributeNames, isTotal } from "./headings.ts";
import { readNodeSection, type NodeSection } from "./node-section.ts";
import { bodyOf, columnOf, filledCount, indices, walkBody, widthOf, type Row, type Table } from "./table.ts";
import { cellReader, type CellReader } from "./values.ts";

const MEASURE = /^[\d.,]+ ?(?:k?m|mi|miles|min|ms|h)$/;
const NO_UNIT = /^(?:-|\[-?\]|\(-\))$/;
const END_MARK = /^(?:END(?: OF [A-Z]+)?|EOF|-1(?: -1){0,3})$/;

/** The sizes above a list of edges. */
export interface Counts {
  readonly nodes: number;
  readonly edges?: number;
  /** The number of the first node, unless the nodes have names. */
  readonly first?: number;
}

interface EdgePlan {
  readonly mapping: TableMapping;
  /** Empty where the columns have no names. */
  readonly headings: readonly string[];
  readonly counts?: Counts;
  readonly nodeRows?: NodeSection;
}

function namesOf({ mapping, headings }: EdgePlan, body: readonly Row[]): string[] {
  const { source, target, weight } = mapping;
  const wanted = indices(Math.max(widthOf(body), headings.length, (weight ?? 2) + 1)).map((column) => {
    if (column === source || column === target) return `\0${column}`;
    if (column === weight) return "weight";
    const heading = headings[column] ?? "";
    if (weight !== null && /^weight$/i.test(heading)) return `${heading} (${column + 1})`;
    if (headings.length > 0 || column !== 2 || weight !== null) return heading;
    // An unnamed third column that only starts further down is a weight too.
    const cells = columnOf(body, column);
    return isNumeric(cells) ? heading : cells.some((cell) => isText(cell) && !MEASURE.test(cell)) ? "label" : "weight";
  });
  return attributeNames(wanted);
}

/** Reads a table with an edge in each row, and gives the number of rows. */
export function readEdges(table: Table, plan: EdgePlan, draft: Draft): number {
  const { mapping, counts, nodeRows } = plan;
  const twoSided = isTwoSided(table.comments);
  const { source, target, headerRow } = mapping;
  const body = bodyOf(table, headerRow);
  const names = namesOf(plan, body);
  const direction = directionColumn(names, body);
  const reverses = reverseColumns(plan.headings);
  const [reverseCost, cost] =
    [...reverses].find(([, column]) => /cost/i.test(plan.headings[column])) ?? [...reverses][0] ?? [];
  const { tally } = draft;
  const headingCount = plan.headings.length || Infinity;
  const readers: (CellReader | null)[] = names.map((name, column) => {
    const sample = columnOf(body, column);
    const isIndex = column === 0 && plan.headings[0] === "" && isNumeric(sample);
    const isUnused = table.whole && sample.every((cell) => cell === "");
    if (isIndex || isUnused || reverses.has(column) || [source, target, direction?.column].includes(column))
      return null;
    return cellReader(name, sample, mapping.decimalMark, tally, draft.gaps);
  });
  const endOf = (id: string, side: number) =>
    twoSided ? draft.node("rc"[side] + id, { bipartite: side }) : draft.node(id);
  if (plan.headings.length === 0 && names[2] === "label")
    draft.assumptions.push("Column 3 is read as the edge's label.");

  let pastEdges = false;

  /** A row of units has dashes for the ends. A line that states a direction is a loop on a node of that name. */
  const isUnits = ({ cells, named }: Row) =>
    !named &&
    !cells.some(isNumber) &&
    (cells.length > 2 || plan.headings.length > 0) &&
    NO_UNIT.test(cells[source]) &&
    NO_UNIT.test(cells[target]) &&
    draft.directed === undefined &&
    !direction?.wayOf(cells[direction.column] ?? "");

  /** A line that tells a program to stop reading, and names no node of the file. */
  const isEndMark = ({ cells, line }: Row) =>
    END_MARK.test(cells[0]) &&
    END_MARK.test(cells.join(" ")) &&
    line === body.at(-1)?.line &&
    draft.edgeCount > 0 &&
    draft.directed === undefined &&
    draft.findNode(cells[0]) < 0;

  function readRow(row: Row): void {
    const { cells, line, named } = row;
    const [from = "", to = ""] = [cells[source], cells[target]];
    // Queries or other test cases may follow the edges, and must not be merged with them.
    pastEdges ||= draft.edgeCount >= (counts?.edges ?? Infinity) && cells.length !== body[0].cells.length;
    if (pastEdges) {
      return tally("queries", (count) => `Skipped ${plural(count, "line")} after the edges, from line ${line}.`);
    }
    if (
      from === plan.headings[source] &&
      plan.headings.length > 2 &&
      plan.headings.every((name, at) => name === cells[at])
    ) {
      return tally("header", (count) => `Skipped ${plural(count, "repeat")} of the header, from line ${line}.`);
    }
    // A row of totals sums the ends too.
    if ((source > 0 && target > 0 && isTotal(cells[0])) || isUnits(row) || isEndMark(row)) return readLoneNode("", row);
    if (from === "" || to === "") return readLoneNode(from || to, row);
    // Words between the ends and the weight mean that a name had spaces.
    const mayHaveSpilt = named !== undefined || (cells.length > 3 && mapping.weight === 2);
    if (
      mayHaveSpilt &&
      table.kind === "words" &&
      target === 1 &&
      isText(cells[2] ?? "") &&
      (named || cells.slice(3).some(isNumber))
    )
      invalid("Expected two nodes and a number. Put a name with spaces in quotes.", line);
    const [start, end] = [endOf(from, 0), endOf(to, 1)];
    if (cost === undefined) {
      const way = direction?.wayOf(cells[direction.column] ?? "");
      const said = way ? way !== "both" : row.directed;
      const edge = way === "backward" ? draft.edge(end, start, said, named) : draft.edge(start, end, said, named);
      if (way && direction?.kept)
        draft.setEdge(edge, names[direction.column], isTwoWayHeading(names[direction.column]) !== said);
      return readValues(edge, cells, line);
    }
    const back = [...cells];
    for (const [reverse, forward] of reverses) [back[forward], back[reverse]] = [cells[reverse] ?? "", cells[forward]];
    if (!isNoArc(cells[cost], mapping.decimalMark)) readValues(draft.edge(start, end, true), cells, line);
    if (!isNoArc(back[cost], mapping.decimalMark) && !isMissing(back[cost]))
      readValues(draft.edge(end, start, true), back, line);
  }

  function readValues(edge: number, cells: readonly string[], line: number): void {
    for (let column = 0; column < cells.length; column++) {
      const read = readers[column];
      const value = read?.(cells[column], line);
      if (value !== undefined && column >= headingCount && column !== mapping.weight) {
        tally(
          "unheaded",
          (count) => `Found ${plural(count, "value")} under no heading, from line ${line}. A quote may be missing.`,
        );
      }
      if (value !== undefined) draft.setEdge(edge, names[column], value);
      else if (read === undefined && cells[column] !== "") {
        tally("wide", (count) => `Skipped ${plural(count, "cell")} beyond the last column, from line ${line}.`);
      }
    }
  }

  function readLoneNode(id: string, row: Row): void {
    const more = row.cells.some((cell) => cell !== id && !isMissing(cell));
    if (id === "" || (more && isTotal(id))) {
      return tally("no ends", (count) => `Skipped ${plural(count, "row")} with no edge, from line ${row.line}.`);
    }
    draft.node(id, row.named);
    // It may be a note below the table, so it is pointed out.
    if (filledCount(row) > 1 || (table.kind !== "words" && table.kind !== "lists" && /[\s:]/.test(id))) {
      tally("one end", (count) => `Added only a node for ${plural(count, "row")} with one end, from line ${row.line}.`);
    }
  }

  // Counting is several times quicker than building a graph that would be refused at its last edge.
  let edges = 0;
  if ((table.lineCount ?? 0) > MAX_EDGES)
    walkBody(table, headerRow, ({ cells }) => checkSize(0, cells[source] && cells[target] ? ++edges : 0));
  if (reverseCost !== undefined) {
    draft.directed = true;
    draft.assumptions.push(`"${plan.headings[reverseCost]}" gives the arc back, and a negative value means no arc.`);
  } else if (direction?.kept) {
    draft.mayListBothWays = true;
    draft.assumptions.push(`"${names[direction.column]}" gives each edge's direction.`);
  }
  if (nodeRows) {
    readNodeSection(nodeRows, mapping.decimalMark, draft);
    const { rows } = nodeRows;
    draft.assumptions.push(
      `The ${plural(rows.length, "line")} from line ${rows[0].line} are read as a section of nodes.`,
    );
  }
  if (counts?.first !== undefined) draft.numberNodes(counts.nodes, counts.first);
  const rowCount = walkBody(table, headerRow, readRow);
  if (counts?.edges !== undefined) draft.expectCount(counts.edges, draft.edgeCount, "edge");
  return rowCount;
}
