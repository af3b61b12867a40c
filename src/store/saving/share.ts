/** Links that hand out what is on screen. */
import { packLink } from "../../formats/document/link.ts";
import { SHARED_PREFIX } from "../links.ts";
import type { AppStore } from "../state.ts";
import { exampleQuery } from "./example-link.ts";
import { momentOf } from "./moment.ts";

/** The query and fragment that give the graph, its task and the place in its run. */
export interface SharedParts {
  readonly query: string;
  readonly fragment: string;
}

export interface ShareOptions {
  readonly view?: "presenter" | "embed";
  readonly predict?: boolean;
}

/** Throws `TooLarge` if no link can hold the graph. */
export async function sharedParts(store: AppStore, atStep: boolean): Promise<SharedParts> {
  const state = store.getState();
  const moment = { ...momentOf(state), ...(!atStep && { step: undefined }) };
  const query = state.focus.length === 0 ? exampleQuery(state.doc) : undefined;
  if (query && moment.step !== undefined) query.set("step", String(moment.step));
  if (query) return { query: query.toString(), fragment: "" };
  const { content } = await store.getState().autosave.record({ ...state.doc, moment });
  return { query: "", fragment: SHARED_PREFIX + (await packLink(content)) };
}

export function sharedLink(
  page: string,
  { query, fragment }: SharedParts,
  { view, predict }: ShareOptions = {},
): string {
  const url = Object.assign(new URL(page), { search: query, hash: fragment });
  if (view) url.searchParams.set("view", view);
  if (predict) url.searchParams.set("predict", "1");
  return url.href;
}

const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export const embedCode = (link: string, title: string): string =>
  `<iframe src="${link.replaceAll("&", "&amp;").replaceAll('"', "%22")}" title="${escapeHtml(title)}" width="100%" height="560" style="border: 0" loading="lazy"></iframe>`;
