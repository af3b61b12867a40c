import type { CodeSubject } from "../contracts/code-export.ts";
import { edgeAttributes, nodeAttributes } from "../graph/graph.ts";
import type { Attributes, Value } from "../graph/values.ts";
import { comments, quote, typescript } from "./literals.ts";
import { expectation } from "./subject.ts";

const unlessEmpty = (attributes: Attributes) => (Object.keys(attributes).length > 0 ? [attributes] : []);

/** A module that builds the graph with the library and prints the call's result. */
export function writeTypescript(subject: CodeSubject): string {
  const { graph, name, args } = subject;
  const { nodeIds } = graph;
  const item = (value: Value) => `    ${typescript(value)},`;
  const nodes = nodeIds.map((id, node) => {
    const attributes = unlessEmpty(nodeAttributes(graph, node));
    return item(attributes.length > 0 ? [id, ...attributes] : id);
  });
  const edges = Array.from(graph.sources, (source, edge) =>
    item([nodeIds[source], nodeIds[graph.targets[edge]], ...unlessEmpty(edgeAttributes(graph, edge))]),
  );
  const given = Object.fromEntries(Object.entries(args).filter(([, value]) => value !== undefined));
  return [
    'import { call, createGraph } from "edgewise";',
    "",
    "const graph = createGraph({",
    `  directed: ${graph.directed},`,
    ...(graph.multigraph ? ["  multigraph: true,"] : []),
    "  nodes: [",
    ...nodes,
    "  ],",
    "  edges: [",
    ...edges,
    "  ],",
    "});",
    "",
    `const result = call(graph, ${quote(name)}, ${typescript(given)});`,
    "console.log(JSON.stringify(result));",
    ...comments("//", expectation(subject)),
    "",
  ].join("\n");
}
