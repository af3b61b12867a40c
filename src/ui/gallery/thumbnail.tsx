import { useEffect, useRef } from "react";
import { pictureShapes } from "../../canvas/export/picture-shapes.ts";
import { freshContext, paintShapes } from "../../canvas/looks/paint.ts";
import { PALETTES } from "../../canvas/looks/palette.ts";
import { pictureOf } from "../../canvas/stage.ts";
import type { Example } from "../../contracts/example.ts";
import { readArgs } from "../../contracts/params.ts";
import type { Scene } from "../../contracts/scene.ts";
import { loadLesson } from "../../families/registry.ts";
import { toFailure } from "../../graph/errors.ts";
import { blankDocument, type Doc } from "../../store/document.ts";
import { effectiveArgs } from "../../store/setup.ts";
import { witnessScene } from "../../teaching/witness.ts";
import { Recorder } from "../../trace/recorder.ts";
import { useApp } from "../context.ts";

const SIZE = { width: 232, height: 132 };

/** Examples are small enough to solve on the page's own thread. */
async function answerScene({ graph, positions, setup }: Doc): Promise<Scene | undefined> {
  const lesson = await loadLesson(setup.lesson);
  const context = { graph, args: readArgs(lesson.id, lesson.params, effectiveArgs(graph, setup)) };
  try {
    const answer = await lesson.solve(context, new Recorder(() => undefined), { positions, progress: () => undefined });
    return lesson.present(context, answer, []).scene;
  } catch (error) {
    return witnessScene(graph, toFailure(error).witness ?? {}, "");
  }
}

/** The example with its answer drawn on it. */
export function Thumbnail({ example }: { example: Example }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = PALETTES[useApp((state) => state.theme)];
  useEffect(() => {
    const timer = setTimeout(async () => {
      const setup = { lesson: example.lesson, args: example.args };
      const doc: Doc = { ...blankDocument(), ...example.build(), setup, labels: { node: "none" } };
      const picture = pictureOf(doc, await answerScene(doc));
      const context = canvas.current && freshContext(canvas.current, SIZE.width, SIZE.height);
      if (context) paintShapes(context, pictureShapes(picture, { ...SIZE, palette, margin: 16, labels: false }));
    });
    return () => clearTimeout(timer);
  }, [example, palette]);
  return <canvas ref={canvas} aria-hidden {...SIZE} />;
}
