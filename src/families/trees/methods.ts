import type { Call } from "../../contracts/entry.ts";
import { defineMethod } from "../../contracts/method.ts";
import { optional, type Params, type RawArgs } from "../../contracts/params.ts";
import { ALGORITHM, TREE_CALL, WEIGHT } from "./params.ts";

/** A method's id is also its name as the call's `algorithm`. */
const treeMethod = <P extends Params>(id: string, title: string, params: P) =>
  defineMethod({
    id,
    task: "spanning-tree",
    title,
    params: { ...params, weight: WEIGHT },
    calls: [TREE_CALL],
    toCall: ({ weight }) => ({ name: TREE_CALL, args: { weight, algorithm: id } as RawArgs }),
    fromCall: ({ args: { algorithm = ALGORITHM.fallback, ...args } }: Call) => (algorithm === id ? args : undefined),
  });

export const KRUSKAL = treeMethod("kruskal", "Kruskal", {});
export const PRIM = treeMethod("prim", "Prim", {
  source: optional("node", {
    label: "Start",
    help: "The node from which the tree grows.",
    placeholder: "the first node",
  }),
});
export const BORUVKA = treeMethod("boruvka", "Borůvka", {});
