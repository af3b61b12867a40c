/** Ways in which a program misreads its input. Each poses the question that the program may have answered instead. */
import type { Attempt, Suspect, Variant } from "../contracts/calls.ts";
import { takesNodes } from "../contracts/params.ts";
import { firstParallels, hasParallelEdges } from "../graph/adjacency.ts";
import { addExactly } from "../graph/decimals.ts";
import { keepEdges, setDirected } from "../graph/edits.ts";
import { numericAttributes } from "../graph/obvious.ts";
import { edgeWeights, type Weight } from "../graph/weights.ts";
import { differences } from "./compare.ts";

const MOST_ATTRIBUTES_TRIED = 4;
/** No graph has an attribute of this name. */
export const SCRATCH_COLUMN = "\0changed";

export const rightIf = (name: string, condition: string, variant: Suspect["variant"]): Suspect => ({
  name,
  message: `This is the right answer if ${condition}.`,
  variant,
});

function directionSlips({ graph }: Attempt): Suspect[] {
  if (!graph.directed) {
    const condition = "each edge goes only from its first node to its second";
    return [rightIf("one-way", condition, () => ({ graph: setDirected(graph, true) }))];
  }
  return [
    rightIf("undirected", "edges are undirected", () => ({ graph: setDirected(graph, false) })),
    rightIf("reversed", "every edge is reversed", () => ({
      graph: { ...graph, sources: graph.targets, targets: graph.sources },
    })),
  ];
}

function parallelSlips({ graph }: Attempt): Suspect[] {
  if (!graph.multigraph || !hasParallelEdges(graph)) return [];
  const first = firstParallels(graph);
  const keeping = (winners: Iterable<number>) => ({ graph: keepEdges(graph, Int32Array.from(winners).sort()) });
  return [
    rightIf("last-parallel-edge", "the last parallel edge wins", () =>
      keeping(new Map(Array.from(first, (leader, edge) => [leader, edge])).values()),
    ),
    rightIf("first-parallel-edge", "the first parallel edge wins", () => keeping(new Set(first))),
  ];
}

/** What a family's weights are, and which of the slips about them make sense there. */
export interface WeightUse {
  readonly noun: string;
  /** What an edge without one counts as. */
  readonly missing: number;
  /** Counting edges in place of weights gives an answer of its own. Where it does not, all answers would tie. */
  readonly hops?: boolean;
  /** A program that keeps a matrix might add up the weights of parallel edges. */
  readonly addsParallels?: boolean;
}

function weightSlips({ graph, args }: Attempt, { noun, missing, hops, addsParallels }: WeightUse): Suspect[] {
  if (!("weight" in args)) return [];
  const changing = (change: (weights: Float64Array) => Float64Array) => (): Variant | false => {
    const old = edgeWeights(graph, args.weight as Weight, { missing, noun }).forward;
    const weights = change(old).map((weight, edge) => (old[edge] === Infinity ? Infinity : weight));
    if (weights.every((weight, edge) => weight === old[edge])) return false;
    const edgeColumns = new Map(graph.edgeColumns).set(SCRATCH_COLUMN, weights);
    return { graph: { ...graph, edgeColumns }, args: { weight: SCRATCH_COLUMN } };
  };
  const each = (change: (weight: number) => number) => changing((weights) => weights.map(change));
  const addedUp = changing((weights) => {
    const [first, sums] = [firstParallels(graph), new Float64Array(weights.length)];
    first.forEach((leader, edge) => (sums[leader] = addExactly(sums[leader], weights[edge])));
    return sums.map((_, edge) => sums[first[edge]]);
  });
  const others = numericAttributes(graph.edgeColumns).filter(
    (name) => ![args.weight, args.capacity, args.lower, "key", "id"].includes(name),
  );
  const suspects = [
    rightIf("weights-truncated", `${noun}s are cut down to whole numbers`, each(Math.trunc)),
    rightIf(
      "zero-is-no-edge",
      `a ${noun} of 0 means that there is no edge`,
      each((weight) => weight || Infinity),
    ),
    ...others
      .slice(0, MOST_ATTRIBUTES_TRIED)
      .map((weight) => rightIf("other-attribute", `the ${noun} is “${weight}”`, () => ({ args: { weight } }))),
  ];
  if (addsParallels && graph.multigraph)
    suspects.push(rightIf("parallel-edges-added", "the weights of parallel edges are added up", addedUp));
  if (hops)
    suspects.unshift(
      rightIf(
        "weights-ignored",
        "weights are ignored",
        each(() => 1),
      ),
    );
  else
    suspects.push(
      rightIf(
        "maximised",
        `the aim is the greatest ${noun}, not the least`,
        each((weight) => 0 - weight),
      ),
    );
  return suspects;
}

export function numberingSlips({ graph, params, args }: Attempt): Suspect[] {
  if (!graph.nodeIds.every((id) => /^\d{1,9}$/.test(id))) return [];
  const ends = Object.keys(params).filter((name) => takesNodes(params[name]) && args[name] !== undefined);
  return [-1, 1].flatMap((shift) => {
    const moved = (ids: unknown): unknown => (Array.isArray(ids) ? ids.map(moved) : String(Number(ids) + shift));
    const renumbered = () => ({ ...graph, nodeIds: moved(graph.nodeIds) as string[] });
    const movedEnds = Object.fromEntries(ends.map((name) => [name, moved(args[name])]));
    const way = shift < 0 ? "lower" : "higher";
    const numbered = `its node numbers are one ${way} than the graph's`;
    return [
      rightIf("off-by-one", numbered, () => ({ graph: renumbered(), args: movedEnds })),
      rightIf("off-by-one", `${numbered}, but the given nodes were not renumbered`, () => ({ graph: renumbered() })),
    ];
  });
}

/** Each wrong number is the right one wrapped round, or the family has its own `signs` of a sum that wrapped. */
export const overflowSlip = ({ answer, right }: Attempt, signs = () => false): Suspect => ({
  name: "overflow",
  message:
    "This is what 32-bit integers give when a sum passes 2147483647. Use 64-bit ones, and never add to infinity.",
  variant() {
    const wrong = differences(answer, right());
    const wraps = ([claimed, actual]: number[]) =>
      Number.isSafeInteger(actual) && (claimed === (actual | 0) || claimed === actual >>> 0);
    return (wrong.length > 0 && wrong.every(wraps)) || signs();
  },
});

/** `argumentSlips` are the family's own ways of misreading the question. */
export const readingSlips = (attempt: Attempt, weights: WeightUse, argumentSlips: Suspect[] = []): Suspect[] => [
  ...directionSlips(attempt),
  ...weightSlips(attempt, weights),
  ...parallelSlips(attempt),
  ...argumentSlips,
  ...numberingSlips(attempt),
];
