import { lazy, type ComponentType } from "react";
import { useApp, useCommands } from "../context.ts";
import { Boundary } from "../kit/boundary.tsx";

/** Every `NAME.dialog.tsx` file by its name. Each loads when it is first opened. */
const DIALOGS = new Map(
  Object.entries(import.meta.glob<{ default: ComponentType }>("../**/*.dialog.tsx")).map(([path, load]) => [
    path.replace(/^.*\/|\.dialog\.tsx$/g, ""),
    lazy(load),
  ]),
);

export function Dialogs() {
  const name = useApp((state) => state.dialog);
  const { notify, setView } = useCommands();
  const Open = name === undefined ? undefined : DIALOGS.get(name);
  const report = (text: string) => {
    setView({ dialog: undefined });
    notify({ tone: "error", text });
  };
  return (
    Open && (
      <Boundary key={name} name="This dialog" onFailure={report}>
        <Open />
      </Boundary>
    )
  );
}
