import { writeContest } from "../../codegen/contest.ts";
import { writeNetworkx } from "../../codegen/networkx.ts";
import type { CodeArgs, CodeSubject } from "../../codegen/subject.ts";
import { writeTypescript } from "../../codegen/typescript.ts";
import type { Call } from "../../contracts/entry.ts";
import { readArgs } from "../../contracts/params.ts";
import { requireEntry } from "../../families/catalog.ts";
import { groupsOfArgs, type Partition } from "../../families/contraction/groups.ts";
import { readAssignment } from "../../families/matching/model/assignment.ts";
import { estimator } from "../../families/paths/model/heuristic.ts";
import { EdgewiseError, toFailure } from "../../graph/errors.ts";
import { requireNode, type Graph } from "../../graph/graph.ts";
import type { JobScope } from "../job.ts";
import { textFile, type TextFile } from "../text-file.ts";

export type CodeFormat = "networkx" | "typescript" | "contest-input" | "contest-output";

interface Args extends CodeArgs {
  readonly top_nodes?: string[];
  readonly u?: string;
  readonly v?: string;
  readonly edge?: string[];
  readonly partition?: Partition;
}

/** A script quotes the answer in a comment. On a graph larger than this, that is not worth the wait. */
const MOST_EDGES_SOLVED = 2000;
const MOST_NODES_SOLVED = 300;

function subjectOf(graph: Graph, { name, args: given }: Call, solves: boolean): CodeSubject {
  const entry = requireEntry(name);
  const args = readArgs(name, entry.params, given);
  const subject = { graph, name, args, shape: entry.shape(args) };
  try {
    return solves ? { ...subject, result: entry.run(graph, args) } : subject;
  } catch (error) {
    if (!(error instanceof EdgewiseError)) throw error;
    return error.code === "TooLarge" ? subject : { ...subject, failure: toFailure(error) };
  }
}

/** Adds what Edgewise works out by itself, and other programs must be told. */
function spelledOut(subject: CodeSubject): CodeSubject {
  const { graph, shape } = subject;
  const args: Args = subject.args;
  if (shape === "matching") {
    return { ...subject, top: readAssignment(graph, { topNodes: args.top_nodes, weight: args.weight }).sides.top };
  }
  if (shape === "graph") {
    const pair = args.edge ?? (args.u === undefined || args.v === undefined ? undefined : [args.u, args.v]);
    return { ...subject, groups: pair ? [pair.map((id) => requireNode(graph, id))] : groupsOfArgs(graph, args) };
  }
  if (args.heuristic === undefined || args.target === undefined) return subject;
  const estimate = estimator(graph, { expr: args.heuristic }, requireNode(graph, args.target));
  return { ...subject, estimates: graph.nodeIds.map((_, node) => estimate(node)) };
}

/** A contest asks for distances, since paths can tie. */
function withoutPaths(graph: Graph, call: Call): Call {
  const { shape } = subjectOf(graph, call, false);
  const suffix = shape === "distancesAndPaths" ? "_path_length" : shape === "pathsByTarget" ? "_length" : "";
  return { ...call, name: call.name + suffix };
}

export default function write({ format, ...call }: Call & { format: CodeFormat }, { graph }: JobScope): TextFile {
  const small = graph.sources.length <= MOST_EDGES_SOLVED && graph.nodeIds.length <= MOST_NODES_SOLVED;
  if (format === "typescript") return textFile(writeTypescript(subjectOf(graph, call, small)));
  if (format === "networkx") return textFile(writeNetworkx(spelledOut(subjectOf(graph, call, small))));
  const { input, output, notes } = writeContest(spelledOut(subjectOf(graph, withoutPaths(graph, call), true)));
  return textFile(format === "contest-input" ? input : output, notes);
}
