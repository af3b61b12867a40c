import { along, upTo, type Pattern, type PlannedEdge } from "../../contracts/adverse.ts";

export default [
  {
    // A node is first reached by the shortcut, and all that follows it must be put right later.
    name: "detours that only just beat a direct edge",
    edges({ dice, size, weights: [low] }) {
      if (size < 3) return undefined;
      const steps = upTo(size - 1).map(() => Math.max(low, 0) + dice.between(0, 2));
      const shortcuts = upTo(dice.between(1, size)).map((): PlannedEdge => {
        const u = dice.between(0, size - 3);
        const v = dice.between(u + 2, size - 1);
        return [u, v, { weight: steps.slice(u, v).reduce((sum, step) => sum + step, dice.between(-1, 2)) }];
      });
      return [...steps.map((weight, u): PlannedEdge => [u, u + 1, { weight }]), ...shortcuts];
    },
  },
  {
    name: "negative edges behind a heavy one",
    edges({ dice, size, weights: [low, high] }) {
      if (size < 4 || low >= 0) return undefined;
      const [aside, ...route] = upTo(size).slice(1);
      const gain = dice.between(1, -low);
      const light = dice.between(0, Math.max(0, high - gain));
      return [
        ...along([0, ...route], () => ({ weight: light })),
        [0, aside, { weight: light + dice.between(1, gain) }],
        [aside, dice.pick(route), { weight: -gain }],
      ];
    },
  },
] satisfies Pattern[];
