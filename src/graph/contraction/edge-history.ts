/** Edges with their contraction history: taking them out of the graph, bundling them, and splitting bundles again. */
import { edgeAttributes, type Graph } from "../graph.ts";
import { getOwn, setOwn, type Attributes, type Value } from "../values.ts";
import { CONTRACTION, withAbsorbed } from "./apply.ts";
import { asWeight, combineWeights } from "./combine.ts";
import { isHistory, nodeRecord, RECORD, type Bundle, type HeldEdge, type History, type Single } from "./record.ts";

const UNTOUCHED: Single = { from: [], to: [] };

export function mapSingles(history: History, change: (single: Single) => Single): History {
  if (!("parts" in history)) return change(history);
  return { ...history, parts: history.parts.map((part) => ({ ...part, history: mapSingles(part.history, change) })) };
}

const singlesOf = (history: History): Single[] =>
  "parts" in history ? history.parts.flatMap((part) => singlesOf(part.history)) : [history];

/** The same edges, as carried by an edge that runs the other way. */
export const turnedAround = (history: History): History =>
  mapSingles(history, ({ from, to, flipped }) => ({ from: to, to: from, ...(!flipped && { flipped: true }) }));

export const runsBackwards = (history: History): boolean => singlesOf(history)[0].flipped === true;

export const isUntouched = (history: History): boolean =>
  !("parts" in history) && history.from.length + history.to.length === 0;

/** Reads edges with their history, allowing for those that have been reversed since their history was written. */
export function heldEdgeReader(graph: Graph): (edge: number) => HeldEdge {
  const keysByNode = new Map<number, Set<string>>();
  const holds = (node: number, trail: readonly string[]) => {
    if (!keysByNode.has(node)) keysByNode.set(node, new Set(nodeRecord(graph, node)?.held.map(({ key }) => key)));
    return trail.length === 0 || keysByNode.get(node)?.has(trail[trail.length - 1]);
  };
  return (edge) => {
    const [source, target] = [graph.sources[edge], graph.targets[edge]];
    const { [RECORD]: stored, ...attributes } = edgeAttributes(graph, edge);
    let history: History = isHistory(stored) ? stored : UNTOUCHED;
    const fits = (u: number, v: number) => singlesOf(history).every(({ from, to }) => holds(u, from) && holds(v, to));
    if (!fits(source, target) && fits(target, source)) {
      history = mapSingles(history, (single) => ({ ...single, from: single.to, to: single.from }));
    }
    return { id: graph.edgeIds[edge], ends: [graph.nodeIds[source], graph.nodeIds[target]], attributes, history };
  };
}

/** The attributes that a bundle's edge has if nobody has edited it. */
function foldedAttributes({ parts: [first, ...absorbed], combine, weight }: Bundle): Attributes {
  const described = absorbed.map(({ attributes, ends: [source, target] }) => ({ ...attributes, source, target }));
  const folded = { ...first.attributes, [CONTRACTION]: withAbsorbed(getOwn(first.attributes, CONTRACTION), described) };
  const weightOf = (part: HeldEdge) => asWeight(getOwn(part.attributes, weight));
  const combined = absorbed.reduce((sum, part) => combineWeights(combine, sum, weightOf(part)), weightOf(first));
  if (!Number.isNaN(combined) && combined !== weightOf(first)) setOwn<Value>(folded, weight, combined);
  return folded;
}

/** `base` with the changes that turned `before` into `after`. */
function withEdits(base: Attributes, before: Attributes, after: Attributes): Attributes {
  const edited = { ...base };
  for (const name of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const value = getOwn(after, name);
    if (name === CONTRACTION || JSON.stringify(value) === JSON.stringify(getOwn(before, name))) continue;
    if (value === undefined) delete edited[name];
    else setOwn(edited, name, value);
  }
  return edited;
}

/** A held edge with the nodes that it joins, in the direction that its trails follow. */
export interface Piece {
  readonly source: number;
  readonly target: number;
  readonly heldEdge: HeldEdge;
}

export type Placed = Omit<Piece, "heldEdge"> & { readonly single: Single };

/**
 * Splits a held edge by where `place` puts each of its original edges. Those that another contraction still brings together
 * stay bundled. The first piece is the edge itself, and takes over whatever was edited on the bundle.
 */
export function splitHeldEdge(heldEdge: HeldEdge, directed: boolean, place: (single: Single) => Placed): Piece[] {
  const { history } = heldEdge;
  if (!("parts" in history)) {
    const { source, target, single } = place(history);
    return [{ source, target, heldEdge: { ...heldEdge, history: single } }];
  }
  const together = new Map<string, Piece[]>();
  for (const part of history.parts) {
    for (const { source, target, heldEdge: inner } of splitHeldEdge(part, directed, place)) {
      const piece = { source, target, heldEdge: { ...inner, ends: part.ends } };
      if (!together.get(`${source} ${target}`)?.push(piece)) together.set(`${source} ${target}`, [piece]);
    }
  }
  const pairOf = ({ heldEdge: { ends } }: Piece) => JSON.stringify(directed ? ends : ends.toSorted());
  const [own, ...others] = [...together.values()].flatMap((pieces) => {
    if (pieces.every((piece) => pairOf(piece) === pairOf(pieces[0]))) return pieces;
    const bundle = { ...history, parts: pieces.map((piece) => piece.heldEdge) };
    return [
      { ...pieces[0], heldEdge: { ...pieces[0].heldEdge, attributes: foldedAttributes(bundle), history: bundle } },
    ];
  });
  const attributes = withEdits(own.heldEdge.attributes, foldedAttributes(history), heldEdge.attributes);
  return [{ ...own, heldEdge: { ...own.heldEdge, id: heldEdge.id, attributes } }, ...others];
}
