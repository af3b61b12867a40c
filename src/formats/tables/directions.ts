/** Columns that say which way each edge runs. */
import { cellNumber } from "./cells.ts";
import { isWeightHeading } from "./headings.ts";
import { columnOf, type Row } from "./table.ts";

/** From source to target only, the other way only, or both. */
export type Way = "forward" | "backward" | "both";

const WORDS: readonly [RegExp, Way][] = [
  [/^(directed|one[ _-]?way|forwards?|ft|->)$/i, "forward"],
  [/^(undirected|mutual|two[ _-]?way|both|bidirectional|<->)$/i, "both"],
  [/^(reversed?|backwards?|tf|<-)$/i, "backward"],
];
const [YES, NO] = [/^(true|t|yes|y|1(\.0)?|ja|oui|s[ií])$/i, /^(false|f|no|n|0(\.0)?|nein|non)$/i];
const ONE_WAY = /^(is[ _]?)?(directed|one[ _-]?way)\??$/i;
const TWO_WAY = /^(is[ _]?)?(undirected|two[ _-]?way|bi[ _-]?directional|both[ _]?ways)\??$/i;

export const isTwoWayHeading = (heading: string): boolean => TWO_WAY.test(heading);

export interface DirectionColumn {
  readonly column: number;
  wayOf(cell: string): Way | undefined;
  /** Whether the column is also kept, as true or false. Gephi's and Edgewise's own only say what the graph is. */
  readonly kept: boolean;
}

/** Gephi's column "Type", or one such as "directed" or "oneway", if all of its cells are understood. */
export function directionColumn(names: readonly string[], body: readonly Row[]): DirectionColumn | undefined {
  for (const [column, name] of names.entries()) {
    const [oneWay, twoWay] = [ONE_WAY.test(name), TWO_WAY.test(name)];
    if (!oneWay && !twoWay && !/^(type|direction|dir)$/i.test(name)) continue;
    const cells = columnOf(body, column).filter(Boolean);
    // Geofabrik's shapefiles have B for both ways, F for forwards and T for backwards.
    const lettered = oneWay && cells.includes("B");
    function wayOf(cell: string): Way | undefined {
      if (lettered && /^[BFT]$/.test(cell)) return cell === "B" ? "both" : cell === "F" ? "forward" : "backward";
      if (oneWay && cell === "-1") return "backward";
      if ((oneWay || twoWay) && (YES.test(cell) || NO.test(cell)))
        return YES.test(cell) === oneWay ? "forward" : "both";
      return WORDS.find(([pattern]) => pattern.test(cell))?.[1];
    }
    const isKind = /^type$/i.test(name) && !cells.every((cell) => /directed|mutual/i.test(cell));
    const known = cells.filter((cell) => wayOf(cell)).length;
    if (known > 0 && known >= (oneWay || twoWay ? 0.9 : 1) * cells.length && !isKind)
      return { column, wayOf, kept: !/^(type|direction|directed)$/i.test(name) };
  }
  return undefined;
}

/** pgRouting's `reverse_cost` and its like: for each such column, the column whose value it has on the arc back. */
export function reverseColumns(headings: readonly string[]): Map<number, number> {
  const lowered = headings.map((heading) => heading.toLowerCase());
  const pairs = lowered.map(
    (name, at) => [at, lowered.indexOf(/^(?:reverse|rev)[ _]?(.+)$/.exec(name)?.[1] ?? "\0")] as const,
  );
  return new Map(pairs.filter(([, forward]) => forward >= 0 && isWeightHeading(headings[forward])));
}

/** In such a table, a negative cost means that there is no arc in that direction. */
export const isNoArc = (cell: string | undefined, mark: "." | ","): boolean => (cellNumber(cell ?? "", mark) ?? 0) < 0;
