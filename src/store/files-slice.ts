import type { Example } from "../contracts/example.ts";
import type { Alternative } from "../formats/types.ts";
import { toFailure } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import type { Positions } from "../graph/positions.ts";
import { plural } from "../graph/values.ts";
import type { LayoutRequest } from "../layout/kinds.ts";
import { Cancelled, WorkerClient } from "../worker/client.ts";
import type { EventOf, InputOf, JobName, OutputOf } from "../worker/jobs.ts";
import type { WorkerLike } from "../worker/protocol.ts";
import { definedParts, type Doc, type Setup } from "./document.ts";
import { reportOf, setupOf, type FileReport, type FileSource } from "./file-report.ts";
import { keepsDrawing, READ_AGAIN, setupAfterReading, showReading } from "./read-again.ts";
import { idsIn, withArgs } from "./setup.ts";
import type { Slice } from "./state.ts";
import type { Notice } from "./view-slice.ts";

interface JobOptions<Name extends JobName> {
  readonly graph?: Graph;
  /** A sentence to put before the job's own error. */
  readonly failed?: string;
  /** Buttons to offer with that error. */
  readonly remedies?: Notice["actions"];
  /** Returns the share that is done. */
  onEvent?(event: EventOf<Name>): number | undefined;
}

export interface FilesSlice {
  /** The job in the background other than a run. `share` is unset until the job can tell. */
  readonly activity: { readonly label: string; readonly share?: number } | undefined;
  readonly fileReport: FileReport | undefined;
  /** The file that the "Open as" dialog is about. */
  readonly reopening: (FileSource & Partial<FileReport> & { readonly chosen?: Alternative }) | undefined;

  /** Runs a job with progress and Cancel. Undefined if it was cancelled, or failed and the user has been told. */
  runJob<Name extends JobName>(
    label: string,
    job: Name,
    input: InputOf<Name>,
    options?: JobOptions<Name>,
  ): Promise<OutputOf<Name> | undefined>;
  cancelActivity(): void;
  /** Starts the worker and loads the readers while the user is still choosing a file. */
  prepareToOpen(): void;
  /** Opens a graph as a new document, laying it out if it has no positions. False if that was cancelled. */
  openGraph(doc: Partial<Doc> & Pick<Doc, "graph">, onOpen?: () => void): Promise<boolean>;
  /** False if the file was refused; the open document is then untouched. */
  openFile(content: Blob | string, options: FileSource["options"], weight?: string): Promise<boolean>;
  /** Replaces the graph by another reading of its file. The task, the answer being checked and the log stay. */
  readAgain(options: FileSource["options"], weight?: string): Promise<void>;
  /** Lets the user choose how a file is read, starting with a preview of `chosen`. */
  openAs(file: FileSource, chosen?: Alternative): void;
  openExample(example: Example): void;
  layOut(request: LayoutRequest): Promise<void>;
}

/** The key of the notice about a refused file, which the next attempt replaces. */
const REFUSED_FILE = "refused file";

const layoutHints = ({ args }: Setup) => ({
  source: idsIn(args.source ?? args.sources)[0],
  target: idsIn(args.target)[0],
  topNodes: args.top_nodes === undefined ? undefined : idsIn(args.top_nodes),
});

export const filesSlice =
  (spawn: () => WorkerLike): Slice<FilesSlice> =>
  (set, get, store) => {
    const client = new WorkerClient(spawn);
    let latest: unknown;

    /** Calls `show` with each frame of a layout as it settles, and last with the finished one. */
    async function streamLayout(graph: Graph, request: LayoutRequest, show: (at: Positions, last: boolean) => void) {
      const positions = await get().runJob(`Laying out ${plural(graph.nodeIds.length, "node")}`, "layout", request, {
        graph,
        onEvent(frame) {
          show(frame.positions, false);
          return frame.share;
        },
      });
      if (positions) show(positions, true);
    }

    function moveAll(graph: Graph, positions: Positions, label: string, gesture: unknown): void {
      // Nodes were added or removed meanwhile, so these positions no longer fit.
      if (get().doc.graph.nodeIds !== graph.nodeIds) return get().cancelActivity();
      get().edit(label, () => ({ positions }), gesture);
      get().moveCamera("all");
    }

    return {
      activity: undefined,
      fileReport: undefined,
      reopening: undefined,

      async runJob<Name extends JobName>(
        label: string,
        job: Name,
        input: InputOf<Name>,
        options: JobOptions<Name> = {},
      ): Promise<OutputOf<Name> | undefined> {
        const { graph, failed, remedies, onEvent } = options;
        const ticket = (latest = {});
        set({ activity: { label } });
        try {
          const output = await client.run(job, input, {
            graph,
            onEvent(event) {
              const share = onEvent?.(event);
              if (latest === ticket) set({ activity: { label, share } });
            },
          });
          // Receiving a large graph is a long task already, so showing it gets one of its own.
          if (job === "read" || job === "reread") await new Promise((resolve) => setTimeout(resolve));
          return latest === ticket ? output : undefined;
        } catch (error) {
          const text = [failed, toFailure(error).message].filter(Boolean).join(" ");
          if (!(error instanceof Cancelled))
            get().notify({ tone: "error", text, key: remedies && REFUSED_FILE, actions: remedies });
          return undefined;
        } finally {
          if (latest === ticket) set({ activity: undefined });
        }
      },

      prepareToOpen() {
        if (!get().activity)
          client.run("read", { content: '{"nodes":[],"edges":[]}', options: {} }).catch(() => undefined);
      },

      cancelActivity() {
        latest = undefined;
        client.cancel();
        if (get().activity) set({ activity: undefined });
      },

      async openGraph(doc, onOpen) {
        const gesture = {};
        let opened = false;
        const show = (positions: Positions) => {
          if (opened) return moveAll(doc.graph, positions, `Open ${get().doc.name}`, gesture);
          opened = true;
          get().open({ ...doc, positions }, gesture);
          onOpen?.();
        };
        if (doc.positions) show(doc.positions);
        else await streamLayout(doc.graph, { kind: "auto", ...(doc.setup && layoutHints(doc.setup)) }, show);
        return opened;
      },

      async openFile(content, options, weight) {
        const remedies = [{ label: "Open as…", run: () => get().openAs({ content, options }) }];
        get().dismiss(REFUSED_FILE);
        const { name: file = "the pasted text" } = options;
        const read = await get().runJob(
          `Reading ${file}`,
          "read",
          { content, options },
          { failed: `Could not open ${file}.`, remedies, onEvent: (share) => share },
        );
        if (!read) return false;
        const { graph, positions } = read;
        const name = options.name?.replace(/(\.\w{1,8})?(\.gz)?$/i, "") || "Pasted graph";
        const doc = {
          name,
          graph,
          positions,
          setup: setupOf(read),
          ...definedParts(read.settings),
        };
        const setup = weight === undefined ? doc.setup : withArgs(doc.setup, { weight });
        return get().openGraph({ ...doc, setup }, () =>
          set({ fileReport: { ...reportOf({ content, options }, read, weight), setup: get().doc.setup } }),
        );
      },

      async readAgain(options, weight) {
        const { doc, fileReport: earlier } = get();
        if (!earlier) return;
        const source = { content: earlier.content, options };
        const { name = "the pasted text" } = options;
        const read = await get().runJob(`Reading ${name}`, "reread", source, {
          graph: doc.graph,
          failed: `Could not read ${name}.`,
        });
        if (!read || get().doc.id !== doc.id) return;
        const gesture = {};
        const setup = setupAfterReading(get(), read, weight);
        let shown = false;
        const show = (positions?: Positions) => {
          if (!shown) showReading(store, source, read, { setup, weight, positions, gesture });
          else if (positions) moveAll(read.graph, positions, READ_AGAIN, gesture);
          shown = true;
        };
        if (keepsDrawing(get(), read)) show();
        else if (read.positions) show(read.positions);
        else await streamLayout(read.graph, { kind: "auto", ...layoutHints(setup) }, show);
      },

      openAs: (file, chosen) => set({ reopening: { ...file, chosen }, dialog: "open-as" }),

      openExample({ id, title, lesson, args, beside, build }) {
        const comparison = beside === undefined ? undefined : { lesson: beside, args: {} };
        get().open({ name: title, example: id, setup: { lesson, args }, comparison, ...build() });
      },

      layOut(request) {
        const { graph, setup } = get().doc;
        const gesture = {};
        let streamed = false;
        return streamLayout(graph, { ...layoutHints(setup), ...request }, (positions, last) => {
          const from = get().doc.positions;
          moveAll(graph, positions, "Lay out", gesture);
          if (last && !streamed && get().doc.positions === positions) get().glide(graph, from, positions);
          streamed = true;
        });
      },
    };
  };
