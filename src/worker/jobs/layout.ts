import type { Positions } from "../../graph/positions.ts";
import type { LayoutRequest } from "../../layout/kinds.ts";
import { runLayout } from "../../layout/run.ts";
import type { JobScope } from "../job.ts";

export interface LayoutFrame {
  readonly positions: Positions;
  readonly share: number;
}

export default function layout(request: LayoutRequest, { graph, emit }: JobScope<LayoutFrame>): Promise<Positions> {
  return runLayout(graph, request, (positions, share) => emit({ positions, share }));
}
