import { statSync } from "node:fs";

const INTERVAL_MS = 75;
/** How many looks in a row must agree before a file counts as written. */
const CALM_LOOKS = 3;

function stateOf(path: string): string | undefined {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return `${ino} ${size} ${mtimeNs} ${ctimeNs}`;
  } catch {
    return undefined;
  }
}

/**
 * Calls back each time the file has changed and then stayed the same for a moment. Gives a way to stop.
 * It polls the path, because the system's own watchers lose a file that is replaced or deleted, or on a shared disk.
 */
export function watchFile(path: string, changed: () => void): () => void {
  let announced = stateOf(path);
  let last = announced;
  let calm = 0;
  const timer = setInterval(() => {
    const now = stateOf(path);
    calm = now === last ? calm + 1 : 1;
    last = now;
    if (now === undefined || now === announced || calm < CALM_LOOKS) return;
    announced = now;
    changed();
  }, INTERVAL_MS);
  return () => clearInterval(timer);
}
