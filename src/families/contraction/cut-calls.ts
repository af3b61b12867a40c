/** The call for the cheapest cut of all. */
import type { Calls } from "../../contracts/calls.ts";
import { defineEntry, type Entry } from "../../contracts/entry.ts";
import { NUMBER } from "../../contracts/result-shape.ts";
import { roundingNote } from "../../graph/exact/totals.ts";
import type { Weight } from "../../graph/weights.ts";
import { listedSides, sideOf, verifyCut, verifyCutWeight } from "./checks/cut.ts";
import { CUT } from "./cut-shape.ts";
import { cutSlips } from "./cut-slips.ts";
import { stoerWagner } from "./cuts.ts";
import { cutTotal, readCutProblem } from "./model/cut.ts";
import { CUT_CALL, CUT_PARAMS } from "./params.ts";

/** Contests ask for the weight alone, so it will do for the cut. */
const WEIGHT_ONLY: Partial<Entry> = {
  shape: () => ({ ...NUMBER, holds: [CUT.id] }),
  run: (graph, { weight }) => stoerWagner(graph, { weight: weight as Weight })[0],
  verify: (graph, { weight }, answer) => verifyCutWeight(readCutProblem(graph, weight as Weight), answer),
};

export const CUT_CALLS: Calls = {
  entries: [
    defineEntry({
      name: CUT_CALL,
      summary: "The cheapest way to cut an undirected graph in two.",
      params: CUT_PARAMS,
      undirected: true,
      shape: () => CUT,
      run: stoerWagner,
      rounding(graph, args, result) {
        const problem = readCutProblem(graph, args.weight);
        const [ids] = listedSides(result) ?? stoerWagner(graph, args)[1];
        return roundingNote("The cut's weight", cutTotal(problem, sideOf(problem, ids)));
      },
      verify: (graph, { weight }, answer) => verifyCut(readCutProblem(graph, weight), answer),
    }),
  ],
  misfits: ["not-a-partition", "empty-side"],
  forms: ({ name, args }, formOf) => [formOf(name, args, WEIGHT_ONLY, "the cut's weight"), formOf(name, args)],
  slips: cutSlips,
  codeExport: () => import("./cut-export.ts"),
};
