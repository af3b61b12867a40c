/** Turns a program's log into steps, and finds the first that breaks a rule. */
import { Board, type StepSink } from "../../contracts/board.ts";
import type { CatalogEntry } from "../../contracts/calls.ts";
import type { Problem } from "../../contracts/entry.ts";
import type { RawArgs } from "../../contracts/params.ts";
import type { Referee, RefereeMaker } from "../../contracts/referee.ts";
import { lineOfLog, lineStartsOf, readLogLine, type LogEntry } from "../../formats/printed/log.ts";
import { edgesBetween } from "../../graph/adjacency.ts";
import { EdgewiseError } from "../../graph/errors.ts";
import type { Graph } from "../../graph/graph.ts";
import { nodeName } from "../../graph/names.ts";
import { decided } from "../verdicts.ts";
import { BASIC_RULE, edgeEitherWay } from "./referee.ts";
import { REPLAY_EVENTS, type Fault, type ReplayReport } from "./replay.ts";

export const MOST_LOG_STEPS = 1_000_000;
const { kind } = REPLAY_EVENTS;

/** The call whose rules a log is held to. */
export interface LoggedCall {
  readonly entry: CatalogEntry;
  readonly args: RawArgs;
  readonly referee: RefereeMaker | undefined;
}

export const loggedCall = async (entry: CatalogEntry, args: RawArgs): Promise<LoggedCall> => ({
  entry,
  args,
  referee: (await entry.family.referee?.())?.default,
});

function refereeFor(board: Board, { entry, args, referee }: LoggedCall, log: string): Referee {
  const lenient: Referee = { rules: BASIC_RULE, edgeOf: (u, v) => edgeEitherWay(board.graph, u, v) };
  try {
    return referee?.(board, entry, args, log) ?? lenient;
  } catch (error) {
    if (!(error instanceof EdgewiseError)) throw error;
    // The log of a task that has no answer is still worth watching.
    const problem = {
      rule: "no-answer",
      message: `No run can end well here. ${error.message}`,
      witness: error.witness,
    };
    return { ...lenient, ending: () => decided([problem]) };
  }
}

function missingEdge(graph: Graph, u: number, v: number): Problem {
  const [ahead, back] = [edgesBetween(graph, u, v).length > 0, edgesBetween(graph, v, u).length > 0];
  const why = ahead ? "this task cannot use that edge" : back ? "their edge goes the other way" : "no edge joins them";
  return {
    rule: "missing-edge",
    message: `This step goes from ${nodeName(graph, u)} to ${nodeName(graph, v)}, but ${why}.`,
    witness: { edge: { source: graph.nodeIds[u], target: graph.nodeIds[v], index: -1 } },
  };
}

/** Plays one line as one step. */
function play(board: Board, referee: Referee, recorder: StepSink, entry: LogEntry, line: number): Problem | undefined {
  const { graph, state } = board;
  const { verb, names, number = NaN } = entry;
  const nodes = referee.nodesOf?.(entry) ?? entry.nodes;
  const stray = (problem: Problem) => {
    recorder.step(kind.stray, nodes.find((node) => node >= 0) ?? -1, -1, { line });
    return problem;
  };
  if (nodes.includes(-1))
    return stray({
      rule: "unknown-node",
      message: `The graph has no node ${JSON.stringify(names[nodes.indexOf(-1)])}.`,
    });
  const edges = nodes.slice(1).map((node, at) => referee.edgeOf(nodes[at], node));
  const gap = edges.indexOf(-1);
  if (gap >= 0) return stray(missingEdge(graph, nodes[gap], nodes[gap + 1]));

  const [first = -1] = nodes;
  const before = state.dist[first];
  let [problem, value]: [Problem | undefined, number] = [undefined, number];
  if (verb === "dist" || (verb === "visit" && !Number.isNaN(number))) {
    value = referee.distanceOf?.(number) ?? number;
    problem = referee.dist?.(first, value);
    board.set("dist", first, value);
  }
  if (verb === "visit") {
    problem ??= referee.visit?.(first);
    value = state.dist[first];
    board.set("visited", first, 1);
  } else if (verb === "path") {
    problem = referee.path?.(nodes);
    board.showPath(nodes, edges);
  } else if (verb === "match") board.match(edges[0]);
  else if (verb === "flow" && referee.flow) problem = referee.flow(first, nodes[1], number);
  else if (verb === "flow") board.set("flow", edges[0], graph.sources[edges[0]] === first ? number : -number);
  recorder.step(
    kind[verb],
    nodes.at(-1) ?? -1,
    verb === "path" ? -1 : (edges[0] ?? -1),
    verb === "dist" ? { line, value, before } : { line, value, from: first },
  );
  return problem;
}

export function recordLog(
  graph: Graph,
  call: LoggedCall,
  text: string,
  recorder: StepSink,
  most = MOST_LOG_STEPS,
): ReplayReport {
  const board = new Board(graph, recorder);
  const referee = refereeFor(board, call, text);
  const lineStarts = lineStartsOf(text);
  const stepOfLine = new Int32Array(lineStarts.length - 1);
  let [played, skipped, cut] = [0, 0, false];
  let fault: Fault | undefined;
  recorder.step(kind.start, -1, -1, { line: -1 });
  for (let line = 0; line < stepOfLine.length && !cut; line++) {
    const words = lineOfLog(text, lineStarts, line);
    const entry = readLogLine(graph, words);
    if (!entry) skipped += words === "" ? 0 : 1;
    else if (played === most) cut = true;
    else {
      stepOfLine[line] = ++played;
      const problem = play(board, referee, recorder, entry, line);
      fault ??= problem && { step: played, line, problem };
    }
  }
  recorder.step(kind.end, -1, -1, { line: -1 });
  const ending = cut || played === 0 ? undefined : referee.ending?.();
  if (ending && !ending.ok) fault ??= { step: played + 1, line: -1, problem: ending.problems[0] };
  return { lineStarts, stepOfLine, played, skipped, cut, fault, ending, rules: referee.rules };
}
