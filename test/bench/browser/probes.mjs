/** Runs in the page before the app. All times are taken here, so the driver's own delays are not counted. */
export function installProbes() {
  const probe = (window.probe = { tasks: [], paints: [], frames: [], inputs: [] });
  new PerformanceObserver((list) => probe.tasks.push(...list.getEntries().map((task) => task.duration))).observe({
    type: "longtask",
  });

  const afterPaint = (note) => requestAnimationFrame(() => setTimeout(() => note(performance.now())));
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (...args) {
    putImageData.apply(this, args);
    afterPaint((time) => probe.paints.push(time));
  };

  // From an input event to the end of the frame that follows it.
  for (const name of ["keydown", "click", "input"]) {
    addEventListener(
      name,
      ({ timeStamp }) => {
        probe.lastInput = timeStamp;
        setTimeout(() => afterPaint((time) => probe.inputs.push(time - timeStamp)));
      },
      true,
    );
  }

  // The driver leaves idle frames between its events, and they would flatter the median of a gesture.
  let moved = false;
  for (const name of ["pointermove", "wheel"]) addEventListener(name, () => (moved = true), true);

  /** Notes the length of each frame, or with `gesture`, of each frame that took in a move of the pointer or wheel. */
  probe.recordFrames = (gesture) => {
    const frames = (probe.frames = []);
    let last;
    const tick = (time) => {
      if (last !== undefined) frames.push(time - last);
      last = gesture && !moved ? undefined : time;
      moved = false;
      if (probe.frames === frames) requestAnimationFrame(tick);
    };
    requestAnimationFrame(tick);
  };

  /** Resolves with the time from the last input to the frame in which the main measure next changes. */
  probe.nextAnswer = () =>
    new Promise((resolve) => {
      const read = () => document.querySelector(".measures dd")?.textContent;
      const old = read();
      const observer = new MutationObserver(() => {
        if (read() === old || read() === undefined) return;
        observer.disconnect();
        afterPaint((time) => resolve(time - probe.lastInput));
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    });
}
