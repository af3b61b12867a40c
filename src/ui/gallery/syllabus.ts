import type { Example } from "../../contracts/example.ts";
import type { Method } from "../../contracts/method.ts";
import { EXAMPLES } from "../../families/examples.ts";
import { FAMILIES, taskOf } from "../../families/registry.ts";
import { methodOf } from "../../store/setup.ts";
import { fold } from "../kit/search.ts";

export interface Chapter {
  /** From 1. A search leaves the numbers as they are. */
  readonly number: number;
  readonly title: string;
  readonly entries: readonly { readonly example: Example; readonly method: Method }[];
}

/** The chapters with those of their examples in which every word of the query is found. */
export function syllabus(query: string): Chapter[] {
  const words = fold(query).split(/[\s-]+/);
  const chapters = FAMILIES.map(({ title, tasks }, at) => {
    const examples = EXAMPLES.filter((example) => tasks.includes(taskOf(methodOf(example))));
    const entries = examples.flatMap((example) => {
      const method = methodOf(example);
      const text = fold(
        [title, taskOf(method).title, method.title, method.id, ...method.calls, example.title, example.point].join(" "),
      );
      return words.every((word) => text.includes(word)) ? { example, method } : [];
    });
    return { number: at + 1, title, entries };
  });
  return chapters.filter(({ entries }) => entries.length > 0);
}
