/** The edge-list text, and how it and the document follow one another. */
import { applyEdgeList } from "../../formats/typed-edges/apply.ts";
import { parseStatements } from "../../formats/typed-edges/parse.ts";
import { printEdgeList } from "../../formats/typed-edges/print.ts";
import { fitsText, reprintEdgeList, worthKeeping } from "../../formats/typed-edges/reprint.ts";
import { createGraph } from "../../graph/builder.ts";
import { edgeCount, findNode, nodeCount, type Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import { isSameGraph } from "../../graph/patch.ts";
import { carryPositions } from "../../graph/positions.ts";
import { placeMissing } from "../../layout/place.ts";
import type { Doc, Setup } from "../document.ts";
import { idsIn, methodOf, takesNodes, withLikelyEnds, withNodesRenamed } from "../setup.ts";
import type { AppStore } from "../state.ts";
import { TypedPlaces } from "./typed-places.ts";

/** A pause this long ends a burst of typing, and with it the undo entry. */
const PAUSE_MS = 2500;
const LEAST_TO_LAY_OUT = 3;
const LABEL = "Type in the edge list";

/** What the edge list shows of a graph that fits it. */
export const edgeListOf = memoize(({ edgeList, graph }: Doc): string => edgeList ?? printEdgeList(graph));

const pairsOf = ({ nodeIds, sources, targets }: Graph) =>
  Array.from(sources, (source, edge) => JSON.stringify([nodeIds[source], nodeIds[targets[edge]]].sort()));

/** Whether `graph` has at least half of the edges of `other`, or of its nodes if it has no edges. */
function hasMostOf(graph: Graph, other: Graph): boolean {
  const partsOf = edgeCount(other) > 0 ? pairsOf : ({ nodeIds }: Graph) => nodeIds;
  const [present, wanted] = [new Set(partsOf(graph)), partsOf(other)];
  return wanted.length > 0 && 2 * wanted.filter((part) => present.has(part)).length >= wanted.length;
}

/** Text that names none of the graph's nodes starts from nothing, so its numbers are not called after the old ones. */
function readText(graph: Graph, text: string): Graph {
  const read = applyEdgeList(graph, text).graph;
  if (nodeCount(graph) === 0 || read.nodeIds.some((id) => findNode(graph, id) >= 0)) return read;
  return applyEdgeList({ ...createGraph({ directed: graph.directed }), nextEdgeId: graph.nextEdgeId }, text).graph;
}

/** A line under the caret that cannot be read for the moment, and what it said when it last could. */
interface HalfTyped {
  readonly index: number;
  readonly readable: string;
}

function halfTyped(old: readonly string[], lines: readonly string[], last: HalfTyped | undefined) {
  const changed = [...lines.keys()].filter((at) => lines[at] !== old[at]);
  const [index] = changed;
  if (lines.length !== old.length || changed.length !== 1) return undefined;
  if (parseStatements(lines[index]).problems.length === 0) return undefined;
  return last?.index === index ? last : { index, readable: old[index] };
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

export class Typing {
  private readonly store: AppStore;
  /** The document as typing last left it. */
  private shown: Doc | undefined;
  /** Each keystroke starts from this one, so a line that is deleted and typed again gets back all that it had. */
  private base: Doc;
  private places: TypedPlaces;
  private burst = { lastKey: -Infinity };
  /** Its edge stays in the picture until the caret leaves, or it would flicker with each `name=`. */
  private halfTyped: HalfTyped | undefined;

  constructor(store: AppStore) {
    this.store = store;
    this.base = store.getState().doc;
    this.places = new TypedPlaces(this.base.graph);
  }

  type(text: string): void {
    const doc = this.catchUp();
    if (Date.now() - this.burst.lastKey > PAUSE_MS) this.burst = { lastKey: 0 };
    this.burst.lastKey = Date.now();
    const lines = text.split("\n");
    const half = (this.halfTyped = halfTyped(edgeListOf(doc).split("\n"), lines, this.halfTyped));
    this.draw(readText(this.base.graph, half ? lines.with(half.index, half.readable).join("\n") : text), text);
  }

  /** The caret is on this line, counted from 0, or has left the text, which also ends the undo entry. */
  moveCaret(line: number | undefined): void {
    const doc = this.catchUp();
    if (this.halfTyped && this.halfTyped.index !== line) {
      this.halfTyped = undefined;
      this.draw(readText(this.base.graph, edgeListOf(doc)), edgeListOf(doc));
    }
    if (line === undefined) this.burst = { lastKey: -Infinity };
  }

  /** Takes in whatever has changed the document by other means. */
  private catchUp(): Doc {
    const { doc } = this.store.getState();
    const { shown } = this;
    if (doc.graph !== shown?.graph || doc.edgeList !== shown.edgeList) this.halfTyped = undefined;
    if (doc.graph !== shown?.graph || doc.setup !== shown.setup || doc.labels !== shown.labels) this.startFrom(doc);
    return (this.shown = doc);
  }

  private startFrom(doc: Doc): void {
    this.base = doc;
    this.places = new TypedPlaces(doc.graph);
  }

  private draw(graph: Graph, text: string): void {
    const { doc, edit, moveCamera } = this.store.getState();
    const { base, places } = this;
    const edgeList = worthKeeping(fitsText(graph) ? text : reprintEdgeList(text, graph, graph), graph);
    // A space or a comment must not run the task again.
    if (isSameGraph(graph, doc.graph)) {
      edit(LABEL, () => ({ edgeList }), this.burst);
      this.shown = this.store.getState().doc;
      return;
    }

    const isAnother = !hasMostOf(graph, base.graph);
    const positions = places.carry(doc, graph);
    const renamed = withNodesRenamed(base.setup, places.renamed(graph));
    const setup = isAnother ? setupAfresh(graph, renamed) : renamed;
    const labels = isAnother ? {} : base.labels;
    edit(LABEL, () => ({ graph, positions, setup, labels, edgeList }), this.burst);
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
