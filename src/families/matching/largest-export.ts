import { plainGraph, withoutParallels } from "../../codegen/plain-graph.ts";
import { named, nx } from "../../codegen/python-call.ts";
import type { CodeExport, CodeSubject } from "../../contracts/code-export.ts";
import { readTwoSided } from "./model/pairing.ts";
import { BIPARTITE_CALL } from "./params.ts";

type Own = { readonly top_nodes?: readonly string[] };

const topOf = ({ graph, name, args }: CodeSubject<Own>) =>
  name === BIPARTITE_CALL ? readTwoSided(graph, args.top_nodes).top : undefined;

function topIds(subject: CodeSubject<Own>): string[] | undefined {
  const top = topOf(subject);
  return top && subject.graph.nodeIds.filter((_, node) => top[node]);
}

export default {
  plain(subject) {
    const { sources, directed } = subject.graph;
    const top = topOf(subject);
    if (!top) return plainGraph(subject);
    const plain = plainGraph(subject, {
      wayOf: (edge) => (top[sources[edge]] ? "forward" : directed ? undefined : "backward"),
    });
    const isWhole = plain.edges.length === sources.length;
    return { ...plain, notes: isWhole ? [] : ["The edges that point at the top side are left out."] };
  },
  networkx(subject, plain) {
    const top_nodes = topIds(subject);
    if (top_nodes) return { lines: [`result = ${nx(`bipartite.${subject.name}`, "G", ...named({ top_nodes }))}`] };
    return {
      plain: withoutParallels(
        plain,
        subject.graph,
        "Parallel edges give no more pairs, so one of each bundle is written.",
      ),
      lines: [
        "# NetworkX has no call of this name. With no weights, its heaviest matching is a largest one.",
        `result = list(${nx("max_weight_matching", "G", ...named({ maxcardinality: true, weight: null }))})`,
      ],
    };
  },
  contestInput(subject, { numberOf }) {
    const top = topIds(subject);
    return top && ["the size of the top side, followed by its nodes", [[top.length, ...top.map(numberOf)]]];
  },
  contestOutput: (_, result) => ["the number of pairs", [[Object.keys(result as object).length / 2]]],
} satisfies CodeExport<Own>;
