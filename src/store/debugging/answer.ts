/** Keeps the verdict on the user's answer up to date with the answer, the graph and the task. */
import { capacityText, marksScene, withBetterEdges, withDifferences, withFault } from "../../checking/scenes.ts";
import { readArgs } from "../../contracts/params.ts";
import type { Marks } from "../../contracts/result-shape.ts";
import { toFailure } from "../../graph/errors.ts";
import { memoize } from "../../graph/memoize.ts";
import { Cancelled, WorkerClient } from "../../worker/client.ts";
import type { CheckInput } from "../../worker/jobs/check-answer.ts";
import type { Check } from "../debug-slice.ts";
import { presentationOf } from "../run.ts";
import { effectiveArgs, findNeed, methodOf } from "../setup.ts";
import type { AppState, AppStore } from "../state.ts";
import type { Spotlight } from "../view-slice.ts";

/** The file that the graph came from, unless the graph has since been reshaped. */
function fileOf({ doc: { graph }, fileReport }: AppState): CheckInput["file"] {
  if (!fileReport) return undefined;
  const { content, options, summary, nodes, edges } = fileReport;
  const isSame =
    nodes === graph.nodeIds.length && edges === graph.sources.length && summary.directed === graph.directed;
  return isSame ? { content, options, summary } : undefined;
}

async function checkWith(client: WorkerClient, state: AppState): Promise<Check> {
  const { graph, setup } = state.doc;
  const { answer: text, shape } = state.debug;
  if (graph.nodeIds.length === 0) return { obstacle: "Open or draw the graph first." };
  const method = methodOf(setup);
  const need = findNeed(graph, setup);
  if (need) return { obstacle: `The task still needs its “${method.params[need.name].label}”.` };
  const call = method.toCall(readArgs(method.title, method.params, effectiveArgs(graph, setup)), graph);
  const report = await client.run("checkAnswer", { call, text, shape, file: fileOf(state) }, { graph });
  return report ? { report, graph } : { obstacle: "The answers to this task cannot be checked." };
}

/** Draws their answer with one of its problems, beside a right answer. */
export function showCheck(store: AppStore, problem = store.getState().debug.problem): void {
  const { setDebug } = store.getState();
  setDebug({ problem });
  const { check } = store.getState().debug;
  const { doc, run, playing, seek, pause, setView } = store.getState();
  if (!check?.report || check.graph !== doc.graph) return;
  const { verdict, theirs, ours } = check.report;
  const { rule, witness } = verdict.problems[problem] ?? {};
  const capacity = capacityText(doc.graph, effectiveArgs(doc.graph, doc.setup));
  const drawn = (marks: Marks | undefined) => marks && marksScene(marks, capacity);
  const own = run?.context.graph === doc.graph && !run.replay ? run.outcome : undefined;
  const shown = own && presentationOf(own);
  const lessons = shown && !shown.wrong ? shown.scene : undefined;
  const right = theirs && (ours ? withDifferences(marksScene(ours, capacity), ours, theirs) : lessons);
  const faulty = withFault(doc.graph, drawn(theirs), witness);
  // A slow run plays while it is worked out, and must not be left at some early step.
  if (playing === "by itself") seek("end");
  else pause();
  setView({
    spotlight: (theirs ?? witness) && {
      title: theirs ? "Your answer" : verdict.verdict === "wrong" ? "Why it is wrong" : "What is in doubt",
      scene: theirs?.swapRules?.includes(rule) ? withBetterEdges(faulty, theirs) : faulty,
      beside: right && !verdict.ok ? { title: "A right answer", scene: right } : undefined,
    },
  });
}

const checkerOf = memoize((store: AppStore) => {
  const { setDebug } = store.getState();
  const client = new WorkerClient(store.getState().spawnWorker);
  let latest: unknown;
  const isOpen = ({ sidebar, debug }: AppState) => sidebar === "debug" && debug.tool === "answer";
  let showing = false;

  /** The canvas shows the check for as long as its panel is open. */
  function followPanel(refresh = false): void {
    const was = showing;
    showing = isOpen(store.getState()) && store.getState().debug.check !== undefined;
    if (was && (refresh || !showing)) store.getState().setView({ spotlight: undefined });
    if (showing && (refresh || !was)) showCheck(store);
  }

  /** An edit takes the spotlight away. Empty panes hold its place, so that the canvas does not jump. */
  function holdPanes({ title, beside }: Spotlight): void {
    const scene = { legend: [] };
    if (showing && store.getState().debug.checking)
      store.getState().setView({ spotlight: { title, scene, beside: beside && { ...beside, scene } } });
  }

  async function recheck(draw = true): Promise<void> {
    const ticket = (latest = {});
    const { answer } = store.getState().debug;
    let check: Check | undefined;
    if (answer.trim() === "") client.cancel();
    else {
      setDebug({ checking: true });
      try {
        check = await checkWith(client, store.getState());
      } catch (error) {
        if (error instanceof Cancelled) return;
        check = { obstacle: toFailure(error).message };
      }
    }
    if (ticket !== latest) return;
    setDebug({ check, checking: false, problem: 0 });
    followPanel(draw);
  }

  store.subscribe(({ doc, sidebar, debug, fileReport }, old) => {
    if (doc.graph !== old.doc.graph || doc.setup !== old.doc.setup || fileReport !== old.fileReport) {
      const { spotlight } = old;
      // A picture that the user has closed stays closed.
      void recheck(spotlight !== undefined || !store.getState().debug.check?.report?.theirs);
      if (spotlight) queueMicrotask(() => holdPanes(spotlight));
    }
    if (sidebar !== old.sidebar || debug.tool !== old.debug.tool) followPanel();
  });
  return recheck;
});

/** Resolves once the answer has been checked, or replaced. */
export function setAnswer(store: AppStore, answer: string): Promise<void> {
  store.getState().setDebug({ answer, ...(answer.trim() === "" && { shape: undefined }) });
  return checkerOf(store)();
}

export function readAnswerAs(store: AppStore, shape: string | undefined): Promise<void> {
  store.getState().setDebug({ shape });
  return checkerOf(store)();
}
