import { along, upTo, type Pattern, type PlannedEdge } from "../../contracts/adverse.ts";

export default [
  {
    // The shortest and cheapest route, through a and b, blocks the two routes that a greatest flow needs.
    name: "flows that must be taken back",
    edges({ dice, size, left, weights: [low, high] }) {
      if (size < 4 || left > 0) return undefined;
      const [a, b, ...spare] = upTo(size - 1).slice(1);
      const [target, half, unit] = [size - 1, spare.length >> 1, dice.between(1, 3)];
      const cheap = () => ({ capacity: unit, weight: Math.max(low, 0) + dice.between(0, 3) });
      const dear = () => ({ capacity: unit + dice.between(0, 1), weight: dice.between(Math.ceil(high / 3), high) });
      // An edge beside the reverse arc competes with it, so that the arc's cost decides the route.
      const rival = dice.chance(0.5) ? along([b, a], cheap) : [];
      return [
        ...along([0, a, b, target], cheap),
        ...along([0, ...spare.slice(0, half), b], dear),
        ...along([a, ...spare.slice(half), target], dear),
        ...rival,
      ];
    },
  },
  {
    name: "narrow routes that cross",
    edges({ dice, size, left }) {
      if (size < 6 || left > 0) return undefined;
      const inner = upTo(size - 1).slice(1);
      const [near, far] = [inner.slice(0, inner.length >> 1), inner.slice(inner.length >> 1)];
      const narrow = (u: number, v: number): PlannedEdge => [u, v, { capacity: 1 }];
      return [
        ...near.map((u) => narrow(0, u)),
        ...near.flatMap((u) => far.filter(() => dice.chance(0.7)).map((v) => narrow(u, v))),
        ...far.map((v) => narrow(v, size - 1)),
      ];
    },
  },
] satisfies Pattern[];
