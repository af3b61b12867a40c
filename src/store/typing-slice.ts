import { sortLines } from "../formats/typed-edges/apply.ts";
import type { LineProblem } from "../formats/typed-edges/parse.ts";
import { worthKeeping } from "../formats/typed-edges/reprint.ts";
import type { Graph } from "../graph/graph.ts";
import { memoize } from "../graph/memoize.ts";
import { plural } from "../graph/values.ts";
import { Typing } from "./commands/typing.ts";
import type { Doc } from "./document.ts";
import type { Slice } from "./state.ts";

/** The text itself is the document's `edgeList`. */
export interface TypingSlice {
  typeEdgeList(text: string): void;
  /** The caret is on this line of the edge list, counted from 0, or has left it. */
  moveCaret(line: number | undefined): void;
  removeUnreadLines(): void;
}

const NONE: readonly LineProblem[] = [];
/** By graph rather than by document, so that a drag reads nothing again. */
const lastRead = memoize((_graph: Graph): { text?: string; problems: readonly LineProblem[] } => ({ problems: NONE }));

/** The lines of the edge list that do not count. */
export function unreadLines({ graph, edgeList: text }: Doc): readonly LineProblem[] {
  if (text === undefined) return NONE;
  const last = lastRead(graph);
  if (last.text !== text) Object.assign(last, { text, problems: sortLines(graph, text).problems });
  return last.problems;
}

export const typingSlice: Slice<TypingSlice> = (_set, get, store) => {
  let typing: Typing | undefined;
  return {
    typeEdgeList: (text) => (typing ??= new Typing(store)).type(text),
    moveCaret: (line) => typing?.moveCaret(line),
    removeUnreadLines() {
      get().moveCaret(undefined);
      const { doc, edit } = get();
      const unread = new Set(unreadLines(doc).map(({ line }) => line - 1));
      if (doc.edgeList === undefined || unread.size === 0) return;
      const lines = doc.edgeList.split(/\r\n?|\n/).filter((_, at) => !unread.has(at));
      edit(`Remove ${plural(unread.size, "marked line")}`, () => ({
        edgeList: worthKeeping(lines.join("\n"), doc.graph),
      }));
    },
  };
};
