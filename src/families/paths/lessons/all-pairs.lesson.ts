import { defineLesson } from "../../../contracts/lesson.ts";
import { addExactly, subtractExactly } from "../../../graph/decimals.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { operand } from "../../../teaching/wording.ts";
import { ALL_PAIRS_DIJKSTRA, JOHNSON } from "../methods.ts";
import { REWEIGHT_EVENTS, ROW_EVENTS, searchFromEach } from "./rows-run.ts";
import { ROW_SEARCH, rowNarration } from "./rows-view.ts";
import { arcWords } from "./search-view.ts";

const byDijkstra = defineLesson({
  ...ROW_SEARCH,
  ...ALL_PAIRS_DIJKSTRA,

  solve: (context, recorder, tools) => searchFromEach(context, recorder, tools, "refuse"),
  events: ROW_EVENTS,
  pseudocode: [
    "start with an empty table",
    "for each node s:",
    "  run Dijkstra from s",
    "  for each node v that it settles:",
    "    table[s][v] ← dist[v]",
    "return the table",
  ],
  narration: rowNarration(1),
});

const byReweighting = defineLesson({
  ...ROW_SEARCH,
  ...JOHNSON,

  solve: (context, recorder, tools) => searchFromEach(context, recorder, tools, "reweight"),
  events: REWEIGHT_EVENTS,
  pseudocode: [
    "start with an empty table",
    "p ← Bellman-Ford, with every node at 0",
    "for each edge u → v:",
    "  new weight ← weight + p[u] − p[v]",
    "for each node s:",
    "  run Dijkstra from s on the new weights",
    "  for each node v that it settles:",
    "    table[s][v] ← its path's real length",
    "return the table",
  ],
  narration: {
    ...rowNarration(4),
    potentials: {
      line: 1,
      say: (_, { step }) =>
        step.numbers.negatives === 0
          ? "No edge is negative, so every potential is 0 and the weights can stay as they are."
          : `Dijkstra cannot take the ${plural(step.numbers.negatives, "negative edge")}. One run of Bellman-Ford gives each node a potential: the least cost of any path that ends there.`,
    },
    reweight: {
      line: 3,
      say(context, { step }) {
        const { u, v } = arcWords(context, step);
        const result = Math.max(
          0,
          subtractExactly(addExactly(step.numbers.weight, step.numbers.atTail), step.numbers.atHead),
        );
        return `From ${u} to ${v} the new weight is ${formatNumber(step.numbers.weight)} + ${operand(step.numbers.atTail)} − ${operand(step.numbers.atHead)} = ${formatNumber(result)}, which is not negative.`;
      },
    },
  },
});

export default [byDijkstra, byReweighting];
