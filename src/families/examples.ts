/** The examples are gathered apart from the methods, since the worker needs only those. */
import type { Example } from "../contracts/example.ts";
import { fromEachFamily } from "./index.ts";

/** The app opens on the first. */
export const EXAMPLES: readonly Example[] = fromEachFamily(
  import.meta.glob<readonly Example[]>("./*/examples.ts", { eager: true, import: "default" }),
).flat();

export const findExample = (id: string): Example | undefined => EXAMPLES.find((example) => example.id === id);
