import { memo } from "react";
import { currentStage } from "../../canvas/current-stage.ts";
import { legendOf, type LegendContent } from "../../canvas/legend.ts";
import { edgeMarkPaint, nodeMarkPaint } from "../../canvas/looks/mark-shapes.ts";
import { PALETTES } from "../../canvas/looks/palette.ts";
import type { LegendItem } from "../../contracts/scene.ts";
import type { AppState } from "../../store/state.ts";
import { useApp } from "../context.ts";

const Swatch = memo(function Swatch(mark: Omit<LegendItem, "label">) {
  const palette = PALETTES[useApp((state) => state.theme)];
  const [line, dot] = [edgeMarkPaint(palette, mark, 0.75), nodeMarkPaint(palette, mark, 0.7)];
  return (
    <svg viewBox="0 0 30 14" aria-hidden strokeLinecap="round">
      <path d="M3 7H20" stroke={line.stroke} strokeWidth={line.width} strokeDasharray={line.dash?.join()} />
      <circle cx="23" cy="7" r="5.5" fill={dot.fill} stroke={dot.stroke} strokeWidth={dot.width} />
    </svg>
  );
});

/** As text, so that the legend renders again only when it says something else. */
const keyOf = (state: AppState, pane: "main" | "side"): string =>
  JSON.stringify(legendOf(currentStage(state)[pane]?.picture, state.doc.labels));

export function Legend({ pane }: { pane: "main" | "side" }) {
  const { items, notes } = JSON.parse(useApp((state) => keyOf(state, pane))) as LegendContent;
  if (items.length + notes.length === 0) return null;
  return (
    <ul className="legend" aria-label="Legend">
      {items.map(({ label, ...mark }, at) => (
        <li key={at}>
          <Swatch {...mark} />
          <span>{label}</span>
        </li>
      ))}
      {notes.map((note) => (
        <li key={note} className="legend-note">
          <span>{note}</span>
        </li>
      ))}
    </ul>
  );
}
