import type { Failure } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import type { Value } from "../graph/values.ts";
import type { Frame } from "../trace/cursor.ts";
import type { EventSet, Step } from "../trace/events.ts";
import type { Recorder } from "../trace/recorder.ts";
import type { Problem } from "./entry.ts";
import type { Method } from "./method.ts";
import type { ArgsOf, Params, RawArgs } from "./params.ts";
import type { ResultShape } from "./result-shape.ts";
import type { Scene } from "./scene.ts";
import type { Sheet } from "./sheet.ts";
import type { SolveTools } from "./solve-tools.ts";

/** The input of one run. It is the same object for the whole run, so derived data can be memoized on it. */
export interface Context<P extends Params = Params> {
  readonly graph: Graph;
  readonly args: ArgsOf<P>;
}

/** How one kind of step is told. */
export interface Narration<P extends Params = Params> {
  /** The pseudocode line, from 0. */
  readonly line: number;
  /** What happened, with this graph's names and numbers. */
  say(context: Context<P>, frame: Frame): string;
}

/** Asked before a step is shown. `right` lists every answer that is right, ties included. */
export interface Question {
  readonly prompt: string;
  /** A node's index, or a number. */
  readonly expects: "node" | "number";
  readonly right: readonly number[];
  /** Why this wrong answer is wrong, and what is right. */
  explain(given: number): string;
}

export interface Aside {
  readonly title: string;
  readonly scene: Scene;
}

export interface Presentation {
  /** The answer in numbers, the main one first. The app shows how they change: "cost 373 → 361". */
  readonly measures: readonly { readonly name: string; readonly value: number; readonly text?: string }[];
  /** The answer as a sentence or two. */
  readonly sentence: string;
  /** Which weight and direction were used. */
  readonly basis: string;
  readonly warnings?: readonly string[];
  /** The answer is known to be wrong, and is shown only to teach. */
  readonly wrong?: boolean;
  /** The document's edges that make up the answer, so that the app can mark those that join and leave it. */
  readonly edges: ArrayLike<number>;
  readonly scene: Scene;
  /** A second picture, beside both the answer and its proof. */
  readonly aside?: Aside;
  readonly sheets: readonly Sheet[];
  /** Pages through several answers. Turning to page p presents the result again with the focus `[p]`. */
  readonly pager?: { readonly page: number; readonly label: string; readonly hasNext: boolean };
}

/** Why the answer is optimal, for people. `Lesson.check` is what tests it. */
export interface Proof {
  readonly paragraphs: readonly string[];
  readonly scene: Scene;
  readonly sheets?: readonly Sheet[];
}

/** A button that gets past a refusal. */
export interface Fix {
  readonly label: string;
  /** A sentence for when the label cannot say all that it does. */
  readonly note?: string;
  /** The lesson to switch to. */
  readonly lesson?: string;
  /** Arguments to change; undefined clears one. */
  readonly args?: RawArgs;
  /** An edit of the document. */
  edit?(graph: Graph): Graph;
  /** Show the changed run beside this other lesson's. */
  readonly beside?: string;
}

/**
 * A method as the app runs, shows and teaches it. `solve` and `check` run in the worker, so the answer must survive
 * structured cloning. The rest runs on the page at each step: it must stay quick on 100,000 nodes.
 */
export interface Lesson<P extends Params = Params, Answer = unknown, Event extends string = string> extends Method<P> {
  /** The answer as the result of `toCall`, so that an export breaks ties as the screen does. Needless where none can tie. */
  toResult?(context: Context<P>, answer: Answer, shape: ResultShape): Value;

  /** Every trace ends with a closing step, and a refusal may come after some steps. */
  solve(context: Context<P>, recorder: Recorder, tools: SolveTools): Answer | Promise<Answer>;
  /** Tests the proof of optimality with code that shares nothing with the solver. */
  check(context: Context<P>, answer: Answer): Problem[];

  present(context: Context<P>, answer: Answer, focus: readonly number[]): Presentation;
  prove(context: Context<P>, answer: Answer): Proof;
  /** For an edge off the answer: how much cheaper it must be to join it. */
  whyNot?(context: Context<P>, answer: Answer, edge: number): string;
  fixes?(context: Context<P>, failure: Failure): Fix[];

  readonly events: EventSet<Event>;
  /** Indented with two spaces a level, and at most about 48 characters wide. */
  readonly pseudocode: readonly string[];
  readonly narration: Readonly<Record<Event, Narration<P>>>;
  /** What one round is: "pass", "augmentation". */
  readonly roundName: string;

  /** `scene`, `aside`, `sheets` and `variables` must also cope with a step of kind `SKIP`. */
  scene(context: Context<P>, frame: Frame): Scene;
  /** A second picture beside the graph, such as the residual graph; undefined where it would be too large to read. */
  aside?(context: Context<P>, frame: Frame): Aside | undefined;
  /** The live state: queue, distances, matrix. */
  sheets(context: Context<P>, frame: Frame): readonly Sheet[];
  /** What a breakpoint's condition can name at this step, such as `dist`. */
  variables(context: Context<P>, frame: Frame): Readonly<Record<string, number>>;
  /** Predict mode's question about `next`, given the frame before it. */
  question?(context: Context<P>, frame: Frame, next: Step): Question | undefined;
  /** The table that a student fills in by hand: one row from the last frame of each round; undefined skips the round. */
  readonly iterations: {
    columns(context: Context<P>): readonly string[];
    row(context: Context<P>, frame: Frame, opening: Step): readonly string[] | undefined;
  };
}

/** Infers a lesson's types, then forgets them so that all lessons fit one list. */
export const defineLesson = <P extends Params, Answer, Event extends string>(
  lesson: Lesson<P, Answer, Event>,
): Lesson => lesson as unknown as Lesson;
