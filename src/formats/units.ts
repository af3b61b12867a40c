/** Weights and capacities that are text, such as "40 km". Passed over, they would leave every edge at 1. */
import { readHeading } from "../graph/attribute-roles.ts";
import { packColumn } from "../graph/columns.ts";
import type { Graph } from "../graph/graph.ts";
import { numericAttributes, obviousCapacity, obviousWeight } from "../graph/obvious.ts";
import type { Value } from "../graph/values.ts";
import type { Draft } from "./draft.ts";
import { cellNumber, guessMark, isMissing } from "./tables/cells.ts";
import { quoted } from "./text/invalid.ts";

const WITH_UNIT = /^(.{0,30}\d) ?(\p{L}[\p{L}/.]{0,11})$/u;

/** The numbers, if every cell that holds anything is a number with one and the same unit. */
function withoutUnit(cells: readonly (Value | undefined)[]) {
  const parts = cells.map((cell) => (isMissing(String(cell ?? "")) ? undefined : WITH_UNIT.exec(String(cell))));
  const unit = parts.find(Boolean)?.[2];
  if (unit === undefined || parts.some((part) => part !== undefined && part?.[2] !== unit)) return undefined;
  const { mark } = guessMark(parts.flatMap((part) => part?.[1] ?? []));
  const numbers = parts.map((part) => (part ? (cellNumber(part[1], mark) ?? NaN) : undefined));
  return numbers.includes(NaN) ? undefined : { unit, numbers };
}

/** In a table, takes the unit off such numbers. Elsewhere, or where that fails, it warns unless another column serves. */
export function readUnits(graph: Graph, draft: Draft, warnings: string[]): Graph {
  const edgeColumns = new Map(graph.edgeColumns);
  const numeric = numericAttributes(edgeColumns);
  for (const [name, cells] of graph.edgeColumns) {
    const { role } = readHeading(name);
    if (!Array.isArray(cells) || numeric.includes(name) || (role !== "weight" && role !== "capacity")) continue;
    const read = draft.table && withoutUnit(cells);
    const column = read && packColumn(read.numbers, cells.length);
    if (column) {
      edgeColumns.set(name, column);
      draft.assumptions.push(`The unit ${quoted(read.unit)} is taken off the numbers in "${name}".`);
    } else if ((role === "weight" ? obviousWeight : obviousCapacity)(graph) === undefined) {
      const example = cells.find((cell) => typeof cell === "string" && /\d/.test(cell));
      if (example) warnings.push(`"${name}" holds text such as ${quoted(example)}, so it cannot be the ${role}.`);
    }
  }
  return { ...graph, edgeColumns };
}
