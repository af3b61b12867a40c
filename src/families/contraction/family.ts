import type { Family } from "../../contracts/family.ts";
import * as methods from "./methods.ts";

const lessons = () => import("./lessons/contraction.lesson.ts");

export default {
  title: "Contraction",
  tasks: [
    { id: "contraction", title: "Merge nodes", comparable: false },
    { id: "cheapest-cut", title: "Cheapest cut of all" },
  ],
  methods: [
    [methods.CONTRACT_NODES, lessons],
    [methods.CONTRACT_EDGE, lessons],
    [methods.QUOTIENT, lessons],
    [methods.STOER_WAGNER, () => import("./lessons/stoer-wagner.lesson.ts")],
  ],
  refusals: { NegativeWeight: { headline: "A negative weight", witness: "Negative weight" } },
} satisfies Family;
