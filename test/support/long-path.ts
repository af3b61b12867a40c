import { createGraph } from "../../src/graph/builder.ts";

/** The directed path 0 → 1 → …, made without the builder's checks, which would take most of a test's time. */
export function longPath(size = 1_000_000) {
  const sources = new Int32Array(size - 1).map((_, edge) => edge);
  const nodeIds = Array.from({ length: size }, (_, node) => String(node));
  return {
    ...createGraph({ directed: true }),
    nodeIds,
    sources,
    targets: sources.map((node) => node + 1),
    edgeIds: sources,
  };
}
