import type { GifOptions } from "../../canvas/export/gif.ts";
import { sizeNotes, stillFigure, toPng, type StillFormat } from "../../canvas/export/still.ts";
import type { AppState } from "../../store/state.ts";
import { plural } from "../../graph/values.ts";
import { textFile } from "../../worker/text-file.ts";
import type { WorkTools } from "../kit/use-work.ts";
import type { Made } from "./export-pane.tsx";

export async function makeStill(
  state: AppState,
  format: StillFormat,
  look: GifOptions,
  { signal }: WorkTools,
): Promise<Made> {
  const figure = stillFigure(state, format, look);
  const notes = sizeNotes(state);
  if (format === "png") {
    const blob = await toPng(figure, signal);
    return { blob, image: blob, notes };
  }
  if (format === "svg") {
    const { toSvg } = await import("../../canvas/export/svg.ts");
    // The browser would draw a large SVG all at once.
    const blob = new Blob([toSvg(figure, state.doc.name)], { type: "image/svg+xml" });
    return { blob, image: notes.length > 0 ? await toPng(figure, signal) : blob, notes };
  }
  const [{ toTikz }, { texNotes }] = await Promise.all([
    import("../../canvas/export/tikz.ts"),
    import("../../canvas/export/tex.ts"),
  ]);
  const tikz = toTikz(figure);
  return textFile(tikz, texNotes(tikz));
}

/** Until it is `started`, only the current step is shown, with the number of frames to come. */
export async function makeGif(state: AppState, options: GifOptions, started: boolean, tools: WorkTools): Promise<Made> {
  const { gifSteps, toGif } = await import("../../canvas/export/gif.ts");
  const { steps, wanted } = gifSteps(state, options.by);
  const thinned = steps.length < wanted ? `, spread evenly over the run's ${wanted.toLocaleString("en-US")}` : "";
  const notes = [`${plural(steps.length, "frame")}${thinned}.`, ...sizeNotes(state)];
  if (!started) return { image: (await makeStill(state, "png", options, tools)).image, notes };
  const blob = await toGif(state, options, tools);
  return { blob, image: blob, notes };
}
