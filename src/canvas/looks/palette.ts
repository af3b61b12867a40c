import type { NodeMark, Role } from "../../contracts/scene.ts";

export type Theme = "light" | "dark";

/** Colours as #rrggbb. They live here, not in CSS, because exports and the overview need them as numbers. */
export interface Palette {
  readonly background: string;
  readonly node: string;
  readonly outline: string;
  readonly edge: string;
  readonly text: string;
  readonly mutedText: string;
  readonly selection: string;
  readonly roles: Readonly<Record<Role, string>>;
  readonly groups: readonly string[];
}

/** Hues after Okabe and Ito's colour-blind-safe set, darkened or lightened to stand out from each background. */
export const PALETTES: Readonly<Record<Theme, Palette>> = {
  light: {
    background: "#fbfbfd",
    node: "#ffffff",
    outline: "#69708a",
    edge: "#a9afc2",
    text: "#1b1e2b",
    mutedText: "#565c73",
    selection: "#8b83f5",
    roles: {
      current: "#e8950c",
      frontier: "#2b9be0",
      settled: "#169873",
      answer: "#4a3fdb",
      fault: "#cf3612",
      hidden: "#c9cddb",
    },
    groups: ["#0072b2", "#d9730d", "#0b8f69", "#b8559a", "#8a7a00", "#2b9be0", "#8f4a21", "#5d6478"],
  },
  dark: {
    background: "#13141b",
    node: "#1f212c",
    outline: "#959cb6",
    edge: "#555b72",
    text: "#eceef6",
    mutedText: "#adb3c8",
    selection: "#7a72e8",
    roles: {
      current: "#f7b63d",
      frontier: "#5fc0f5",
      settled: "#35b890",
      answer: "#a39cff",
      fault: "#ff7d5c",
      hidden: "#3a3e50",
    },
    groups: ["#4aa8f0", "#f59a42", "#3cc79b", "#e58cc8", "#d8cb4a", "#8fd6ff", "#c98b62", "#a2a9bf"],
  },
};

/** Each role's second cue, for those who cannot tell the colours apart. Dashes are in multiples of the width. */
export const STROKES: Readonly<Record<Role, { readonly width: number; readonly dash?: readonly number[] }>> = {
  current: { width: 6 },
  frontier: { width: 2.5, dash: [2.4, 2.2] },
  settled: { width: 2.75 },
  answer: { width: 5 },
  fault: { width: 4.5, dash: [0.9, 1.7] },
  hidden: { width: 1.5, dash: [1, 3] },
};

/** Strong roles are drawn on top, with solid nodes, and keep their labels when space is short. */
export const isStrong = (mark: NodeMark | undefined): boolean =>
  mark?.role === "answer" || mark?.role === "current" || mark?.role === "fault";

export function colourOf(palette: Palette, { role, group }: NodeMark): string | undefined {
  const byRole = group === undefined || role === "current" || role === "fault" || role === "hidden";
  return byRole ? role && palette.roles[role] : palette.groups[group % palette.groups.length];
}

export const channelsOf = (colour: string): number[] => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

const mixes = new Map<string, string>();

/** `share` of the first colour and the rest of the second. */
export function mix(first: string, second: string, share: number): string {
  const key = first + second + share;
  let mixed = mixes.get(key);
  if (!mixed) {
    const [a, b] = [channelsOf(first), channelsOf(second)];
    const channels = a.map((value, at) => Math.round(value * share + b[at] * (1 - share)));
    mixes.set(key, (mixed = `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`));
  }
  return mixed;
}

/** Text that can be read on this fill. */
export function textOn(fill: string): string {
  const [red, green, blue] = channelsOf(fill);
  return 0.299 * red + 0.587 * green + 0.114 * blue > 135 ? "#14161f" : "#ffffff";
}
