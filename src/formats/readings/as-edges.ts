/** Readings with an edge in each row. */
import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";
import { isNumber, isText } from "../tables/cells.ts";
import { readEdges, type Counts } from "../tables/edges.ts";
import { topOf, type Top } from "../tables/header.ts";
import { namedEnds } from "../tables/headings.ts";
import type { NodeSection } from "../tables/node-section.ts";
import { leavePreview, mappingOf } from "../tables/plan.ts";
import { bodyOf, columnOf, filledCount, walkBody, type Row, type Table } from "../tables/table.ts";
import { isCount } from "../text/numbers.ts";
import type { ReadOptions } from "../types.ts";
import { possibleEnds, type Ends } from "./ends.ts";
import { isPlain, raggedness, sentences, shareOf } from "./evidence.ts";
import { scoreOf, type Reading } from "./reading.ts";

interface Frame extends Top {
  /** The sizes that the header's row gives. */
  readonly sizes?: readonly number[];
  readonly nodeRows?: NodeSection;
}

function assumptionsOf(
  table: Table,
  { headerRow, headings, sizes, nodeRows }: Frame,
  ends: string,
  weight: number | null,
) {
  const inColumns = table.kind === "delimited" || table.kind === "sheet";
  const role = sizes
    ? "the size of the graph"
    : headings.length === 0
      ? "a title"
      : !inColumns && "the names of the columns";
  return [
    !sizes && !nodeRows && Boolean(headerRow) && `Skipped ${plural(headerRow ?? 0, "row")} above the header.`,
    headerRow !== null && !nodeRows && role && `Line ${table.head[headerRow].line} is read as ${role}.`,
    (inColumns || ends !== "column 1 to column 2") &&
      `${inColumns && headings.length === 0 ? "There is no header. " : ""}Edges go from ${ends}.`,
    weight !== null && !headings[weight] && `Column ${weight + 1} is read as the weight.`,
  ].filter((sentence) => typeof sentence === "string");
}

/** Sizes that are right about the edges may still be wrong about the nodes, which then go by their own names. */
function countsOf(table: Table, headerRow: number | null, [nodes, edges]: readonly number[], ends: Ends): Counts {
  let [rows, least, most] = [0, Infinity, -Infinity];
  walkBody(table, headerRow, ({ cells }) => {
    if (rows++ >= edges || cells.length < 2) return;
    for (const end of [cells[ends.source], cells[ends.target]]) {
      least = Math.min(least, Number(end));
      most = Math.max(most, isCount(end) ? Number(end) : Infinity);
    }
  });
  const first = least === 0 ? 0 : 1;
  if (most < nodes + first) checkSize(nodes, edges ?? 0);
  return { nodes, edges, first: most < nodes + first ? first : undefined };
}

function readingsUnder(
  table: Table,
  frame: Frame,
  { table: chosen = {}, needs }: ReadOptions,
  more: Reading["evidence"],
): Reading[] {
  const { headerRow, headings, sizes, nodeRows } = frame;
  const body = bodyOf(table, headerRow).slice(0, sizes?.[1] || undefined);
  const found = possibleEnds(headings, body, needs);
  const agrees = ({ source, target }: Ends) =>
    (chosen.source ?? source) === source && (chosen.target ?? target) === target;
  const { source = found[0]?.source ?? 0, target = found[0]?.target ?? 1 } = chosen;
  const agreed = found.filter(agrees).sort((a, b) => scoreOf(b) - scoreOf(a));
  const possible =
    agreed.length > 0 ? agreed.slice(0, sizes || nodeRows ? 1 : undefined) : [{ source, target, evidence: [] }];
  const ragged = (headings.length === 0 || (table.kind === "words" && !namedEnds(headings))) && raggedness(body);
  const name = (column: number) => (headings[column] ? `"${headings[column]}"` : `column ${column + 1}`);

  return possible.map((ends): Reading => {
    const place = sizes ? " below their sizes" : nodeRows ? " below a section of nodes" : "";
    function read(draft: Draft): void {
      const mapping = mappingOf(table, { layout: "edges", headerRow, headings, ...ends }, draft);
      const between =
        table.kind === "words" && ends.source + ends.target === 1
          ? "column 1 to column 2"
          : `${name(ends.source)} to ${name(ends.target)}`;
      draft.assumptions.push(...assumptionsOf(table, frame, between, mapping.weight));
      const last = body[body.length - 1];
      const isBare = (row: Row) => isPlain(row) && row.cells.length === 2;
      if (
        table.whole &&
        table.kind === "words" &&
        !sizes &&
        mapping.weight === 2 &&
        body.length > 3 &&
        body.find(isBare) === last
      )
        draft.warnings.push(
          `Line ${last.line} alone has no weight. It is read as an edge, but may name a source and a target.`,
        );
      const counts = sizes && countsOf(table, headerRow, sizes, ends);
      leavePreview(table, mapping, headings, readEdges(table, { mapping, headings, counts, nodeRows }, draft), draft);
      const isList = table.kind !== "delimited" || (table.delimiter === "\t" && headerRow === null);
      draft.format = isList ? "edge-list" : "csv";
    }
    return {
      title: `a list of edges${place}, with their ends in ${name(ends.source)} and ${name(ends.target)}`,
      key: sizes ? `sized ${body[0]?.line} ${ends.source}` : `edges ${headerRow} ${ends.source} ${ends.target}`,
      options: { table: { layout: "edges", headerRow, source: ends.source, target: ends.target } },
      // Sizes that fit are weighed where they are read as a shape. What is left here is a weaker reading.
      evidence: [
        ...(sizes ? ends.evidence.map((each) => (typeof each === "number" ? each / 4 : each)) : ends.evidence),
        ragged,
        ...more,
      ],
      read,
    };
  });
}

/** Whether a first pair has the number of the nodes below it, and misses the number of their edges by one. */
function isMiscounted([nodes, edges, ...more]: readonly number[], body: readonly Row[]): boolean {
  const names = new Set(body.flatMap(({ cells }) => cells.map(Number)));
  const isNumbered = names.size === nodes && Math.max(...names) === nodes - Number(names.has(0));
  return more.length === 0 && body.length > 2 && Math.abs(edges - body.length) === 1 && isNumbered;
}

/** Sizes above edges that no shape fits: they have arrows or gaps, or are not as many as announced. */
function looseSizes(table: Table): { frame: Frame; evidence: Reading["evidence"] } | undefined {
  const isSizes = (row?: Row) =>
    row && isPlain(row) && row.cells[0] !== "" && row.cells.filter(Boolean).every(isCount) && filledCount(row) <= 5;
  const [top, second] = table.head;
  if (!isSizes(top) || !second || !takesSizes(table)) return undefined;
  const stacked = filledCount(top) === 1 && filledCount(second) === 1 && isSizes(second);
  const headerRow = Number(stacked);
  const sizes = table.head.slice(0, headerRow + 1).flatMap(({ cells }) => cells.filter(Boolean).map(Number));
  const body = bodyOf(table, headerRow);
  const width = filledCount(table.head[headerRow]);
  const narrower =
    body.length > 0 &&
    body.slice(0, Math.min(3, sizes[1] || 3)).every((row) => filledCount(row) > width || !isPlain(row));
  const counted = table.whole ? body.length === sizes[1] : Math.abs((table.lineCount ?? 0) - sizes[1]) <= 3;
  const fits = body.slice(0, sizes[1]).every(({ cells }) => !(Math.max(+cells[0], +cells[1]) > sizes[0]));
  const isShaped = body.every((row) => isPlain(row) && row.cells.length === width && row.cells.every(isCount));
  const frame = { headerRow, headings: [], sizes };
  if (isShaped && table.kind === "words" && table.whole && isMiscounted(sizes, body))
    return { frame, evidence: [sizes[1] >= sizes[0] ? 3.5 : 2] };
  if (!narrower && (isShaped || !counted || !fits || table.kind !== "words")) return undefined;
  if (sizes.length === 1 && raggedness(body)) return undefined;
  const short = body.length < 2 && !counted;
  return {
    frame,
    evidence: [counted ? 5 : 3, fits ? 1 : -2, short && !fits && -3],
  };
}

/** Contests use blank space. Elsewhere, or below the comments of SNAP and KONECT, sizes must stand out by their length. */
export function takesSizes({ kind, comments = [], head, delimiter }: Table): boolean {
  const isPlainText =
    (kind === "words" || delimiter === "\t") && !comments.some((line) => /Nodes:|^% (a?sym|bip)/.test(line));
  return kind !== "lists" && (isPlainText || (head.length > 1 && filledCount(head[0]) < filledCount(head[1])));
}

/** A section of nodes, each named once, and then the edges between them. */
function twoSections(table: Table): Frame | undefined {
  const { head } = table;
  const kindsOf = ({ cells }: Row) =>
    cells
      .filter(Boolean)
      .map((cell) => (isText(cell) ? "t" : isCount(cell) ? "n" : "d"))
      .join("");
  const seen = new Set<string>();
  const start = head.findIndex(({ cells }) => (seen.has(cells[0]) && seen.has(cells[1]) ? true : !seen.add(cells[0])));
  if (start < 2 || seen.size < start) return undefined;
  const isLabel = (row: Row) =>
    !row.cells.some(isNumber) && !head.slice(start).some(({ cells }) => cells.includes(row.cells[0]));
  const headed = filledCount(head[start - 1]) > 1 && isLabel(head[start - 1]) && namedEnds(head[start - 1].cells);
  let end = start - Number(Boolean(headed));
  if (end > 0 && filledCount(head[end - 1]) === 1 && /^\W*(edges|links|arcs|roads)\W*$/i.test(head[end - 1].cells[0]))
    end--;
  let first = Number(filledCount(head[0]) === 1 && /^\W*(nodes|vertices|cities|towns)\W*$/i.test(head[0].cells[0]));
  const hasHeadings =
    filledCount(head[first]) > 1 &&
    isLabel(head[first]) &&
    (Boolean(headed) || kindsOf(head[first]) !== kindsOf(head[first + 1]));
  const headings = hasHeadings ? head[first++].cells : [];
  const [rows, edges] = [head.slice(first, end), head.slice(start)];
  const nodes = new Set(columnOf(rows, 0));
  // In one list of edges, the rows above would have nodes in their second column too.
  const differ =
    shareOf(rows, ({ cells }) => nodes.has(cells[1])) < 0.2 &&
    (Boolean(headed) || !rows.some((row) => kindsOf(row) === kindsOf(edges[0])));
  const covered = shareOf(edges, ({ cells }) => nodes.has(cells[0]) && nodes.has(cells[1])) > 0.9;
  // Whole numbers alone are a contest's input, which is read by its shape.
  if (!headed && first === 0 && rows.every(({ cells }) => cells.every(isCount))) return undefined;
  if (rows.length < 2 || !differ || !covered || (!headed && rows.every((row) => filledCount(row) === 1) && first === 0))
    return undefined;
  return { headerRow: start - 1, headings: headed ? head[start - 1].cells : [], nodeRows: { rows, headings } };
}

/** Whether the words of the first row come up nowhere else, while every other row shares a name with another. */
function mayBeHeadings({ head: [top, ...rest], whole, kind }: Table): boolean {
  if (!whole || kind === "lists" || rest.length < 3 || !isPlain(top) || top.cells.length < 2) return false;
  const counts = new Map<string, number>();
  for (const cell of rest.flatMap(({ cells }) => cells)) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const isShared = (cell: string) => (counts.get(cell) ?? 0) > 1;
  return (
    top.cells.every((cell) => cell.length > 1 && isText(cell) && !counts.has(cell)) &&
    shareOf(rest, ({ cells }) => cells.some(isShared)) > 0.9
  );
}

export function asEdges(table: Table, options: ReadOptions): Reading[] {
  const chosen = options.table?.headerRow;
  const allows = (frame?: Frame): frame is Frame =>
    frame !== undefined && (chosen === undefined || chosen === frame.headerRow);
  const [sized, sections] = [looseSizes(table), twoSections(table)];
  const framed = [
    ...(allows(sized?.frame) ? readingsUnder(table, sized.frame, options, sized.evidence) : []),
    ...(allows(sections) ? readingsUnder(table, sections, options, [8]) : []),
  ];
  if (chosen !== undefined && framed.length > 0) return framed;
  const top = topOf(table, chosen);
  const [first, ...rest] = bodyOf(table, top.headerRow);
  const standsOut =
    top.headings.length === 0 &&
    rest.length > 0 &&
    first.cells.every(isCount) &&
    first.cells.length !== rest[0].cells.length;
  const plain = readingsUnder(table, top, options, [
    standsOut && -2,
    !namedEnds(top.headings) && sentences(table.head),
  ]);
  if (chosen !== undefined || top.headerRow !== null || top.headings.length > 0 || !mayBeHeadings(table))
    return [...framed, ...plain];
  const [best] = plain.toSorted((a, b) => scoreOf(b) - scoreOf(a));
  const headed = readingsUnder(
    table,
    topOf(table, 0),
    { ...options, table: { ...best.options?.table, ...options.table } },
    [],
  );
  const title = `a list of edges under the headings on line ${first.line}`;
  return [...framed, ...plain, ...headed.map((reading) => ({ ...reading, title, evidence: [scoreOf(best) - 1] }))];
}
