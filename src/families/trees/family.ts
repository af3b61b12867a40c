import type { Family } from "../../contracts/family.ts";
import * as methods from "./methods.ts";

export default {
  title: "Spanning trees",
  tasks: [{ id: "spanning-tree", title: "Minimum spanning tree" }],
  methods: [
    [methods.KRUSKAL, () => import("./lessons/kruskal.lesson.ts")],
    [methods.PRIM, () => import("./lessons/prim.lesson.ts")],
    [methods.BORUVKA, () => import("./lessons/boruvka.lesson.ts")],
  ],
  refusals: {},
} satisfies Family;
