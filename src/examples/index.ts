import { CONTRACTION_EXAMPLES } from "./contraction.ts";
import type { Example } from "./example.ts";
import { FLOW_EXAMPLES } from "./flows.ts";
import { MANY_PATH_EXAMPLES } from "./many-paths.ts";
import { MATCHING_EXAMPLES } from "./matching.ts";
import { PATH_EXAMPLES } from "./paths.ts";

export type { Example };

/** The gallery, in order. The app opens on the first. */
export const EXAMPLES: readonly Example[] = [
  ...PATH_EXAMPLES,
  ...MANY_PATH_EXAMPLES,
  ...FLOW_EXAMPLES,
  ...MATCHING_EXAMPLES,
  ...CONTRACTION_EXAMPLES,
];

export const findExample = (id: string): Example | undefined => EXAMPLES.find((example) => example.id === id);
