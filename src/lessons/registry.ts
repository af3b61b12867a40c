import type { RawArgs } from "../algorithms/params.ts";
import type { Call, Lesson } from "./lesson.ts";
import { TASKS, type TaskId } from "./tasks.ts";

const taskOrder = (lesson: Lesson) => TASKS.findIndex(({ id }) => id === lesson.task);

/** Every `*.lesson.ts` file's default export (a lesson, or a list of them), so a new lesson needs no entry here. */
const FILES = Object.entries(
  import.meta.glob<Lesson | Lesson[]>("./*/*.lesson.ts", { eager: true, import: "default" }),
);

export const LESSONS: readonly Lesson[] = FILES.flatMap(([, lessons]) => lessons).sort(
  (a, b) => taskOrder(a) - taskOrder(b) || a.rank - b.rank,
);

/** What `loadLesson` needs to find this lesson. */
export const fileOf = (lesson: Lesson): string =>
  FILES.find(([, lessons]) => [lessons].flat().includes(lesson))?.[0] ?? "";

export const findLesson = (id: string): Lesson | undefined => LESSONS.find((lesson) => lesson.id === id);

export const lessonsOf = (task: TaskId): Lesson[] => LESSONS.filter((lesson) => lesson.task === task);

/** The lesson that shows a catalog call (the one named, if it can), with its arguments. */
export function lessonForCall(call: Call, preferred?: string): { lesson: Lesson; args: RawArgs } | undefined {
  const able = LESSONS.flatMap((lesson) => {
    const args = lesson.fromCall(call);
    return args ? [{ lesson, args }] : [];
  });
  return able.find(({ lesson }) => lesson.id === preferred) ?? able[0];
}
