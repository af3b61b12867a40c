import type { Family } from "../../contracts/family.ts";
import { CONTRACTION_EXAMPLES } from "./examples.ts";
import * as methods from "./methods.ts";

const lessons = () => import("./lessons/contraction.lesson.ts");

export default {
  title: "Contraction",
  tasks: [{ id: "contraction", title: "Merge nodes", comparable: false }],
  methods: [
    [methods.CONTRACT_NODES, lessons],
    [methods.CONTRACT_EDGE, lessons],
    [methods.QUOTIENT, lessons],
  ],
  refusals: {},
  examples: CONTRACTION_EXAMPLES,
} satisfies Family;
