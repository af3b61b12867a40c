import { checkSize, MAX_NODES } from "../limits.ts";
import { isCount } from "../text/numbers.ts";
import { walkBody, type Table } from "./table.ts";

/** The sizes that open a contest's input: `n m`, perhaps with more numbers or on two lines, or `n` alone. */
export interface Counts {
  readonly headerRow: number;
  readonly nodes: number;
  readonly edges: number;
  /** The number of the first node, unless the nodes have names. */
  readonly first?: number;
  /** Whether `headerRow` is a line between the sizes and the edges, such as `s t` or a value for each node. */
  readonly skips?: boolean;
}

export function guessCounts(table: Table): Counts | undefined {
  const [top, second] = table.head;
  const isCounts = top?.cells.length <= 5 && top.cells.every(isCount) && top.directed === undefined && !top.named;
  // Contests use blank space. Elsewhere, or below the comments of SNAP and KONECT, only a first row that is shorter than the rest gives sizes.
  const plain = table.kind === "words" && !table.comments?.some((line) => /Nodes:|^% (a?sym|bip)/.test(line));
  if (table.kind === "lists" || !isCounts || !(plain || top.cells.length < second?.cells.length)) return undefined;
  // A lone number above a line of sizes counts the test cases; above another lone number, it counts the nodes.
  const stacked = top.cells.length === 1 && second?.cells.length === 1 && isCount(second.cells[0]);
  if (top.cells.length === 1 && !stacked && second?.cells.length === 2 && table.head[2]?.cells.length > 2) {
    const inner = countsAt(table, 1, second.cells.map(Number));
    if (inner) return inner;
  }
  const sizes = [...top.cells, ...(stacked ? second.cells : [])].map(Number);
  return (stacked ? undefined : countsAboveExtraLine(table, sizes)) ?? countsAt(table, Number(stacked), sizes);
}

/** Only if just the announced number of edges follows, since the line could also be an edge with no weight. */
function countsAboveExtraLine(table: Table, sizes: number[]): Counts | undefined {
  const [extra, width] = [1, 2].map((row) => table.head[row]?.cells.length);
  if (width === undefined || extra === width || (extra > 2 && extra !== sizes[0])) return undefined;
  let edges = 0;
  walkBody(table, 1, ({ cells }) => void (edges += Number(cells.length === width)));
  const counts = edges === sizes[1] ? countsAt(table, 1, sizes) : undefined;
  return counts && { ...counts, skips: true };
}

function countsAt(table: Table, headerRow: number, [nodes, edges]: number[]): Counts | undefined {
  const width = table.head[headerRow + 1]?.cells.length;
  const sizes = table.head[headerRow].cells.length;
  if (width === undefined)
    return edges === 0 && sizes === 2 && nodes > 1 ? { headerRow, nodes, edges, first: 1 } : undefined;
  const narrower =
    sizes < width && table.head.slice(headerRow + 1, headerRow + 4).every(({ cells }) => cells.length !== sizes);
  const fits = ({ cells }: Table["head"][number]) => !isCount(cells[0]) || Math.max(+cells[0], +cells[1] || 0) <= nodes;
  if (!narrower && !table.head.slice(headerRow + 1, headerRow + 1 + (edges ?? Infinity)).every(fits)) return undefined;
  if (narrower && width > 2 && edges > MAX_NODES && table.head.slice(headerRow + 1).every(fits))
    checkSize(nodes, edges);

  let [rows, leading, least, most, named] = [0, 0, Infinity, -Infinity, false];
  walkBody(table, headerRow, ({ cells }) => {
    if (rows++ === leading && cells.length === width) leading++;
    if (rows > edges || cells.length < 2) return;
    named ||= !isCount(cells[0]) || !isCount(cells[1]);
    least = Math.min(least, +cells[0], +cells[1]);
    most = Math.max(most, +cells[0], +cells[1]);
  });
  // Queries may follow the edges.
  const counted = edges === undefined ? !named : leading === edges;
  if (width < 2 || !(counted || (narrower && edges > 0 && rows > 1))) return undefined;
  const first = least === 0 ? 0 : 1;
  // Sizes that are right about the edges may still be wrong about the nodes, which then go by their own names.
  const outOfRange = !named && most >= nodes + first;
  if (outOfRange && !(narrower && edges !== undefined && counted)) return undefined;
  if (!narrower && !named && nodes > 2 * rows + 100) return undefined;
  return { headerRow, nodes, edges: edges ?? rows, first: named || outOfRange ? undefined : first };
}
