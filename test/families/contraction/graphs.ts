import fc from "fast-check";
import { createGraph } from "../../../src/graph/builder.ts";
import { COMBINE_CHOICES } from "../../../src/graph/contraction/combine.ts";

const IDS = ["a", "__proto__", "c", "constructor", "e", "0", "g"];

export const anyCombine = fc.constantFrom(...COMBINE_CHOICES.map(({ value }) => value));

/** Small graphs of every kind. Each node and edge has a `tag` of its own, by which tests follow it. */
export const anyGraph = fc
  .record({
    size: fc.integer({ min: 2, max: IDS.length }),
    directed: fc.boolean(),
    multigraph: fc.boolean(),
    links: fc.array(fc.tuple(fc.nat(50), fc.nat(50), fc.integer({ min: -3, max: 30 })), { maxLength: 16, size: "max" }),
  })
  .map(({ size, directed, multigraph, links }) => {
    const pairs = new Set();
    const edges = links.flatMap(([from, to, tenths], tag) => {
      const ends = [IDS[from % size], IDS[to % size]];
      const pair = String(directed ? ends : ends.toSorted());
      if (!multigraph && pairs.has(pair)) return [];
      pairs.add(pair);
      return [[...ends, tenths < -1 ? { tag } : { tag, weight: tenths / 10 }]];
    });
    return createGraph({ directed, multigraph, nodes: IDS.slice(0, size).map((id) => [id, { tag: id }]), edges });
  });
