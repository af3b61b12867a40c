export function focusCanvas(): void {
  document.querySelector<HTMLElement>(".graph-view[role=application]")?.focus({ preventScroll: true });
}
