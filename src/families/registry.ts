/** What the app knows of the families: their tasks and methods. */
import type { Call } from "../contracts/entry.ts";
import type { Family, RefusalLook, Task } from "../contracts/family.ts";
import type { Lesson } from "../contracts/lesson.ts";
import type { Method } from "../contracts/method.ts";
import type { RawArgs } from "../contracts/params.ts";
import type { Failure } from "../graph/errors.ts";
import { fromEachFamily } from "./index.ts";

export const FAMILIES = fromEachFamily(import.meta.glob<Family>("./*/family.ts", { eager: true, import: "default" }));

const LISTED = FAMILIES.flatMap(({ methods }) => methods);

export const TASKS: readonly Task[] = FAMILIES.flatMap(({ tasks }) => tasks);
/** A new document starts with the first. */
export const METHODS: readonly Method[] = LISTED.map(([method]) => method);

export const findMethod = (id: string): Method | undefined => METHODS.find((method) => method.id === id);
export const methodsOf = (task: string): Method[] => METHODS.filter((method) => method.task === task);
export const taskOf = ({ task }: Pick<Method, "task">): Task => TASKS.find(({ id }) => id === task) ?? TASKS[0];

/** The method that shows a catalog call (the one named, if it can), with its arguments. */
export function methodForCall(call: Call, preferred?: string): { method: Method; args: RawArgs } | undefined {
  const able = METHODS.flatMap((method) => {
    const args = method.calls.includes(call.name) && (method.fromCall ? method.fromCall(call) : call.args);
    return args ? [{ method, args }] : [];
  });
  return able.find(({ method }) => method.id === preferred) ?? able[0];
}

const COMMON_REFUSALS: Partial<Record<Failure["code"], RefusalLook>> = {
  InvalidWeight: { headline: "An unusable value", witness: "Unusable value" },
  NotUndirected: { headline: "Edges must go both ways" },
  TooLarge: { headline: "Too large" },
  Internal: { headline: "Something went wrong" },
};

export function refusalLook(method: Method, { code }: Failure): RefusalLook {
  const family = FAMILIES.find(({ tasks }) => tasks.includes(taskOf(method)));
  const own = code === "Internal" ? undefined : family?.refusals[code];
  return own ?? COMMON_REFUSALS[code] ?? { headline: "Check the settings" };
}

const loaded = new Map<string, Lesson>();

/** The lesson of a method, if it has been loaded already. */
export const loadedLesson = (id: string): Lesson | undefined => loaded.get(id);

export async function loadLesson(id: string): Promise<Lesson> {
  const [method, load] = LISTED.find(([listed]) => listed.id === id) ?? [];
  const file = await load?.().catch((cause: unknown) => {
    throw new Error(`The lesson “${method?.title}” could not be loaded. Check the connection, then run it again.`, {
      cause,
    });
  });
  const lesson = [file?.default ?? []].flat().find((each) => each.id === id);
  if (!lesson) throw new Error(`There is no method "${id}".`);
  loaded.set(id, lesson);
  return lesson;
}
