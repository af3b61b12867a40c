/** Readings of plain numbers under their sizes, as contests give them. */
import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { readScanned } from "../readers/shaped.ts";
import { firstNodeIn, isInRange, scan, type Scan } from "../shape/scan.ts";
import { parseShape, type Shape } from "../shape/shape.ts";
import { leavePreview } from "../tables/plan.ts";
import { filledCount, type Table } from "../tables/table.ts";
import { isCount } from "../text/numbers.ts";
import type { ReadOptions } from "../types.ts";
import { takesSizes } from "./as-edges.ts";
import { looksOf, matrixTitle } from "./as-matrix.ts";
import { isPlain, loopShare, sidesEvidence, type Pair } from "./evidence.ts";
import { likelyShapes, type Proposal } from "./likely-shapes.ts";
import { FAR_FETCHED, scoreOf, type Reading } from "./reading.ts";

const MOST_TRIED = 60;
/** For numbers whose line breaks were lost in pasting. */
const ON_ONE_LINE = ["n m; m * u v w", "n m; m * u v", "n m s t; m * u v w", "cases; n m; m * u v w"];

/** What may follow the edges, by the length of its first line. */
const TAILS = [[], ["s", "q; q * _ _"], ["s t"]];

const VARIANTS: Partial<Record<string, string>> = {
  "u v c w": " with a capacity and then a cost",
  "u v w c": " with a cost and then a capacity",
  "u v l c w": " with a lower bound, a capacity and a cost",
  "_ u v w": " with its number first",
  "_ u v": " with its number first",
};

function linesUpTo(text: string, line: number): string {
  let end = 0;
  for (let count = 0; count < line; count++) end = text.indexOf("\n", end) + 1 || text.length;
  return text.slice(0, end);
}

/** Whether the scan bears the shape out. In a sample, the last case may be cut short. */
function casesIn({ cases, partial, misfit }: Scan, shape: Shape, whole: boolean) {
  const all = !whole && partial && misfit?.ranOut ? [...cases, partial] : cases;
  const first = firstNodeIn(all);
  const isNamed = all.find(({ sources }) => sources.length > 0)?.named ?? false;
  const fits = all.every((each) => isInRange(each, shape, first) && (!each.named || isNamed));
  const withinSides = all.every(({ sizes, sources, targets, named }) => {
    const [left = Infinity, right = Infinity] = [sizes.get("n1"), sizes.get("n2")];
    const all = (labels: typeof sources, from: number, count: number) =>
      labels.every((label) => +label >= from && +label < from + count);
    return (
      !sizes.has("n1") ||
      (!named && all(sources, first, left) && (all(targets, first, right) || all(targets, first + left, right)))
    );
  });
  return fits && withinSides ? all : [];
}

/** Reads all of a text that is longer than its sample. Undefined if it turns out to have another shape. */
function scanAll(text: string, sampled: string, edgeWidth: number | undefined, draft: Draft) {
  const by = (input: string) => {
    const shape = parseShape(input);
    return { input, shape, scanned: scan(text, shape, { byLines: true, progress: draft.progress }) };
  };
  const found = by(sampled);
  const { shape, scanned } = found;
  if (casesIn(scanned, shape, true).length === 0) return undefined;
  if (scanned.restLine === undefined) return found;
  const from = linesUpTo(text, scanned.restLine - 1).length;
  const width = text
    .slice(from, from + 1000)
    .split("\n", 1)[0]
    .trim()
    .split(/[\s,;]+/).length;
  if (!shape.counted) return shape.isMatrix || width !== edgeWidth ? found : undefined;
  // The sample may have ended before the lines that close the first case.
  for (const tail of (scanned.announced ?? 0) > 1 && scanned.cases.length === 1 ? (TAILS[width] ?? []) : []) {
    const longer = by(`${sampled}; ${tail}`);
    if (casesIn(longer.scanned, longer.shape, true).length === scanned.announced) return longer;
  }
  return found;
}

/** The preview shows the lines as a table, so that the columns of the edges can still be chosen. */
function preview(table: Table, { parts }: Proposal, bodyLine: number, draft: Draft): void {
  const fields: string[] =
    parts
      .find((part) => /\bv\b/.test(part))
      ?.replace(/^.*\* /, "")
      .match(/"[^"]*"|\S+/g) ?? [];
  const headerRow = table.head.findLastIndex(({ line }) => line < bodyLine);
  if (!fields.includes("u") || headerRow < 0 || headerRow > 2) return;
  const [source, target, weight] = ["u", "v", "w"].map((field) => fields.indexOf(field));
  const mapping = {
    layout: "edges",
    headerRow,
    source,
    target,
    weight: weight < 0 ? null : weight,
    decimalMark: ".",
    zeroIsEdge: false,
    delimiter: table.delimiter,
  } as const;
  leavePreview(table, mapping, [], table.whole ? table.head.length : (table.lineCount ?? 1) - 1, draft);
}

function readingsBy(proposal: Proposal, table: Table, text: string, sample: string, options: ReadOptions): Reading[] {
  const { head, whole, lineCount = 0 } = table;
  const input = proposal.parts.join("; ");
  const shape = parseShape(input);
  const byLines = head.length > 1 || proposal.parts.length > 1;
  const tried = scan(sample, shape, { byLines });
  const cases = casesIn(tried, shape, whole);
  if (cases.length === 0) return [];
  const [{ bodyLine = 0, sizes, sources, targets, rows, most }] = cases;
  const headerRow = head.findLastIndex(({ line }) => line < bodyLine);
  if ((options.table?.headerRow ?? headerRow) !== headerRow && bodyLine > 0) return [];

  const isCut = cases.length > tried.cases.length;
  const restLine = isCut ? undefined : tried.restLine;
  const widthAt = (line?: number) => head.find((row) => row.line === line)?.cells.length;
  // More lines like the edges mean that the count was wrong, or no count at all.
  const goesOn = (line?: number) => line !== undefined && !shape.counted && widthAt(line) === widthAt(bodyLine);
  const edgeCount = cases.reduce((sum, each) => sum + each.sources.length, 0);
  const isEven = head.every((row) => filledCount(row) === filledCount(head[0]));
  const isEmpty = edgeCount === 0 && !shape.isMatrix;
  const hasVoid = cases.some(
    (each) => each.sizes.get("n") === 0 || (isEven && cases.length > 1 && each.sources.length === 0),
  );
  if (hasVoid || (restLine !== undefined && !input.includes("*"))) return [];
  if (goesOn(restLine) || (isEmpty && (restLine !== undefined || (isEven && head.length > 1)))) return [];

  const nodeCount = sizes.get("n");
  const unexplained =
    !whole &&
    cases.length === 1 &&
    !shape.counted &&
    isEven &&
    lineCount - bodyLine - (sizes.get("m") ?? nodeCount ?? 0) > 3;
  const evidence = [
    proposal.points,
    proposal.extras * (isEven ? -2.5 : -1),
    isEven && proposal.extras > 0 && input.includes("n *") && -3,
    options.firstNode !== undefined && !cases.every((each) => isInRange(each, shape, options.firstNode ?? 1)) && -6,
    // A first line like any other is taken for sizes only in the usual layouts.
    isEven && head.length > 1 && !/^n m( s| s t)?$/.test(proposal.parts[0]) && (shape.sides ? -3 : -5),
    restLine !== undefined && tried.cases.length >= (tried.announced ?? 0) && -5,
    unexplained && -12,
    shape.counted && !isCut && whole && (tried.announced === cases.length ? Math.min(cases.length - 1, 3) : -5),
    !shape.counted && cases.length > 1 && (isEven ? -3 : -1),
    -cases.filter((each) => !shape.isMatrix && each.sources.length === 0).length / cases.length,
  ];
  function reading(title: string, key: string, more: Reading["evidence"], layout?: "adjacency" | "costs"): Reading {
    function read(draft: Draft): boolean {
      const found = whole ? { input, shape, scanned: tried } : scanAll(text, input, widthAt(bodyLine), draft);
      if (!found) return false;
      draft.assumptions.push(`The input shape is taken to be: ${found.input}`);
      readScanned(found.scanned, { ...found, guessed: true, layout }, draft);
      if (!shape.isMatrix) preview(table, proposal, bodyLine, draft);
      return true;
    }
    const numbered =
      layout === "adjacency" && firstNodeIn(cases) === 1 && !cases.some((each) => each.most === each.sizes.get("n"));
    const chosen = {
      input,
      ...(layout && { table: { layout } }),
      ...(numbered && { firstNode: options.firstNode ?? 0 }),
    };
    return { title, key, options: chosen, evidence: [...evidence, ...more], read };
  }

  if (shape.isMatrix) {
    const [height = 0, width = height] = [nodeCount, sizes.get("m")];
    if (height < 2) return [];
    if (/\bi\b/.test(input))
      return [
        reading(
          `the ${input.includes("n-i") ? "upper" : "lower"} triangle of a matrix`,
          input.includes("n-i") ? "upper" : "adjacency",
          [Math.min(height - 3, 4)],
          "adjacency",
        ),
      ];
    const cells = rows.filter((row) => row.cells.length === width).map((row) => row.cells);
    const looks = looksOf(cells, height, width, options.needs);
    const pastNodes = cells.some((row) => !row.slice(0, 2).every((end) => isCount(end) && Number(end) <= height));
    return (["adjacency", "costs"] as const)
      .filter((layout) => looks[layout] !== undefined && (layout === "costs" || !shape.sides))
      .map((layout) =>
        reading(
          matrixTitle(layout, height, width),
          layout,
          [looks[layout], cases.length > 1 || (pastNodes && (width > 2 || !isEven)) ? 2 : -1.5],
          layout,
        ),
      );
  }
  const pairs = sources.map((source, at): Pair => [source, targets[at]]);
  const what = `${plural(sizes.get("m") ?? sources.length, "edge")}${shape.sides ? " between two sides" : ""}`;
  const fields =
    VARIANTS[proposal.variant ?? ""] ?? (input.includes('"') ? " with a weight and then other numbers" : "");
  const title = proposal.variant?.includes("k") ? "counted lists of neighbours" : `sizes and ${what}${fields}`;
  const unused = (nodeCount ?? 0) - 2 * (sizes.get("m") ?? lineCount);
  const lone = head.length === 1 && isEmpty && (head[0].cells.length > 2 || (nodeCount ?? 0) < 2);
  return [
    reading(title, `sized ${bodyLine} ${proposal.variant ?? Number(Boolean(shape.sides))}`, [
      Math.min(6, Math.log2(edgeCount + 1)),
      // Above n - 1 edges, a second n is likelier the count of a list that lost a line than a tree's root.
      proposal.parts[0] === "n s" && head[0].cells[0] === head[0].cells[1] && -5,
      // Sizes in the unusual order need more than a count that fits: the usual order with a wrong count is likelier.
      nodeCount !== undefined && (most === nodeCount + firstNodeIn(cases) - 1 ? 1 : /\bm n\b/.test(input) && -3),
      !shape.sides && (isEven ? -2 : -1) * loopShare(pairs),
      // Where the first line looks like any other, it is less likely to be sizes if most nodes would have no edge.
      isEven && unused > 2 && head.length > 1 && (unused > 100 ? -10 : (-6 * unused) / (nodeCount ?? 1)),
      isEven && head[0].cells.length > 4 && -3,
      nodeCount === undefined && !shape.sides && most > 2 * edgeCount && -5,
      lone && -10,
      options.needs?.sides && (shape.sides ? 3 : sidesEvidence(pairs)),
    ]),
  ];
}

/** A size and then a line for each row. The reader of matrices takes that without holding every cell at once. */
const isPlainSquare = ({ head, lineCount = 0 }: Table, parts: readonly string[]) =>
  parts.join("; ") === "n; n * n * w" &&
  lineCount - Number(head[0].cells[0]) === 2 &&
  head[1].cells.length === lineCount - 2;

export function asShape(table: Table, options: ReadOptions): Reading[] {
  const { text, head, whole } = table;
  const { headerRow, layout, decimalMark } = options.table ?? {};
  if (text === undefined || !isCount(head[0]?.cells[0]) || !takesSizes(table) || !head.every(isPlain)) return [];
  const sample = whole ? text : linesUpTo(text, head[head.length - 1].line);
  if (headerRow === null || decimalMark === "," || /^[^#%\n]*["'(=]/m.test(sample)) return [];
  const oneLine = head.length === 1 && head[0].cells.length > 6;
  const proposals = oneLine
    ? ON_ONE_LINE.map((input) => ({ parts: [input], points: 4, extras: 0 }))
    : likelyShapes(table, options);
  const wantsMatrix = layout
    ? layout !== "edges"
    : options.format === "matrix" || (options.format === "edge-list" ? false : undefined);
  return proposals
    .filter(({ parts }) => whole || !isPlainSquare(table, parts))
    .sort((a, b) => b.points - b.extras - (a.points - a.extras))
    .slice(0, MOST_TRIED)
    .flatMap((proposal) => readingsBy(proposal, table, text, sample, options))
    .filter(
      ({ options: own }) =>
        (wantsMatrix ?? Boolean(own?.table)) === Boolean(own?.table) &&
        (!own?.table || (layout ?? own.table.layout) === own.table.layout),
    )
    .filter((reading) => scoreOf(reading) > FAR_FETCHED);
}
