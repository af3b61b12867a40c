/** Ways in which a program misreads its input. Each poses the question that the program may have answered instead. */
import { firstParallels, hasParallelEdges } from "../graph/adjacency.ts";
import { addExactly } from "../graph/decimals.ts";
import { keepEdges, setDirected } from "../graph/edits.ts";
import type { Graph } from "../graph/graph.ts";
import { numericAttributes } from "../graph/obvious.ts";
import { edgeWeights, type Weight } from "../graph/weights.ts";

/** A common mistake that explains a wrong answer. */
export interface Slip {
  /** A lasting name, such as "undirected" or "done-when-pushed". */
  readonly name: string;
  readonly message: string;
}

export interface Attempt {
  readonly graph: Graph;
  /** Every parameter of the call is a key, given or not. */
  readonly args: Readonly<Record<string, unknown>>;
  readonly answer: unknown;
}

type Variant = Partial<Pick<Attempt, "graph" | "args">>;

export interface Suspect extends Slip {
  /** The changed question, which the answer must be right for; or, at once, whether the slip fits. */
  variant(): Variant | boolean;
}

const MOST_ATTRIBUTES_TRIED = 4;
const SCRATCH_COLUMN = "\0changed";

const rightIf = (name: string, condition: string, variant: Suspect["variant"]): Suspect => ({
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

function weightSlips({ graph, args }: Attempt): Suspect[] {
  if (!("weight" in args)) return [];
  const priced = "capacity" in args;
  const noun = priced ? "cost" : "weight";
  const changing = (change: (weights: Float64Array) => Float64Array) => (): Variant | false => {
    const old = edgeWeights(graph, args.weight as Weight, { missing: priced ? 0 : 1, noun }).forward;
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
  if (!priced && graph.multigraph)
    suspects.push(rightIf("parallel-edges-added", "the weights of parallel edges are added up", addedUp));
  // Without weights, every full matching or flow would be right, so there that slip would explain nothing.
  if (!priced && !("top_nodes" in args))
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

function argumentSlips({ graph, args }: Attempt): Suspect[] {
  const { cutoff, sources, lower } = args;
  const limited = typeof cutoff === "number";
  return [
    rightIf("cutoff-ignored", "the cutoff is ignored", () => limited && { args: { cutoff: undefined } }),
    rightIf(
      "cutoff-exclusive",
      "a node at exactly the cutoff is out of reach",
      () => limited && { args: { cutoff: cutoff * (1 - 1e-10) } },
    ),
    rightIf(
      "first-source-only",
      "only the first source is used",
      () => Array.isArray(sources) && sources.length > 1 && { args: { sources: sources.slice(0, 1) } },
    ),
    rightIf(
      "lower-bounds-ignored",
      "lower bounds are ignored",
      () => typeof lower === "string" && graph.edgeColumns.has(lower) && { args: { lower: SCRATCH_COLUMN } },
    ),
  ];
}

function numberingSlips({ graph, args }: Attempt): Suspect[] {
  if (!graph.nodeIds.every((id) => /^\d{1,9}$/.test(id))) return [];
  const ends = ["source", "sources", "target", "top_nodes"].filter((name) => args[name] !== undefined);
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

export const readingSlips = (attempt: Attempt): Suspect[] =>
  [directionSlips, weightSlips, parallelSlips, argumentSlips, numberingSlips].flatMap((slips) => slips(attempt));
