/** Runs the search from both ends, and checks its answer. */
import { INEXACT } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { STEPS_ROUNDED } from "../../../teaching/wording.ts";
import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { checkDistances } from "../checks/distances.ts";
import { verifyBoth, withProof } from "../checks/verify.ts";
import { joinedPath, meet, plainPath, type Half } from "../kernels/bidirectional.ts";
import { reversed } from "../model/network.ts";
import { refuseNegativeWeights } from "../model/refusals.ts";
import { arcsAlong, idsOf, lengthOf, roundedLength, wholeLengthOf } from "../model/routes.ts";
import { queryOf, type PathContext } from "./query.ts";

export const MEETING_EVENTS = defineEvents({
  start: {},
  settle: { round: true, counts: "nodes settled" },
  improve: { counts: "edges examined" },
  keep: { counts: "edges examined" },
  /** `best` is the best length until this step. */
  meet: {},
  /** `forward` and `backward` are the least distances in the two queues. */
  stop: { round: true },
  done: { round: true },
});
const { kind } = MEETING_EVENTS;

/** Each side has these registers, by node. */
export const SIDES = [
  { distance: "forward", via: "forwardVia", settled: "forwardSettled" },
  { distance: "backward", via: "backwardVia", settled: "backwardSettled" },
] as const;

export interface MeetingAnswer {
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
  readonly length: number;
  readonly halves: readonly Half[];
  /** Where the searches first touched, and the length of the path through there at that time. */
  readonly first?: { readonly node: number; readonly length: number };
  readonly warnings: readonly string[];
}

export function solveFromBothEnds(context: PathContext, recorder: Recorder): MeetingAnswer {
  const query = queryOf(context);
  const { network, sources, target } = query;
  const { size, scale } = network;
  refuseNegativeWeights(network, "Dijkstra");
  const networks = [network, reversed(network)];
  const handles = SIDES.map(({ distance, via, settled }) => ({
    distance: recorder.register(distance, size, Infinity),
    via: recorder.register(via, size, -1),
    settled: recorder.register(settled, size, 0),
  }));
  const [turn, best, joint] = [
    recorder.register("side", 1, 0),
    recorder.register("best", 1, Infinity),
    recorder.register("joint", 1, -1),
  ];
  const join = (node: number, length: number) => {
    recorder.set(best, 0, length / scale);
    recorder.set(joint, 0, node);
  };
  let first: MeetingAnswer["first"];

  recorder.set(handles[0].distance, sources[0], 0);
  recorder.set(handles[1].distance, target, 0);
  if (sources[0] === target) join(target, 0);
  recorder.step(kind.start);
  const meeting = meet(query, {
    settle(side, node, distance) {
      recorder.set(turn, 0, side);
      recorder.set(handles[side].settled, node, 1);
      recorder.step(kind.settle, node, -1, { distance: distance / scale });
    },
    examine(side, arc, from, before) {
      const { heads, edges, lengths } = networks[side];
      if (lengths[arc] === Infinity) return;
      const improves = from + lengths[arc] < before;
      if (improves) {
        recorder.set(handles[side].distance, heads[arc], (from + lengths[arc]) / scale);
        recorder.set(handles[side].via, heads[arc], edges[arc]);
      }
      const numbers = { atTail: from / scale, weight: lengths[arc] / scale, atHead: before / scale };
      recorder.step(improves ? kind.improve : kind.keep, heads[arc], edges[arc], numbers);
    },
    meet(node, length, before) {
      first ??= { node, length: length / scale };
      if (length < before) join(node, length);
      recorder.step(kind.meet, node, -1, { length: length / scale, best: before / scale });
    },
  });
  const [forward, backward] = meeting.halves.map(({ radius }) => radius / scale);
  recorder.step(kind.stop, -1, -1, { forward, backward });

  const met = meeting.node < 0 ? plainPath(query) : joinedPath(network, meeting);
  recorder.step(kind.done, meeting.node);
  const whole = (nodes: readonly number[]) => wholeLengthOf(network, arcsAlong(network, nodes));
  const exact = network.wide ? plainPath(query) : met;
  const misled = exact !== met && whole(exact) < whole(met);
  const nodes = misled ? exact : met;
  const arcs = arcsAlong(network, nodes);
  return {
    nodes,
    edges: arcs.map((arc) => network.edges[arc]),
    length: lengthOf(network, arcs).value,
    halves: meeting.halves,
    first,
    warnings: [roundedLength(network, nodes) ?? [], misled ? STEPS_ROUNDED : []].flat(),
  };
}

/** The path is a shortest one, and each side's settled distances are right as far as its radius. */
export function checkMeeting(context: PathContext, { nodes, length, halves }: MeetingAnswer): Problem[] {
  const query = queryOf(context);
  const { network } = query;
  const problems = verifyBoth(withProof(query), [length, idsOf(network, nodes)]);
  // The result itself warns of rounding.
  if (network.wide) return problems.filter(({ rule }) => rule !== INEXACT);
  const ends = [query.sources[0], query.target];
  return problems.concat(
    ...[network, reversed(network)].map((own, side) => {
      const { distance, settled, radius } = halves[side];
      const labels = distance.map((far, node) => (settled[node] || node === ends[side] ? far : Infinity));
      return checkDistances(own, { sources: [ends[side]], labels, limit: Infinity, stoppedAt: radius });
    }),
  );
}
