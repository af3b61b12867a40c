/** One run of a program: from test cases to its input, and from its output to a verdict. */
import type { CatalogEntry } from "../../contracts/calls.ts";
import type { Verdict } from "../../contracts/entry.ts";
import type { RawArgs } from "../../contracts/params.ts";
import { readCases } from "../../formats/read.ts";
import { writeShape } from "../../formats/shape/write.ts";
import type { ReadOptions, ReadResult } from "../../formats/types.ts";
import { EdgewiseError } from "../../graph/errors.ts";
import { findNode } from "../../graph/graph.ts";
import { splitAnswers } from "../cases.ts";
import { checkPrinted } from "../check-printed.ts";
import { formsForCall } from "../forms.ts";
import { attemptAt, examine } from "../judge.ts";
import { decided, unclear } from "../verdicts.ts";
import { breach, type Rules } from "./rules.ts";
import { graphOf, sampleOf, type Sample } from "./sample.ts";

export interface Outcome {
  readonly output: string;
  /** Set unless the program ended normally. */
  readonly fault?: { readonly rule: "crash" | "time-out"; readonly message: string };
  /** What it printed as errors. */
  readonly errors?: string;
}

export interface Bench {
  readonly entry: CatalogEntry;
  readonly rules: Rules;
  program(input: string): Promise<Outcome>;
  /** The call's arguments for a test case. */
  argsOf(read: ReadResult): RawArgs;
  /** How many runs may be under way at once. The result does not depend on it. */
  readonly lanes?: number;
  /** Whether to give up, with what has been found so far. */
  isStopped?(): boolean;
  onProgress?(progress: { runs: number; smallest?: Trial }): void;
}

export interface Question {
  readonly input: string;
  readonly cases: readonly { read: ReadResult; args: RawArgs; hasAnswer: boolean }[];
}

export interface Trial extends Question, Outcome {
  readonly kind: Verdict["verdict"] | "crash" | "time-out";
  readonly verdict: Verdict;
  /** The test case that the verdict is about, from 0, and its part of the output. */
  readonly at: number;
  readonly answer: string;
}

export const isFailure = ({ kind }: Trial): boolean => kind !== "right" && kind !== "unclear";

/** These leave the reader nothing to guess. */
export const readingOf = ({ input, directed, firstNode, shape, isTable }: Rules): ReadOptions => ({
  input,
  directed,
  firstNode,
  table: shape.isMatrix ? { layout: isTable ? "costs" : "adjacency", zeroIsEdge: isTable, noEdge: null } : {},
});

export const inputOf = ({ shape, directed, firstNode }: Rules, samples: readonly Sample[]): string =>
  writeShape(
    shape,
    samples.map((sample) => ({
      graph: graphOf(sample, directed),
      source: `${sample.source}`,
      target: `${sample.target}`,
    })),
    firstNode,
  );

/** An input that names only one of its ends has the usual node for the other, if the call needs it. */
function withEnds(read: ReadResult, { params }: CatalogEntry): ReadResult {
  const { terminals, graph } = read;
  if (!terminals) return read;
  const source = terminals.source ?? graph.nodeIds[0];
  const target = terminals.target ?? (params.target?.required ? graph.nodeIds.at(-1) : undefined);
  return { ...read, terminals: { ...terminals, source, target } };
}

/** Reads an input back, so that what is judged is what the program was given. Throws if the call refuses it. */
export async function questionOf({ entry, rules, argsOf }: Bench, input: string): Promise<Question> {
  const cases = (await readCases(input, readingOf(rules))).map((bare) => {
    const read = withEnds(bare, entry);
    const args = argsOf(read);
    const { obstacle } = examine(entry, attemptAt(entry, read.graph, args, null));
    return { read, args, hasAnswer: obstacle === undefined };
  });
  return { input, cases };
}

/** Undefined where ends that the arguments name break the rules, which took the input's own ends for granted. */
export async function allowedQuestion(bench: Bench, input: string): Promise<Question | undefined> {
  const question = await questionOf(bench, input);
  const isAllowed = ({ read, args }: Question["cases"][number]) => {
    const source = args.source ?? (Array.isArray(args.sources) ? args.sources[0] : undefined);
    if (typeof source !== "string") return true;
    if (source === args.target) return false;
    return !bench.rules.connected || !breach(bench.rules, { ...sampleOf(read), source: findNode(read.graph, source) });
  };
  return question.cases.every(isAllowed) ? question : undefined;
}

function judged(
  entry: CatalogEntry,
  { cases }: Question,
  { output, fault }: Outcome,
): Pick<Trial, "verdict" | "at" | "answer"> {
  const whole = { at: 0, answer: output };
  if (fault) return { ...whole, verdict: decided([fault]) };
  const answers =
    cases.length === 1
      ? [output]
      : splitAnswers(
          output,
          cases.map(({ read }) => read.graph.nodeIds.length),
        );
  if (!answers) {
    const message = `It does not divide into answers to ${cases.length} test cases.`;
    return {
      ...whole,
      verdict: unclear({ rule: "malformed", message }, "Print a line for each, or a blank line between them."),
    };
  }
  for (const [at, { read, args }] of cases.entries()) {
    const { verdict } = checkPrinted(read.graph, formsForCall(entry, args), answers[at]);
    if (!verdict.ok) return { verdict, at, answer: answers[at] };
  }
  return { ...whole, verdict: decided([]) };
}

export async function runOn(bench: Bench, question: Question): Promise<Trial> {
  const outcome = await bench.program(question.input);
  const found = judged(bench.entry, question, outcome);
  return { ...question, ...outcome, ...found, kind: outcome.fault?.rule ?? found.verdict.verdict };
}

/** The refusal in place of the result, where the shape cannot hold an input or the call does not take it. */
export async function orRefusal<T>(work: () => Promise<T>): Promise<T | EdgewiseError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof EdgewiseError) return error;
    throw error;
  }
}

/** Tests several items at once, and gives the result for the earliest that has one. No test is left running. */
export async function firstFound<Item, Found>(
  items: Iterator<Item> | AsyncIterator<Item>,
  test: (item: Item) => Promise<Found | undefined>,
  { lanes = 1, isStopped }: Bench,
): Promise<Found | undefined> {
  const hits: [order: number, found: Found][] = [];
  let [taken, isBroken] = [0, false];
  async function lane() {
    try {
      while (hits.length === 0 && !isBroken && !isStopped?.()) {
        const order = taken++;
        const next = await items.next();
        if (next.done) return;
        const found = await test(next.value);
        // A run that was cut short shows nothing.
        if (found !== undefined && !isStopped?.()) hits.push([order, found]);
      }
    } catch (error) {
      isBroken = true;
      throw error;
    }
  }
  for (const ended of await Promise.allSettled(Array.from({ length: lanes }, lane)))
    if (ended.status === "rejected") throw ended.reason;
  return hits.sort(([a], [b]) => a - b)[0]?.[1];
}
