import type { Lesson } from "./lesson.ts";

const FILES = import.meta.glob<Lesson | Lesson[]>("./*/*.lesson.ts", { import: "default" });

/** Loads one lesson without the others, which lets a new worker start sooner. */
export async function loadLesson(file: string, id: string): Promise<Lesson> {
  const lesson = [(await FILES[file]?.()) ?? []].flat().find((each) => each.id === id);
  if (!lesson) throw new Error(`There is no method "${id}".`);
  return lesson;
}
