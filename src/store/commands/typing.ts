/** The edge-list text, and how it and the document follow one another. */
import { applyEdgeList, type EdgeListResult } from "../../formats/typed-edges/apply.ts";
import { printEdgeList } from "../../formats/typed-edges/print.ts";
import { reprintEdgeList } from "../../formats/typed-edges/reprint.ts";
import { createGraph } from "../../graph/builder.ts";
import type { Columns } from "../../graph/columns.ts";
import { edgeCount, findNode, nodeCount, type Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import { diffSequence } from "../../graph/patch.ts";
import { carryPositions } from "../../graph/positions.ts";
import { placeMissing } from "../../layout/place.ts";
import type { Doc, Setup } from "../document.ts";
import { idsIn, methodOf, takesNodes, withLikelyEnds, withNodesRenamed } from "../setup.ts";
import type { AppStore } from "../state.ts";
import { TypedPlaces } from "./typed-places.ts";

/** Every keystroke reads the whole text, which stays quick up to this many edges, and as many nodes. */
export const MOST_TYPED = 2000;
/** A pause this long ends a burst of typing, and with it the undo entry. */
const PAUSE_MS = 2500;
const LEAST_TO_LAY_OUT = 3;
const LABEL = "Type in the edge list";

export type TypingProblem = Extract<EdgeListResult, { ok: false }>;

export const fitsText = (graph: Graph): boolean => Math.max(edgeCount(graph), nodeCount(graph)) <= MOST_TYPED;

const pairsOf = ({ nodeIds, sources, targets }: Graph) =>
  Array.from(sources, (source, edge) => JSON.stringify([nodeIds[source], nodeIds[targets[edge]]].sort()));

/** Whether `graph` has at least half of the edges of `other`, or of its nodes if it has no edges. */
function hasMostOf(graph: Graph, other: Graph): boolean {
  const partsOf = edgeCount(other) > 0 ? pairsOf : ({ nodeIds }: Graph) => nodeIds;
  const [present, wanted] = [new Set(partsOf(graph)), partsOf(other)];
  return wanted.length > 0 && 2 * wanted.filter((part) => present.has(part)).length >= wanted.length;
}

function isSame(a: Graph, b: Graph): boolean {
  const sameColumns = (from: Columns, to: Columns) =>
    from.size === to.size && [...to].every(([name, column]) => !diffSequence(from.get(name), column));
  return (
    a.directed === b.directed &&
    (["nodeIds", "sources", "targets"] as const).every((part) => !diffSequence(a[part], b[part])) &&
    sameColumns(a.nodeColumns, b.nodeColumns) &&
    sameColumns(a.edgeColumns, b.edgeColumns)
  );
}

/** Text that names none of the graph's nodes starts from nothing, so its numbers are not called after the old ones. */
function readText(graph: Graph, text: string): EdgeListResult {
  const result = applyEdgeList(graph, text);
  if (!result.ok || nodeCount(graph) === 0 || result.graph.nodeIds.some((id) => findNode(graph, id) >= 0))
    return result;
  return applyEdgeList({ ...createGraph({ directed: graph.directed }), nextEdgeId: graph.nextEdgeId }, text);
}

/** The same task for another graph: only the chosen nodes that it also has are kept. */
function setupAfresh(graph: Graph, setup: Setup): Setup {
  const { params } = methodOf(setup);
  const args = Object.entries(setup.args).filter(([name, value]) => {
    const param = params[name] ?? (name === "source" ? params.sources : undefined);
    return param && takesNodes(param) && idsIn(value).every((id) => findNode(graph, id) >= 0);
  });
  return withLikelyEnds(graph, { lesson: setup.lesson, args: Object.fromEntries(args) });
}

class Typing {
  text = "";
  problem: TypingProblem | undefined;
  private readonly store: AppStore;
  /** The document that the text last agreed with. */
  private shown: Doc | undefined;
  /** Each keystroke starts from this one, so a line that is deleted and typed again gets back all that it had. */
  private base: Doc;
  private places: TypedPlaces;
  private burst = { lastKey: -Infinity };

  constructor(store: AppStore) {
    this.store = store;
    this.base = store.getState().doc;
    this.places = new TypedPlaces(this.base.graph);
  }

  /** Takes in whatever has changed the document by other means. */
  catchUp(): void {
    const { doc } = this.store.getState();
    const { shown } = this;
    if (doc.graph !== shown?.graph) {
      this.text = doc.id === shown?.id ? reprintEdgeList(this.text, shown.graph, doc.graph) : printEdgeList(doc.graph);
      this.problem = undefined;
    }
    if (doc.graph !== shown?.graph || doc.setup !== shown.setup || doc.labels !== shown.labels) this.startFrom(doc);
    this.shown = doc;
  }

  endBurst(): void {
    this.burst = { lastKey: -Infinity };
  }

  type(text: string): void {
    this.catchUp();
    if (Date.now() - this.burst.lastKey > PAUSE_MS) this.endBurst();
    this.burst.lastKey = Date.now();
    const result = readText(this.base.graph, text);
    this.text = text;
    this.problem = result.ok ? undefined : result;
    if (result.ok) this.draw(result.graph);
  }

  private startFrom(doc: Doc): void {
    this.base = doc;
    this.places = new TypedPlaces(doc.graph);
  }

  private draw(graph: Graph): void {
    const { doc, edit, moveCamera } = this.store.getState();
    const { base, places } = this;
    // A space or a comment changes nothing, and must neither re-run the task nor make an undo entry.
    if (isSame(graph, doc.graph)) return;

    const isAnother = !hasMostOf(graph, base.graph);
    const positions = places.carry(doc, graph);
    const renamed = withNodesRenamed(base.setup, places.renamed(graph));
    const setup = isAnother ? setupAfresh(graph, renamed) : renamed;
    const labels = isAnother ? {} : base.labels;
    edit(LABEL, () => ({ graph, positions, setup, labels }), this.burst);
    const { doc: shown, gesture } = this.store.getState();
    this.shown = shown;
    // The answer on another graph is nothing to compare with.
    if (gesture && !hasMostOf(graph, gesture.before.graph)) this.store.setState({ baseline: undefined });

    const added = [...graph.nodeIds.keys()].filter((node) => findNode(doc.graph, graph.nodeIds[node]) < 0);
    if (added.length > 0) moveCamera(added.length === nodeCount(graph) ? "all" : { nodes: added });
    const replaced = isAnother && !hasMostOf(graph, doc.graph) && !hasMostOf(doc.graph, graph);
    if (replaced && edgeCount(graph) >= LEAST_TO_LAY_OUT && !hasMostOf(base.graph, graph)) {
      this.startFrom(shown);
      void this.layOut(shown);
    }
  }

  /** Lays out a graph that has replaced the old one, as part of the same undo entry. Typing may go on meanwhile. */
  private async layOut({ graph, setup }: Doc): Promise<void> {
    const { burst } = this;
    const [source, target = graph.nodeIds.at(-1)] = [setup.args.source ?? setup.args.sources, setup.args.target].map(
      (ids) => idsIn(ids)[0],
    );
    const { runJob, edit, moveCamera } = this.store.getState();
    const laidOut = await runJob("Laying out the new graph", "layout", { kind: "auto", source, target }, { graph });
    const { doc, gesture } = this.store.getState();
    if (!laidOut || doc.graph !== this.shown?.graph || this.base.graph !== graph) return;
    const positions = placeMissing(doc.graph, carryPositions(graph, laidOut, doc.graph));
    edit(LABEL, () => ({ positions }), gesture?.key === this.burst ? this.burst : burst);
    moveCamera("all");
  }
}

/** It outlives the pane, so the user's own formatting is still there when they come back to it. */
export const typingIn = memoize((store: AppStore) => new Typing(store));
