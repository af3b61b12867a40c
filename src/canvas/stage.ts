/** From the app's state to the one or two pictures on the canvas. Exports use this too, so they match the screen. */
import type { DerivedGraph, Scene } from "../contracts/scene.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { edgeAttribute, findNode, type Graph } from "../graph/graph.ts";
import { memoize } from "../graph/memoize.ts";
import type { Positions } from "../graph/positions.ts";
import { formatValue } from "../graph/values.ts";
import { changesOf } from "../store/changes.ts";
import { contractedGraph } from "../store/commands/contract.ts";
import type { Doc } from "../store/document.ts";
import { frameOf, isAtEnd } from "../store/playback.ts";
import { comparisonSetup } from "../store/run-slice.ts";
import { NO_FOCUS, presentationOf, type Run } from "../store/run.ts";
import { effectiveArgs, idsIn, methodOf, takesNodes } from "../store/setup.ts";
import type { AppState } from "../store/state.ts";
import { namesOf, weightText } from "./labels/labelling.ts";
import type { Picture } from "./picture.ts";
import { carriedScene, sceneOfRun } from "./run-scene.ts";

export interface Pane {
  readonly picture: Picture;
  /** Set when there are two panes, or the picture is not the run's. */
  readonly title?: string;
  /** It shows an answer that is known to be wrong. */
  readonly wrong?: boolean;
}

export interface Stage {
  readonly main: Pane;
  readonly side?: Pane & { readonly kind: "aside" | "derived" | "preview" | "comparison" | "spotlight" };
  /** The title of a second picture that the user has folded away. */
  readonly foldedAside?: string;
}

/** Everything that the stage depends on. */
export const STAGE_INPUTS = [
  "doc",
  "run",
  "comparisonRun",
  "lastOutcome",
  "baseline",
  "step",
  "focus",
  "insight",
  "spotlight",
  "asideOpen",
  "transition",
  "contracting",
  "contractionChoices",
] as const;
export type StageState = Pick<AppState, (typeof STAGE_INPUTS)[number]>;

const MOST_PINS = 12;
const NO_PINS: Picture["pins"] = new Map();

function pinsOf({ graph, setup }: Doc): Picture["pins"] {
  const args = effectiveArgs(graph, setup);
  const pins = new Map<number, string>();
  for (const [name, { kind, required, label }] of Object.entries(methodOf(setup).params)) {
    const ids = kind === "node" || (kind === "nodes" && required) ? idsIn(args[name]) : [];
    if (ids.length <= MOST_PINS) for (const id of ids) pins.set(findNode(graph, id), label);
  }
  pins.delete(-1);
  return pins;
}

function spreadOver(positions: Positions, shares: ArrayLike<number>): Positions {
  const [low, high] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  positions.forEach((value, at) => {
    low[at & 1] = Math.min(low[at & 1], value);
    high[at & 1] = Math.max(high[at & 1], value);
  });
  // A drawing that is one column would leave no room for a row.
  const lacking = Math.max(0, high[1] - low[1] - (high[0] - low[0]));
  [low[0], high[0]] = [low[0] - lacking / 2, high[0] + lacking / 2];
  return Float64Array.from(shares, (share, at) => low[at & 1] + share * (high[at & 1] - low[at & 1]));
}

const placesOf = memoize(({ origins, positions: shares }: DerivedGraph) =>
  memoize((positions: Positions) =>
    shares
      ? spreadOver(positions, shares)
      : Float64Array.from({ length: 2 * origins.length }, (_, at) => positions[2 * origins[at >> 1] + (at & 1)]),
  ),
);

/** The document, or the graph that the scene derives from it, under a scene. */
export function pictureOf(doc: Doc, scene: Scene | undefined): Picture {
  const graph = scene?.derived?.graph ?? doc.graph;
  const weight = weightText(graph, effectiveArgs(doc.graph, doc.setup));
  const choice = doc.labels.edge;
  return {
    graph,
    scene,
    positions: scene?.derived ? placesOf(scene.derived)(doc.positions) : doc.positions,
    names: namesOf(graph, doc.labels),
    pins: scene?.derived ? NO_PINS : pinsOf(doc),
    edgeLabel(edge) {
      if (choice === "none") return undefined;
      if (choice && !scene?.derived) return formatValue(edgeAttribute(graph, edge, choice.attribute));
      return scene?.edgeLabel?.(edge) ?? weight(edge);
    },
  };
}

const highlighting = (nodes: ReadonlySet<number>, label: string): Scene => ({
  node: (node) => (nodes.has(node) ? { role: "current" } : undefined),
  legend: [{ role: "current", label }],
});

/** Colours the nodes that a contraction's arguments put together. */
function groupsScene({ graph, setup }: Doc): Scene {
  const args = effectiveArgs(graph, setup);
  const given = Object.entries(methodOf(setup).params).filter(([, param]) => takesNodes(param));
  const blocks = given.flatMap(([name, { kind }]) =>
    kind === "partition" && Array.isArray(args[name]) ? args[name] : [],
  );
  const groups = blocks.length > 0 ? blocks.map(idsIn) : [given.flatMap(([name]) => idsIn(args[name]))];
  const marks = new Map(groups.flatMap((ids, group) => ids.map((id) => [id, { group }])));
  return { node: (node) => marks.get(graph.nodeIds[node]), legend: [] };
}

function contractionPreview({ doc, contractionChoices }: StageState, contracting: readonly number[]): Stage {
  const before = highlighting(new Set(contracting), "To be merged");
  const main = { title: "Now", picture: pictureOf(doc, before) };
  let graph: Graph;
  try {
    graph = contractedGraph(doc, contracting, contractionChoices);
  } catch (error) {
    // Pressing Merge reports it.
    if (error instanceof EdgewiseError) return { main };
    throw error;
  }
  const kept = findNode(graph, doc.graph.nodeIds[contracting[0]]);
  const after: Scene = {
    ...highlighting(new Set([kept]), "Merged"),
    edge: (edge) => (graph.sources[edge] === kept || graph.targets[edge] === kept ? { role: "settled" } : undefined),
    derived: { graph, origins: graph.nodeIds.map((id) => findNode(doc.graph, id)) },
  };
  return { main, side: { kind: "preview", title: "After merging", picture: pictureOf(doc, after) } };
}

const isWrong = (run: Run | undefined) => run?.outcome && presentationOf(run.outcome).wrong;

function sideOf(state: StageState, run: Run | undefined, waiting: boolean): Stage["side"] {
  const { doc, comparisonRun, step } = state;
  const { comparison } = doc;
  if (comparison) {
    const setup = comparisonSetup(doc, comparison);
    const current = comparisonRun?.context.graph === doc.graph ? comparisonRun : undefined;
    const picture = pictureOf({ ...doc, setup }, current && sceneOfRun(current, { ...state, focus: NO_FOCUS }));
    return { kind: "comparison", title: methodOf(setup).title, picture, wrong: isWrong(current) };
  }
  const frame = run && !isAtEnd(run, step) ? frameOf(run, step) : undefined;
  // The last answer's picture stays while the next is worked out, so that the pane does not blink at each edit.
  const outcome = waiting ? state.lastOutcome : run?.outcome;
  const answered = outcome?.context.graph.nodeIds === doc.graph.nodeIds ? presentationOf(outcome).aside : undefined;
  const aside = frame ? run?.lesson.aside?.(run.context, frame) : answered;
  return aside && { kind: "aside", title: aside.title, picture: pictureOf(doc, aside.scene) };
}

export function stageOf(state: StageState): Stage {
  const { doc: document, transition, spotlight, contracting, lastOutcome, step } = state;
  const doc = transition ? { ...document, ...transition } : document;
  if (doc.graph !== document.graph) return { main: { picture: pictureOf(doc, undefined) } };
  if (contracting) return contractionPreview(state, contracting);
  // For a moment after an edit, the run and the spotlight still belong to the graph before it.
  const run = state.run?.context.graph === doc.graph ? state.run : undefined;
  if (spotlight) {
    const { title, scene, beside } = spotlight;
    const main = { title, picture: pictureOf(doc, scene) };
    return { main, side: beside && { kind: "spotlight", title: beside.title, picture: pictureOf(doc, beside.scene) } };
  }
  const waiting = step === "end" && state.run !== undefined && (!run || run.status === "running");
  const scene = waiting ? lastOutcome && carriedScene(lastOutcome, doc.graph) : run && sceneOfRun(run, state);
  if (scene?.derived) {
    const main = { title: "Before", picture: pictureOf(doc, groupsScene(doc)) };
    if (waiting && lastOutcome?.context.graph.nodeIds !== doc.graph.nodeIds) return { main };
    return { main, side: { kind: "derived", title: "After", picture: pictureOf(doc, scene) } };
  }
  const offered = sideOf({ ...state, doc }, run, waiting);
  const side = offered?.kind === "aside" && !state.asideOpen ? undefined : offered;
  const answering = run && isAtEnd(run, step) && state.insight !== "proof" && state.focus === NO_FOCUS;
  const changes = answering ? changesOf(state.baseline, run.outcome) : undefined;
  const title = side && (side.kind === "comparison" ? methodOf(doc.setup).title : "Network");
  return {
    main: { title, picture: { ...pictureOf(doc, scene), changes }, wrong: isWrong(run) },
    side,
    foldedAside: side ? undefined : offered?.title,
  };
}
