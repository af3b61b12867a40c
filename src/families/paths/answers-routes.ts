/** The kinds of answer to the calls that are no plain search. */
import { checkTotal, firstProblems, INEXACT } from "../../checking/totals.ts";
import type { Form, FormMaker } from "../../contracts/calls.ts";
import type { Call, Entry, Problem } from "../../contracts/entry.ts";
import type { Args } from "../../contracts/result-shape.ts";
import { requireProof } from "../../graph/exact/search.ts";
import type { Total } from "../../graph/exact/totals.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import { plural } from "../../graph/values.ts";
import { verifySimplePaths } from "./checks/simple-paths.ts";
import { inReach, malformed } from "./checks/verify-path.ts";
import { withProof } from "./checks/verify.ts";
import { firstOf, yen } from "./kernels/yen.ts";
import { queryOfArgs } from "./model/query.ts";
import { refuseNegativeWeights, requirePathCount, routeName } from "./model/refusals.ts";
import { idsOf, pathLength } from "./model/routes.ts";
import { RANKED_LENGTHS } from "./shapes-routes.ts";

/** Other programs add decimals as floats. */
const toleranceOf = ({ value }: Total) => Math.min(0.25, 1e-9 * Math.abs(value));

/** Lengths prove nothing by themselves, so they are held against a list of paths whose proof has been tested. */
function verifyLengths(graph: Graph, args: Args, answer: unknown): Problem[] {
  const query = queryOfArgs(graph, args);
  const { network } = query;
  refuseNegativeWeights(network, "Yen's method");
  const claimed = answer === null ? [] : answer;
  if (!Array.isArray(claimed) || !claimed.every((length) => typeof length === "number"))
    return malformed("The answer", "a list of lengths");
  const k = Math.min(args.k === undefined ? Infinity : requirePathCount(args.k as number), claimed.length + 1);
  const paths = inReach(withProof(query), query.target) ? [...firstOf(yen(query), k)] : [];
  const faults = verifySimplePaths(
    query,
    k,
    paths.map((nodes) => idsOf(network, nodes)),
  );
  requireProof(
    faults.every(({ rule }) => rule === INEXACT),
    "the shortest simple paths",
  );

  const problems = paths.flatMap((nodes, at): Problem[] => {
    const [name, witness] = [routeName(graph, nodes), { path: idsOf(network, nodes) }];
    if (at === claimed.length)
      return [{ rule: "path-left-out", message: `The length of ${name} is left out.`, witness }];
    const total = pathLength(network, nodes);
    const wrong = checkTotal("wrong-length", claimed[at], total, toleranceOf(total), `path ${at + 1}, ${name}, costs`);
    return wrong.map((problem) => ({ ...problem, witness }));
  });
  if (claimed.length > paths.length) {
    const message = `The answer has ${plural(claimed.length, "length")}, and should have ${paths.length}.`;
    problems.push({ rule: "too-many-paths", message });
  }
  return firstProblems(problems, 1);
}

export function rankedForms({ name, args }: Call, formOf: FormMaker): Form[] {
  const paths = formOf(name, args);
  const lengths: Partial<Entry> = {
    shape: () => RANKED_LENGTHS,
    run(graph, read) {
      const { network } = queryOfArgs(graph, read);
      const found = paths.entry.run(graph, read) as string[][];
      return found.map(
        (ids) =>
          pathLength(
            network,
            ids.map((id) => findNode(graph, id)),
          ).value,
      );
    },
    verify: verifyLengths,
  };
  return [paths, formOf(name, args, lengths)];
}
