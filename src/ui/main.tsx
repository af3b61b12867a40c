import { createRoot } from "react-dom/client";
import { createAppStore } from "../store/store.ts";
import { spawnWorker } from "../worker/spawn.ts";
import { App } from "./shell/app.tsx";
import { start } from "./shell/start.ts";

const store = createAppStore(spawnWorker);
void start(store, new URL(location.href));
createRoot(document.getElementById("root") as HTMLElement).render(<App store={store} />);
