import { hasParallelEdges } from "../graph/adjacency.ts";
import { pickRows } from "../graph/columns.ts";
import type { Graph } from "../graph/graph.ts";
import { obviousWeight } from "../graph/obvious.ts";
import { plural } from "../graph/values.ts";
import { settingsOf } from "./document/types.ts";
import { guessDirection, mostlyPaired } from "./direction.ts";
import type { Draft } from "./draft.ts";
import { checkSize } from "./limits.ts";
import { nameWarnings } from "./name-warnings.ts";
import { READ_FORMATS } from "./read-formats.ts";
import type { ReadResult } from "./types.ts";
import { readUnits } from "./units.ts";

/** Follows each two-way edge with its reverse. */
function withReverses(graph: Graph, isTwoWay: (edge: number) => boolean): Graph {
  const rows: number[] = [];
  graph.sources.forEach((source, edge) => {
    rows.push(edge);
    if (isTwoWay(edge) && source !== graph.targets[edge]) rows.push(edge);
  });
  checkSize(0, rows.length);
  const ends = (own: Int32Array, other: Int32Array) =>
    Int32Array.from(rows, (edge, at) => (rows[at - 1] === edge ? other : own)[edge]);
  return {
    ...graph,
    sources: ends(graph.sources, graph.targets),
    targets: ends(graph.targets, graph.sources),
    edgeIds: Int32Array.from(rows.keys()),
    nextEdgeId: rows.length,
    edgeColumns: pickRows(graph.edgeColumns, rows),
  };
}

/** Settles the direction and freezes the draft. */
export function finish(draft: Draft, encoding?: string): ReadResult {
  const { edgeDirections, options } = draft;
  const said = edgeDirections.some((own) => own !== undefined);
  const fallback = draft.directed ?? (said ? (draft.usuallyDirected ?? false) : undefined);
  const oneWay = edgeDirections.reduce((count, own) => count + Number(own ?? fallback ?? false), 0);
  const stated = said ? oneWay > 0 : fallback;

  const built = draft.build(options.directed ?? stated ?? draft.usuallyDirected ?? false);
  const inColumns = draft.format === "csv" || draft.format === "xlsx";
  const measured = draft.saved ? built.graph : readUnits(built.graph, draft, built.warnings);
  const settled = draft.gaps.settle(measured, options.gaps ?? null, inColumns);
  const { positions } = built;
  const warnings = [...built.warnings, ...settled.warnings, ...(draft.saved ? [] : nameWarnings(built.graph))];
  let { graph } = settled;
  const directed = options.directed ?? stated ?? guessDirection(draft, graph, warnings);
  const isTwoWay = (edge: number) => !(edgeDirections[edge] ?? fallback);
  const listedTwice = draft.mayListBothWays && oneWay > 0 && mostlyPaired(graph, isTwoWay);
  if (listedTwice) draft.assumptions.push("Two-way edges are already listed in both directions.");
  const twoWay = directed && oneWay > 0 && !listedTwice ? edgeDirections.length - oneWay : 0;
  if (twoWay > 0) {
    graph = withReverses(graph, isTwoWay);
    warnings.push(
      `The file mixes directions, so the graph is directed, with an arc each way for ${plural(twoWay, "two-way edge")}.`,
    );
  }
  if (twoWay > 0 || directed !== graph.directed) {
    graph = { ...graph, directed };
    graph = { ...graph, multigraph: draft.multigraph || hasParallelEdges(graph) };
  }

  if (graph.nodeIds.length === 0) warnings.push("The file holds no nodes.");

  const { count = 1, chosen = draft.chooseCase(1) } = draft.cases ?? {};
  const remarks = options.case === undefined ? warnings : draft.assumptions;
  if (count > 1) remarks.unshift(`The file holds ${plural(count, "test case")}. Only case ${chosen} is read.`);

  const { format, assumptions, table, input, cases, suggestion, terminals, saved } = draft;
  const alternatives = draft.alternatives.toSorted((a, b) => Number(b.close) - Number(a.close));
  const direction = options.directed !== undefined ? "chosen" : stated === undefined ? "assumed" : "stated";
  const formatTitle = READ_FORMATS.find(({ id }) => id === format)?.title ?? format;
  const weight = obviousWeight(graph);
  if (weight !== undefined && weight.toLowerCase() !== "weight")
    assumptions.push(`"${weight}" is taken for the weight.`);
  return {
    graph,
    warnings,
    positions,
    suggestion,
    ...(saved && { settings: settingsOf(saved) }),
    terminals,
    summary: {
      format,
      formatTitle,
      directed,
      direction,
      weight,
      encoding,
      assumptions,
      table,
      input,
      cases,
      alternatives,
      ...(draft.misgiving && { doubt: draft.misgiving }),
    },
  };
}
