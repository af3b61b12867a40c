/** The proofs that no matching is larger: König's cover where there are sides, and the Tutte-Berge set anywhere. */
import { checkNumber } from "../../../checking/numbers.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { requireProof } from "../../../graph/exact/search.ts";
import { edgeRef, otherEnd } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { plural } from "../../../graph/values.ts";
import { emptyMatching, pairCount, pairingEdge, type Pairing } from "../model/pairing.ts";
import { augmentingPaths } from "./augmenting.ts";
import { examinePairs } from "./pairs.ts";

const MOST_NAMED = 12;

const countOf = (marks: Uint8Array) => marks.reduce((count, mark) => count + mark, 0);

export const matesOf = ({ graph }: Pairing, matched: Int32Array): Int32Array =>
  matched.map((edge, node) => (edge < 0 ? -1 : otherEnd(graph, edge, node)));

const isMatching = (pairing: Pairing, mate: Int32Array) =>
  mate.every((other, node) => other < 0 || (mate[other] === node && pairingEdge(pairing, node, other) >= 0));

/** The pieces with an odd number of nodes that are left when the barrier is taken out. */
export function oddPieces({ arcs: { offsets, heads } }: Pairing, barrier: Uint8Array): number[][] {
  const seen = barrier.slice();
  const pieces: number[][] = [];
  for (let first = 0; first < seen.length; first++) {
    if (seen[first]) continue;
    seen[first] = 1;
    const piece = [first];
    for (const u of piece) {
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        if (!seen[heads[arc]]) piece.push(heads[arc]);
        seen[heads[arc]] = 1;
      }
    }
    if (piece.length % 2 === 1) pieces.push(piece);
  }
  return pieces;
}

function checkBound(pairing: Pairing, mate: Int32Array, bound: number): Problem[] {
  if (!isMatching(pairing, mate)) return [{ rule: "matched-twice", message: "The pairs are not a matching." }];
  const message = `The matching has ${plural(pairCount(mate), "pair")}, but the proof allows ${bound}.`;
  return pairCount(mate) === bound ? [] : [{ rule: "not-largest", message }];
}

/** Each odd piece leaves a node free unless one of the barrier takes it. */
export const checkBarrier = (pairing: Pairing, mate: Int32Array, barrier: Uint8Array): Problem[] =>
  checkBound(pairing, mate, (mate.length + countOf(barrier) - oddPieces(pairing, barrier).length) / 2);

/** Each pair needs a node of the cover to itself. */
export function checkCover(pairing: Pairing, mate: Int32Array, cover: Uint8Array): Problem[] {
  const { graph, arcs } = pairing;
  const missed = arcs.edges.find((edge) => !cover[graph.sources[edge]] && !cover[graph.targets[edge]]);
  if (missed === undefined) return checkBound(pairing, mate, countOf(cover));
  return [{ rule: "not-largest", message: "The cover misses an edge.", witness: { edge: edgeRef(graph, missed) } }];
}

/** The size of a largest matching, with its proof tested. `mate` is grown into one. */
export function largestSize(pairing: Pairing, mate = emptyMatching(pairing).mate): number {
  const search = augmentingPaths(pairing.arcs, mate);
  let step = search.next();
  while (!step.done) step = search.next();
  requireProof(checkBarrier(pairing, mate, step.value).length === 0, "the size of a largest matching");
  return pairCount(mate);
}

function notLargest(pairing: Pairing, path: readonly number[], size: number, most: number): Problem {
  const { graph } = pairing;
  const name = (node: number) => nodeName(graph, node);
  const shown =
    path.length > MOST_NAMED ? [...path.slice(0, 6).map(name), "…", ...path.slice(-2).map(name)] : path.map(name);
  const way =
    path.length === 2
      ? `Both ends of edge ${shown.join(" – ")} are free.`
      : `The path ${shown.join(" – ")} joins two free nodes, and every second edge of it is matched. Flipping it gains a pair.`;
  return {
    rule: "not-largest",
    message: `This matching has ${plural(size, "pair")}, but a largest has ${most}. ${way}`,
    witness: {
      path: path.map((node) => graph.nodeIds[node]),
      edges: path.slice(1).map((node, at) => edgeRef(graph, pairingEdge(pairing, path[at], node))),
    },
  };
}

export function verifyLargest(pairing: Pairing, answer: unknown): Problem[] {
  const { matched, problems } = examinePairs(pairing, (u, v) => pairingEdge(pairing, u, v), answer);
  if (!matched) return problems;
  const mate = matesOf(pairing, matched);
  const [size, most] = [pairCount(mate), largestSize(pairing, mate.slice())];
  if (size === most) return problems;
  const [path] = augmentingPaths(pairing.arcs, mate);
  return [notLargest(pairing, path, size, most), ...problems];
}

export function verifySize(pairing: Pairing, answer: unknown): Problem[] {
  if (typeof answer !== "number") return [{ rule: "malformed", message: "The answer must be a number." }];
  const most = largestSize(pairing);
  return checkNumber("wrong-size", answer, most, 0, "the number of pairs in a largest matching is");
}
