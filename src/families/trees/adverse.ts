import { upTo, type Pattern, type PlannedEdge } from "../../contracts/adverse.ts";

export default [
  {
    // Pairs join, then pairs of pairs, by members that need not be their roots, and often twice over.
    name: "clusters that are joined late",
    edges({ dice, size, weights: [low] }) {
      if (size < 4) return undefined;
      const edges: PlannedEdge[] = [];
      for (let width = 1; width < size; width *= 2)
        for (let start = width; start < size; start += 2 * width)
          edges.push(
            ...upTo(width === 1 ? 1 : dice.between(1, 2)).map((): PlannedEdge => [
              dice.between(start - width, start - 1),
              dice.between(start, Math.min(start + width, size) - 1),
              { weight: low + width + dice.between(0, 1) },
            ]),
          );
      return edges;
    },
  },
] satisfies Pattern[];
