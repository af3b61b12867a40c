import { Code, Download } from "lucide-react";
import { hasNodes, opens, type Action } from "../actions/action.ts";

const actions: Action[] = [
  { id: "export", title: "Export…", group: "Hand out", icon: Download, enabled: hasNodes, run: opens("export") },
  {
    id: "copy-as-code",
    title: "Copy as code…",
    group: "Hand out",
    icon: Code,
    enabled: hasNodes,
    run: opens("copy-as-code"),
  },
];
export default actions;
