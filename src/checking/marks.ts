import type { Form } from "../contracts/calls.ts";
import { readArgs } from "../contracts/params.ts";
import type { Marks } from "../contracts/result-shape.ts";
import { EdgewiseError } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";

/** Their answer and a right one. Neither for a shape that has no picture. */
export function marksOf(
  graph: Graph,
  { entry, args: given, shape }: Form,
  answer: unknown,
): { theirs?: Marks; ours?: Marks } {
  if (!shape.mark) return {};
  const args = readArgs(entry.name, entry.params, given);
  const marked = (result: () => unknown) => {
    try {
      const value = result();
      return value === null || value === undefined ? undefined : shape.mark?.(value, graph, args);
    } catch (error) {
      if (error instanceof EdgewiseError) return undefined;
      throw error;
    }
  };
  return { theirs: marked(() => answer), ours: shape.endless ? undefined : marked(() => entry.run(graph, args)) };
}
