/** The calls for a largest matching. */
import { unlessRefused } from "../../checking/judge.ts";
import type { Calls, Claim } from "../../contracts/calls.ts";
import { defineEntry, type Entry } from "../../contracts/entry.ts";
import { NUMBER, type Args } from "../../contracts/result-shape.ts";
import type { Graph } from "../../graph/graph.ts";
import { largestSize, verifyLargest, verifySize } from "./checks/largest.ts";
import { largestSlips } from "./largest-slips.ts";
import { pairingOfArgs, readPairing, readTwoSided } from "./model/pairing.ts";
import { BIPARTITE_CALL, BIPARTITE_PARAMS, GENERAL_CALL } from "./params.ts";
import { hopcroftKarpMatching, maximumCardinalityMatching } from "./public.ts";
import { LARGEST_MATCHING } from "./shapes.ts";

export const NOT_BIPARTITE: Claim = {
  says: "the graph is not bipartite",
  pattern: /\b(?:not|non)[- ]?bipartite\b/i,
  rule: "not-bipartite",
};

const sizeOf = (graph: Graph, args: Args) => largestSize(pairingOfArgs(graph, args));

/** Contests often ask for the number of pairs alone, so it will do for the matching. */
const SIZE: Partial<Entry> = {
  shape: () => ({ ...NUMBER, holds: [LARGEST_MATCHING.id] }),
  run: sizeOf,
  verify: (graph, args, answer) => verifySize(pairingOfArgs(graph, args), answer),
};

export const LARGEST_CALLS: Calls = {
  entries: [
    defineEntry({
      name: BIPARTITE_CALL,
      summary: "As many pairs as a bipartite graph allows.",
      params: BIPARTITE_PARAMS,
      shape: () => LARGEST_MATCHING,
      run: (graph, { top_nodes }) => Object.fromEntries(hopcroftKarpMatching(graph, { topNodes: top_nodes })),
      verify: (graph, { top_nodes }, answer) => verifyLargest(readTwoSided(graph, top_nodes), answer),
    }),
    defineEntry({
      name: GENERAL_CALL,
      summary: "As many pairs as an undirected graph allows, by Edmonds' blossom method.",
      params: {},
      undirected: true,
      shape: () => LARGEST_MATCHING,
      run: (graph) => Object.fromEntries(maximumCardinalityMatching(graph)),
      verify: (graph, _, answer) => verifyLargest(readPairing(graph), answer),
    }),
  ],
  noAnswer: { NotBipartite: "not-bipartite" },
  claims: [
    { ...NOT_BIPARTITE, isTrue: (graph) => !unlessRefused(() => readTwoSided(graph, undefined)) },
    {
      says: "there is no perfect matching",
      pattern: /\bno (?:full|perfect|complete) matching\b/i,
      rule: "no-full-matching",
      isTrue: (graph, args) => 2 * sizeOf(graph, args) < graph.nodeIds.length,
    },
  ],
  forms: ({ name, args }, formOf) => [formOf(name, args, SIZE, "the number of pairs"), formOf(name, args)],
  slips: largestSlips,
  referee: async () => ({ default: (await import("./referee.ts")).largestReferee }),
  codeExport: () => import("./largest-export.ts"),
};
