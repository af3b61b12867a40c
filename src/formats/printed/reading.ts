/** One way of reading a program's output: the choices that lead to it, and all that it had to assume. */
import type { Graph } from "../../graph/graph.ts";
import { invalid } from "../text/invalid.ts";
import { parseNumber } from "../text/numbers.ts";
import { isList, type Printed } from "./literal.ts";
import type { Output } from "./printed.ts";

export interface Finding {
  readonly rule: string;
  readonly message: string;
  readonly remedy?: string;
}

/** What an output is held against. */
export interface Setting {
  readonly graph: Graph;
  /** The arguments of the call, which tell what an answer leaves unsaid. */
  readonly args: Readonly<Record<string, unknown>>;
  readonly output: Output;
  /** A right answer in the shape that is being read, or undefined. */
  right(): unknown;
}

function* wordsOf(value: Printed): Iterable<string> {
  if (typeof value === "string") yield value;
  else for (const item of isList(value) ? value : value.entries) yield* wordsOf(item);
}

export class Reading {
  readonly graph: Graph;
  readonly args: Setting["args"];
  readonly output: Output;
  readonly right: () => unknown;
  /** What had to be assumed. */
  readonly notes = new Set<string>();
  /** What is false in the parts that the answer's shape has no room for. */
  readonly faults: Finding[] = [];
  /** With any of these, the reading proves the answer neither right nor wrong. */
  readonly doubts: Finding[] = [];
  /** The words that were taken for nodes, and are none. */
  readonly strangers: string[] = [];
  /** How each number was printed. */
  readonly spellings = new Map<number, string>();
  /** How many nodes and numbers were found where they were expected. */
  understood = 0;
  /** How many of its choices few programs would make. */
  oddness = 0;
  private readonly accounted = new Map<string, number>();
  private readonly picks: readonly number[];
  private readonly forks: number[] = [];

  /** `picks` are the options to take at the first forks. After those it takes the first. */
  constructor({ graph, args, output, right }: Setting, picks: readonly number[] = []) {
    [this.graph, this.args, this.output, this.right, this.picks] = [graph, args, output, right, picks];
    if (output.note) this.notes.add(output.note);
  }

  /** One of several ways to go on, the likeliest first. Each is tried in a reading of its own. */
  choose<T>(options: readonly T[]): T {
    return options[this.picks[this.forks.push(options.length) - 1] ?? 0];
  }

  /** Runs one of the ways that apply. */
  either<T>(...ways: (false | undefined | (() => T))[]): T {
    const open = ways.filter((way) => typeof way === "function");
    return open.length > 0 ? this.choose(open)() : invalid("It is laid out in no known way.");
  }

  /** The picks of the reading to try after this one, if there is one. */
  nextPicks(): number[] | undefined {
    const picks = this.forks.map((_, at) => this.picks[at] ?? 0);
    const last = picks.findLastIndex((pick, at) => pick + 1 < this.forks[at]);
    return last < 0 ? undefined : [...picks.slice(0, last), picks[last] + 1];
  }

  unusual(): void {
    this.oddness++;
  }

  /** So few programs print this that the reading can show an answer to be right, but not to be wrong. */
  farFetched(): void {
    this.oddness += 3;
  }

  doubt(rule: string, message: string, remedy?: string): void {
    this.doubts.push({ rule, message, remedy });
  }

  /** Whether the text has these words, although they may have been passed over. */
  mentions(words: RegExp): boolean {
    return words.test(this.output.text);
  }

  /** Whether a number is printed after one of these words, as in "Total cost: 14". */
  isLabelled(number: string, words: RegExp): boolean {
    const digits = number.replace(/[.+]/g, "\\$&");
    const ends = "(?:[^\\d\\n]{0,20}\\b(?:from|between|to|and) (?:node |vertex )?\\d+\\b){0,2}";
    return this.mentions(new RegExp(`(?:${words.source})${ends}[^\\d\\n]{0,30}${digits}(?!\\.?\\d)`, "i"));
  }

  /** Records that a value was looked at. */
  account(value: Printed): void {
    for (const word of wordsOf(value)) this.accounted.set(word, (this.accounted.get(word) ?? 0) + 1);
  }

  /** A printed number that this reading never looked at. */
  overlooked(): string | undefined {
    const seen = new Map<string, number>();
    for (const word of wordsOf(this.output.value)) {
      const times = (seen.get(word) ?? 0) + 1;
      if (times > (this.accounted.get(word) ?? 0) && parseNumber(word) !== undefined) return word;
      seen.set(word, times);
    }
    return undefined;
  }
}
