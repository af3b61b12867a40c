/** The critical path, with the slack of everything else. */
import type { Presentation, Proof } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import { addExactly, RELATIVE_TOLERANCE, subtractExactly } from "../../../graph/decimals.ts";
import { roundingNote } from "../../../graph/exact/totals.ts";
import type { Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { edgeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import type { WeightSpec } from "../../../graph/weights.ts";
import { describeBasis, describeWeight, operand } from "../../../teaching/wording.ts";
import type { ForwardPass } from "../kernels/schedule.ts";
import { lengthOf, readProject } from "../model/project.ts";
import { route } from "../model/words.ts";
import { nodeTable } from "./common.ts";

export interface ProjectContext {
  readonly graph: Graph;
  readonly args: { readonly weight: WeightSpec };
}

export interface Times {
  readonly earliest: ArrayLike<number>;
  readonly latest: ArrayLike<number>;
}

export type Schedule = ForwardPass & Times;

export const projectOf = memoize(({ graph, args }: ProjectContext) => readProject(graph, args.weight));

export const CRITICAL = { role: "answer", label: "Critical path" } as const;
const ALSO_CRITICAL = { role: "settled", label: "No slack either" } as const;
export const TIMES_KEY = "earliest/latest";

/** How much later one time is than another. Between floats, what is only noise is 0. */
export function gapBetween(early: number, late: number): number {
  const gap = subtractExactly(late, early);
  return !Number.isInteger(gap) && Math.abs(gap) <= RELATIVE_TOLERANCE * Math.abs(late) ? 0 : gap;
}

/** How long an activity may be delayed, on its own, without delaying the end. */
export function slackOf(context: ProjectContext, { earliest, latest }: Times, edge: number): number {
  const { graph, weights } = projectOf(context);
  return gapBetween(addExactly(earliest[graph.sources[edge]], weights[edge]), latest[graph.targets[edge]]);
}

export function slackLabel(context: ProjectContext, times: Times, edge: number): string | undefined {
  const { weights, isUsed } = projectOf(context);
  const slack = isUsed(edge) ? slackOf(context, times, edge) : 0;
  return slack > 0 ? `${formatNumber(weights[edge])} (+${formatNumber(slack)})` : undefined;
}

export const TIME_COLUMNS = ["Earliest", "Latest", "Slack"];

/** A time that is not known yet is -1. */
export function timeCells({ earliest, latest }: Times, node: number): string[] {
  const slack = latest[node] < 0 ? -1 : gapBetween(earliest[node], latest[node]);
  return [earliest[node], latest[node], slack].map((time) => (time < 0 ? "–" : formatNumber(time)));
}

function pathScene(context: ProjectContext, { path }: Schedule): Scene {
  const [nodes, edges] = [new Set(path.nodes), new Set(path.edges)];
  return {
    node: (node) => (nodes.has(node) ? CRITICAL : undefined),
    edge: (edge) => (edges.has(edge) ? CRITICAL : projectOf(context).isUsed(edge) ? undefined : { role: "hidden" }),
    legend: [CRITICAL],
  };
}

export function present(context: ProjectContext, schedule: Schedule): Presentation {
  const { graph, args } = context;
  const project = projectOf(context);
  const { path, order, earliest } = schedule;
  const total = lengthOf(project, path);
  const scene = pathScene(context, schedule);
  const used = Int32Array.from(graph.sources.keys()).filter(project.isUsed);
  const isTight = (edge: number) => slackOf(context, schedule, edge) === 0;
  const others = used.filter(isTight).length - path.edges.length;
  const rest =
    others > 0
      ? ` It is not the only one: ${plural(others, "other edge")} ${others === 1 ? "has" : "have"} no slack either.`
      : "";
  const row = (index: number) => {
    const edge = used[index];
    const [start, slack] = [earliest[graph.sources[edge]], slackOf(context, schedule, edge)];
    const numbers = [project.weights[edge], start, addExactly(start, slack), slack];
    return { edge, role: scene.edge?.(edge)?.role, cells: [edgeName(graph, edge), ...numbers.map(formatNumber)] };
  };
  return {
    measures: [{ name: "Length", value: total.value }],
    sentence:
      order.length === 0
        ? "There is no node, and so no path."
        : `The critical path, a longest one, is ${route(graph, path.nodes)}.${rest}`,
    basis: describeBasis(graph, describeWeight(graph, "Duration", args.weight, 1)),
    warnings: [roundingNote("The length", total) ?? []].flat(),
    edges: path.edges,
    scene: {
      ...scene,
      edge: (edge) => scene.edge?.(edge) ?? (isTight(edge) ? ALSO_CRITICAL : undefined),
      badge: (node) => timeCells(schedule, node).slice(0, 2).join("/"),
      edgeLabel: (edge) => slackLabel(context, schedule, edge),
      legend: others > 0 ? [CRITICAL, ALSO_CRITICAL] : [CRITICAL],
      key: `${TIMES_KEY} · duration (+slack)`,
    },
    sheets: [
      {
        type: "table",
        title: "Activities, and when they can start",
        columns: ["Edge", "Duration", "Earliest", "Latest", "Slack"],
        rowCount: used.length,
        row,
      },
      nodeTable(graph, {
        title: "Times of the nodes",
        columns: TIME_COLUMNS,
        nodes: order,
        cells: (node) => timeCells(schedule, node),
      }),
    ],
  };
}

export function prove(context: ProjectContext, schedule: Schedule): Proof {
  const { graph, weights, isUsed } = projectOf(context);
  const { earliest } = schedule;
  const length = formatNumber(schedule.length);
  return {
    paragraphs: [
      `Along every edge, the earliest time rises by at least the edge's duration. All those times lie between 0 and ${length}, so no path can be longer than ${length}.`,
      `Along the critical path it rises by exactly the durations, from 0 to ${length}. So that path is a longest one, and the project cannot end sooner.`,
    ],
    scene: {
      ...pathScene(context, schedule),
      badge: (node) => formatNumber(earliest[node]),
      edgeLabel(edge) {
        if (!isUsed(edge)) return undefined;
        const [from, to] = [earliest[graph.sources[edge]], earliest[graph.targets[edge]]];
        return `${formatNumber(from)}+${operand(weights[edge])} ${addExactly(from, weights[edge]) < to ? "<" : "="} ${formatNumber(to)}`;
      },
      key: "earliest time · start + duration against the time at its end",
    },
  };
}

export function whyNot(context: ProjectContext, schedule: Schedule, edge: number): string {
  const name = edgeName(context.graph, edge);
  if (!projectOf(context).isUsed(edge)) return `The weight hides ${name}.`;
  if (schedule.path.edges.includes(edge)) return `${name} is on the critical path.`;
  const slack = slackOf(context, schedule, edge);
  return slack === 0
    ? `${name} has no slack, so it lies on another path that is just as long.`
    : `${name} has a slack of ${formatNumber(slack)}: it must take that much longer to become critical.`;
}
