import { Flag, MapPin } from "lucide-react";
import { methodOf } from "../../store/setup.ts";
import type { Action } from "../actions/action.ts";

function chooseEnd(name: "source" | "target"): Pick<Action, "group" | "context" | "enabled" | "run"> {
  return {
    group: "Graph",
    context: ["node"],
    enabled({ doc, selection }) {
      const { params } = methodOf(doc.setup);
      const several = name === "source" && "sources" in params;
      return several ? selection.nodeIds.length > 0 : name in params && selection.nodeIds.length === 1;
    },
    run(store) {
      const { selection, setArgs, setPicking } = store.getState();
      setPicking(undefined);
      setArgs(selection.nodeIds.length > 1 ? { sources: selection.nodeIds } : { [name]: selection.nodeIds[0] });
    },
  };
}

const actions: Action[] = [
  { id: "set-source", title: "Start from here", icon: MapPin, keys: ["S"], ...chooseEnd("source") },
  { id: "set-target", title: "Go to here", icon: Flag, keys: ["T"], ...chooseEnd("target") },
];
export default actions;
