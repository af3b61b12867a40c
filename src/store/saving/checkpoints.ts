/** Picks, from the states that an open document goes through, those to keep as earlier versions. */
import type { Doc } from "../document.ts";
import { bounded, type Version } from "./earlier.ts";
import { isRearranged, largeLoss, partCount } from "./loss.ts";

export const CHECKPOINT_MINUTES = 10;

export interface Checkpoint extends Omit<Version, "digest" | "bytes"> {
  readonly doc: Doc;
}

interface Change {
  readonly before: Doc;
  readonly after: Doc;
  readonly at: number;
}

export class Checkpoints {
  /** They are weighed when a save is due, which keeps that work out of the edit itself. */
  private changes: Change[] = [];
  /** The latest first. */
  private waiting: Checkpoint[] = [];
  /** The document before the present run of deletions, which may each be small. */
  private peak: Doc | "kept" | undefined;
  private lastAt: number | undefined;

  /** `continued` says that the change is not the first of its gesture. */
  note(before: Doc, after: Doc, continued: boolean): void {
    const moved = before.positions !== after.positions && !continued;
    if (moved || before.graph !== after.graph || before.edgeList !== after.edgeList) {
      this.changes.push({ before, after, at: Date.now() });
    }
  }

  /** Keeps this state whatever follows it. */
  keep(doc: Doc, reason: string): void {
    this.due();
    this.add(doc, reason, true, Date.now());
  }

  /** Those that are not stored yet, the latest first. */
  due(): readonly Checkpoint[] {
    for (const change of this.changes.splice(0)) this.weigh(change);
    return this.waiting;
  }

  stored(checkpoints: readonly Checkpoint[]): void {
    this.waiting = this.waiting.filter((checkpoint) => !checkpoints.includes(checkpoint));
  }

  private weigh({ before, after, at }: Change): void {
    const growth =
      partCount(after) - partCount(before) || (after.edgeList ?? "").length - (before.edgeList ?? "").length;
    const { peak } = this;
    const eroded = typeof peak === "object" && growth < 0 ? largeLoss(peak, after, false) : undefined;
    const lost = largeLoss(before, after, true);
    if (eroded && typeof peak === "object") this.add(peak, `Before ${eroded}`, true, at);
    if (lost) this.add(before, `Before ${lost}`, true, at);
    else if (isRearranged(before, after)) this.add(before, "Before the nodes were rearranged", false, at);
    else if (this.lastAt === undefined) this.add(before, "As it was opened", false, at);
    else if (at - this.lastAt >= CHECKPOINT_MINUTES * 60_000) this.add(before, "Kept while you worked", false, at);
    if (growth > 0) this.peak = undefined;
    else if (eroded || lost) this.peak = "kept";
    else if (growth < 0) this.peak ??= before;
  }

  private add(doc: Doc, reason: string, beforeLoss: boolean, until: number): void {
    this.lastAt = until;
    const isKept = this.waiting.some((other) => other.doc === doc && (other.beforeLoss || !beforeLoss));
    if (isKept || (partCount(doc) === 0 && doc.edgeList === undefined)) return;
    const counts = { nodes: doc.graph.nodeIds.length, edges: doc.graph.sources.length };
    this.waiting = bounded([{ doc, reason, beforeLoss, until, ...counts }, ...this.waiting]);
  }
}
