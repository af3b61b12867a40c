import { Share2 } from "lucide-react";
import { hasNodes, opens, type Action } from "../actions/action.ts";

const actions: Action[] = [
  {
    id: "share",
    title: "Share a link or embed…",
    group: "Hand out",
    icon: Share2,
    enabled: hasNodes,
    run: opens("share"),
  },
];
export default actions;
