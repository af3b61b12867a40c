/** Turns what the flow kernels report, in working units, into registers and steps in the user's units. */
import { addExactly, multiplyExactly, subtractExactly } from "../../../graph/decimals.ts";
import { exactSum } from "../../../graph/exact/totals.ts";
import { toNumber } from "../../../graph/exact/units.ts";
import type { StepNumbers } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import type { RouteTracer } from "../kernels/augment.ts";
import { arcCost, arcHead, arcRoom, arcTail, reach, UNREACHED } from "../model/arcs.ts";
import { exactCostsOf, provenFlow } from "../model/exact-flow.ts";
import { leastFlow, userFlow, type Network } from "../model/network.ts";
import { provenSolution, solutionOf, type Solution } from "../model/solution.ts";

export interface FlowAnswer extends Solution {
  readonly stepsRounded?: boolean;
  /** 1 for the nodes that the source can still reach: its side of a minimum cut. */
  readonly side: Uint8Array;
  readonly potential: Float64Array;
  readonly warnings?: readonly string[];
}

const REGISTERS = {
  flow: ["edges", 0],
  /** 1 along the edge and -1 against it, doubled where that takes flow back. */
  onRoute: ["edges", 0],
  inTree: ["edges", 0],
  /** The arcs of the round's path or cycle, of which there are `routeLength`. */
  route: ["nodes", 0],
  /** What a node holds beyond its demand. */
  excess: ["nodes", 0],
  /** A node's potential is this plus `rise`. */
  potential: ["nodes", 0],
  height: ["nodes", 0],
  side: ["nodes", 0],
  via: ["nodes", UNREACHED],
  distance: ["nodes", Infinity],
  settled: ["nodes", 0],
  /** The nodes that the search has reached, in order. Those from `queueStart` up to `queueEnd` are waiting. */
  queue: ["nodes", 0],
  queueStart: ["one", 0],
  queueEnd: ["one", 0],
  routeLength: ["one", 0],
  /** How many routes have been found. */
  paths: ["one", 0],
  /** What the round's route carries, and what one unit costs on it. */
  amount: ["one", 0],
  unitCost: ["one", 0],
  rise: ["one", 0],
  /** The edge that blocked the latest pivot. */
  leaving: ["one", -1],
  /** The net flow into the target. */
  value: ["one", 0],
  cost: ["one", 0],
  /** The most that any edge has carried so far. */
  widest: ["one", 0],
  finished: ["one", 0],
} as const;

export type Register = keyof typeof REGISTERS;

export class FlowSteps<Event extends string = string> {
  readonly network: Network;
  /** The flow for the kernel to work on. */
  readonly flow: Float64Array;
  /** What the result should say about how the run went. */
  readonly warnings: string[] = [];
  private readonly recorder: Recorder;
  private readonly kinds: Readonly<Record<string, number>>;
  private readonly handles = {} as Record<Register, number>;
  /** The flow that the registers show, in working units. It moves one edge at a time. */
  private readonly shown: Float64Array;
  private readonly excess: Float64Array;
  private cost = 0;
  private widest = 0;
  private paths = 0;
  private route: readonly number[] = [];
  private searched: number[] = [];

  constructor(network: Network, recorder: Recorder, kinds: Readonly<Record<Event, number>>) {
    [this.network, this.recorder, this.kinds] = [network, recorder, kinds];
    const lengths = { edges: network.cost.length, nodes: network.demand.length, one: 1 };
    for (const [name, [per, initial]] of Object.entries(REGISTERS)) {
      this.handles[name as Register] = recorder.register(name, lengths[per], initial);
    }
    this.flow = leastFlow(network);
    this.shown = new Float64Array(lengths.edges);
    this.excess = network.demand.map((amount) => 0 - amount);
    this.excess.forEach((held, node) => this.set("excess", node, this.amount(held)));
    this.showFlow();
  }

  amount(working: number): number {
    return working / this.network.flowUnits.scale + 0;
  }

  price(working: number): number {
    return working / this.network.costUnits.scale + 0;
  }

  set(register: Register, index: number, value: number): void {
    this.recorder.set(this.handles[register], index, value);
  }

  step(event: Event, node = -1, edge = -1, numbers?: StepNumbers): void {
    this.recorder.step(this.kinds[event], node, edge, numbers);
  }

  /** Shows flow being sent along one arc. */
  move(arc: number, amount: number): void {
    const { network, shown, excess } = this;
    const edge = arc >> 1;
    const before = userFlow(network, edge, shown[edge]);
    const after = userFlow(network, edge, (shown[edge] += arc & 1 ? -amount : amount));
    this.set("flow", edge, after);
    this.cost = addExactly(this.cost, multiplyExactly(subtractExactly(after, before), network.problem.cost[edge]));
    this.set("cost", 0, this.cost);
    this.set("widest", 0, (this.widest = Math.max(this.widest, Math.abs(after))));
    const [tail, head] = [arcTail(network.graph, arc), arcHead(network.graph, arc)];
    this.set("excess", tail, this.amount((excess[tail] -= amount)));
    this.set("excess", head, this.amount((excess[head] += amount)));
    if (network.target >= 0) this.set("value", 0, this.amount(excess[network.target]));
  }

  /** Catches up with the kernel's flow. */
  showFlow(): void {
    this.flow.forEach((amount, edge) => amount === this.shown[edge] || this.move(2 * edge, amount - this.shown[edge]));
  }

  /** The routes so far, and what they have brought to the target. */
  totals(): { paths: number; value: number } {
    return { paths: this.paths, value: this.amount(this.excess[this.network.target]) };
  }

  showPotentials(potential: Float64Array): void {
    this.network.demand.forEach((_, node) => this.set("potential", node, this.price(potential[node])));
  }

  takesBack(arc: number): boolean {
    return arc & 1 ? this.shown[arc >> 1] > 0 : this.shown[arc >> 1] < 0;
  }

  /** Takes the marks of the last route and search off the picture. The route stays listed, for the round's row. */
  unmark(): void {
    for (const arc of this.route) this.set("onRoute", arc >> 1, 0);
    for (const node of this.searched) {
      this.set("via", node, UNREACHED);
      this.set("distance", node, Infinity);
      this.set("settled", node, 0);
    }
    [this.route, this.searched] = [[], []];
  }

  markReached(node: number, arc: number, distance: number): void {
    this.searched.push(node);
    this.set("via", node, arc);
    this.set("distance", node, distance);
  }

  markArc(arc: number): void {
    this.set("onRoute", arc >> 1, (arc & 1 ? -1 : 1) * (this.takesBack(arc) ? 2 : 1));
  }

  markRoute(arcs: readonly number[]): void {
    this.unmark();
    this.route = arcs;
    arcs.forEach((arc, at) => {
      this.set("route", at, arc);
      this.markArc(arc);
    });
    this.set("routeLength", 0, arcs.length);
    this.set("amount", 0, 0);
    this.set("unitCost", 0, exactSum(arcs.map((arc) => arcCost(this.network.problem.cost, arc))));
  }

  /** Tells the bottleneck, then each edge's change. `limit` is the node that sets the amount, if no arc does. */
  tellSending(
    this: FlowSteps<SendEvent>,
    arcs: readonly number[],
    amount: number,
    limit: number,
    blocker?: number,
  ): void {
    const { network, shown } = this;
    const narrowest = arcs.find((arc) =>
      blocker === undefined ? arcRoom(network, shown, arc) === amount : arc >> 1 === blocker,
    );
    this.set("amount", 0, this.amount(amount));
    this.step("bottleneck", limit, narrowest === undefined ? -1 : narrowest >> 1, {
      amount: this.amount(amount),
      arc: narrowest ?? 0,
    });
    if (amount === 0) return;
    for (const arc of arcs) {
      const event = this.takesBack(arc) ? "takeBack" : "send";
      const before = userFlow(network, arc >> 1, shown[arc >> 1]);
      this.move(arc, amount);
      this.step(event, -1, arc >> 1, { amount: this.amount(amount), arc, before });
    }
  }

  /** A tracer that announces each route with the step `found`, and tells the sending edge by edge. */
  routes(this: FlowSteps<Event | SendEvent>, found: Event): RouteTracer {
    return {
      found: (arcs) => {
        this.markRoute(arcs);
        this.set("paths", 0, ++this.paths);
        this.step(found);
      },
      send: (arcs, amount, limit) => this.tellSending(arcs, amount, limit),
    };
  }

  /** The answer that the kernel's flow and potentials amount to, which the registers then show. */
  conclude(potential: Float64Array): FlowAnswer {
    const { network, flow } = this;
    const { graph, source } = network;
    if (network.wide) return this.concludeExactly();
    const via = reach(graph, source < 0 ? [] : [source], (arc) => arcRoom(network, flow, arc) > 0);
    const side = Uint8Array.from(via, (arc) => (arc === UNREACHED ? 0 : 1));
    const prices = network.demand.map((_, node) => this.price(potential[node]));
    return this.showAnswer({ ...solutionOf(network, flow), side, potential: prices });
  }

  /** Where the steps had to round, the answer is the one that is found in BigInt. */
  private concludeExactly(): FlowAnswer {
    const { problem } = this.network;
    const { nearSide, potential } = provenFlow(problem);
    const solution = provenSolution(problem);
    solution.flow.forEach((amount, edge) => this.set("flow", edge, amount));
    nearSide.forEach((_, node) => this.set("excess", node, 0));
    const prices = Float64Array.from(potential, (value) => toNumber(exactCostsOf(problem).units, value));
    return this.showAnswer({ ...solution, side: nearSide.slice(), potential: prices, stepsRounded: true });
  }

  private showAnswer(answer: FlowAnswer): FlowAnswer {
    this.unmark();
    answer.side.forEach((mark, node) => this.set("side", node, mark));
    this.set("rise", 0, 0);
    answer.potential.forEach((value, node) => this.set("potential", node, value));
    this.set("value", 0, answer.value);
    this.set("cost", 0, answer.cost);
    this.set("finished", 0, 1);
    return answer;
  }
}

type SendEvent = "bottleneck" | "send" | "takeBack";
