import type { Calls } from "../../contracts/calls.ts";
import { pathForms } from "./answers.ts";
import { PATH_CLAIMS } from "./claims.ts";
import { ROUTE_ENTRIES } from "./entries-routes.ts";
import { PATH_ENTRIES } from "./entries.ts";
import { pathSlips } from "./slips.ts";

export default {
  entries: [...PATH_ENTRIES, ...ROUTE_ENTRIES],
  noAnswer: {
    NegativeWeight: "negative-weight",
    NegativeCycle: "negative-cycle",
    NoNegativeCycle: "no-negative-cycle",
  },
  claims: PATH_CLAIMS,
  misfits: ["source-not-zero", "wrong-start", "wrong-end"],
  forms: pathForms,
  slips: pathSlips,
  referee: () => import("./referee.ts"),
  adverse: () => import("./adverse.ts"),
  codeExport: () => import("./export.ts"),
} satisfies Calls;
