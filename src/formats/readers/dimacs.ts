import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";
import { invalid, quoted } from "../text/invalid.ts";
import { eachLine } from "../text/lines.ts";
import { isCount, parseNumber } from "../text/numbers.ts";

interface Problem {
  readonly directed: boolean;
  /** The numbers that follow an edge's two ends. */
  readonly fields: readonly string[];
  readonly optional?: boolean;
}

const PLAIN: Problem = { directed: false, fields: ["weight"], optional: true };
const PROBLEMS = new Map<string, Problem>([
  ["sp", { directed: true, fields: ["weight"] }],
  ["max", { directed: true, fields: ["capacity"] }],
  ["min", { directed: true, fields: ["lower", "capacity", "weight"] }],
  ["asn", { directed: false, fields: ["weight"] }],
  ...["edge", "edges", "col", "clq", "mat", "tw", "td", "ds", "cep"].map((name) => [name, PLAIN] as const),
]);

export function read(text: string, draft: Draft): void {
  let kind = "";
  let problem: Problem | undefined;
  let claimedEdges = 0;
  let line = 0;
  const terminals: { source?: string; target?: string } = {};

  const numberOf = (word: string | undefined, what: string) =>
    parseNumber(word ?? "") ??
    invalid(word === undefined ? `The ${what} is missing.` : `The ${what} ${quoted(word)} is not a number.`, line);

  function nodeOf(word: string | undefined): number {
    const number = numberOf(word, "node");
    if (Number.isInteger(number) && number >= 1 && number <= draft.nodeCount) return number - 1;
    return invalid(`There is no node ${word}: the "p" line announces nodes 1 to ${draft.nodeCount}.`, line);
  }

  function readProblem(words: string[]): void {
    if (problem) invalid('A file has only one "p" line.', line);
    kind = words[1]?.toLowerCase() ?? "";
    problem = PROBLEMS.get(kind) ?? invalid(`The problem ${quoted(kind)} is not sp, max, min, asn or edge.`, line);
    const nodes = numberOf(words[2], "number of nodes");
    claimedEdges = numberOf(words[3], "number of edges");
    checkSize(nodes, claimedEdges);
    if (!isCount(words[2]) || !isCount(words[3])) invalid("The numbers of nodes and edges must be whole.", line);
    draft.directed = problem.directed;
    draft.numberNodes(nodes);
    if (kind === "asn") for (let node = 0; node < nodes; node++) draft.setNode(node, "bipartite", 1);
  }

  function readNode(words: string[]): void {
    const node = nodeOf(words[1]);
    const role = words[2]?.toLowerCase();
    if (kind === "asn") draft.setNode(node, "bipartite", 0);
    else if (kind === "min") draft.setNode(node, "demand", 0 - numberOf(words[2], "supply"));
    else if (role === "s" || role === "t") {
      const end = role === "s" ? "source" : "target";
      if (terminals[end] !== undefined) draft.warnings.push(`Line ${line} names another ${end}; the first is used.`);
      terminals[end] ??= String(node + 1);
    } else if (kind === "max") invalid('A node line of a "max" problem ends in s or t.', line);
    else if (role !== undefined) draft.setNode(node, "weight", numberOf(words[2], "node's weight"));
  }

  function readEdge(words: string[], { fields, optional }: Problem): void {
    const edge = draft.edge(nodeOf(words[1]), nodeOf(words[2]));
    if (optional && words.length === 3) return;
    fields.forEach((name, at) => {
      const value = numberOf(words[3 + at], name === "lower" ? "lower bound" : name);
      // Network generators write a capacity of -1 for "unlimited".
      if (kind !== "min" || name !== "capacity" || value !== -1) draft.setEdge(edge, name, value);
      else draft.tally("unlimited", () => "A capacity of -1 is read as unlimited.");
    });
  }

  eachLine(
    text,
    (content, number) => {
      line = number;
      const letter = content[0].toLowerCase();
      if ("ct#%".includes(letter)) return;
      const words = content.split(/\s+/);
      if (letter === "p") readProblem(words);
      else if (!problem) invalid('A "p" line with the problem and its size must come first.', line);
      else if (letter === "a" || letter === "e") readEdge(words, problem);
      else if (letter === "n") readNode(words);
      else if (letter === "s" && words.length === 2) terminals.source = String(nodeOf(words[1]) + 1);
      else if (letter === "v") draft.place(nodeOf(words[1]), parseNumber(words[2]), -(parseNumber(words[3]) ?? NaN));
      else if (problem === PLAIN && /\d/.test(letter)) readEdge(["e", ...words], problem);
      else if ("dx".includes(letter)) draft.tally(letter, () => `Skipped the "${letter}" lines.`);
      else invalid(`A line starts with c, p, n, a or e, not ${quoted(words[0])}.`, line);
    },
    draft.progress,
  );
  if (!problem) invalid('There is no "p" line with the problem and its size.', 1);
  draft.expectCount(claimedEdges, draft.edgeCount, "edge");

  const { source, target } = terminals;
  Object.assign(draft.attributes, terminals);
  if (source ?? target) draft.terminals = { ...terminals, basis: "stated" };
  if (kind === "min") draft.suggestion = { name: "min_cost_flow", args: {} };
  else if (kind === "asn") draft.suggestion = { name: "minimum_weight_full_matching", args: {} };
  else if (kind === "max" && source && target) draft.suggestion = { name: "maximum_flow", args: { source, target } };
  else if (kind === "sp" && source) draft.suggestion = { name: "single_source_dijkstra", args: terminals };
}
