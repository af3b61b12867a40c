/** The parts from which families write their calls in NetworkX. */
import type { CodeSubject, Names } from "../contracts/code-export.ts";
import type { Value } from "../graph/values.ts";
import { exactPython, python } from "./literals.ts";

export function attributeNames({ graph, args }: CodeSubject): Names {
  const nameOf = (role: "weight" | "capacity") => {
    const spec = args[role];
    // Only a search can be told to count hops, and one attribute cannot have two values where it is missing.
    if (spec === undefined || (spec === null && !("capacity" in args))) return undefined;
    if (typeof spec === "string" && (role === "capacity" || spec !== args.capacity)) return spec;
    let name: string = role;
    while (graph.edgeColumns.has(name) || name === args.capacity || name === args.weight) name = `computed_${name}`;
    return name;
  };
  return { weight: nameOf("weight"), capacity: nameOf("capacity"), lower: args.lower };
}

/** Keyword arguments, without those that are not given. */
export const named = (options: Record<string, Value | undefined>) =>
  Object.entries(options).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name}=${typeof value === "number" ? exactPython(value) : python(value)}`],
  );

export const nx = (name: string, ...args: string[]) => `nx.${name}(${args.join(", ")})`;
