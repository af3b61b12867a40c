/** Adding up what a given flow costs. Nothing is optimised, so there is one step for each edge that it uses. */
import { INEXACT } from "../../../checking/totals.ts";
import { defineLesson, type Context } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { roundingNote, totalOf, type Total } from "../../../graph/exact/totals.ts";
import { memoize } from "../../../graph/memoize.ts";
import { edgeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { defineEvents, type Step } from "../../../trace/events.ts";
import { verifyCostOfFlow } from "../checks/verify.ts";
import { COST_OF_FLOW } from "../methods.ts";
import { readFlow, type FlowInput } from "../model/flow-map.ts";
import { readCosts } from "../model/problem.ts";
import { COST_OF_FLOW_PARAMS } from "../params.ts";
import { costOfFlow } from "../public.ts";

type Pricing = Context<typeof COST_OF_FLOW_PARAMS>;

const events = defineEvents({
  start: {},
  add: { round: true, counts: "edges priced" },
  done: {},
});

/** The arcs that carry something, in the order of their edges, and each edge's place among them. */
const termsOf = memoize(({ graph, args }: Pricing) => {
  const amounts = readFlow(graph, args.flow);
  const { forward, backward } = readCosts(graph, args.weight);
  const terms: { edge: number; back: boolean; amount: number; price: number }[] = [];
  amounts.forEach((amount, arc) => {
    const [edge, back] = [arc >> 1, arc % 2 === 1];
    if (amount !== 0) terms.push({ edge, back, amount, price: (back ? backward : forward)[edge] });
  });
  return { terms, places: new Map(terms.map(({ edge }, place) => [edge, place])) };
});

function sumOfTerms(context: Pricing): Total {
  const { terms } = termsOf(context);
  return totalOf(
    terms.map(({ amount }) => amount),
    terms.map(({ price }) => price),
  );
}

const COLUMNS = ["Edge", "Flow", "Cost", "Flow × cost"];
const cellsOf = ({ graph }: Pricing, edge: number, amount: number, price: number) => [
  edgeName(graph, edge),
  ...[amount, price, totalOf([amount], [price]).value].map(formatNumber),
];

function table(context: Pricing, rowCount: number): Table {
  const row = (place: number) => {
    const { edge, amount, price } = termsOf(context).terms[place];
    return { edge, cells: cellsOf(context, edge, amount, price) };
  };
  return { type: "table", title: "Edges with flow", columns: COLUMNS, rowCount, row };
}

function scene(context: Pricing, added: number, current = -1): Scene {
  const { terms, places } = termsOf(context);
  return {
    edge(edge) {
      const place = places.get(edge);
      if (place === undefined) return undefined;
      const role = edge === current ? "current" : place < added ? "answer" : "frontier";
      return { role, direction: terms[place].back ? -1 : 1 };
    },
    edgeLabel(edge) {
      const term = terms[places.get(edge) ?? -1];
      return term ? `${formatNumber(term.amount)} × ${formatNumber(term.price)}` : "";
    },
    legend: [
      { role: "answer", label: "counted" },
      ...(added < terms.length ? [{ role: "frontier", label: "still to count" } as const] : []),
    ],
    key: "flow × cost",
  };
}

const sayAdd = (context: Pricing, { edge, numbers }: Step) => {
  const [name, amount, price, product] = cellsOf(context, edge, numbers.amount, numbers.price);
  return `${name} carries ${amount} at ${price} each, which is ${product}. The total is now ${formatNumber(numbers.total)}.`;
};

export default defineLesson({
  ...COST_OF_FLOW,

  solve(context, recorder) {
    const { graph, args } = context;
    const cost = costOfFlow(graph, args.flow as FlowInput, { weight: args.weight });
    const [added, total] = [recorder.register("added", 1, 0), recorder.register("total", 1, 0)];
    recorder.step(events.kind.start);
    let sum = 0;
    termsOf(context).terms.forEach(({ edge, amount, price }, place) => {
      sum = totalOf([1, amount], [sum, price]).value;
      recorder.set(added, 0, place + 1);
      recorder.set(total, 0, sum);
      recorder.step(events.kind.add, -1, edge, { amount, price, total: sum });
    });
    recorder.step(events.kind.done, -1, -1, { total: cost });
    return cost;
  },
  check: (context, cost) => verifyCostOfFlow(sumOfTerms(context), cost).filter(({ rule }) => rule !== INEXACT),

  present(context, cost) {
    const { terms } = termsOf(context);
    return {
      warnings: [roundingNote("The cost", sumOfTerms(context)) ?? []].flat(),
      measures: [{ name: "cost", value: cost }],
      sentence: `This flow uses ${plural(terms.length, "edge")} and costs ${formatNumber(cost)}.`,
      basis: "The flow is taken as given: capacities and demands are not checked.",
      edges: terms.map(({ edge }) => edge),
      scene: scene(context, terms.length),
      sheets: [table(context, terms.length)],
    };
  },
  prove: (context, cost) => ({
    paragraphs: [`Flow × cost, added up over the edges, is ${formatNumber(cost)}. Another flow may well be cheaper.`],
    scene: scene(context, Infinity),
  }),

  events,
  pseudocode: ["total ← 0", "for each edge: add flow × cost", "return total"],
  narration: {
    start: { line: 0, say: (context) => `The flow uses ${plural(termsOf(context).terms.length, "edge")}.` },
    add: { line: 1, say: (context, { step }) => sayAdd(context, step) },
    done: {
      line: 2,
      say: (_, { step }) => `Every edge is counted, and the flow costs ${formatNumber(step.numbers.total)}.`,
    },
  },
  roundName: "edge",
  scene: (context, { state, step }) => scene(context, state.added[0], step.edge),
  sheets: (context, { state }) => [table(context, state.added[0])],
  variables: (_, { state }) => ({ total: state.total[0] }),
  iterations: {
    columns: () => [...COLUMNS, "Total"],
    row: (context, _, { edge, numbers: { amount, price, total } }) =>
      edge < 0 ? undefined : [...cellsOf(context, edge, amount, price), formatNumber(total)],
  },
});
