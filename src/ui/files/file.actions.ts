import { FilePlus2, FolderOpen, Images } from "lucide-react";
import { opens, type Action } from "../actions/action.ts";
import { focusCanvas } from "../stage/focus.ts";
import { pickFile } from "./pick-file.ts";

const actions: Action[] = [
  {
    id: "new",
    title: "New graph",
    group: "File",
    icon: FilePlus2,
    run(store) {
      store.getState().open({});
      focusCanvas();
    },
  },
  {
    id: "open",
    title: "Open a file…",
    group: "File",
    icon: FolderOpen,
    keys: ["Mod+O"],
    async run(store) {
      store.getState().prepareToOpen();
      const file = await pickFile();
      if (file) await store.getState().openFile(file, { name: file.name });
    },
  },
  { id: "examples", title: "Examples…", group: "File", icon: Images, run: opens("gallery") },
];
export default actions;
