/** Turns raw mouse, pen and touch events into taps, drags, pinches and long presses. */
import type { Point } from "../graph/positions.ts";
import { between, distance } from "./curves.ts";
import type { Drag } from "./drags.ts";

export interface Press extends Point {
  readonly touch: boolean;
  /** Shift, Control or Command was down. */
  readonly extend: boolean;
  readonly middle: boolean;
}

export interface PointerHandlers {
  press?(press: Press): void;
  drag(press: Press): Drag;
  tap?(press: Press, double: boolean): void;
  hover?(point: Point | undefined): void;
  menu?(press: Press): void;
  /** Zooms about a point, after a shift. */
  zoom(factor: number, around: Point, shift: Point): void;
}

const DOUBLE_TAP_MS = 400;
const LONG_PRESS_MS = 550;
const NO_SHIFT = { x: 0, y: 0 };
const slopOf = ({ touch }: Press) => (touch ? 9 : 4);

export function listenToPointers(element: HTMLElement, handlers: PointerHandlers, signal: AbortSignal): void {
  const fingers = new Map<number, Point>();
  let held: { press: Press; drag?: Drag } | undefined;
  let lastTap: { press: Press; time: number } | undefined;
  let longPress: ReturnType<typeof setTimeout> | undefined;

  const on = <Name extends keyof HTMLElementEventMap>(name: Name, listen: (event: HTMLElementEventMap[Name]) => void) =>
    element.addEventListener(name, listen, { signal, passive: false });

  function pressOf(event: MouseEvent): Press {
    const { left, top } = element.getBoundingClientRect();
    return {
      x: event.clientX - left,
      y: event.clientY - top,
      touch: (event as PointerEvent).pointerType === "touch",
      extend: event.shiftKey || event.ctrlKey || event.metaKey,
      middle: event.button === 1,
    };
  }

  function letGo(): void {
    clearTimeout(longPress);
    held?.drag?.end?.();
    held = undefined;
  }

  on("pointerdown", (event) => {
    if (event.button > 1) return;
    const press = pressOf(event);
    element.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, press);
    letGo();
    if (fingers.size > 1) return;
    // Browsers take a focus given by script for the keyboard's, and would draw a ring around the canvas.
    element.toggleAttribute("data-by-pointer", true);
    element.focus({ preventScroll: true });
    handlers.press?.(press);
    held = { press };
    if (!press.touch) return;
    longPress = setTimeout(() => {
      letGo();
      handlers.menu?.(press);
    }, LONG_PRESS_MS);
  });

  on("pointermove", (event) => {
    const point = pressOf(event);
    const before = fingers.get(event.pointerId);
    if (!before) return handlers.hover?.(point);
    fingers.set(event.pointerId, point);
    const other = [...fingers.values()].find((finger) => finger !== point);
    if (other) {
      const shift = { x: (point.x - before.x) / 2, y: (point.y - before.y) / 2 };
      return handlers.zoom(distance(point, other) / (distance(before, other) || 1), between(point, other, 0.5), shift);
    }
    if (!held || (!held.drag && distance(point, held.press) < slopOf(held.press))) return;
    clearTimeout(longPress);
    (held.drag ??= handlers.drag(held.press)).move(point);
  });

  on("pointerup", (event) => {
    fingers.delete(event.pointerId);
    const { press, drag } = held ?? {};
    drag?.finish?.(pressOf(event));
    letGo();
    if (!press || drag || press.middle) return;
    const soon = lastTap && event.timeStamp - lastTap.time < DOUBLE_TAP_MS;
    const double = Boolean(soon && lastTap && distance(press, lastTap.press) < 3 * slopOf(press));
    lastTap = double ? undefined : { press, time: event.timeStamp };
    handlers.tap?.(press, double);
  });

  on("pointercancel", (event) => {
    fingers.delete(event.pointerId);
    letGo();
  });
  on("keyup", (event) => event.key === "Tab" && element.removeAttribute("data-by-pointer"));
  on("pointerleave", () => handlers.hover?.(undefined));
  // The mouse events that follow a touch would take the focus from an editor that the touch has just opened.
  on("touchend", (event) => event.cancelable && event.preventDefault());
  on("keydown", (event) => event.key === "Escape" && letGo());

  on("contextmenu", (event) => {
    event.preventDefault();
    letGo();
    fingers.clear();
    handlers.menu?.(pressOf(event));
  });

  on("wheel", (event) => {
    // Inside someone's page, a plain turn of the wheel scrolls that page.
    if (window.parent !== window && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32;
    // A pinch on a trackpad arrives as small wheel turns with Control down.
    const rate = event.ctrlKey && Math.abs(event.deltaY) < 50 ? 0.01 : 0.0018;
    handlers.zoom(Math.exp(-event.deltaY * unit * rate), pressOf(event), NO_SHIFT);
  });
}
