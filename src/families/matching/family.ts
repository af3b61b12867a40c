import type { Family } from "../../contracts/family.ts";
import * as methods from "./methods.ts";

export default {
  title: "Matching",
  tasks: [
    { id: "assignment", title: "Best assignment" },
    { id: "largest-matching", title: "Largest matching" },
  ],
  methods: [
    [methods.HUNGARIAN, () => import("./lessons/hungarian.lesson.ts")],
    [methods.GREEDY, () => import("./lessons/greedy.lesson.ts")],
    [methods.HOPCROFT_KARP, () => import("./lessons/hopcroft-karp.lesson.ts")],
    [methods.BLOSSOM, () => import("./lessons/blossom.lesson.ts")],
  ],
  refusals: {
    NotBipartite: { headline: "Not two sides", witness: "Breaks the two sides" },
    AmbiguousSides: { headline: "Which side is which?" },
    NoFullMatching: { headline: "No full assignment", witness: "Too few partners" },
  },
} satisfies Family;
