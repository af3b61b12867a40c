/** How the methods that keep potentials show them. */
import { formatNumber } from "../../../graph/values.ts";
import { operand } from "../../../teaching/wording.ts";
import { arcHead, arcTail } from "../model/arcs.ts";
import { withExcess } from "./narration.ts";
import type { Look } from "./scenes.ts";
import type { Column } from "./sheets.ts";
import { potentialOf, reducedCostOf, workedCostOf, type View } from "./view.ts";

const reducedCost = ({ problem, state }: View, arc: number) => reducedCostOf(problem, state.potential, arc);

export const POTENTIAL_LOOK: Omit<Look, "legend"> = {
  badge: (view, node) => withExcess(view, node, `p ${formatNumber(potentialOf(view, node))}`),
  badgeKey: "potential",
  arcPrice: { name: "reduced cost", of: reducedCost },
};

export const potentialColumn = (view: View): Column => ["Potential", (node) => potentialOf(view, node)];

export const reducedCostColumn = (view: View): Column => ["Reduced cost", (edge) => reducedCost(view, 2 * edge)];

/** cost + p(u) - p(v), in numbers. */
export function reducedCostSum(view: View, arc: number): string {
  const { graph } = view.problem;
  const [from, to] = [arcTail(graph, arc), arcHead(graph, arc)].map((node) => operand(potentialOf(view, node)));
  return `${formatNumber(workedCostOf(view.problem, arc))} + ${from} - ${to}`;
}
