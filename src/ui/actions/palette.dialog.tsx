import { Command } from "cmdk";
import { Circle, Images, Route } from "lucide-react";
import { useState } from "react";
import { EXAMPLES } from "../../families/examples.ts";
import { METHODS, taskOf } from "../../families/registry.ts";
import { goTo } from "../../store/commands/navigate.ts";
import { useAppStore } from "../context.ts";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import { searchNodes } from "../kit/search.ts";
import { focusCanvas } from "../stage/focus.ts";
import type { Action } from "./action.ts";
import { ActionLine } from "./menu.tsx";
import "./palette.css";
import { ACTIONS, isEnabled, perform } from "./registry.ts";

type Entry = Omit<Action, "group">;

const METHOD_ENTRIES = METHODS.map(({ id, title, task }): Entry => ({
  id: `method ${id}`,
  title: `${taskOf({ task }).title}: ${title}`,
  icon: Route,
  run: (store) => store.getState().setSetup({ ...store.getState().doc.setup, lesson: id }),
}));

const EXAMPLE_ENTRIES = EXAMPLES.map((example): Entry => ({
  id: `example ${example.id}`,
  title: example.title,
  icon: Images,
  run: (store) => store.getState().openExample(example),
}));

const nodeEntry = (node: number, title: string): Entry => ({
  id: `node ${node}`,
  title,
  icon: Circle,
  run(store) {
    goTo(store, { node });
    focusCanvas();
  },
});

export default function Palette() {
  const store = useAppStore();
  const close = useCloseDialog();
  const [query, setQuery] = useState("");
  const words = query.toLowerCase().split(/\s+/);
  // Titles that start with the query come first, the shortest of them at the top.
  const distanceOf = ({ title }: Entry) =>
    query && title.toLowerCase().startsWith(query.toLowerCase()) ? title.length : 1000;
  const matching = (entries: readonly (Entry & { group?: string })[]) =>
    entries
      .filter(({ title, group = "" }) => words.every((word) => `${title} ${group}`.toLowerCase().includes(word)))
      .sort((a, b) => distanceOf(a) - distanceOf(b));
  const nodes = query.trim() === "" ? [] : searchNodes(store.getState().doc.graph, query);
  const sections = Object.entries({
    Nodes: nodes.map(({ index, text, detail }) => nodeEntry(index, detail ? `${text} (${detail})` : text)),
    Commands: matching(
      ACTIONS.filter((each) => each.group !== "Keyboard" && each.id !== "palette" && isEnabled(each, store)),
    ),
    Algorithms: matching(METHOD_ENTRIES),
    Examples: matching(EXAMPLE_ENTRIES),
  }).filter(([, entries]) => entries.length > 0);

  return (
    <Dialog title="Find a node or command">
      <Command label="Find a node or command" shouldFilter={false} loop className="stack tight">
        <Command.Input
          className="input"
          data-autofocus
          placeholder="Type a node's name, a command or an algorithm"
          value={query}
          onValueChange={setQuery}
        />
        <Command.List className="palette-list">
          {sections.map(([heading, entries]) => (
            <Command.Group key={heading} heading={<span className="heading">{heading}</span>}>
              {entries.map((entry) => {
                const action: Action = { ...entry, group: "Help" };
                const choose = () => {
                  close();
                  // After the dialog has given the focus back.
                  setTimeout(() => void perform(action, store), 20);
                };
                return (
                  <Command.Item key={entry.id} value={entry.id} className="menu-item" onSelect={choose}>
                    <ActionLine action={action} />
                  </Command.Item>
                );
              })}
            </Command.Group>
          ))}
        </Command.List>
        {sections.length === 0 && <p className="muted">Nothing matches “{query}”.</p>}
      </Command>
    </Dialog>
  );
}
