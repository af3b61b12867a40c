import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";

/** KONECT numbers the two sides of a bipartite network apart. */
export const isTwoSided = (comments: readonly string[] = []): boolean => /^%\s*bip\b/.test(comments[0] ?? "");

/** What the comments above an edge list say: SNAP's "# Directed graph", KONECT's "% asym" and the like. */
export function readComments(comments: readonly string[], draft: Draft): { edges?: number } {
  const konect = /^%\s*(sym|asym|bip)\b/.exec(comments[0] ?? "")?.[1];
  const text = comments.join("\n");
  const word = /\b(un)?directed\b/i.exec(text);
  if (konect) draft.directed = konect === "asym";
  else if (word) draft.directed = word[1] === undefined;
  if (konect === "bip") draft.assumptions.push("The two sides are numbered apart, so the nodes are r1… and c1….");

  const sizes = /\bNodes:\s*(\d+)\s+Edges:\s*(\d+)/i.exec(text);
  const edges = sizes?.[2] ?? (konect && /^%\s*(\d+) \d+ \d+$/.exec(comments[1] ?? "")?.[1]);
  checkSize(Number(sizes?.[1] ?? 0), Number(edges ?? 0));
  return { edges: edges ? Number(edges) : undefined };
}
