/** The offline copy of the app, and moving on to a new deployment. */
import type { AppStore } from "../../store/state.ts";

async function reloadSafely(store: AppStore): Promise<void> {
  await store.getState().autosave.flush();
  location.reload();
}

/** A new copy waits until it is asked for, since taking over removes files that the running page may still need. */
function takeOver(store: AppStore, { waiting }: ServiceWorkerRegistration): void {
  if (!waiting) return void reloadSafely(store);
  waiting.addEventListener("statechange", () => waiting.state === "activated" && void reloadSafely(store));
  waiting.postMessage({ type: "SKIP_WAITING" });
}

function offerReload(store: AppStore, tone: "info" | "warning", text: string, run: () => void): void {
  store.getState().notify({ key: "new-version", lasting: true, tone, text, actions: [{ label: "Reload", run }] });
}

/** How Chromium, Firefox and Safari word a script that has gone, and how the worker's client words a lost worker. */
const MISSING_SCRIPT =
  /could not be loaded\. Check|dynamically imported module|Importing a module script failed|worker crashed\./;

/** A page left open across a deployment asks for files that are no longer there. */
function watchForVanishedFiles(store: AppStore): void {
  const report = () => {
    const text = "Part of Edgewise could not be loaded. It may have been updated, or the network may be down.";
    offerReload(store, "warning", text, () => void reloadSafely(store));
  };
  window.addEventListener("vite:preloadError", report);
  // The worker's own files fail as a refused run or a failed job.
  store.subscribe(({ run, notices }, old) => {
    const failures = [
      run?.failure !== old.run?.failure && run?.failure?.message,
      ...(notices === old.notices ? [] : notices.map((notice) => !old.notices.includes(notice) && notice.text)),
    ];
    if (failures.some((text) => text && MISSING_SCRIPT.test(text))) report();
  });
}

/** The first visit's copy is fetched once the first screen has had the network to itself. */
const FIRST_COPY_AFTER_MS = 1000;

async function keepOfflineCopy(store: AppStore, workers: ServiceWorkerContainer): Promise<void> {
  if (!workers.controller) await new Promise((resolve) => setTimeout(resolve, FIRST_COPY_AFTER_MS));
  const registration = await workers.register("./sw.js");
  // The page has only just loaded, so nothing is interrupted.
  if (registration.waiting && workers.controller) return takeOver(store, registration);
  const watch = (worker = registration.installing) =>
    worker?.addEventListener("statechange", () => {
      if (worker.state !== "installed" || !workers.controller || store.getState().mode !== "workbench") return;
      offerReload(store, "info", "A new version of Edgewise is ready.", () => takeOver(store, registration));
    });
  watch();
  registration.addEventListener("updatefound", () => watch());
}

export function followDeployments(store: AppStore): void {
  watchForVanishedFiles(store);
  // Without https, or where the browser refuses, the app still works online.
  if (import.meta.env.PROD && "serviceWorker" in navigator) {
    keepOfflineCopy(store, navigator.serviceWorker).catch(() => undefined);
  }
}
