/** What must hold at each step of a flow method. Flow need be conserved only at the end. */
import { formsOf } from "../../checking/forms.ts";
import { judge } from "../../checking/judge.ts";
import { edgeEitherWay, isBelow } from "../../checking/log/referee.ts";
import type { Board } from "../../contracts/board.ts";
import type { CatalogEntry } from "../../contracts/calls.ts";
import type { RawArgs } from "../../contracts/params.ts";
import type { Referee } from "../../contracts/referee.ts";
import { newTable, type Table } from "../../formats/printed/reader.ts";
import { edgesBetween } from "../../graph/adjacency.ts";
import { addExactly, subtractExactly } from "../../graph/decimals.ts";
import { edgeKeys, edgeRef, type Graph } from "../../graph/graph.ts";
import { edgeName } from "../../graph/names.ts";
import { formatNumber } from "../../graph/values.ts";
import { goalOf } from "./methods.ts";
import { readProblem, type FlowSpec } from "./model/problem.ts";
import { FLOW } from "./shapes.ts";

function asAnswer(graph: Graph, flow: Float64Array) {
  const answer = newTable<Table<Table<number>>>();
  flow.forEach((amount, edge) => {
    if (amount === 0) return;
    const ends = [graph.nodeIds[graph.sources[edge]], graph.nodeIds[graph.targets[edge]]];
    const [u, v] = amount < 0 ? ends.reverse() : ends;
    ((answer[u] ??= newTable())[v] ??= newTable())[edgeKeys(graph)[edge]] = Math.abs(amount);
  });
  return answer;
}

export default function flowReferee(board: Board, entry: CatalogEntry, args: RawArgs): Referee | undefined {
  const goal = goalOf(entry.name);
  if (!goal) return undefined;
  const { graph, state } = board;
  const { lower, upper, cost } = readProblem(graph, goal, args as FlowSpec);
  const form = formsOf(entry, args).find(({ shape }) => shape === FLOW);
  let logged = false;

  /** Shares the amount among parallel edges, cheapest first, and gives their capacity. */
  function send(u: number, v: number, amount: number): number {
    const edges = edgesBetween(graph, u, v).sort((a, b) => cost[a] - cost[b]);
    const floorOf = (edge: number) => (graph.directed ? lower[edge] : 0);
    let spare = edges.reduce((left, edge) => subtractExactly(left, floorOf(edge)), amount);
    let capacity = 0;
    for (const edge of edges) {
      const along = graph.sources[edge] === u;
      const most = along ? upper[edge] : -lower[edge];
      const room = subtractExactly(most, floorOf(edge));
      const extra = edge === edges.at(-1) ? spare : Math.max(0, Math.min(spare, room));
      board.set("flow", edge, (along ? 1 : -1) * addExactly(floorOf(edge), extra) + 0);
      spare = subtractExactly(spare, extra);
      capacity = addExactly(capacity, most);
    }
    return capacity;
  }

  return {
    rules:
      "Each step uses the graph's own nodes and edges. No edge carries more than its capacity. The last flow is conserved and optimal.",
    edgeOf: (u, v) => edgeEitherWay(graph, u, v),

    flow(from, to, given) {
      logged = true;
      // Many programs keep flow[v][u] = -flow[u][v].
      const mirrored = given < 0 || (given === 0 && edgesBetween(graph, from, to).length === 0);
      const [u, v, amount] = mirrored ? [to, from, Math.abs(given)] : [from, to, given];
      const edge = edgesBetween(graph, u, v)[0];
      if (edge === undefined) {
        const back = edgeEitherWay(graph, u, v);
        const message = `${formatNumber(amount)} flows against the edge ${edgeName(graph, back)}. Taking flow back can only lower that edge's flow to 0.`;
        return amount === 0
          ? void send(v, u, 0)
          : { rule: "negative-flow", message, witness: { edge: edgeRef(graph, back) } };
      }
      if (mirrored && graph.directed) send(v, u, 0);
      const capacity = send(u, v, amount);
      if (!isBelow(capacity, amount)) return undefined;
      const message = `Edge ${edgeName(graph, edge)} is given ${formatNumber(amount)}, more than its capacity of ${formatNumber(capacity)}.`;
      return { rule: "capacity-exceeded", message, witness: { edge: edgeRef(graph, edge) } };
    },

    ending: () => (logged && form ? judge(form.entry, graph, form.args, asAnswer(graph, state.flow)) : undefined),
  };
}
