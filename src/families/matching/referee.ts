import { judge } from "../../checking/judge.ts";
import { BASIC_RULE } from "../../checking/log/referee.ts";
import type { Board } from "../../contracts/board.ts";
import type { CatalogEntry } from "../../contracts/calls.ts";
import type { Verdict } from "../../contracts/entry.ts";
import { readArgs, type RawArgs } from "../../contracts/params.ts";
import type { Referee } from "../../contracts/referee.ts";
import { isCount } from "../../formats/text/numbers.ts";
import { otherEnd } from "../../graph/graph.ts";
import { assignmentOfArgs, usableEdge } from "./model/assignment.ts";
import { pairingEdge, pairingOfArgs } from "./model/pairing.ts";

function judgeLastMatching({ graph, state }: Board, entry: CatalogEntry, args: RawArgs): Verdict | undefined {
  const pairs = graph.nodeIds.flatMap((id, node) =>
    state.matched[node] < 0 ? [] : [[id, graph.nodeIds[otherEnd(graph, state.matched[node], node)]]],
  );
  return pairs.length > 0 ? judge(entry, graph, args, pairs) : undefined;
}

export default function matchingReferee(board: Board, entry: CatalogEntry, args: RawArgs, log: string): Referee {
  const assignment = assignmentOfArgs(board.graph, args);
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
    ending: () => judgeLastMatching(board, entry, args),
  };
}

export function largestReferee(board: Board, entry: CatalogEntry, args: RawArgs): Referee {
  const pairing = pairingOfArgs(board.graph, readArgs(entry.name, entry.params, args));
  return {
    rules: `${BASIC_RULE} The last matching is a largest one.`,
    edgeOf: (u, v) => pairingEdge(pairing, u, v),
    ending: () => judgeLastMatching(board, entry, args),
  };
}
