/**
 * A `*.bench.mjs` file default-exports a list of rows: `{ name, build({ edgewise, parallel, scale }) }`.
 * `build` makes the seeded input and returns `{ title, contenders }`, with `ours(…)` first and then any of `peer(…)`,
 * `python(…)` and `cpp(…)`. Every contender reads its whole result and returns one number, and those must agree.
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const NATIVE = fileURLToPath(new URL("native/", import.meta.url));
const MAX_RUNS = 51;

/** A seeded stream of numbers in [0, 1), with `between` for whole numbers from low to high inclusive. */
export function seeded(seed) {
  let state = seed >>> 0 || 1;
  const random = () => {
    state = (Math.imul(state, 747796405) + 2891336453) >>> 0;
    const word = Math.imul((state >>> ((state >>> 28) + 4)) ^ state, 277803737);
    return (((word >>> 22) ^ word) >>> 0) / 2 ** 32;
  };
  return Object.assign(random, { between: (low, high) => low + Math.floor(random() * (high - low + 1)) });
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

async function timed(work) {
  const started = performance.now();
  const answer = await work();
  return { answer, time: performance.now() - started };
}

/**
 * A contender in this process. `load` builds its graph, untimed, and `run` is timed on it until `budget` milliseconds
 * are spent. The first call is a figure of its own, and counts towards the median only if it is the only one.
 */
export function peer(name, { load, run }) {
  return {
    name,
    async measure(budget) {
      const loaded = await load();
      globalThis.gc?.();
      const { answer, time: first } = await timed(() => run(loaded));
      const times = [];
      for (let spent = first > 5 * budget ? Infinity : 0; spent < budget && times.length < MAX_RUNS;) {
        const again = await timed(() => run(loaded));
        if (again.answer !== answer) throw new Error(`${name} gave ${answer}, then ${again.answer}.`);
        times.push(again.time);
        spent += again.time;
      }
      return { answer, first, times: times.length > 0 ? times : [first] };
    },
  };
}

/** Edgewise's entry. Its first call compiles the graph. */
export const ours = (steps, name = "Edgewise") => peer(name, steps);

/** A native program gets its arguments and then the budget, reads `input()`, and prints `{ "answer", "times" }`. */
function runNative(name, command, args, input, budget) {
  const options = { input: input(), encoding: "utf8", env: { ...process.env, PYTHONDONTWRITEBYTECODE: "1" } };
  const { status, stdout, stderr } = spawnSync(command, [...args, String(budget)], options);
  if (status !== 0) throw new Error(`${name} failed: ${stderr}`);
  return JSON.parse(stdout);
}

/** Runs native/SCRIPT, which uses `report` from native/timing.py, if some Python can import `module`. */
export function python(name, { script, module, args = [], input }) {
  return {
    name,
    measure(budget) {
      const candidates = [process.env.PYTHON, "python3", "/usr/bin/python3"].filter(Boolean);
      const command = candidates.find((each) => spawnSync(each, ["-c", `import ${module}`]).status === 0);
      return command && runNative(name, command, [join(NATIVE, script), ...args], input, budget);
    },
  };
}

const binaries = new Map();

function compile(source) {
  const compiler = process.env.CXX ?? "g++";
  const probe = spawnSync(compiler, ["-E", "-x", "c++", "-"], { input: "#include <lemon/config.h>\n" });
  if (probe.status !== 0) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "edgewise-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const binary = join(folder, "peer");
  const args = ["-O3", "-DNDEBUG", "-std=c++17", "-w", join(NATIVE, source), "-o", binary, "-llemon"];
  const { status, stderr } = spawnSync(compiler, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${source} does not compile: ${stderr}`);
  return binary;
}

/** Compiles and runs native/SOURCE, which uses `report` from native/timing.h, if LEMON is installed. */
export function cpp(name, { source, args = [], input }) {
  return {
    name,
    measure(budget) {
      if (!binaries.has(source)) binaries.set(source, compile(source));
      return binaries.get(source) && runNative(name, binaries.get(source), args, input, budget);
    },
  };
}
