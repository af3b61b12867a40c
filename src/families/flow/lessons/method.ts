/** A flow method's script says how it runs and how its steps are told. The rest of its lesson depends only on the goal. */
import { defineLesson, type Context, type Lesson, type Narration, type Question } from "../../../contracts/lesson.ts";
import type { Params } from "../../../contracts/params.ts";
import type { Sheet } from "../../../contracts/sheet.ts";
import type { SolveTools } from "../../../contracts/solve-tools.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import { memoize } from "../../../graph/memoize.ts";
import type { WeightSpec } from "../../../graph/weights.ts";
import { describeBasis, describeWeight, STEPS_ROUNDED } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { eventName, type EventSet, type Step } from "../../../trace/events.ts";
import type { FlowMethod } from "../methods.ts";
import { feasibleResidual } from "../model/exact-flow.ts";
import { flowToJson } from "../model/flow-map.ts";
import { FlowView } from "../model/flow-view.ts";
import { networkOf } from "../model/network.ts";
import { readProblem, type FlowProblem, type FlowSpec, type Goal } from "../model/problem.ts";
import { requireBalance } from "../model/refusals.ts";
import { flowFixes } from "./fixes.ts";
import { checkAnswer, presentAnswer, proveAnswer, whyNotUsed } from "./result.ts";
import { residualScene, stepScene, type Look } from "./scenes.ts";
import { FlowSteps, type FlowAnswer } from "./steps.ts";
import { potentialOf, viewOf, type View } from "./view.ts";

type Bookend = "start" | "done" | "stuck";

export interface FlowScript<Event extends string> {
  readonly roundName: string;
  readonly events: EventSet<Event | Bookend>;
  pseudocode(goal: Goal): readonly string[];
  readonly narration: Readonly<Record<Event | Bookend, readonly [line: number, say: (view: View) => string]>>;
  /** Runs the kernel on `steps.flow`. Returns the potentials that prove the cost, if there are costs. */
  run(steps: FlowSteps<Event | Bookend>, tools: SolveTools, args: Context["args"]): Float64Array | void;
  readonly look: Look;
  sheets(view: View): readonly Sheet[];
  readonly questions: Partial<Record<Event | Bookend, (view: View, next: Step) => Question | undefined>>;
  columns(problem: FlowProblem): readonly string[];
  row(view: View, opening: Step): readonly string[] | undefined;
}

function basisOf({ graph, args }: Context, goal: Goal): Pick<ReturnType<Lesson["present"]>, "basis" | "warnings"> {
  const { lower = "lower", demand = "demand" } = args as FlowSpec;
  const [hasLower, hasDemand] = [graph.edgeColumns.has(lower), graph.nodeColumns.has(demand)];
  const parts = [describeWeight(graph, "Capacity", args.capacity as WeightSpec, Infinity)];
  if (goal !== "maximum") parts.push(describeWeight(graph, "Cost", args.weight as WeightSpec, 0));
  if (hasLower) parts.push(goal === "maximum" ? "Lower bounds are ignored" : `Least flow: “${lower}”`);
  if (hasDemand) parts.push(goal === "demands" ? `Demand: “${demand}”` : "Demands are ignored");
  const advice = `No node has the attribute “${demand}”. Set it to what a node must receive, or to a negative number for a supply.`;
  return { basis: describeBasis(graph, ...parts), warnings: goal === "demands" && !hasDemand ? [advice] : [] };
}

function variablesOf(view: View): Record<string, number> {
  const { problem, state, step } = view;
  const { node, edge } = step;
  return {
    value: state.value[0],
    total: state.cost[0],
    bottleneck: state.amount[0],
    ...(edge >= 0 && { flow: Math.abs(state.flow[edge]), capacity: problem.upper[edge], cost: problem.cost[edge] }),
    ...(node >= 0 && {
      dist: state.distance[node],
      excess: state.excess[node],
      height: state.height[node],
      potential: potentialOf(view, node),
    }),
  };
}

export function flowLesson<Event extends string>(method: FlowMethod, script: FlowScript<Event>): Lesson {
  const { goal } = method;
  const { events, look } = script;
  const problemOf = memoize(({ graph, args }: Context) => readProblem(graph, goal, args));
  const view = (context: Context, frame: Frame) => viewOf(problemOf(context), frame);
  const narration = events.names.map((name): [string, Narration] => {
    const [line, say] = script.narration[name];
    return [name, { line, say: (context, frame) => say(view(context, frame)) }];
  });

  const runScript: typeof script.run = (steps, tools, args) => {
    try {
      return script.run(steps, tools, args);
    } catch (error) {
      if (!steps.network.wide || !(error instanceof EdgewiseError)) throw error;
    }
  };

  return defineLesson<Params, FlowAnswer, string>({
    ...method,
    toResult({ graph }, { flow, value, cost }, shape) {
      const byEnds = flowToJson(new FlowView(graph, flow));
      return shape.id === "flow" ? byEnds : [goal === "maximum" ? value : cost, byEnds];
    },

    solve(context, recorder, tools) {
      const network = networkOf(problemOf(context));
      // Rounded steps cannot be trusted to tell whether there is an answer.
      if (network.wide) feasibleResidual(network.problem);
      else requireBalance(network);
      const steps = new FlowSteps(network, recorder, events.kind);
      steps.step("start");
      try {
        const answer = steps.conclude(runScript(steps, tools, context.args) ?? new Float64Array(network.demand.length));
        steps.step("done");
        return { ...answer, warnings: steps.warnings };
      } catch (error) {
        if (error instanceof EdgewiseError)
          steps.step("stuck", -1, -1, { unbounded: Number(error.code === "Unbounded") });
        throw error;
      }
    },
    check: (context, answer) => checkAnswer(problemOf(context), answer),
    present(context, answer) {
      const { basis, warnings = [] } = basisOf(context, goal);
      const rounding = [answer.rounded ?? [], answer.stepsRounded ? STEPS_ROUNDED : []].flat();
      return {
        ...presentAnswer(problemOf(context), answer),
        basis,
        warnings: [...warnings, ...(answer.warnings ?? []), ...rounding],
      };
    },
    prove: (context, answer) => proveAnswer(problemOf(context), answer),
    whyNot: (context, answer, edge) => whyNotUsed(problemOf(context), answer, edge),
    fixes: ({ graph, args }, failure) => flowFixes(graph, goal, args, failure),

    events,
    pseudocode: script.pseudocode(goal),
    narration: Object.fromEntries(narration),
    roundName: script.roundName,
    scene: (context, frame) => stepScene(view(context, frame), look),
    aside(context, frame) {
      const scene = residualScene(view(context, frame), look);
      return scene && { title: "Residual graph", scene };
    },
    sheets: (context, frame) => script.sheets(view(context, frame)),
    variables: (context, frame) => variablesOf(view(context, frame)),
    question(context, frame, next) {
      const name = eventName(events, next.kind);
      return name && script.questions[name]?.(view(context, frame), next);
    },
    iterations: {
      columns: (context) => script.columns(problemOf(context)),
      row: (context, frame, opening) => script.row(view(context, frame), opening),
    },
  });
}
