/** What a family shows in the app. All of it is in the page's first download, so the lessons are only pointed to. */
import type { ErrorCode } from "../graph/errors.ts";
import type { Lesson } from "./lesson.ts";
import type { Method } from "./method.ts";
import type { Role } from "./scene.ts";

/** Something that people want done. It has one or more methods. */
export interface Task {
  readonly id: string;
  readonly title: string;
  /** Choosing it makes a graph that has no edges yet directed. */
  readonly directed?: boolean;
  /** False where its methods answer different questions, so that comparing them means nothing. */
  readonly comparable?: boolean;
  /** False where an answer is just right or wrong, and none is better than another. */
  readonly optimises?: boolean;
}

/** How one kind of refusal is shown. */
export interface RefusalLook {
  readonly headline: string;
  /** The legend's words for the witness. */
  readonly witness?: string;
  /** The witness's role, if it is not the fault. */
  readonly role?: Role;
  /** The argument whose values label the edges, if it is not the weight. */
  readonly edgeLabels?: string;
}

/** A method, and the file whose default export is its lesson, or a list that holds it. */
export type ListedMethod = readonly [Method, () => Promise<{ default: Lesson | readonly Lesson[] }>];

export interface Family {
  /** Its heading in the task list, and its chapter in the gallery. */
  readonly title: string;
  readonly tasks: readonly Task[];
  /** A task's first method is its default. */
  readonly methods: readonly ListedMethod[];
  readonly refusals: Partial<Record<ErrorCode, RefusalLook>>;
}
