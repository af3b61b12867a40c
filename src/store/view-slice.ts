import type { Scene } from "../contracts/scene.ts";
import type { Indices } from "./selection.ts";
import type { Slice } from "./state.ts";

export interface Notice {
  readonly tone: "info" | "warning" | "error";
  readonly text: string;
  /** A notice replaces an earlier one with the same key, which is its text by default. */
  readonly key?: string;
  /** It is about the app or its storage. Any other notice ends with the document that was open. */
  readonly lasting?: boolean;
  readonly actions?: readonly { readonly label: string; run(): void }[];
}

/** A picture that a panel puts on the canvas in place of the run's, until the run or the step changes. */
export interface Spotlight {
  readonly title: string;
  readonly scene: Scene;
  readonly beside?: { readonly title: string; readonly scene: Scene };
}

export interface ViewSettings {
  readonly mode: "workbench" | "presenter" | "embed";
  readonly theme: "light" | "dark";
  readonly tool: "move" | "draw" | "box";
  readonly snap: boolean;
  /** The open tab on the left, or none when that side is folded away. */
  readonly sidebar: "task" | "text" | "debug" | undefined;
  readonly resultsOpen: boolean;
  /** Whether a lesson's second picture, such as the residual graph, is shown. */
  readonly asideOpen: boolean;
  /** The open tab under the result. */
  readonly insight: "answer" | "steps" | "proof";
  readonly drawer: "nodes" | "edges" | undefined;
  /** The name of a `*.dialog.tsx` file. */
  readonly dialog: string | undefined;
  readonly spotlight: Spotlight | undefined;
}

export interface ViewSlice extends ViewSettings {
  readonly notices: readonly Notice[];
  /** The latest message for screen readers. */
  readonly announcement: string;
  /** The latest request to move the viewport: to everything, to a part, or by a zoom factor. */
  readonly camera: { readonly to: "all" | Partial<Indices> | number } | undefined;

  setView(settings: Partial<ViewSettings>): void;
  notify(notice: Notice): void;
  dismiss(key: string): void;
  announce(text: string): void;
  moveCamera(to: "all" | Partial<Indices> | number): void;
}

export const keyOfNotice = (notice: Notice): string => notice.key ?? notice.text;
const MOST_NOTICES = 4;

export const viewSlice: Slice<ViewSlice> = (set) => ({
  mode: "workbench",
  tool: "move",
  snap: false,
  sidebar: "task",
  resultsOpen: true,
  asideOpen: true,
  theme: "light",
  insight: "answer",
  drawer: undefined,
  dialog: undefined,
  spotlight: undefined,
  notices: [],
  announcement: "",
  camera: undefined,

  setView: (settings) => set(settings),
  notify: (notice) =>
    set(({ notices }) => {
      const all = [...notices.filter((other) => keyOfNotice(other) !== keyOfNotice(notice)), notice];
      const recent = all.filter(({ lasting }) => !lasting).slice(-MOST_NOTICES);
      return { notices: all.filter((each) => each.lasting || recent.includes(each)) };
    }),
  dismiss: (key) => set(({ notices }) => ({ notices: notices.filter((notice) => keyOfNotice(notice) !== key) })),
  announce: (announcement) => set({ announcement }),
  moveCamera: (to) => set({ camera: { to } }),
});
