/** A call as a programming contest would pose it: numbered nodes, plain numbers, and an output that has no ties. */
import type { CodeExport, CodeSubject, Described, Numbered } from "../contracts/code-export.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { findNode, nodeAttribute, type Graph } from "../graph/graph.ts";
import { nodeName } from "../graph/names.ts";
import { listOf } from "../graph/values.ts";
import { exactTotal } from "./plain-graph.ts";

export interface Contest {
  readonly input: string;
  readonly output: string;
  /** What the lines of both mean. */
  readonly notes: string[];
}

const LEAST_UNLIMITED = 1e9;
const MOST_LISTED_NAMES = 30;

/** Nodes that are already numbered from 0 or 1 keep their numbers. */
function numbering(graph: Graph): { numbers: number[]; note: string } {
  const { nodeIds } = graph;
  const first = nodeIds.includes("0") ? 0 : 1;
  if (nodeIds.every((id) => /^(0|[1-9]\d*)$/.test(id) && Number(id) < nodeIds.length + first)) {
    return { numbers: nodeIds.map(Number), note: `Nodes keep their numbers, from ${first}.` };
  }
  const names = nodeIds.map((_, node) => `${node + 1} = ${nodeName(graph, node)}`);
  return { numbers: nodeIds.map((_, node) => node + 1), note: `Nodes: ${listOf(names, MOST_LISTED_NAMES)}.` };
}

function outputOf(subject: CodeSubject, family: CodeExport, numbered: Numbered): Described {
  const { result, failure } = subject;
  if (failure) return [`the reason why there is no answer. ${failure.message}`, [[failure.code]]];
  if (result === undefined) throw new EdgewiseError("TooLarge", "The expected output is too large to work out.");
  return family.contestOutput(subject, result, numbered);
}

function questionOf(subject: CodeSubject, family: CodeExport, numbered: Numbered): Described[] {
  const { graph, args } = subject;
  const { ids, numberOf } = numbered;
  const { source, sources, target, cutoff, demand } = args;
  const counted = (some: readonly string[]) => [some.length, ...some.map(numberOf)];
  const ends = [source, target].flatMap((id) => (id === undefined ? [] : [numberOf(id)]));
  const endNames = [source !== undefined && "the source", target !== undefined && "the target"].filter(Boolean);
  const demandAt = (id: string) => Number(nodeAttribute(graph, findNode(graph, id), demand ?? "") ?? 0);
  const parts: (Described | false | undefined)[] = [
    sources && ["the number of sources, followed by them", [counted(sources)]],
    ends.length > 0 && [endNames.join(" and "), [ends]],
    cutoff !== undefined && ["the cutoff", [[cutoff]]],
    demand !== undefined && ["each node's demand, negative for a supply", [ids.map(demandAt)]],
    family.contestInput?.(subject, numbered),
  ];
  return parts.filter((part) => !!part);
}

export function writeContest(subject: CodeSubject, family: CodeExport): Contest {
  const { graph } = subject;
  const plain = family.plain(subject);
  const { numbers, note } = numbering(graph);
  const numberOf = (id: string) => numbers[findNode(graph, id)];
  const ids = graph.nodeIds.toSorted((a, b) => numberOf(a) - numberOf(b));
  const roles = (["lower", "capacity", "weight"] as const).filter((role) => plain.edges[0]?.[role] !== undefined);
  const numbered = { plain, ids, numberOf };
  const question = questionOf(subject, family, numbered);
  const amounts = plain.edges.flatMap(({ capacity = 0, lower = 0 }) => [capacity < Infinity ? capacity : 0, lower]);
  const demands = subject.args.demand === undefined ? [] : question[0][1][0].map((each) => Math.abs(Number(each)));
  const unlimited = Math.max(LEAST_UNLIMITED, Math.ceil(exactTotal([...amounts, ...demands])) + 1);
  const edges = plain.edges.map((edge) => [
    numbers[edge.from],
    numbers[edge.to],
    ...roles.map((role) => (edge[role] === Infinity ? unlimited : (edge[role] ?? 0))),
  ]);
  const [meaning, output] = outputOf(subject, family, numbered);
  const text = (lines: Described[1]) => lines.map((line) => `${line.join(" ")}\n`).join("");
  const layout = [
    `m ${plain.directed ? "" : "un"}directed edges as “${["u", "v", ...roles].join(" ")}”`,
    ...question.map(([what]) => what),
  ];
  return {
    input: text([[ids.length, edges.length], ...edges, ...question.flatMap(([, lines]) => lines)]),
    output: text(output),
    notes: [
      `Input: “n m”; ${layout.join("; ")}.`,
      `Output: ${meaning.replace(/\.$/, "")}.`,
      note,
      ...plain.notes,
      ...(plain.edges.some(({ capacity }) => capacity === Infinity)
        ? [`A capacity of ${unlimited} means no limit.`]
        : []),
    ],
  };
}
