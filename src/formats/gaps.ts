/** Cells of a table of edges that should hold a number and do not. Left unset, each would be a shortcut of length 1. */
import { cellOf } from "../graph/columns.ts";
import { setEdgeValues } from "../graph/edits.ts";
import type { Graph } from "../graph/graph.ts";
import { edgeName } from "../graph/names.ts";
import { likelyWeights, obviousCapacity, obviousWeight } from "../graph/obvious.ts";
import { plural } from "../graph/values.ts";
import { quoted } from "./text/invalid.ts";

export class Gaps {
  private readonly firsts = new Map<string, { cell: string; line: number }>();

  /** Notes an empty cell, or one such as "n/a", in a column of numbers. */
  add(name: string, cell: string, line: number): void {
    if (!this.firsts.has(name)) this.firsts.set(name, { cell, line });
  }

  /**
   * Gives the gaps in each likely weight the value `fill`, where null closes the edge, and warns of them. In a table
   * with `columns`, a row that stops short has a gap too. In a list of words, it is an edge without a weight.
   */
  settle(graph: Graph, fill: number | null, columns: boolean): { graph: Graph; warnings: string[] } {
    const weights = likelyWeights(graph);
    const warnings: string[] = [];
    let settled = graph;
    for (const name of new Set([...(columns ? weights : []), ...this.firsts.keys()])) {
      const { cell = "", line } = this.firsts.get(name) ?? {};
      const [isWeight, isCapacity] = [weights.includes(name), name === obviousCapacity(graph)];
      if (cell === "" && !isWeight && !isCapacity) continue;
      const column = graph.edgeColumns.get(name);
      const edges = Array.from(graph.sources.keys()).filter((edge) => (cellOf(column, edge) ?? null) === null);
      if (edges.length === 0) continue;

      const [has, it, is] = edges.length === 1 ? ["has", "It", "is"] : ["have", "They", "are"];
      const place = line === undefined ? edgeName(graph, edges[0]) : `line ${line}: ${cell ? quoted(cell) : "empty"}`;
      const when = name === obviousWeight(graph) ? "" : " when that is the weight";
      const fate = fill === null ? `${it} ${is} closed${when}.` : `${it} ${is} given ${fill}.`;
      const outcome = isWeight ? fate : isCapacity ? `${it} ${is} unlimited.` : "The value is left out.";
      warnings.push(`${plural(edges.length, "edge")} ${has} no number in "${name}" (${place}). ${outcome}`);
      const cells = edges.map((edge) => [edge, fill] as const);
      if (isWeight) settled = setEdgeValues(settled, name, cells);
    }
    return { graph: settled, warnings };
  }
}
