/** How the answer differs from the one before the last edit. */
import { edgesById } from "../graph/graph.ts";
import { memoize } from "../graph/memoize.ts";
import { formatNumber } from "../graph/values.ts";
import { presentationOf, type Outcome } from "./run.ts";

export interface Changes {
  /** "cost 373 → 361", for each measure that moved. */
  readonly measures: readonly { readonly name: string; readonly from: string; readonly to: string }[];
  /** Edges of the current graph. */
  readonly joined: ReadonlySet<number>;
  readonly left: ReadonlySet<number>;
  /** How many edges of the old answer no longer exist. */
  readonly deleted: number;
}

function compare(before: Outcome, after: Outcome): Changes {
  const [old, now] = [presentationOf(before), presentationOf(after)];
  const { graph } = after.context;
  const shown = ({ text, value }: { text?: string; value: number }) => text ?? formatNumber(value);
  const measures = now.measures.flatMap((measure) => {
    const earlier = old.measures.find(({ name }) => name === measure.name);
    if (!earlier || shown(earlier) === shown(measure)) return [];
    return [{ name: measure.name, from: shown(earlier), to: shown(measure) }];
  });
  const [WAS, IS] = [1, 2];
  const membership = new Uint8Array(graph.sources.length);
  const oldIds = before.context.graph.edgeIds;
  const places = oldIds === graph.edgeIds ? undefined : edgesById(graph);
  let deleted = 0;
  for (let at = 0; at < old.edges.length; at++) {
    const edge = places ? (places[oldIds[old.edges[at]]] ?? -1) : old.edges[at];
    if (edge < 0) deleted++;
    else membership[edge] |= WAS;
  }
  for (let at = 0; at < now.edges.length; at++) membership[now.edges[at]] |= IS;
  const [joined, left] = [new Set<number>(), new Set<number>()];
  for (let edge = 0; edge < membership.length; edge++) {
    if (membership[edge] === IS) joined.add(edge);
    else if (membership[edge] === WAS) left.add(edge);
  }
  return { measures, joined, left, deleted };
}

// Keyed by the later outcome first and holding the earlier one weakly, so that outcomes never form a chain.
const comparisons = memoize((after: Outcome) => memoize((before: Outcome) => compare(before, after)));

export const changesOf = (before: Outcome | undefined, after: Outcome | undefined): Changes | undefined =>
  before && after && before !== after && before.lesson === after.lesson ? comparisons(after)(before) : undefined;
