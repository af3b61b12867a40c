import type { Calls } from "../../contracts/calls.ts";
import { flowForms } from "./answers.ts";
import { FLOW_ENTRIES } from "./entries.ts";
import { flowSlips } from "./slips.ts";

export default {
  entries: FLOW_ENTRIES,
  noAnswer: { Unbounded: "unbounded", Infeasible: "infeasible" },
  forms: flowForms,
  slips: flowSlips,
  referee: () => import("./referee.ts"),
  codeExport: () => import("./export.ts"),
} satisfies Calls;
