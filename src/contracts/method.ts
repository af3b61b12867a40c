import type { Graph } from "../graph/graph.ts";
import type { Call } from "./entry.ts";
import type { ArgsOf, Params, RawArgs } from "./params.ts";

/** One way to do a task, as forms and links know it before its lesson has loaded. */
export interface Method<P extends Params = Params> {
  /** Links and saved documents hold this, so it never changes. */
  readonly id: string;
  readonly task: string;
  readonly title: string;
  /** Methods share arguments by name, so a source or weight survives a change of method. */
  readonly params: P;
  /** The catalog calls that it can show. Of several methods, the first in the family's list shows a call. */
  readonly calls: readonly string[];
  /** The function to name in NetworkX, where that has none under the name of the call. */
  readonly networkx?: string;
  /** The catalog call that gives the same answer. Some have another name on another kind of graph. */
  toCall(args: ArgsOf<P>, graph?: Graph): Call;
  /** Its own arguments for one of its `calls`, where they differ from the call's; undefined if it cannot show these. */
  fromCall?(call: Call): RawArgs | undefined;
}

/** Infers the types of the arguments from the parameters. */
export const defineMethod = <P extends Params>(method: Method<P>): Method<P> => method;
