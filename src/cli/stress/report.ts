/** What `stress` prints. */
import type { Coverage } from "../../checking/stress/coverage.ts";
import type { Rules } from "../../checking/stress/rules.ts";
import type { Report } from "../../checking/stress/search.ts";
import type { Trial } from "../../checking/stress/trial.ts";
import { plural } from "../../graph/values.ts";
import { printable } from "../print.ts";

const MOST_LINES = 40;
const LONGEST_LINE = 300;
const HEADLINES: Partial<Record<Trial["kind"], string>> = {
  wrong: "A wrong answer",
  crash: "A crash",
  "time-out": "A time-out",
};

export function sizeOf({ cases }: Trial): string {
  const total = (part: "nodeIds" | "sources") => cases.reduce((sum, { read }) => sum + read.graph[part].length, 0);
  return `${plural(total("nodeIds"), "node")} and ${plural(total("sources"), "edge")}`;
}

function block(title: string, text: string, isWhole = false): string[] {
  const lines = text.trim() === "" ? ["(nothing)"] : text.trimEnd().replaceAll("\t", " ").split(/\r?\n/);
  if (isWhole) return ["", title, ...lines];
  const shown = lines
    .slice(0, MOST_LINES)
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
  return ["", title, ...shown, ...(lines.length > MOST_LINES ? ["…"] : [])];
}

function trialLines({ input, output, errors, fault, verdict, cases, at }: Trial, { directed }: Rules): string[] {
  const { source, sources, target } = cases[at].args;
  const ends = [(source ?? sources) && `from ${String(source ?? sources)}`, target && `to ${String(target)}`].filter(
    Boolean,
  );
  const where = cases.length > 1 && !fault ? [`In case ${at + 1} of ${cases.length}:`] : [];
  const asked = cases.length === 1 && ends.length > 0 ? `, ${ends.join(" ")}` : "";
  return [
    ...block(`Input (${directed ? "" : "un"}directed${asked}):`, input, true),
    ...block("Your program printed:", output),
    ...(errors?.trim() ? block("And on standard error:", errors) : []),
    "",
    ...where,
    ...verdict.problems.map(({ rule, message }) => `${rule}: ${message}`),
    ...(verdict.slips ?? []).map(({ message }) => `hint: ${message}`),
    ...(verdict.remedy ? [`to settle it: ${verdict.remedy}`] : []),
  ];
}

function coverageLines({ nodes, edges, traits }: Coverage, { directed, attributes, weights }: Rules): string[] {
  const counts = Object.entries(traits);
  const missed = counts.filter(([, count]) => count === 0).map(([name]) => name);
  const numbers = attributes.length > 0 ? `, with numbers from ${weights[0]} to ${weights[1]}` : "";
  return [
    `The graphs were ${directed ? "" : "un"}directed, of up to ${plural(nodes, "node")} and ${plural(edges, "edge")}${numbers}. Inputs with:`,
    ...counts.filter(([, count]) => count > 0).map(([name, count]) => `${String(count).padStart(7)}  ${name}`),
    `Not tried: ${[...missed, "larger graphs", "larger numbers"].join(", ")}. The program may still fail on other inputs.`,
  ];
}

/** Whether there was no output at all that could be judged. */
export const isUnjudged = ({ runs, unjudged }: Report): boolean => unjudged?.count === runs;

export function reportLines(report: Report, rules: Rules, wasStopped: boolean): string[] {
  const { runs, failure, unjudged, coverage } = report;
  const lines = wasStopped ? ["Interrupted."] : [];
  if (failure) {
    const { first, smallest, repeats } = failure;
    const sizes =
      sizeOf(first) === sizeOf(smallest)
        ? `with ${sizeOf(first)}`
        : `shrunk from ${sizeOf(first)} to ${sizeOf(smallest)}`;
    lines.push(`${HEADLINES[smallest.kind]} on run ${runs}, ${sizes}.`, ...trialLines(smallest, rules));
    if (!repeats)
      lines.push("It did not fail when it was run on this input once more, so it may depend on chance or on timing.");
  } else if (unjudged && isUnjudged(report)) {
    lines.push("The output cannot be judged.", ...trialLines(unjudged.first, rules));
  } else {
    lines.push(`No failure was found in ${plural(runs, "run")}.`);
    if (coverage && runs > 0) lines.push(...coverageLines(coverage, rules));
    if (unjudged)
      lines.push(
        "",
        `${plural(unjudged.count, "output")} could not be judged, and may be wrong. The first:`,
        ...trialLines(unjudged.first, rules),
      );
  }
  return lines.map(printable);
}

export function reportJson({ runs, failure, unjudged, coverage }: Report, wasStopped: boolean): object {
  const trial = failure?.smallest ?? unjudged?.first;
  const shown = trial && {
    input: trial.input,
    output: trial.output,
    errors: trial.errors || undefined,
    case: trial.cases.length > 1 && !trial.fault ? trial.at + 1 : undefined,
    ...trial.verdict,
  };
  const interrupted = wasStopped || undefined;
  return {
    found: failure !== undefined,
    runs,
    ...shown,
    repeats: failure?.repeats,
    unjudged: unjudged?.count,
    coverage,
    interrupted,
  };
}
