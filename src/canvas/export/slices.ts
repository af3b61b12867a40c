const SLICE_MS = 12;

/** Await the function that this returns inside a long loop: it lets the page breathe, and stops once aborted. */
export function pacer(signal: AbortSignal): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since > SLICE_MS) {
      // Unlike a timer, a message is not slowed down in a background tab.
      await new Promise((resume) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resume(port1.close());
        port2.postMessage(undefined);
      });
      since = performance.now();
    }
    signal.throwIfAborted();
  };
}
