/** The entry `edgewise/cytoscape`: every call, as a method of Cytoscape.js collections. */
import type cytoscape from "cytoscape";
import type { CallArgs } from "./contracts/params.ts";
import { callOnCollection, type EdgewiseAnswer, type EdgewiseOptions } from "./extension/call.ts";
import type { Value } from "./graph/values.ts";

export type { EdgewiseAnswer, EdgewiseOptions };

declare module "cytoscape" {
  interface CollectionAlgorithms {
    /**
     * Runs an algorithm on these elements, by its NetworkX name. A node may be given by id or as an element.
     * The result is any JSON value, unless you name the call's own type as `Result`.
     * @example cy.elements().edgewise("minimum_cut", { source: "s", target: "t" }, { directed: true }).elements.select()
     */
    edgewise<Result = Value>(name: string, args?: CallArgs, options?: EdgewiseOptions): EdgewiseAnswer<Result>;
  }
}

/**
 * Adds the method `edgewise` to collections.
 * @example cytoscape.use(edgewise)
 */
export default function edgewise(register: typeof cytoscape): void {
  register("collection", "edgewise", callOnCollection);
}
