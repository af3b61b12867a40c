/** Readings as an adjacency matrix or a table of costs. */
import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { isNumber, isNumeric, isText } from "../tables/cells.ts";
import { gridOf, isNothing, marginsOf, triangleGrid, triangleOf, type Grid } from "../tables/grid.ts";
import { firstWideRow } from "../tables/header.ts";
import { isCoordinateHeading, isWeightHeading, namedEnds } from "../tables/headings.ts";
import { shapeOf, type MatrixShape } from "../tables/matrix-shape.ts";
import { readMatrix } from "../tables/matrix.ts";
import { leavePreview, mappingOf } from "../tables/plan.ts";
import { bodyOf, columnOf, filledCount, indices, widthOf, type Table } from "../tables/table.ts";
import { isCount } from "../text/numbers.ts";
import type { ReadOptions, TaskNeeds } from "../types.ts";
import { isPlain, isRunning, shareOf, sidesEvidence, type Pair } from "./evidence.ts";
import { FAR_FETCHED, type Reading } from "./reading.ts";

/** The points for each layout that the cells allow. */
export type MatrixPoints = Partial<Record<"adjacency" | "costs", number>>;

const CORNER = 30;

/** What the numbers of a matrix say of it. `rows` may be only the first ones. */
export function looksOf(
  rows: readonly (readonly string[])[],
  height: number,
  width: number,
  needs: TaskNeeds = {},
): MatrixPoints {
  if (height !== width) {
    const tall = height > 2 * width + 2 ? -4 : 0;
    // Costs are of one kind, while the columns of edges hold nodes, weights and times.
    const sizes = indices(Math.min(width, CORNER)).map((at) =>
      Math.max(1, ...rows.slice(0, CORNER).map((row) => Math.abs(Number(row[at])) || 0)),
    );
    const unlike = height > 2 && Math.max(...sizes) > 20 * Math.min(...sizes) ? -3 : 0;
    return {
      costs:
        (width > 4 ? Math.min(5, width / 8) : width > 2 && height > 1 && height < 9 ? -1.5 : -4) +
        tall +
        unlike +
        (needs.sides ? 4 : 0),
    };
  }
  const corner = indices(Math.min(rows.length, CORNER));
  const cell = (row: number, column: number) => rows[row][column] ?? "";
  const places = corner.flatMap((row) => corner.map((column) => [row, column] as const));
  const symmetric = places.every(([row, column]) => cell(row, column) === cell(column, row));
  const hollow = corner.every((at) => isNothing(cell(at, at)));
  const marks = places.every(([row, column]) => /^[01]?$/.test(cell(row, column)));
  const edges: Pair[] = places.filter(([row, column]) => !isNothing(cell(row, column)));
  const gaps = 1 - edges.length / places.length;
  const square = [-6, -6, -3, -0.5, 1][width] ?? 3 + Math.min(5, width / 8);
  const typical = hollow || marks ? (width > 2 ? 6 : 3) : symmetric && width > 3 ? 3 : 8 * Math.min(gaps, 0.6) - 2.5;
  return {
    adjacency:
      square +
      typical +
      (symmetric && width > 2 ? 2 : 0) +
      (needs.sides ? 2 * sidesEvidence(edges) - (symmetric ? 0 : 3) : 0),
    costs: square + (hollow ? -1 : 0) + (needs.sides ? 4 : 0),
  };
}

/** Numbers with no names on one side or both. */
function barePoints(
  table: Table,
  { body, columns, sized, names, labelColumn }: MatrixShape,
  needs?: TaskNeeds,
): MatrixPoints {
  const rows = body.slice(0, 200).map(({ cells }) => columns.map((column) => cells[column] ?? ""));
  const isEven =
    table.kind !== "words"
      ? shareOf(rows, (row) => row.some(Boolean)) === 1 &&
        body.every(({ cells }) => cells.length === body[0].cells.length)
      : rows.every((row) => row.every(Boolean));
  if (!isEven && (table.kind === "words" || table.kind === "lists" || columns.length < 5)) return {};
  if (rows[0].some((cell) => !isNumber(cell) && !isNothing(cell))) return {};
  if (!rows.some((row) => row.some(isNumber))) return {};
  const mayBeSquare = columns.length >= body.length && (table.lineCount ?? 0) < 2 * columns.length + 10;
  const height = table.whole ? body.length : mayBeSquare ? columns.length : (table.lineCount ?? Infinity);
  const labels = labelColumn === undefined ? [] : columnOf(body, labelColumn);
  if (new Set(labels).size < labels.length || height < 2) return {};
  const looks = looksOf(rows, height, columns.length, needs);
  // Under `n m`, edges would join nodes up to n.
  const pastNodes = rows.some(([from, to]) => ![from, to].every((end) => isCount(end) && Number(end) <= height));
  const bonus =
    (sized ? (pastNodes ? (columns.length > 2 || height === 2 ? 8 : 4.5) : 1.5) : 0) +
    (labels.length > 0 && columns.length > 2 ? 3 : 0);
  const { adjacency = -Infinity, costs = -Infinity } = looks;
  return { adjacency: adjacency + bonus, costs: costs + bonus - (names.length > 0 ? 2 : 0) };
}

/** Names on both sides: the same ones make an adjacency matrix, and different ones a cost table. */
function labelledPoints(table: Table, shape: MatrixShape, labelColumn: number, others: number): MatrixPoints {
  const { body, headings, columns, names } = shape;
  const labels = columnOf(body, labelColumn).filter(Boolean);
  const corner = headings[labelColumn] ?? "";
  if (new Set(labels).size < labels.length || isNumber(corner)) return {};
  // A dash in the corner above uneven numbers is the first cell of the diagonal.
  if (corner !== "" && isNothing(corner) && names.every(isNumber) && !isRunning(names) && names.length > 2) return {};
  const known = new Set(names.map((name) => name.toLowerCase()));
  const shared = labels.filter((label) => known.has(label.toLowerCase())).length;
  const textual = !isNumeric(labels) && !isNumeric(names);
  const stated = textual || table.head.some(({ cells }) => cells[0] === "") || corner !== "";
  if (shared === labels.length && (!table.whole || shared === names.length))
    return { adjacency: stated ? 12 : 6, costs: 4 };
  if (names.length < 2 || namedEnds(headings.filter((_, at) => at !== labelColumn))?.sure || names.includes(""))
    return {};
  if (textual && shared > Math.min(labels.length, names.length) / 2) return { adjacency: 8, costs: 3 };
  // In a table of edges, a second column of text would hold the far ends.
  if (others > 0 && columns[0] !== labelColumn + 1) return {};

  if (!body.some(({ cells }) => columns.some((column) => isNumber(cells[column] ?? "")))) return {};
  const stemOf = (name: string) => name.replace(/[\s_]?\d{1,9}$/, "");
  const isSeries = names.every(
    (name, at) => stemOf(name) === stemOf(names[0]) && (isText(name) || +name === +names[0] + at),
  );
  const seriesOfItsOwn = isSeries && stemOf(names[0]) !== stemOf(corner) && (isText(names[0]) || names.length > 2);
  const measures = names.some(isCoordinateHeading) && names.every((name) => name.length > 1 || /[xy]/i.test(name));
  const isOther = (names.length < 4 && names.some(isWeightHeading)) || (measures && corner !== "");
  const serial = corner === "" && isNumeric(labels) && !isSeries && names.every(isText);
  return {
    costs: isOther
      ? -4
      : serial
        ? 2
        : (corner === "" && stated) || seriesOfItsOwn
          ? 8
          : textual
            ? 5
            : isNumeric(names)
              ? -6
              : -3,
  };
}

function pointsUnder(table: Table, shape: MatrixShape, needs?: TaskNeeds): MatrixPoints {
  const { body, labelColumn, columns, names } = shape;
  const others = widthOf(body) - columns.length - Number(labelColumn !== undefined);
  if (body.length === 0 || columns.length === 0 || others > columns.length / 2 || !body.every(isPlain)) return {};
  if (marginsOf(shape, table.whole) && columns.length > 1) return { costs: names.length > 0 ? 14 : 8 };
  if (labelColumn !== undefined && names.length > 0) return labelledPoints(table, shape, labelColumn, others);
  const namesNodes = !namedEnds(names) && names.every(isText) && !names.some(isWeightHeading);
  return others <= 0 && namesNodes ? barePoints(table, shape, needs) : {};
}

export const matrixTitle = (layout: string, height: number | undefined, width: number): string =>
  layout === "costs"
    ? `a table of costs with ${height === undefined ? "" : `${plural(height, "row")} and `}${plural(width, "column")}`
    : `an adjacency matrix of ${plural(width, "node")}`;

export function asMatrix(table: Table, { table: chosen = {}, needs, firstNode = 0, format }: ReadOptions): Reading[] {
  function reading(
    layout: "adjacency" | "costs",
    headerRow: number | null,
    title: string,
    points: number,
    grid: (draft: Draft) => Grid,
  ): Reading {
    function read(draft: Draft): void {
      const headings = table.head[headerRow ?? -1]?.cells ?? [];
      const mapping = mappingOf(table, { layout, headerRow, headings, source: 0, target: 1 }, draft);
      if (headerRow) draft.assumptions.push(`Skipped ${plural(headerRow, "row")} above the header.`);
      const cells = grid(draft);
      const blanks = readMatrix(cells, { ...mapping, first: firstNode }, draft);
      leavePreview(
        table,
        { ...mapping, ...blanks },
        headings,
        table.whole ? table.head.length : cells.labels.length + (headerRow ?? -1) + 1,
        draft,
      );
      draft.format = "matrix";
    }
    return { title, key: layout, options: { table: { layout, headerRow } }, evidence: [points], read };
  }

  const first = firstWideRow(table);
  const [top = [], next = []] = table.head.slice(first, first + 2).map(({ cells }) => cells);
  // Under a row of group names, the real header has no numbers either.
  const grouped = top.includes("") && next.filter(isText).length >= 2 && !next.some(isNumber);
  // A matrix of one or two nodes has a header that is no wider than a title.
  const above = first > 0 ? first - 1 : null;
  const lone =
    table.head.length > 1 &&
    filledCount(table.head[0]) <= 2 &&
    table.head[0].cells.every((cell) => !cell || isCount(cell));
  const headerRows =
    chosen.headerRow !== undefined ? [chosen.headerRow] : [...(grouped ? [first + 1] : []), first, above];

  const squares = headerRows.flatMap((headerRow, order) => {
    const shape = shapeOf(table, headerRow);
    // A row of numbers above a matrix must be its size or its names, and is never dropped.
    const dropsNumbers =
      headerRow !== null &&
      chosen.headerRow === undefined &&
      !shape.sized &&
      shape.names.length === 0 &&
      table.head[headerRow]?.cells.some(isNumber);
    const isEdge = !table.head.slice(0, (headerRow ?? -1) + 1).every(isPlain);
    const dropsRows =
      chosen.headerRow === undefined &&
      table.head.slice(0, headerRow ?? 0).some(({ cells }) => cells.filter(isNumber).length > 1);
    const points = dropsNumbers || dropsRows || isEdge ? {} : pointsUnder(table, shape, needs);
    const height = table.whole ? shape.body.length : undefined;
    return (["adjacency", "costs"] as const).flatMap((layout) => {
      const score = points[layout] ?? -Infinity;
      const grid = (draft: Draft) => gridOf(table, headerRow, layout === "costs", draft);
      const title = matrixTitle(layout, height, shape.columns.length);
      return score > (chosen.layout || format === "matrix" ? -Infinity : FAR_FETCHED)
        ? [reading(layout, headerRow, title, score - order / 100, grid)]
        : [];
    });
  });
  const triangles = (chosen.headerRow !== undefined ? [chosen.headerRow] : [null, 0, 1, 2, 3]).flatMap((headerRow) => {
    const triangle = triangleOf(table, headerRow);
    const header = table.head[headerRow ?? -1];
    const dropsNumbers = table.head
      .slice(Number(lone), (headerRow ?? -1) + 1)
      .some(({ cells }) => cells.some(isNumber));
    // A row above the triangle may be the name of its first node, and is then no title.
    const dropsName =
      header && filledCount(header) === 1 && triangle?.labelled && !triangle.hollow && /^\D\S*$/.test(header.cells[0]);
    if (!triangle || dropsNumbers || dropsName) return [];
    const rows = bodyOf(table, headerRow).length;
    const points =
      Math.min(2 * rows - 4, 6) +
      (triangle.hollow ? 3 : 0) +
      (triangle.labelled ? 3 : 0) +
      (triangle.headings.length > 0 ? 7 : 0);
    const title = `the ${triangle.lower ? "lower" : "upper"} triangle of a matrix`;
    return [reading("adjacency", headerRow, title, points, (draft) => triangleGrid(table, headerRow, triangle, draft))];
  });

  const wanted = chosen.layout === "costs" || chosen.layout === "adjacency" ? chosen.layout : undefined;
  const found = [...squares, ...triangles].filter(({ key }) => key === (wanted ?? key));
  if (found.length > 0 || !(wanted ?? format === "matrix")) return found;
  const hasNames = top[0] === "" || top.slice(1).some(isText);
  const { headerRow = hasNames ? first : lone && top.length !== next.length ? 0 : above } = chosen;
  return [
    reading(wanted ?? "adjacency", headerRow, "a matrix", 0, (draft) =>
      gridOf(table, headerRow, wanted === "costs", draft),
    ),
  ];
}
