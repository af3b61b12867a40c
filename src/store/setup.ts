/** From what the user has chosen to the arguments that a method runs with. */
import { withObviousAttributes } from "../contracts/args-text.ts";
import type { Method } from "../contracts/method.ts";
import { argsFor, takesNodes, type RawArgs } from "../contracts/params.ts";
import { findMethod, METHODS } from "../families/registry.ts";
import { findNode, type Graph } from "../graph/graph.ts";
import { memoize } from "../graph/memoize.ts";
import type { Value } from "../graph/values.ts";
import type { Setup } from "./document.ts";

export const methodOf = (setup: Setup): Method => findMethod(setup.lesson) ?? METHODS[0];

export { takesNodes };

/** The node ids in an argument of any of the kinds that hold nodes. */
export const idsIn = (value: Value | undefined): string[] =>
  Array.isArray(value) ? value.flatMap(idsIn) : typeof value === "string" ? [value] : [];

/** Merges changed arguments in. `source` and `sources` are one choice, so setting either replaces both. */
export function withArgs(setup: Setup, changes: RawArgs): Setup {
  const { source, sources, ...others } = setup.args;
  const kept = "source" in changes || "sources" in changes ? others : { ...others, source, sources };
  const args = Object.entries({ ...kept, ...changes }).filter(([, value]) => value !== undefined);
  return { lesson: setup.lesson, args: Object.fromEntries(args) };
}

function ownArgs(setup: Setup): RawArgs {
  const { source, sources } = setup.args;
  const both = {
    source: source ?? idsIn(sources)[0],
    sources: sources ?? (source === undefined ? undefined : [source]),
  };
  return argsFor(methodOf(setup).params, { ...setup.args, ...both });
}

const argsByGraph = memoize((setup: Setup) =>
  memoize((graph: Graph) => withObviousAttributes(graph, methodOf(setup).params, ownArgs(setup))),
);

/** The arguments that the setup's method takes, with the graph's obvious attributes where none was chosen. */
export const effectiveArgs = (graph: Graph, setup: Setup): RawArgs => argsByGraph(setup)(graph);

/** An argument that the run waits for: never given, or naming a node that is gone. */
export interface Need {
  readonly name: string;
  readonly lost: string | undefined;
}

export function findNeed(graph: Graph, setup: Setup): Need | undefined {
  const args = effectiveArgs(graph, setup);
  for (const [name, param] of Object.entries(methodOf(setup).params)) {
    const ids = takesNodes(param) ? idsIn(args[name]) : undefined;
    const lost = ids?.find((id) => findNode(graph, id) < 0);
    const empty = ids ? ids.length === 0 : args[name] === undefined;
    if (lost !== undefined || ((param.required || (param.kind === "partition" && !args.by)) && empty))
      return { name, lost };
  }
  return undefined;
}

/** A node that no edge enters (or leaves), else the first (or last) one. */
function likelyEnd(graph: Graph, end: "source" | "target", other: string | undefined): string | undefined {
  const passed = new Uint8Array(graph.nodeIds.length);
  if (graph.directed) for (const node of end === "source" ? graph.targets : graph.sources) passed[node] = 1;
  const find = (test: (id: string, node: number) => boolean) =>
    end === "source" ? graph.nodeIds.find(test) : graph.nodeIds.findLast(test);
  return find((id, node) => id !== other && !passed[node]) ?? find((id) => id !== other);
}

/** Guesses a source and a target that the method requires, so that choosing a task shows an answer at once. */
export function withLikelyEnds(graph: Graph, setup: Setup): Setup {
  const { params } = methodOf(setup);
  const { target } = setup.args;
  const given = idsIn(setup.args.source ?? setup.args.sources)[0];
  const needsSource = given === undefined && (params.source?.required || params.sources?.required);
  const source = needsSource ? likelyEnd(graph, "source", idsIn(target)[0]) : undefined;
  const guessed = source === undefined ? setup : withArgs(setup, { source });
  const sink =
    target === undefined && params.target?.required ? likelyEnd(graph, "target", given ?? source) : undefined;
  return sink === undefined ? guessed : withArgs(guessed, { target: sink });
}

/** The setup with node ids replaced, after a rename or a merge. */
export function withNodesRenamed(setup: Setup, renamed: ReadonlyMap<string, string>): Setup {
  const holdsNodes = (name: string) => METHODS.some(({ params }) => params[name] && takesNodes(params[name]));
  const rename = (value: Value): Value =>
    Array.isArray(value) ? value.map(rename) : typeof value === "string" ? (renamed.get(value) ?? value) : value;
  const changes = Object.entries(setup.args).flatMap(([name, value]) =>
    value !== undefined && holdsNodes(name) && idsIn(value).some((id) => renamed.has(id))
      ? [[name, rename(value)]]
      : [],
  );
  return changes.length === 0 ? setup : { ...setup, args: { ...setup.args, ...Object.fromEntries(changes) } };
}
