import type { Fix } from "../lessons/lesson.ts";
import { LARGE_GRAPH, WorkerClient } from "../worker/client.ts";
import type { WorkerLike } from "../worker/protocol.ts";
import type { Doc, Setup } from "./document.ts";
import { frameOf } from "./playback.ts";
import { NO_FOCUS, presentationOf, startRun, type Outcome, type Run } from "./run.ts";
import { effectiveArgs, findNeed, lessonOf, takesNodes, withArgs, withLikelyEnds, type Need } from "./setup.ts";
import type { Slice } from "./state.ts";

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
  /** A second method to compare with. Its arguments override the main ones. */
  readonly rival: Setup | undefined;
  readonly rivalRun: Run | undefined;
  /** Makes the run in place of the lesson, as the replay of a log does. */
  readonly standIn: typeof startRun | undefined;
  /** For features that keep a worker of their own. */
  readonly spawnWorker: () => WorkerLike;

  /** Brings the runs into line with the document, which was `old` until now. */
  follow(old: Doc): void;
  runNow(): void;
  cancelRun(): void;
  setFocus(focus: readonly number[]): void;
  setRival(rival: Setup | undefined): void;
  applyFix(fix: Fix): void;
}

export const rivalSetup = ({ graph, setup }: Pick<Doc, "graph" | "setup">, rival: Setup): Setup =>
  withLikelyEnds(graph, withArgs({ lesson: rival.lesson, args: setup.args }, rival.args));

export const runSlice =
  (spawn: () => WorkerLike): Slice<RunSlice> =>
  (set, get) => {
    const client = new WorkerClient(spawn);
    const rivalClient = new WorkerClient(spawn);
    let autoplay: ReturnType<typeof setTimeout> | undefined;
    let lastGesture: unknown;

    function runRival(): void {
      const { doc, rival, run } = get();
      const setup = rival && rivalSetup(doc, rival);
      if (run && setup && !findNeed(doc.graph, setup)) {
        startRun(rivalClient, doc, lessonOf(setup), effectiveArgs(doc.graph, setup), (rivalRun) => set({ rivalRun }));
        return;
      }
      rivalClient.cancel();
      set({ rivalRun: undefined });
    }

    function stop(reason: Partial<RunSlice>): void {
      client.cancel();
      set({ run: undefined, ...reason });
      runRival();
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
    }

    return {
      run: undefined,
      need: undefined,
      outdated: false,
      lastOutcome: undefined,
      baseline: undefined,
      focus: NO_FOCUS,
      rival: undefined,
      rivalRun: undefined,
      standIn: undefined,
      spawnWorker: spawn,

      follow(old) {
        const { doc, lastOutcome, gesture, run, outdated } = get();
        if (doc.graph === old.graph && doc.setup === old.setup) return;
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
        const lesson = lessonOf(doc.setup);
        const empty = doc.graph.nodeIds.length === 0;
        const need = empty ? undefined : findNeed(doc.graph, doc.setup);
        clearTimeout(autoplay);
        get().resetPlayback();
        // Asking for a deleted node ends when an undo brings it back.
        const obsolete = picking !== undefined && (!(picking in lesson.params) || (oldNeed?.lost ?? false) !== false);
        const asks = need && takesNodes(lesson.params[need.name]);
        set({ need, outdated: false, picking: asks ? need.name : obsolete ? undefined : picking });
        if (empty || need) return stop({});
        (get().standIn ?? startRun)(client, doc, lesson, effectiveArgs(doc.graph, doc.setup), report);
        runRival();
        // After an edit, the last answer stays in view instead.
        if (get().lastOutcome && get().baseline) return;
        autoplay = setTimeout(
          () => {
            if (get().run?.status === "running" && get().step === "end" && !get().spotlight) get().play("by itself");
          },
          AUTOPLAY_AFTER_MS + doc.graph.sources.length / EDGES_SENT_EACH_MS,
        );
      },

      cancelRun() {
        const cancelled = (run: Run | undefined): Run | undefined =>
          run?.status === "running" ? { ...run, status: "cancelled" } : run;
        client.cancel();
        rivalClient.cancel();
        set(({ run, rivalRun }) => ({ run: cancelled(run), rivalRun: cancelled(rivalRun) }));
        get().pause();
      },

      setFocus(focus) {
        set({ focus });
        get().seek("end");
      },

      setRival(rival) {
        set({ rival });
        runRival();
        get().seek("end");
      },

      applyFix({ label, lesson, args = {}, edit, beside }) {
        const setup = withArgs({ ...get().doc.setup, ...(lesson && { lesson }) }, args);
        if (edit) get().edit(label, ({ graph }) => ({ graph: edit(graph), setup }));
        else get().setSetup(setup);
        if (beside) get().setRival({ lesson: beside, args: {} });
      },
    };
  };
