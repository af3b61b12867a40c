import { availableParallelism } from "node:os";
import { rulesFor, USUAL_NODES, USUAL_WEIGHTS, type Limits } from "../../checking/stress/rules.ts";
import { search, shrinkInput } from "../../checking/stress/search.ts";
import type { Bench } from "../../checking/stress/trial.ts";
import type { Range } from "../../contracts/adverse.ts";
import { decode } from "../../formats/bytes/decode.ts";
import { firstNodeIn, scan } from "../../formats/shape/scan.ts";
import { parseShape } from "../../formats/shape/shape.ts";
import { plural } from "../../graph/values.ts";
import { callArgs, entryNamed } from "../call-flags.ts";
import { UsageError, type Command, type Io } from "../command.ts";
import type { Given } from "../flags.ts";
import { naming, noter, READ_FLAGS, readBytes, readOptions } from "../input.ts";
import { printLines } from "../print.ts";
import { interruptibly, runProcess } from "../stress/processes.ts";
import { isUnjudged, reportJson, reportLines, sizeOf } from "../stress/report.ts";
import { showInApp } from "../stress/show.ts";

const [USUAL_RUNS, USUAL_SECONDS] = [1500, 2];
const [MOST_NODES, MOST_LANES] = [200, 8];

function weightsOf(text: string | undefined): Range | undefined {
  if (text === undefined) return undefined;
  const [low, high] = /^(-?\d+(?:e\d+)?)\.\.(-?\d+(?:e\d+)?)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (low <= high && Math.max(-low, high) <= 1e15) return [low, high];
  throw new UsageError(`--weights must be LOW..HIGH in whole numbers up to 1e15, such as -5..20, not "${text}".`);
}

function secondsOf(text = String(USUAL_SECONDS)): number {
  if (Number(text) > 0 && Number(text) <= 3600) return Number(text);
  throw new UsageError(`--timeout must be a number of seconds above 0 and up to 3600, not "${text}".`);
}

function limitsOf(given: Given): Limits {
  const { input, directed, firstNode } = readOptions("", given);
  if (input === undefined)
    throw new UsageError('stress needs --input, the layout that the program reads, such as "n m; m * u v w".');
  return {
    input,
    directed,
    firstNode,
    weights: weightsOf(given.text("weights")),
    nodes: given.whole("nodes", 2, MOST_NODES),
    simple: given.isOn("simple"),
    connected: given.isOn("connected"),
    acyclic: given.isOn("acyclic"),
    noNegativeCycle: given.isOn("no-negative-cycle"),
  };
}

/** A terminal gets one line that changes. A log gets a line now and then. */
function progressOn(io: Io, total: number): Bench["onProgress"] {
  let shown = performance.now();
  return ({ runs, smallest }) => {
    if (performance.now() - shown < (io.status ? 100 : 5000)) return;
    shown = performance.now();
    (io.status ?? io.say)(
      smallest ? `Shrinking: ${sizeOf(smallest)} after ${plural(runs, "run")}` : `Run ${runs} of ${total}`,
    );
  };
}

export const stress: Command = {
  name: "stress",
  summary: "Runs your program on many small graphs, and shrinks the first on which it fails.",
  operands: ["CALL", "-- COMMAND…"],
  flags: {
    input: READ_FLAGS.input,
    "first-node": { ...READ_FLAGS["first-node"], help: "The number of the first node. Default: 1." },
    directed: { help: "The edges are directed. That is the default for flows, and for calls that need it." },
    undirected: { help: "The edges are undirected." },
    weights: { value: "LOW..HIGH", help: `The range of weights and capacities. Default: ${USUAL_WEIGHTS.join("..")}.` },
    nodes: { value: "N", help: `The most nodes in a graph, or on each of two sides. Default: ${USUAL_NODES}.` },
    simple: { help: "No loops or parallel edges." },
    connected: { help: "Every node can be reached from the source." },
    acyclic: { help: "No cycles." },
    "no-negative-cycle": { help: "No cycle of negative weight." },
    runs: { value: "N", help: `How many inputs to try. Default: ${USUAL_RUNS}.` },
    seed: { value: "N", help: "Another seed gives other inputs. Default: 1." },
    timeout: { value: "SECONDS", help: `How long one run may take. Default: ${USUAL_SECONDS}.` },
    from: { value: "FILE", help: "Shrink this failing input instead of looking for one." },
    open: { help: "Show the failure in the app." },
    json: { help: "Print the result as JSON." },
  },
  callOf: ({ operands }) => operands[0],

  async run(given, io) {
    const [name, ...command] = given.operands;
    const entry = entryNamed(name);
    if (!entry.verify) throw new UsageError(`${entry.name} cannot be checked.`);
    if (command[0] === "") throw new UsageError("The command to run is empty.");
    const [limits, seconds, path] = [limitsOf(given), secondsOf(given.text("timeout")), given.text("from")];
    const plan = { runs: given.whole("runs", 1) ?? USUAL_RUNS, seed: given.whole("seed", 0, 2 ** 32 - 1) ?? 1 };
    const bytes = path === undefined ? undefined : await readBytes(path, io);
    const text = bytes && (await naming(path ?? "", () => decode(bytes))).text;
    const firstNode =
      limits.firstNode ?? (text === undefined ? 1 : firstNodeIn(scan(text, parseShape(limits.input)).cases));
    const rules = rulesFor(entry, { ...limits, firstNode });

    return interruptibly(io.signal, async (signal) => {
      const bench: Bench = {
        entry,
        rules,
        program: (input) => runProcess(command, input, seconds, signal),
        argsOf: (read) => callArgs(read, entry, given, () => {}),
        lanes: Math.min(availableParallelism(), MOST_LANES),
        isStopped: () => signal.aborted,
        onProgress: progressOn(io, plan.runs),
      };
      const work =
        text === undefined
          ? search(bench, plan)
          : naming(path ?? "", () => shrinkInput(bench, text, limits.weights !== undefined));
      const report = await work.finally(() => io.status?.(""));
      const [isJson, wasStopped] = [given.isOn("json"), signal.aborted];
      const trial = report.failure?.smallest ?? report.unjudged?.first;
      // The ends are printed with the input. Any other note may explain the failure, as when the call counts hops.
      if (trial)
        callArgs(
          trial.cases[trial.at].read,
          entry,
          given,
          (line) => /^Using --(source|target)/.test(line) || noter(given, io)(line),
        );
      await printLines(
        isJson ? [JSON.stringify(reportJson(report, wasStopped))] : reportLines(report, rules, wasStopped),
        io,
      );
      if (wasStopped) return 130;
      if (trial && given.isOn("open"))
        await showInApp(bench, trial, given, { ...io, signal, out: async (line) => io.say(line.trimEnd()) });
      return report.failure || isUnjudged(report) ? 1 : 0;
    });
  },
};
