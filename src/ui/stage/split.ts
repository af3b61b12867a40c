import { useLayoutEffect, useState, type RefObject } from "react";
import { fitted } from "../../canvas/looks/viewport.ts";
import { useAppStore } from "../context.ts";

const MARGINS = { top: 50, right: 40, bottom: 50, left: 40 };

/** Whether two panes show the graph larger side by side or one above the other. */
export function useSplit(frame: RefObject<HTMLElement | null>, active: boolean): "beside" | "stacked" {
  const store = useAppStore();
  const [direction, setDirection] = useState<"beside" | "stacked">("beside");
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element || !active) return;
    const decide = () => {
      const { clientWidth, clientHeight } = element;
      const zoom = (width: number, height: number) =>
        fitted(store.getState().doc.positions, { width, height }, MARGINS, Infinity).zoom;
      const stacked = zoom(clientWidth, clientHeight / 2) > zoom(clientWidth / 2, clientHeight);
      setDirection(stacked ? "stacked" : "beside");
    };
    decide();
    const observer = new ResizeObserver(decide);
    observer.observe(element);
    return () => observer.disconnect();
  }, [frame, active, store]);
  return direction;
}
