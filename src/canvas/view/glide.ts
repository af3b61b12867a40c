/** Shows nodes merging and parting: between two derived graphs, each node glides to or from the node that holds it. */
import type { Scene } from "../../contracts/scene.ts";
import { pointOf } from "../../graph/positions.ts";
import { wantsMotion } from "../../store/pending-edit-slice.ts";
import type { Picture } from "../picture.ts";

const GLIDE_MS = 320;

/** A scene reads the player's state, which has moved on by the time its picture is glided away from. */
function frozen(picture: Picture): Picture {
  const { graph, scene } = picture;
  if (!scene) return picture;
  const kept = <T>(length: number, read: ((index: number) => T) | undefined) => {
    const values = Array.from({ length }, (_, index) => read?.(index));
    return (index: number) => values[index];
  };
  const [nodes, edges] = [graph.nodeIds.length, graph.sources.length];
  const still: Scene = {
    ...scene,
    node: kept(nodes, scene.node),
    badge: kept(nodes, scene.badge),
    edge: kept(edges, scene.edge),
  };
  return { ...picture, scene: still, edgeLabel: kept(edges, picture.edgeLabel) };
}

/** The finer of two pictures, a share of the way to where the coarser one holds its nodes. */
export function gathered(finer: Picture, coarser: Picture, share: number): Picture {
  const [origins, homes] = [finer.scene?.derived?.origins ?? [], coarser.scene?.derived?.homes ?? []];
  const positions = finer.positions.slice();
  for (let node = 0; node < origins.length; node++) {
    if (!(homes[origins[node]] >= 0)) continue;
    const home = pointOf(coarser.positions, homes[origins[node]]);
    positions[2 * node] += share * (home.x - positions[2 * node]);
    positions[2 * node + 1] += share * (home.y - positions[2 * node + 1]);
  }
  return { ...finer, positions };
}

/** Wraps `show`. A newer picture always replaces a glide at once, so playback never waits for one. */
export function gliding(show: (picture: Picture) => void, signal: AbortSignal): (picture: Picture) => void {
  let latest: Picture | undefined;
  let before: Picture | undefined;
  let frame = 0;
  signal.addEventListener("abort", () => cancelAnimationFrame(frame));
  return (picture) => {
    if (picture === latest) return;
    const old = before;
    const homes = picture.scene?.derived?.homes;
    [latest, before] = [picture, homes && frozen(picture)];
    cancelAnimationFrame(frame);
    const gained = old ? picture.graph.nodeIds.length - old.graph.nodeIds.length : 0;
    if (!old || gained === 0 || homes?.length !== old.scene?.derived?.homes?.length || !wantsMotion())
      return show(picture);
    const started = performance.now();
    const advance = () => {
      const time = (performance.now() - started) / GLIDE_MS;
      if (time >= 1) return show(picture);
      const eased = time * time * (3 - 2 * time);
      // Nodes stop just short of each other, since an edge of no length has no direction.
      show(gained < 0 ? gathered(old, picture, 0.97 * eased) : gathered(picture, old, 0.97 * (1 - eased)));
      frame = requestAnimationFrame(advance);
    };
    advance();
  };
}
