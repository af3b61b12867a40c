/** What the app and the command say about the weight or capacity of a run, so that no choice of one is silent. */
import { cellOf } from "../graph/columns.ts";
import type { Graph } from "../graph/graph.ts";
import { numericAttributes, obviousCapacity, onlyNumber } from "../graph/obvious.ts";
import { isRecord, listOf, plural, type Value } from "../graph/values.ts";
import { asCapacity } from "./args-text.ts";
import type { Param, Params, RawArgs } from "./params.ts";

export type AttributeNote =
  | { readonly about: "unused" | "only number"; readonly text: string }
  | {
      /** A closed edge's value is null. An unset one has no value. */
      readonly about: "closed" | "unset";
      readonly text: string;
      readonly attribute: string;
      readonly edges: readonly number[];
    };

function unusedNotes(graph: Graph, { missing = 1 }: Param, params: Params, args: RawArgs): AttributeNote[] {
  const used = Object.entries(params).map(([name, { fallback }]) => args[name] ?? fallback);
  const inFormula = (name: string) => used.some((value) => isRecord(value) && String(value.expr).includes(name));
  const unused = numericAttributes(graph.edgeColumns).filter((name) => !used.includes(name) && !inFormula(name));
  if (unused.length === 0) return [];
  const outcome = missing === Infinity ? "is unlimited" : `counts as ${missing}`;
  const names = listOf(unused.map((name) => JSON.stringify(name)));
  return [{ about: "unused", text: `Every edge ${outcome}. The numbers in ${names} are not used.` }];
}

function gapNotes(graph: Graph, attribute: string, kinds: readonly ("closed" | "unset")[]): AttributeNote[] {
  const column = graph.edgeColumns.get(attribute);
  if (column instanceof Float64Array && !column.includes(NaN)) return [];
  return kinds.flatMap((about) => {
    const gap = about === "closed" ? null : undefined;
    const edges = Array.from(graph.sources.keys()).filter((edge) => cellOf(column, edge) === gap);
    const [has, is, counts] = edges.length === 1 ? ["has", "is", "counts"] : ["have", "are", "count"];
    const outcome = about === "closed" ? `${is} closed` : `${counts} as 1`;
    const text = `${plural(edges.length, "edge")} ${has} no ${JSON.stringify(attribute)} and ${outcome}.`;
    return edges.length > 0 ? { about, text, attribute, edges } : [];
  });
}

/** The notes on one weight or capacity. `args` are those of the run, with the obvious attributes filled in. */
export function attributeNotes(graph: Graph, params: Params, args: RawArgs, name: string): AttributeNote[] {
  const param = params[name];
  const value = (args[name] === undefined ? param.fallback : args[name]) as Value | undefined;
  const isAttribute = typeof value === "string" && graph.edgeColumns.has(value);
  const readsNothing = typeof value === "string" ? !isAttribute : value === null && args[name] === undefined;
  if (readsNothing) return unusedNotes(graph, param, params, args);
  // A free or unlimited edge is everyday in a flow, whereas a length of 1 is a shortcut.
  if (param.kind === "weight")
    return isAttribute ? gapNotes(graph, value, param.missing === undefined ? ["closed", "unset"] : ["closed"]) : [];

  const only = obviousCapacity(graph) === undefined ? onlyNumber(graph) : undefined;
  if (only === undefined || JSON.stringify(value) !== JSON.stringify(asCapacity(graph, only))) return [];
  const text = `${JSON.stringify(only)} is the only number on the edges, so it is taken for the capacity.`;
  return [{ about: "only number", text }, ...gapNotes(graph, only, ["closed"])];
}
