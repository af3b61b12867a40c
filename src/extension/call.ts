import type { Collection, CollectionReturnValue, EdgeSingular, Singular } from "cytoscape";
import { readArgs, takesNodes, type CallArgs } from "../contracts/params.ts";
import { blankMarks } from "../contracts/result-shape.ts";
import { requireEntry } from "../families/catalog.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { isRecord, type Value } from "../graph/values.ts";
import { withIds } from "./arguments.ts";
import { markedElements } from "./marked-elements.ts";
import { readCollection } from "./read-collection.ts";

export interface EdgewiseOptions {
  /** Whether an edge leads only from its source to its target; false by default, as in Cytoscape's own algorithms. */
  readonly directed?: boolean;
}

export interface EdgewiseAnswer<Result = Value> {
  /** What `call` gives. */
  readonly result: Result;
  /** The nodes and edges that make up the answer. Empty where it is only a number, a table or a new graph. */
  readonly elements: CollectionReturnValue;
  /** What an edge carries in a flow, or 1 if the answer just uses it. Negative from its target to its source. */
  amount(edge: EdgeSingular): number;
}

export function callOnCollection(
  this: Collection,
  name: string,
  given: CallArgs = {},
  options: EdgewiseOptions = {},
): EdgewiseAnswer {
  const entry = requireEntry(name);
  const misplaced = isRecord(given) && "directed" in given && !("directed" in entry.params);
  if (misplaced || !isRecord(options) || Object.keys(options).some((option) => option !== "directed")) {
    const message = `The arguments of ${name} go second, and { directed } alone is the third argument.`;
    throw new EdgewiseError("InvalidArgument", message);
  }
  const args = readArgs(name, entry.params, withIds(entry.params, given));
  const named = Object.keys(args).flatMap((key) => (takesNodes(entry.params[key]) ? [args[key]].flat(2) : []));
  const part = readCollection(this, Boolean(options.directed), named);

  const result = entry.run(part.graph, args);
  const marks = entry.shape(args).mark?.(result, part.graph, args) ?? blankMarks(part.graph);
  const amounts = new Map(part.edges.map((edge, index) => [edge.id(), marks.edges[index]]));
  // Cytoscape's types lack two things that it does: every collection has `cy`, and `collection` takes a list of elements.
  const elements = (this as Singular).cy().collection(markedElements(part, marks) as unknown as Collection);
  return {
    result,
    elements,
    amount: (edge) => amounts.get(edge.id()) || 0,
  };
}
