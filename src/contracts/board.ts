import type { Graph } from "../graph/graph.ts";
import type { Recorder } from "../trace/recorder.ts";

type Register = "dist" | "visited" | "flow" | "matched" | "pathNode" | "pathEdge" | "paths";

/** A recorder, or a stand-in where the steps are not kept. */
export type StepSink = Pick<Recorder, "register" | "set" | "step">;

/** The state that a log has described so far. Every change also goes to the recorder. */
export class Board {
  readonly graph: Graph;
  readonly state: Readonly<Record<Register, Float64Array>>;
  private readonly handles = new Map<string, number>();
  private readonly recorder: StepSink;

  constructor(graph: Graph, recorder: StepSink) {
    [this.graph, this.recorder] = [graph, recorder];
    const [nodes, edges] = [graph.nodeIds.length, graph.sources.length];
    const register = (name: Register, length: number, initial = 0) => {
      this.handles.set(name, recorder.register(name, length, initial));
      return new Float64Array(length).fill(initial);
    };
    this.state = {
      dist: register("dist", nodes, Infinity),
      visited: register("visited", nodes),
      flow: register("flow", edges),
      // Each node's edge to its partner.
      matched: register("matched", nodes, -1),
      // These hold the number of the last path through each, so that a new path need not wipe the old one.
      pathNode: register("pathNode", nodes),
      pathEdge: register("pathEdge", edges),
      paths: register("paths", 1),
    };
  }

  set(register: Register, index: number, value: number): void {
    this.state[register][index] = value;
    this.recorder.set(this.handles.get(register) as number, index, value);
  }

  match(edge: number): void {
    const { sources, targets } = this.graph;
    for (const node of [sources[edge], targets[edge]]) {
      const old = this.state.matched[node];
      if (old >= 0) for (const end of [sources[old], targets[old]]) this.set("matched", end, -1);
    }
    for (const node of [sources[edge], targets[edge]]) this.set("matched", node, edge);
  }

  showPath(nodes: readonly number[], edges: readonly number[]): void {
    const number = this.state.paths[0] + 1;
    this.set("paths", 0, number);
    for (const node of nodes) this.set("pathNode", node, number);
    edges.forEach((edge, at) => this.set("pathEdge", edge, this.graph.sources[edge] === nodes[at] ? number : -number));
  }
}
