/** A recorded log as a lesson, so that the player, the canvas and the panels show it as they show any run. */
import type { Context, Lesson, Presentation } from "../../contracts/lesson.ts";
import type { Method } from "../../contracts/method.ts";
import type { RawArgs } from "../../contracts/params.ts";
import { lineOfLog } from "../../formats/printed/log.ts";
import { nodeName } from "../../graph/names.ts";
import { formatNumber, plural } from "../../graph/values.ts";
import type { Frame } from "../../trace/cursor.ts";
import { eventName } from "../../trace/events.ts";
import { capacityText, withFault } from "../scenes.ts";
import { REPLAY_EVENTS, type Replay } from "./replay.ts";
import { replayScene, replayTables, type Uses } from "./view.ts";

type EventName = (typeof REPLAY_EVENTS.names)[number];

const LONGEST_QUOTE = 200;

function sentence({ graph }: Context, { step }: Frame, replay: Replay): string {
  const [here, from] = [step.node, step.numbers.from].map((node) => () => nodeName(graph, node));
  const value = formatNumber(step.numbers.value);
  const words = () => lineOfLog(replay.text, replay.lineStarts, step.numbers.line).trim().slice(0, LONGEST_QUOTE);
  const sentences: Record<EventName, () => string> = {
    start: () => `Your log has ${plural(replay.played, "step")}.`,
    visit: () => `Your program visits ${here()}${step.numbers.value < Infinity ? `, at distance ${value}` : ""}.`,
    dist: () =>
      `${here()} gets the distance ${value}${step.numbers.before < Infinity ? `, in place of ${formatNumber(step.numbers.before)}` : ""}.`,
    edge: () => `Your program looks at the edge from ${from()} to ${here()}.`,
    flow: () => `The flow from ${from()} to ${here()} is now ${value}.`,
    match: () => `${from()} is now paired with ${here()}.`,
    path: () => `Your program reports a path from ${from()} to ${here()}.`,
    note: () => words().replace(/^note:?\s*/i, ""),
    stray: () => `“${words()}” does not fit this graph.`,
    end: () => `The log ends.${replay.ending ? ` Its answer is ${replay.ending.ok ? "right" : "wrong"}.` : ""}`,
  };
  return sentences[eventName(REPLAY_EVENTS, step.kind) ?? "end"]();
}

/** Where the first fault is and what it is, or that there is none. */
export function summaryOf({ fault, played, ending }: Replay): string {
  if (fault) return `${fault.line < 0 ? "At the end of the log" : `Line ${fault.line + 1}`}: ${fault.problem.message}`;
  if (played === 0) return "No line of this log is a step. Steps look like “visit A” or “dist B 7”.";
  return `No step breaks a rule${ending ? ", and the answer is right" : ""}.`;
}

interface Recording {
  readonly replay: Replay;
  /** How often each kind of step happened. */
  readonly counts: ArrayLike<number>;
  /** The last frame, from a cursor that never moves again. */
  readonly last: Frame;
}

/** `task` is the method that the log is held against. */
export function replayLesson(task: Method, { graph, args }: Context, { replay, counts, last }: Recording): Lesson {
  const capacity = capacityText(graph, args as RawArgs);
  const { fault, played, skipped, cut, rules } = replay;
  const uses: Uses = (verb) => counts[REPLAY_EVENTS.kind[verb]] > 0;
  const scene = ({ graph }: Context, frame: Frame) => {
    const plain = replayScene(graph, frame, uses, capacity);
    const shown = fault && (frame.index === fault.step || frame.index === last.index);
    return shown ? withFault(graph, plain, fault.problem.witness) : plain;
  };
  const say = (context: Context, frame: Frame) =>
    frame.index === fault?.step ? `First fault: ${fault.problem.message}` : sentence(context, frame, replay);
  const present = (context: Context): Presentation => ({
    measures: [
      { name: "Your steps", value: played, text: played.toLocaleString("en-US") },
      { name: "Lines skipped", value: skipped, text: skipped.toLocaleString("en-US") },
    ],
    sentence: summaryOf(replay),
    warnings: cut ? [`Only the first ${plural(played, "step")} are replayed.`] : [],
    basis: `Your own log, checked by the rules for ${task.title}.`,
    edges: [],
    scene: scene(context, last),
    sheets: replayTables(context.graph, last, uses),
  });
  return {
    ...task,
    id: "replay",
    title: "Your run",
    solve: () => replay,
    check: () => (fault ? [fault.problem] : []),
    present,
    prove: (context) => ({ paragraphs: [`The rules for this log: ${rules}`], scene: scene(context, last) }),
    events: REPLAY_EVENTS,
    pseudocode: [],
    narration: Object.fromEntries(REPLAY_EVENTS.names.map((name) => [name, { line: -1, say }])),
    roundName: uses("visit") ? "visit" : "path",
    scene,
    sheets: ({ graph }, frame) => replayTables(graph, frame, uses),
    variables: (_, { step, state }) => ({
      line: step.numbers.line + 1,
      ...(step.node >= 0 && uses("dist") && { dist: state.dist[step.node] }),
      ...(step.edge >= 0 && uses("flow") && { flow: Math.abs(state.flow[step.edge]) }),
    }),
    iterations: {
      columns: () => ["Line", "What happened"],
      row: (context, frame, step) => [String(step.numbers.line + 1), sentence(context, { ...frame, step }, replay)],
    },
  };
}
