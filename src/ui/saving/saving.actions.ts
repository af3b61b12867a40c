import { LibraryBig, Save } from "lucide-react";
import { opens, type Action } from "../actions/action.ts";
import { saveToFile } from "./downloads.ts";

const actions: Action[] = [
  { id: "my-graphs", title: "My graphs…", group: "File", icon: LibraryBig, run: opens("my-graphs") },
  { id: "save", title: "Save to a file", group: "File", icon: Save, keys: ["Mod+S"], run: saveToFile },
];
export default actions;
