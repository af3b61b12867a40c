import type { CodeExport, CodeSubject, Names, PlainGraph } from "../contracts/code-export.ts";
import { edgeAttributes, edgeKeys, nodeAttributes } from "../graph/graph.ts";
import type { Attributes } from "../graph/values.ts";
import { comments, exactPython, python, pythonDict, quote } from "./literals.ts";
import { attributeNames } from "./python-call.ts";
import { expectation } from "./subject.ts";

const asPython = (attributes: Attributes) =>
  new Map(Object.entries(attributes).map(([name, value]) => [name, python(value)]));

function nodeLines(subject: CodeSubject): string[] {
  const { graph, args } = subject;
  const items = graph.nodeIds.map((id, node) => {
    const attributes = nodeAttributes(graph, node);
    const written = asPython(attributes);
    if (args.demand !== undefined && written.has(args.demand)) {
      const demand = attributes[args.demand] ?? 0;
      if (typeof demand === "number") written.set(args.demand, exactPython(demand));
    }
    return written.size > 0 ? `(${quote(id)}, ${pythonDict(written)})` : quote(id);
  });
  const line = `G.add_nodes_from([${items.join(", ")}])`;
  return line.length <= 100 ? [line] : ["G.add_nodes_from([", ...items.map((item) => `    ${item},`), "])"];
}

function edgeLines({ graph }: CodeSubject, plain: PlainGraph, names: Names, floats = false): string[] {
  // Two edges written once each way could come to share a key.
  const keys = plain.multigraph && plain.directed === graph.directed ? edgeKeys(graph) : undefined;
  const items = plain.edges.map((edge) => {
    const written = asPython(edgeAttributes(graph, edge.edge));
    if (plain.multigraph) written.delete("key");
    for (const role of ["weight", "capacity", "lower"] as const) {
      const [name, value] = [names[role], edge[role]];
      if (name === undefined || value === undefined) continue;
      if (value === Infinity || (role === "lower" && value === 0)) written.delete(name);
      else written.set(name, floats ? python(value) : exactPython(value));
    }
    const ends = [edge.from, edge.to].map((node) => quote(graph.nodeIds[node]));
    return `    (${[...ends, ...(keys ? [python(keys[edge.edge])] : []), pythonDict(written)].join(", ")}),`;
  });
  return ["G.add_edges_from([", ...items, "])"];
}

function formulaNotes({ args }: CodeSubject, names: Names): string[] {
  return (["weight", "capacity"] as const).flatMap((role) => {
    const spec = args[role];
    return typeof spec === "object" && spec ? [`"${names[role]}" holds each edge's value of: ${spec.expr}`] : [];
  });
}

/** A Python script that builds the graph in NetworkX and prints the call's result as JSON. */
export function writeNetworkx(subject: CodeSubject, family: CodeExport): string {
  const names = attributeNames(subject);
  const usual = family.plain(subject);
  const { plain = usual, lines, floats } = family.networkx(subject, usual, names);
  const body = [
    ...comments("#", [...formulaNotes(subject, names), ...plain.notes]),
    `G = nx.${plain.multigraph ? "Multi" : ""}${plain.directed ? "Di" : ""}Graph()`,
    ...nodeLines(subject),
    ...edgeLines(subject, plain, names, floats),
    "",
    ...lines,
    "print(json.dumps(result, default=float))",
    ...comments("#", expectation(subject)),
    ...(subject.failure ? ["# NetworkX may raise an error here, or give an answer that is wrong."] : []),
  ].join("\n");
  const fractions = body.includes('Fraction("')
    ? ["from fractions import Fraction  # Decimals are exact in Edgewise. As floats, 0.1 + 0.2 would not be 0.3."]
    : [];
  return ["import json", ...fractions, "", "import networkx as nx", "", body, ""].join("\n");
}
