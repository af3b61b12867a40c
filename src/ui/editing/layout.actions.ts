import { LAYOUT_KINDS } from "../../layout/kinds.ts";
import { hasNodes, opens, type Action } from "../actions/action.ts";

export default LAYOUT_KINDS.map(({ id, title }): Action => ({
  id: `layout-${id}`,
  title: id === "attributes" ? `${title}…` : title,
  group: "Layout",
  enabled: hasNodes,
  run: id === "attributes" ? opens("coordinates") : (store) => store.getState().layOut({ kind: id }),
}));
