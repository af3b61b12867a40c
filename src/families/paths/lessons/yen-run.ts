import type { Context } from "../../../contracts/lesson.ts";
import type { SolveTools } from "../../../contracts/solve-tools.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { arcsOf, firstOf, nodesOf, yen, type Candidate } from "../kernels/yen.ts";
import type { K_SHORTEST_PATHS } from "../methods.ts";
import { requirePathCount } from "../model/refusals.ts";
import { lengthOf, roundedLength } from "../model/routes.ts";
import { towards } from "./marks.ts";
import { queryOf } from "./query.ts";

export type YenContext = Context<typeof K_SHORTEST_PATHS.params>;

export const YEN_EVENTS = defineEvents({
  start: {},
  /** `id` is the candidate's, here and in `offer`. */
  accept: { round: true },
  /** `skipped` is how many nodes of the path were passed over just before this one. */
  spur: { counts: "searches" },
  offer: {},
  fail: {},
  done: { round: true },
});
const { kind } = YEN_EVENTS;

const MOST_PATHS = 100;
/** `routeName` shows no more of a path than this many nodes can tell. */
const SHOWN_NODES = 15;

/** A candidate, with only the first and last nodes of a long one. */
export interface Sketch {
  readonly nodes: readonly number[];
  readonly length: number;
}

export interface YenAnswer {
  readonly paths: readonly { readonly nodes: number[]; readonly edges: number[]; readonly length: number }[];
  /** The candidates that are left, shortest first, each with the edge by which it branches off and that edge's far end. */
  readonly waiting: readonly (Sketch & { readonly edge: number; readonly head: number })[];
  readonly warnings: readonly string[];
}

/** Each candidate has a register of its own: its number as a path (0 while it waits), its length, and its nodes. */
const registerOf = (id: number) => `candidate ${id}`;

export function candidateAt({ state }: Frame, id: number): Sketch & { readonly id: number; readonly number: number } {
  const [number, length, ...nodes] = state[registerOf(id)];
  return { id, number, length, nodes };
}

export function solveYen(context: YenContext, recorder: Recorder, tools: SolveTools): YenAnswer {
  const query = queryOf(context);
  const { network } = query;
  const { graph, heads, edges } = network;
  const k = requirePathCount(context.args.k, MOST_PATHS);
  const one = (name: string, initial: number) => recorder.register(name, 1, initial);
  const [found, offered, spurPlace, barredCount] = [
    one("found", 0),
    one("offered", 0),
    one("spur", -1),
    one("barredCount", 0),
  ];
  const barredNodes = recorder.register("barred", k, -1);
  // Each node's place in the newest path, and the way in which that path and the newest spur path cross each edge.
  const place = recorder.register("place", network.size, -1);
  const [onPath, onSpur] = ["onPath", "onSpur"].map((name) => recorder.register(name, graph.sources.length, 0));
  const marked = new Map<number, readonly number[]>();
  const mark = (register: number, arcs: readonly number[]) => {
    for (const arc of marked.get(register) ?? []) recorder.set(register, edges[arc], 0);
    for (const arc of arcs) recorder.set(register, edges[arc], towards(graph, edges[arc], heads[arc]));
    marked.set(register, arcs);
  };

  const waiting = new Map<Candidate, Sketch & { id: number; register: number }>();
  const paths: YenAnswer["paths"][number][] = [];
  let [count, nextPlace] = [0, 0];
  const enter = (candidate: Candidate) => {
    const arcs = arcsOf(candidate);
    const nodes = nodesOf(
      query,
      arcs.length < SHOWN_NODES ? arcs : [...arcs.slice(0, SHOWN_NODES - 4), ...arcs.slice(-3)],
    );
    const length = lengthOf(network, arcs).value;
    const register = recorder.register(registerOf(count), 2 + nodes.length, 0);
    [length, ...nodes].forEach((value, at) => recorder.set(register, at + 1, value));
    const entry = { id: count++, register, nodes, length };
    recorder.set(offered, 0, count);
    waiting.set(candidate, entry);
    return entry;
  };
  const clearSpur = () => {
    mark(onSpur, []);
    recorder.set(spurPlace, 0, -1);
    recorder.set(barredCount, 0, 0);
  };

  recorder.step(kind.start);
  const run = yen(query, {
    accept(candidate) {
      const { id, register, length } = waiting.get(candidate) ?? enter(candidate);
      const arcs = arcsOf(candidate);
      const nodes = nodesOf(query, arcs);
      waiting.delete(candidate);
      for (const node of paths.at(-1)?.nodes ?? []) recorder.set(place, node, -1);
      nodes.forEach((node, at) => recorder.set(place, node, at));
      mark(onPath, arcs);
      clearSpur();
      nextPlace = 0;
      paths.push({ nodes, edges: arcs.map((arc) => edges[arc]), length });
      recorder.set(register, 0, paths.length);
      recorder.set(found, 0, paths.length);
      recorder.step(kind.accept, -1, -1, { id, length });
    },
    spur(at, barred) {
      mark(onSpur, []);
      recorder.set(spurPlace, 0, at);
      barred.forEach((node, index) => recorder.set(barredNodes, index, node));
      recorder.set(barredCount, 0, barred.length);
      recorder.step(kind.spur, paths[paths.length - 1].nodes[at], -1, { skipped: at - nextPlace });
      nextPlace = at + 1;
    },
    offer(candidate) {
      const spur = paths[paths.length - 1].nodes[nextPlace - 1];
      if (!candidate) return recorder.step(kind.fail, spur);
      const { id, length } = enter(candidate);
      mark(onSpur, candidate.spurArcs);
      recorder.step(kind.offer, spur, -1, { id, length });
    },
  });
  for (const accepted = firstOf(run, k); !accepted.next().done;) tools.progress(paths.length / k);
  clearSpur();
  recorder.step(kind.done);

  const left = Array.from(waiting, ([{ spurArcs }, { nodes, length }]) => ({
    nodes,
    length,
    edge: edges[spurArcs[0]],
    head: heads[spurArcs[0]],
  }));
  const rounded = paths.flatMap(({ nodes }) => roundedLength(network, nodes) ?? []);
  return { paths, waiting: left.sort((a, b) => a.length - b.length), warnings: rounded.slice(0, 1) };
}
