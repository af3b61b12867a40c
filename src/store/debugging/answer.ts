/** Keeps the verdict on the user's answer up to date with the answer, the graph and the task. */
import { readArgs } from "../../algorithms/params.ts";
import type { AnswerShape } from "../../formats/debugging/answer.ts";
import { toFailure } from "../../graph/errors.ts";
import { memoize } from "../../graph/memoize.ts";
import {
  capacityText,
  marksScene,
  withBetterPairs,
  withDifferences,
  withFault,
  type Marks,
} from "../../lessons/answers/scenes.ts";
import { Cancelled, WorkerClient } from "../../worker/client.ts";
import type { Doc } from "../document.ts";
import { presentationOf } from "../run.ts";
import { effectiveArgs, findNeed, lessonOf } from "../setup.ts";
import type { AppState, AppStore } from "../state.ts";
import type { Spotlight } from "../view-slice.ts";
import { debugOf, type Check } from "./state.ts";

async function checkWith(
  client: WorkerClient,
  { graph, setup }: Doc,
  text: string,
  shape?: AnswerShape,
): Promise<Check> {
  if (graph.nodeIds.length === 0) return { obstacle: "Open or draw the graph first." };
  const lesson = lessonOf(setup);
  const need = findNeed(graph, setup);
  if (need) return { obstacle: `The task still needs its “${lesson.params[need.name].label}”.` };
  const call = lesson.toCall(readArgs(lesson.title, lesson.params, effectiveArgs(graph, setup)));
  const report = await client.run("checkAnswer", { call, text, shape }, { graph });
  return report ? { report, graph } : { obstacle: "Answers can be checked for paths, flows and assignments." };
}

/** Draws their answer with one of its problems, beside a right answer. */
export function showCheck(store: AppStore, problem = debugOf(store).getState().problem): void {
  const debug = debugOf(store);
  debug.setState({ problem });
  const { check } = debug.getState();
  const { doc, run, playing, seek, pause, setView } = store.getState();
  if (!check?.report || check.graph !== doc.graph) return;
  const { verdict, theirs, ours } = check.report;
  const { rule, witness } = verdict.problems[problem] ?? {};
  const capacity = capacityText(doc.graph, effectiveArgs(doc.graph, doc.setup));
  const drawn = (marks: Marks | undefined) => marks && marksScene(doc.graph, marks, capacity);
  const own = run?.context.graph === doc.graph && !run.replay ? run.outcome : undefined;
  const shown = own && presentationOf(own);
  const lessons = shown && !shown.wrong ? shown.scene : undefined;
  const right = theirs && (ours ? withDifferences(marksScene(doc.graph, ours, capacity), ours, theirs) : lessons);
  const faulty = withFault(doc.graph, drawn(theirs), witness);
  // A slow run plays while it is worked out, and must not be left at some early step.
  if (playing === "by itself") seek("end");
  else pause();
  setView({
    spotlight: (theirs ?? witness) && {
      title: theirs ? "Your answer" : "Why it is wrong",
      scene: theirs && (rule === "swap-improves" || rule === "not-full") ? withBetterPairs(faulty, theirs) : faulty,
      beside: right && !verdict.ok ? { title: "A right answer", scene: right } : undefined,
    },
  });
}

const checkerOf = memoize((store: AppStore) => {
  const debug = debugOf(store);
  const client = new WorkerClient(store.getState().spawnWorker);
  let latest: unknown;
  const isOpen = ({ sidebar }: AppState) => sidebar === "debug" && debug.getState().tool === "answer";
  let showing = false;

  /** The canvas shows the check for as long as its panel is open. */
  function followPanel(refresh = false): void {
    const was = showing;
    showing = isOpen(store.getState()) && debug.getState().check !== undefined;
    if (was && (refresh || !showing)) store.getState().setView({ spotlight: undefined });
    if (showing && (refresh || !was)) showCheck(store);
  }

  /** An edit takes the spotlight away. Empty panes hold its place, so that the canvas does not jump. */
  function holdPanes({ title, beside }: Spotlight): void {
    const scene = { legend: [] };
    if (showing && debug.getState().checking)
      store.getState().setView({ spotlight: { title, scene, beside: beside && { ...beside, scene } } });
  }

  async function recheck(draw = true): Promise<void> {
    const ticket = (latest = {});
    const { answer, shape } = debug.getState();
    let check: Check | undefined;
    if (answer.trim() === "") client.cancel();
    else {
      debug.setState({ checking: true });
      try {
        check = await checkWith(client, store.getState().doc, answer, shape);
      } catch (error) {
        if (error instanceof Cancelled) return;
        check = { obstacle: toFailure(error).message };
      }
    }
    if (ticket !== latest) return;
    debug.setState({ check, checking: false, problem: 0 });
    followPanel(draw);
  }

  store.subscribe(({ doc, sidebar }, old) => {
    if (doc.graph !== old.doc.graph || doc.setup !== old.doc.setup) {
      const { spotlight } = old;
      // A picture that the user has closed stays closed.
      void recheck(spotlight !== undefined || !debug.getState().check?.report?.theirs);
      if (spotlight) queueMicrotask(() => holdPanes(spotlight));
    }
    if (sidebar !== old.sidebar) followPanel();
  });
  debug.subscribe(({ tool }, old) => tool !== old.tool && followPanel());
  return recheck;
});

/** Resolves once the answer has been checked, or replaced. */
export function setAnswer(store: AppStore, answer: string): Promise<void> {
  debugOf(store).setState({ answer, ...(answer.trim() === "" && { shape: undefined }) });
  return checkerOf(store)();
}

export function readAnswerAs(store: AppStore, shape: AnswerShape | undefined): Promise<void> {
  debugOf(store).setState({ shape });
  return checkerOf(store)();
}
