/** Arguments as people type them, in links and on the command line. */
import { EdgewiseError } from "../graph/errors.ts";
import { findNode, type Graph } from "../graph/graph.ts";
import { nodeName, resolveNodeName } from "../graph/names.ts";
import { likelyWeights, obviousCapacity, obviousWeight, onlyNumber } from "../graph/obvious.ts";
import { edgeTerm } from "../graph/scopes.ts";
import { listOf, type Value } from "../graph/values.ts";
import type { Param, Params, RawArgs } from "./params.ts";

const refuse = (message: string): never => {
  throw new EdgewiseError("InvalidArgument", message);
};

/** Commas separate names, unless the whole text is itself a node's name. */
function namesIn(graph: Graph, text: string): string[] {
  const whole = findNode(graph, text) >= 0 || graph.nodeIds.some((_, node) => nodeName(graph, node) === text);
  return whole ? [text] : text.split(",").map((name) => name.trim());
}

function weightFromText(graph: Graph, name: string, text: string): Value {
  if (graph.edgeColumns.has(text)) return text;
  const attributes = [...graph.edgeColumns.keys()];
  const sameLetters = attributes.find((attribute) => attribute.toLowerCase() === text.toLowerCase());
  if (sameLetters !== undefined) return sameLetters;
  if (/^(null|none|hops)$/i.test(text)) return null;
  if (/^\d+$|[+*/%?(<>=!.[-]/.test(text)) return { expr: text };
  const known = attributes.length > 0 ? `The edges have ${listOf(attributes, 20)}.` : "The edges have no attributes.";
  return refuse(`No edge has the attribute ${JSON.stringify(text)}, given as ${name}. ${known}`);
}

/** One argument from the texts given for it (a list may be given by repeating its name). */
export function argFromText(graph: Graph, name: string, param: Param, texts: readonly string[]): Value {
  const text = texts.at(-1) ?? "";
  const toId = (node: string) => resolveNodeName(graph, node);
  switch (param.kind) {
    case "node":
      return toId(text);
    case "nodes":
      return texts.flatMap((each) => namesIn(graph, each)).map(toId);
    case "edge":
      // A third item is the edge's key.
      return texts.flatMap((each) => namesIn(graph, each)).map((item, at) => (at < 2 ? toId(item) : item));
    case "partition":
      return texts.flatMap((each) => each.split(";")).map((block) => namesIn(graph, block).map(toId));
    case "weight":
    case "capacity":
      return weightFromText(graph, name, text);
    case "number":
      if (text.trim() === "" || Number.isNaN(Number(text))) refuse(`${name} must be a number, not "${text}".`);
      return Number(text);
    case "boolean":
      if (!/^(true|yes|on|1|false|no|off|0|)$/i.test(text)) refuse(`${name} must be true or false, not "${text}".`);
      return !/^(false|no|off|0)$/i.test(text);
    case "json":
      try {
        return JSON.parse(text) as Value;
      } catch (error) {
        return refuse(`${name} must be JSON: ${(error as Error).message}.`);
      }
    default:
      return text;
  }
}

/** The arguments for which `textsOf` has something. */
export function argsFromText(graph: Graph, params: Params, textsOf: (name: string) => readonly string[]): RawArgs {
  const given = Object.entries(params).filter(([name]) => textsOf(name).length > 0);
  return Object.fromEntries(given.map(([name, param]) => [name, argFromText(graph, name, param, textsOf(name))]));
}

/** A closed edge's null would be no limit, so it is read as 0. */
export function asCapacity(graph: Graph, attribute: string): Value {
  const column = graph.edgeColumns.get(attribute);
  const closes = Array.isArray(column) && column.includes(null) && likelyWeights(graph).includes(attribute);
  return closes ? { expr: `${edgeTerm(attribute)} ?? 0` } : attribute;
}

/**
 * Fills each weight and capacity that was not given with the graph's obvious attribute, where it has one. Where a call
 * takes no weight, the only number on the edges is its capacity.
 */
export function withObviousAttributes(graph: Graph, params: Params, args: RawArgs): RawArgs {
  const filled = { ...args };
  const takesWeight = Object.values(params).some(({ kind }) => kind === "weight");
  for (const [name, { kind }] of Object.entries(params)) {
    let value = args[name];
    if (kind === "weight" && value === undefined) value = obviousWeight(graph);
    if (kind === "capacity") {
      if (value === undefined) value = obviousCapacity(graph) ?? (takesWeight ? undefined : onlyNumber(graph));
      if (typeof value === "string") value = asCapacity(graph, value);
    }
    if (value !== undefined) filled[name] = value;
  }
  return filled;
}

/** What a task needs of a graph, going by its parameters and the texts given for them. The readers weigh it as evidence. */
export function needsOf(
  { params, directed, undirected }: { params: Params; directed?: boolean; undirected?: boolean },
  textsOf: (name: string) => readonly string[],
) {
  const ofKind = (...kinds: string[]) => Object.keys(params).filter((name) => kinds.includes(params[name].kind));
  const isOpen = (kind: string) => ofKind(kind).some((name) => textsOf(name).length === 0);
  return {
    directed,
    undirected,
    sides: "top_nodes" in params,
    capacityAndCost: isOpen("capacity") && isOpen("weight"),
    nodes: ofKind("node", "nodes").flatMap((name) => textsOf(name).flatMap((text) => text.split(","))),
  };
}
