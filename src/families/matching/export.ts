import { plainGraph, weightOfPairs, withoutParallels } from "../../codegen/plain-graph.ts";
import { named, nx } from "../../codegen/python-call.ts";
import type { CodeExport, CodeSubject } from "../../contracts/code-export.ts";
import { assignmentOfArgs } from "./model/assignment.ts";

const topOf = ({ graph, args }: CodeSubject) => assignmentOfArgs(graph, { ...args }).sides.top;

function topIds(subject: CodeSubject): string[] {
  const top = topOf(subject);
  return subject.graph.nodeIds.filter((_, node) => top[node]);
}

export default {
  plain(subject) {
    const { sources, directed } = subject.graph;
    const top = topOf(subject);
    return plainGraph(subject, {
      wayOf: (edge) => (top[sources[edge]] ? "forward" : directed ? undefined : "backward"),
      otherwise: directed ? "pointing at the top side" : undefined,
    });
  },
  networkx(subject, plain, names) {
    const note = "NetworkX adds up parallel edges, so only the lightest of each bundle is written.";
    const options = named({ top_nodes: topIds(subject), weight: names.weight ?? null });
    return {
      plain: withoutParallels(plain, subject.graph, note),
      floats: true,
      lines: ["# This call needs SciPy.", `result = ${nx(`bipartite.${subject.name}`, "G", ...options)}`],
    };
  },
  contestInput(subject, { numberOf }) {
    const top = topIds(subject);
    return ["the size of the top side, followed by its nodes", [[top.length, ...top.map(numberOf)]]];
  },
  contestOutput({ graph }, result, { plain }) {
    const partners = new Map(Object.entries(result as Record<string, string>));
    return ["the least total weight", [[weightOfPairs(graph, plain, partners)]]];
  },
} satisfies CodeExport;
