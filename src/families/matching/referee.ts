import { assignmentOf } from "../../checking/forms.ts";
import { verify } from "../../checking/judge.ts";
import type { Board } from "../../checking/log/board.ts";
import { BASIC_RULE, type Referee } from "../../checking/log/referee.ts";
import type { Call } from "../../contracts/entry.ts";
import { isCount } from "../../formats/text/numbers.ts";
import { otherEnd } from "../../graph/graph.ts";
import { usableEdge } from "./model/assignment.ts";

export function matchingReferee({ graph, state }: Board, { name, args }: Call, log: string): Referee {
  const assignment = assignmentOf(graph, args);
  const first = /^[ \t]*(?:match|edge)[^\w\n]+(?:\d+[^\w\n]+)?0\b/im.test(log) ? 0 : 1;
  const sides = [assignment.rowNodes, assignment.columnNodes];
  return {
    // Two numbers that are no node's name are a row and a column of the cost table.
    nodesOf: ({ names, nodes }) =>
      names.length === 2 && names.every(isCount) && nodes.every((node) => node < 0)
        ? names.map((place, side) => sides[side][Number(place) - first] ?? -1)
        : nodes,
    rules: `${BASIC_RULE} The last matching is full and the lightest.`,
    edgeOf: (u, v) => usableEdge(assignment, u, v),
    ending() {
      const pairs = graph.nodeIds.flatMap((id, node) =>
        state.matched[node] < 0 ? [] : [[id, graph.nodeIds[otherEnd(graph, state.matched[node], node)]]],
      );
      return pairs.length > 0 ? verify(graph, name, args, pairs) : undefined;
    },
  };
}
