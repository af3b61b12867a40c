import type { Request } from "./protocol.ts";
import { serveJobs } from "./serve.ts";

const serve = serveJobs((reply, transfer) => self.postMessage(reply, { transfer }));
self.addEventListener("message", (event: MessageEvent<Request>) => void serve(event.data));
