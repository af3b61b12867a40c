import { switchKind, type KindSwitch } from "../../graph/contraction/switch-kind.ts";
import { diffGraphs } from "../../graph/patch.ts";
import type { JobScope } from "../job.ts";

export default function kind(request: KindSwitch, { graph }: JobScope) {
  return diffGraphs(graph, switchKind(graph, request));
}
