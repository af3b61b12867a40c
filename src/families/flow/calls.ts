import type { Calls } from "../../contracts/calls.ts";
import { flowForms } from "./answers.ts";
import { FLOW_ENTRIES } from "./entries.ts";
import { flowSlips } from "./slips.ts";

export default {
  entries: FLOW_ENTRIES,
  noAnswer: { Unbounded: "unbounded", Infeasible: "infeasible" },
  claims: [
    {
      says: "no flow meets the demands and bounds",
      pattern:
        /\b(?:(?:NetworkX)?[iu]nfeasible|not feasible|no (?:feasible|valid) (?:flow|solution)|no flow satisf\w+)\b/i,
      rule: "infeasible",
    },
    {
      says: "the problem is unbounded",
      pattern: /\b(?:(?:NetworkX)?unbounded|infinite flow)\b|^\s*[+-]?inf(?:inity)?\s*$/i,
      rule: "unbounded",
    },
  ],
  misfits: ["not-a-partition", "cut-does-not-separate"],
  forms: flowForms,
  slips: flowSlips,
  referee: () => import("./referee.ts"),
  adverse: () => import("./adverse.ts"),
  codeExport: () => import("./export.ts"),
} satisfies Calls;
