import { describe, expect, test } from "vitest";
import { placeLabels } from "../../src/canvas/labels/placement.ts";
import { overlap } from "../../src/canvas/labels/space.ts";
import { layOutGeometry } from "../../src/canvas/looks/geometry.ts";
import { fitted } from "../../src/canvas/looks/viewport.ts";
import { stageOf } from "../../src/canvas/stage.ts";
import { EXAMPLES } from "../../src/families/examples.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { newStore, settled } from "../support/store.ts";

/** The canvas of a 1280×720 window, and of a phone. */
const FRAMES = { laptop: { width: 670, height: 535, margin: 72 }, phone: { width: 390, height: 420, margin: 45 } };

function labelsIn(picture, { margin, ...size }, wanted) {
  const viewport = fitted(picture.positions, size, { top: 70, bottom: 70, left: margin, right: margin }, 1.35);
  const all = { nodes: picture.graph.nodeIds.keys(), edges: picture.graph.sources.keys() };
  return placeLabels(layOutGeometry(picture, viewport, 1, all), picture, wanted);
}

describe.each(EXAMPLES.filter((example) => example.build().graph.nodeIds.length < 100))("$id", (example) => {
  test("no labels overlap at any step, and on a laptop every edge keeps its label", async () => {
    const store = newStore();
    store.getState().openExample({ ...example, beside: undefined });
    const state = await settled(store);
    const some = Array.from({ length: 6 }, (_, part) => Math.floor((state.run.steps * part) / 6));
    for (const step of [...some, "end"]) {
      const { picture } = stageOf({ ...state, step }).main;
      for (const [device, frame] of Object.entries(FRAMES)) {
        const labels = labelsIn(picture, frame);
        const clashes = labels.filter((a, at) => labels.slice(0, at).some((b) => overlap(a.box, b.box)));
        expect(clashes.map(({ text }) => text)).toEqual([]);
        if (device !== "laptop") continue;
        const has = (kind, test) => labels.some((label) => label.kind === kind && test(label.target));
        const bareEdges = [...picture.graph.sources.keys()].filter(
          (edge) => picture.edgeLabel(edge) && !has("edge", (target) => target.edge === edge),
        );
        const bareNodes = [...picture.graph.nodeIds.keys()].filter(
          (node) => picture.scene?.badge?.(node) && !has("badge", (target) => target.node === node),
        );
        expect({ step, bareEdges, bareNodes }).toEqual({ step, bareEdges: [], bareNodes: [] });
      }
    }
  });
});

test("a street network shows rounded distances and no serial numbers, until a node is pointed at", async () => {
  const ids = Array.from({ length: 36 }, (_, at) => String(42_000_000 + at));
  const graph = createGraph({ edges: ids.slice(1).map((id, at) => [ids[at], id, 80.125]) });
  const positions = Float64Array.from(ids.flatMap((_, at) => [(at % 6) * 120, Math.floor(at / 6) * 120]));
  const store = newStore();
  store.getState().open({ graph, positions });
  const { picture } = stageOf(await settled(store)).main;
  const about = (wanted) =>
    labelsIn(picture, FRAMES.laptop, wanted)
      .filter(({ target }) => target.node === 3)
      .map(({ text }) => text);
  expect(about()).toEqual(["240.4"]);
  expect(about(({ node }) => node === 3)).toEqual(["42000003", "240.375"]);
});
