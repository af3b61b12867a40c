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
import { exactSum } from "../../graph/exact/totals.ts";
import { edgeKeys, edgeRef, type Graph } from "../../graph/graph.ts";
import { edgeName } from "../../graph/names.ts";
import { formatNumber } from "../../graph/values.ts";
import { goalOf } from "./methods.ts";
import { readProblem, type FlowSpec } from "./model/problem.ts";
import { capacityFrom, share } from "./parallel-edges.ts";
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
  const problem = readProblem(graph, goal, args as FlowSpec);
  const form = formsOf(entry, args).find(({ shape }) => shape === FLOW);
  let logged = false;

  /** Puts the amount on the edges from u to v, and gives their capacity. */
  function send(u: number, v: number, amount: number): number {
    const edges = edgesBetween(graph, u, v);
    for (const [edge, part] of share(problem, u, edges, amount))
      board.set("flow", edge, (graph.sources[edge] === u ? part : -part) + 0);
    return exactSum(edges.map((edge) => capacityFrom(problem, u, edge)));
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
