/** What a family gives to the library, the command line and the worker's jobs. */
import type { Reader } from "../formats/printed/reader.ts";
import type { ErrorCode } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import type { Pattern } from "./adverse.ts";
import type { CodeExport } from "./code-export.ts";
import type { Call, Entry, Problem, Slip } from "./entry.ts";
import type { Params, RawArgs } from "./params.ts";
import type { RefereeMaker } from "./referee.ts";
import type { Args, ResultShape } from "./result-shape.ts";

/** One kind of answer that a program may give to a task, with the call that judges it. */
export interface Form {
  readonly shape: ResultShape;
  /** It follows "Read as": "the distance". */
  readonly label: string;
  readonly entry: CatalogEntry;
  readonly args: RawArgs;
  /** It answers the task, but not the call that was asked about. */
  readonly besideThePoint?: boolean;
}

/** Makes the form of one of the family's calls. `changes` turn it into a form that no call has, such as half of a pair. */
export type FormMaker = (name: string, args: RawArgs, changes?: Partial<Entry>, label?: string) => Form;

/** Someone's answer to a call. */
export interface Attempt {
  readonly name: string;
  readonly graph: Graph;
  readonly params: Params;
  /** Every parameter of the call is a key, given or not. */
  readonly args: Args;
  readonly shape: ResultShape;
  readonly answer: unknown;
  /** A right answer of this shape, or undefined where there is none. */
  right(): unknown;
}

export type Variant = Partial<Pick<Attempt, "graph" | "args">>;

/** A slip that may or may not fit an answer. */
export interface Suspect extends Slip {
  /** The changed question, which the answer must be right for; or, at once, whether the slip fits. */
  variant(): Variant | boolean;
  /** Set where the fault may lie with the question. If the slip fits, the verdict is unclear and this would settle it. */
  readonly remedy?: string;
}

/** What a program says in words where it finds no answer. */
export interface Claim {
  /** Completes "The answer says that …". */
  readonly says: string;
  readonly pattern: RegExp;
  /** The rule in `noAnswer` that makes it right. Without one it stands for `null`, also as one value among many. */
  readonly rule?: string;
  /** Whether it is true in its own words, although it is not the outcome of the call. */
  isTrue?(graph: Graph, args: Args): boolean;
  /** Checks the nodes and numbers that are printed with it. */
  readProof?(reader: Reader, words: readonly string[]): void;
}

export interface Calls {
  readonly entries: readonly Entry[];
  /** The refusals which say that a well-posed question has no answer, each with the name of its rule. */
  readonly noAnswer?: Partial<Record<ErrorCode, string>>;
  readonly claims?: readonly Claim[];
  /** The rules that a text tends to break when it is read as the wrong kind of answer. */
  readonly misfits?: readonly string[];
  /** The kinds of answer to a call's task, the simplest first. By default, only what the call itself returns. */
  forms?(call: Call, formOf: FormMaker): Form[];
  /** The slips to try on a wrong answer, the likeliest first. */
  slips?(attempt: Attempt, problems: readonly Problem[]): Suspect[];
  /** The rules for a program's log. Without them, a log is checked only for nodes and edges that do not exist. */
  referee?(): Promise<{ default: RefereeMaker }>;
  /** Inputs on which programs tend to fail, for the search for a failing graph to try beside its own. */
  adverse?(): Promise<{ default: readonly Pattern[] }>;
  codeExport(): Promise<{ default: CodeExport }>;
}

/** An entry that knows the family which declared it. */
export interface CatalogEntry extends Entry {
  readonly family: Calls;
}
