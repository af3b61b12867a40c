import { Dialog } from "../kit/dialog.tsx";
import { GROUPS, type Group } from "./action.ts";
import { keyText } from "./keys.ts";
import { ACTIONS } from "./registry.ts";
import "./shortcuts.css";

const GESTURES = [
  ["Add a node", "Double-click the background"],
  ["Add an edge", "Drag from a node's ⊕"],
  ["Edit a name or weight", "Double-click it"],
  ["Slide a weight", "Click it, then drag it sideways"],
  ["Select several", "Shift-click or Shift-drag"],
  ["Pan", "Drag the background"],
  ["Zoom", "Scroll or pinch"],
  ["More", "Right-click or long-press"],
];

/** A title and its keys. Actions that differ only in their arrow key share a row. */
function rowsOf(group: Group): string[][] {
  const rows = new Map<string, string>();
  for (const { title, keys, group: its } of ACTIONS) {
    if (its !== group || !keys) continue;
    rows.set(title, rows.has(title) ? `${rows.get(title)} ${keyText(keys[0]).at(-1)}` : keyText(keys[0]));
  }
  return [...rows];
}

export default function Shortcuts() {
  const sections = GROUPS.map((group) => ({
    title: group === "Keyboard" ? "On the canvas" : group,
    rows: rowsOf(group),
  }));
  return (
    <Dialog title="Shortcuts and gestures" wide>
      <div className="shortcuts" tabIndex={0} role="group" aria-label="Shortcuts">
        {[{ title: "Mouse and touch", rows: GESTURES }, ...sections]
          .filter(({ rows }) => rows.length > 0)
          .map(({ title, rows }) => (
            <section key={title}>
              <h3 className="heading">{title}</h3>
              <dl>
                {rows.map(([what, how]) => (
                  <div key={what} className="row">
                    <dt className="grow">{what}</dt>
                    <dd>
                      <kbd>{how}</kbd>
                    </dd>
                  </div>
                ))}
              </dl>
            </section>
          ))}
      </div>
    </Dialog>
  );
}
