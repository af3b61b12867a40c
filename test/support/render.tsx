import "@testing-library/jest-dom/vitest";
import { act, cleanup, render } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { afterEach, vi } from "vitest";
import { findExample } from "../../src/families/examples.ts";
import { StoreContext } from "../../src/ui/context.ts";
import { newStore, settled } from "./store.ts";

// jsdom lays nothing out, so virtual lists would take every element for empty.
vi.stubGlobal(
  "ResizeObserver",
  class {
    observe() {}
    unobserve() {}
    disconnect() {}
  },
);
vi.stubGlobal("matchMedia", () => ({ matches: false, addEventListener() {} }));
for (const size of ["clientWidth", "clientHeight", "offsetWidth", "offsetHeight"])
  Object.defineProperty(HTMLElement.prototype, size, { value: 600 });
Element.prototype.scrollIntoView = () => {};

afterEach(cleanup);

/** Renders part of the app on a real store. `start` is an example's id, or the parts of a document. */
export async function renderWith(start, element) {
  const store = newStore();
  if (typeof start === "string") store.getState().openExample(findExample(start));
  else store.getState().open(start);
  await settled(store);
  render(<StoreContext value={store}>{element}</StoreContext>);
  return { store, user: userEvent.setup(), settle: () => act(() => settled(store)) };
}
