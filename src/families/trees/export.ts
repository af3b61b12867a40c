import { plainGraph, withoutParallels } from "../../codegen/plain-graph.ts";
import { named, nx } from "../../codegen/python-call.ts";
import type { CodeExport } from "../../contracts/code-export.ts";
import { edgeWeights } from "../../graph/weights.ts";
import { readForest } from "./checks/verify.ts";
import { readProblem, totalWeight } from "./model/problem.ts";

export default {
  plain(subject) {
    if (subject.graph.directed) return plainGraph(subject);
    const { forward, backward } = edgeWeights(subject.graph, subject.args.weight);
    return plainGraph(subject, { wayOf: (edge) => (backward[edge] < forward[edge] ? "backward" : "forward") });
  },
  networkx({ graph, name, args }, plain, names) {
    const note = "Only the lightest of parallel edges can be in the tree, so the others are left out.";
    const options = named({ weight: names.weight ?? null, algorithm: args.algorithm });
    return {
      plain: withoutParallels(plain, graph, note),
      lines: [`result = list(${nx(name, "G", ...options)}.edges())`],
    };
  },
  contestOutput({ graph, args: { weight } }, result) {
    const problem = readProblem(graph, weight);
    return ["the least total weight", [[totalWeight(problem, readForest(problem, result, weight).edges).value]]];
  },
} satisfies CodeExport<{ readonly algorithm?: string }>;
