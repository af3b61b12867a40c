import { lastStep } from "../../store/playback.ts";
import { NO_FOCUS } from "../../store/run.ts";
import type { WorkerClient } from "../../worker/client.ts";
import type { StageState } from "../stage.ts";
import { paintFigure } from "./bitmap.ts";
import { emptyRoom, figureOf, isDetailed, withRoomFor, type Look } from "./figure.ts";
import { detached, momentOf } from "./moment.ts";
import { pacer } from "./slices.ts";

export interface GifOptions extends Look {
  readonly by: "operation" | "round";
  readonly milliseconds: number;
}

const MOST_FRAMES = { detailed: 300, overview: 40 };
const WIDEST = 1400;
/** The result stays this long before the animation starts again. */
const REST_MS = 3000;

/** The steps to show, ending on the result, and how many there would be without a limit. */
export function gifSteps(state: StageState, by: GifOptions["by"]): { steps: StageState["step"][]; wanted: number } {
  const last = lastStep(state);
  const longer = (state.comparisonRun?.steps ?? 0) > (state.run?.steps ?? 0) ? state.comparisonRun : state.run;
  // A round is shown as it ends.
  const ends = longer?.trace.rounds.map((opening) => opening - 1).filter((step) => step > 0 && step < last - 1) ?? [];
  const rounds =
    by === "round" ? [...new Set([0, ...ends, last - 1])].filter((step) => step >= 0 && step < last) : undefined;
  const wanted = rounds?.length ?? last;
  const length = Math.min(wanted, MOST_FRAMES[isDetailed(state.doc.graph) ? "detailed" : "overview"] - 1);
  const places = Array.from({ length }, (_, at) => Math.floor((at * wanted) / length));
  return { steps: [...places.map((place) => rounds?.[place] ?? place), "end"], wanted: wanted + 1 };
}

/** Draws the run frame by frame on the page, and compresses each frame in the worker. */
export async function toGif(
  shown: StageState,
  options: GifOptions,
  { client, signal, progress }: { client: WorkerClient; signal: AbortSignal; progress(share: number): void },
): Promise<Blob> {
  const state = {
    ...detached(shown),
    spotlight: undefined,
    contracting: undefined,
    baseline: undefined,
    focus: NO_FOCUS,
  };
  const { steps } = gifSteps(state, options.by);
  const pace = pacer(signal);
  let room = emptyRoom(state.doc.positions);
  for (const step of steps) {
    room = withRoomFor(momentOf({ ...state, step }), room, options);
    await pace();
  }
  const parts: BlobPart[] = [];
  let previous: Int32Array | undefined;
  for (const step of steps) {
    const figure = figureOf(momentOf({ ...state, step }), room, options);
    const context = await paintFigure(figure, Math.min(1, WIDEST / figure.width), pace);
    const { width, height, data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
    const pixels = new Int32Array(data.buffer);
    const last = step === "end";
    const milliseconds = last ? REST_MS : options.milliseconds;
    parts.push(await client.run("gifFrame", { width, height, pixels, previous, milliseconds, last }));
    previous = pixels;
    progress(parts.length / steps.length);
  }
  return new Blob(parts, { type: "image/gif" });
}
