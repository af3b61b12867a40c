import type { Fix, Lesson } from "../contracts/lesson.ts";
import { loadedLesson, loadLesson } from "../families/registry.ts";
import { blankLesson } from "../teaching/blank-lesson.ts";
import { LARGE_GRAPH, WorkerClient } from "../worker/client.ts";
import type { WorkerLike } from "../worker/protocol.ts";
import type { Doc, Setup } from "./document.ts";
import { frameOf } from "./playback.ts";
import { startRun } from "./run-sources.ts";
import { LESSON_SOURCE, NO_FOCUS, presentationOf, type Outcome, type Run, type RunSource } from "./run.ts";
import { effectiveArgs, findNeed, methodOf, takesNodes, withArgs, withLikelyEnds, type Need } from "./setup.ts";
import type { AppState, Slice } from "./state.ts";

/** Once a run takes longer than this, edits no longer start it again by themselves. */
const SLOW_RUN_MS = 1500;
/** A run that has not ended by now starts playing the steps that have arrived. */
const AUTOPLAY_AFTER_MS = 700;
/** The time that a graph takes to reach the worker does not count. */
const EDGES_SENT_EACH_MS = 400;

export interface RunSlice {
  readonly run: Run | undefined;
  readonly need: Need | undefined;
  /** The graph has changed since the last run, which was too slow to repeat unasked. */
  readonly outdated: boolean;
  /** The last answer, which stays in view for the moment that a re-run takes. */
  readonly lastOutcome: Outcome | undefined;
  /** The answer before the latest edit, to show what changed. */
  readonly baseline: Outcome | undefined;
  /** Which part of the result is shown: a page, a matrix cell. */
  readonly focus: readonly number[];
  readonly comparisonRun: Run | undefined;
  /** Where the main run's steps come from. Another document starts with its lesson again. */
  readonly source: RunSource;
  /** For features that keep a worker of their own. */
  readonly spawnWorker: () => WorkerLike;

  /** Brings the runs into line with the document, which was `old` until now. */
  follow(old: Doc): void;
  runNow(): void;
  setSource(source: RunSource): void;
  /** Goes to the first step of a log that breaks a rule. */
  showFault(): void;
  cancelRun(): void;
  setFocus(focus: readonly number[]): void;
  applyFix(fix: Fix): void;
}

export const comparisonSetup = ({ graph, setup }: Pick<Doc, "graph" | "setup">, comparison: Setup): Setup =>
  withLikelyEnds(graph, withArgs({ lesson: comparison.lesson, args: setup.args }, comparison.args));

/** The lesson on show. While the task waits for an argument there is no run, and it may not have loaded yet. */
export const shownLesson = ({ run, doc }: AppState): Lesson =>
  run?.lesson ?? loadedLesson(doc.setup.lesson) ?? blankLesson(methodOf(doc.setup));

/** A worker and the one run that it serves. A run that is replaced or cancelled falls silent. */
function runLane(spawn: () => WorkerLike) {
  const client = new WorkerClient(spawn);
  let current: AbortController | undefined;
  return {
    start({ graph, positions }: Doc, setup: Setup, source: RunSource, report: (run: Run) => void) {
      current?.abort();
      current = new AbortController();
      const request = { graph, positions, source, method: methodOf(setup), args: effectiveArgs(graph, setup) };
      startRun(client, request, current.signal, report);
    },
    cancel() {
      current?.abort();
      client.cancel();
    },
  };
}

export const runSlice =
  (spawn: () => WorkerLike): Slice<RunSlice> =>
  (set, get) => {
    const [mainLane, comparisonLane] = [runLane(spawn), runLane(spawn)];
    let autoplay: ReturnType<typeof setTimeout> | undefined;
    let lastGesture: unknown;

    function runComparison(): void {
      const { doc, run } = get();
      const setup = doc.comparison && comparisonSetup(doc, doc.comparison);
      if (run && setup && !findNeed(doc.graph, setup)) {
        comparisonLane.start(doc, setup, LESSON_SOURCE, (comparisonRun) => set({ comparisonRun }));
        return;
      }
      comparisonLane.cancel();
      set({ comparisonRun: undefined });
    }

    function stop(reason: Partial<RunSlice>): void {
      mainLane.cancel();
      set({ run: undefined, ...reason });
      runComparison();
    }

    /** On a large graph, the work of showing the answer is spread over several tasks, to keep the page responsive. */
    function report(run: Run): void {
      const { run: shown, step } = get();
      if (run.context.graph.sources.length < LARGE_GRAPH || shown?.status !== "running") return publish(run);
      if (step === "end") frameOf(run, step);
      if (!run.outcome) return publish(run);
      presentationOf(run.outcome);
      setTimeout(() => get().run?.trace === run.trace && publish(run));
    }

    function publish(run: Run): void {
      const ended = run.status !== "running" && get().run?.status === "running";
      set({ run, ...(run.outcome && { lastOutcome: run.outcome }) });
      if (ended && get().playing === "by itself") get().seek("end");
      // A checked answer that is on the canvas stays there.
      if (ended && run.replay && !get().spotlight) get().showFault();
    }

    return {
      run: undefined,
      need: undefined,
      outdated: false,
      lastOutcome: undefined,
      baseline: undefined,
      focus: NO_FOCUS,
      comparisonRun: undefined,
      source: LESSON_SOURCE,
      spawnWorker: spawn,

      follow(old) {
        const { doc, lastOutcome, gesture, run, outdated } = get();
        if (doc.id !== old.id) set({ source: LESSON_SOURCE });
        if (doc.graph === old.graph && doc.setup === old.setup) {
          if (doc.comparison === old.comparison) return;
          runComparison();
          return get().seek("end");
        }
        const edited = doc.id === old.id && doc.graph !== old.graph && doc.setup.lesson === old.setup.lesson;
        // A drag is compared with where it began, not with its last moment.
        const continued = gesture !== undefined && gesture.key === lastGesture;
        lastGesture = gesture?.key;
        if (!edited) set({ baseline: undefined, lastOutcome: undefined, focus: NO_FOCUS });
        else if (!continued) set({ baseline: lastOutcome });
        if (doc.graph.nodeIds !== old.graph.nodeIds || get().focus.length === 1) set({ focus: NO_FOCUS });
        const slow = outdated || run?.status === "cancelled" || (lastOutcome?.milliseconds ?? 0) > SLOW_RUN_MS;
        if (edited && slow && !findNeed(doc.graph, doc.setup)) {
          get().resetPlayback();
          stop({ outdated: true, need: undefined });
        } else get().runNow();
      },

      runNow() {
        const { doc, need: oldNeed, picking } = get();
        const { params } = methodOf(doc.setup);
        const empty = doc.graph.nodeIds.length === 0;
        const need = empty ? undefined : findNeed(doc.graph, doc.setup);
        clearTimeout(autoplay);
        get().resetPlayback();
        // Asking for a deleted node ends when an undo brings it back.
        const obsolete = picking !== undefined && (!(picking in params) || (oldNeed?.lost ?? false) !== false);
        const asks = need && takesNodes(params[need.name]);
        set({ need, outdated: false, picking: asks ? need.name : obsolete ? undefined : picking });
        if (empty || need) {
          // The pseudocode shows without a run too. If it cannot be loaded, the next run says so.
          loadLesson(doc.setup.lesson).then(
            () => set({}),
            () => undefined,
          );
          return stop({});
        }
        mainLane.start(doc, doc.setup, get().source, report);
        runComparison();
        // After an edit, the last answer stays in view instead.
        if (get().lastOutcome && get().baseline) return;
        autoplay = setTimeout(
          () => {
            if (get().run?.status === "running" && get().step === "end" && !get().spotlight) get().play("by itself");
          },
          AUTOPLAY_AFTER_MS + doc.graph.sources.length / EDGES_SENT_EACH_MS,
        );
      },

      setSource(source) {
        if (source === get().source) return;
        set({ source, lastOutcome: undefined, baseline: undefined });
        get().runNow();
      },

      showFault() {
        const replay = get().run?.replay;
        if (!replay) return;
        get().seek(replay.fault?.step ?? "end");
        get().setView({ insight: "steps" });
      },

      cancelRun() {
        const cancelled = (run: Run | undefined): Run | undefined =>
          run?.status === "running" ? { ...run, status: "cancelled" } : run;
        mainLane.cancel();
        comparisonLane.cancel();
        set(({ run, comparisonRun }) => ({ run: cancelled(run), comparisonRun: cancelled(comparisonRun) }));
        get().pause();
      },

      setFocus(focus) {
        set({ focus });
        get().seek("end");
      },

      applyFix({ label, lesson, args = {}, edit, beside }) {
        const setup = withArgs({ ...get().doc.setup, ...(lesson && { lesson }) }, args);
        if (edit) get().edit(label, ({ graph }) => ({ graph: edit(graph), setup }));
        else get().setSetup(setup);
        if (beside) get().setComparison({ lesson: beside, args: {} });
      },
    };
  };
