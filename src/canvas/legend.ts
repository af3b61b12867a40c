import type { LegendItem } from "../contracts/scene.ts";
import type { LabelChoice } from "../store/document.ts";
import type { Picture } from "./picture.ts";

const MOST_ITEMS = 10;

export interface LegendContent {
  readonly items: readonly LegendItem[];
  readonly notes: readonly string[];
}

export function legendOf(picture: Picture | undefined, labels: LabelChoice): LegendContent {
  const { scene, changes } = picture ?? {};
  const notes = [
    changes?.joined.size ? "⊕ joined the answer" : "",
    changes?.left.size ? "⊖ left it" : "",
    (labels.edge === undefined && scene?.key) || "",
  ];
  return { items: scene?.legend.slice(0, MOST_ITEMS) ?? [], notes: notes.filter(Boolean) };
}
