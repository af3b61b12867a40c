import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SaxesParser } from "saxes";
import { expect, onTestFinished, test } from "vitest";
import { gifSteps } from "../../src/canvas/export/gif.ts";
import { stillFigure } from "../../src/canvas/export/still.ts";
import { toSvg } from "../../src/canvas/export/svg.ts";
import { escapeTex } from "../../src/canvas/export/tex.ts";
import { toTikz } from "../../src/canvas/export/tikz.ts";
import { EXAMPLES, findExample } from "../../src/families/examples.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { frameOf } from "../../src/store/playback.ts";
import { sentenceOf } from "../../src/teaching/explain.ts";
import { iterationTable } from "../../src/ui/export/iteration-table.ts";
import { AWKWARD, awkwardly, opened } from "./subjects.ts";

const LOOK = { theme: "light", legend: true, caption: true };
const textsOf = (figure) => figure.shapes.filter(({ type }) => type === "text").map(({ text }) => text);
const flow = () => opened(awkwardly(findExample("min-cost-flow")));

test("a step's picture has both panes, their legends and the sentence, and leaves the player's cursor alone", async () => {
  const state = { ...(await flow()), step: 14 };
  const sentence = sentenceOf(state.run.lesson, state.run.context, frameOf(state.run, 14));
  const held = frameOf(state.run, 100).state.flow;
  const before = [...held];
  const texts = textsOf(stillFigure(state, "svg", LOOK));
  expect(texts).toEqual(expect.arrayContaining(["Network", "Residual graph", "flow", "0/12 · 4"]));
  expect(texts.join(" ")).toContain(sentence);
  expect([...held]).toEqual(before);

  const bare = textsOf(stillFigure(state, "svg", { ...LOOK, legend: false, caption: false }));
  expect(bare).not.toContain("flow");
  expect(bare.join(" ")).not.toContain(sentence);
});

test("every example fits its picture", async () => {
  for (const { id, lesson, args, build } of EXAMPLES) {
    const { width, height, shapes } = stillFigure(await opened({ ...build(), setup: { lesson, args } }), "svg", LOOK);
    const points = shapes.flatMap((shape) => shape.curve ?? shape.corners ?? [shape]);
    const outside = ({ x, y, w = 0, h = 0 }) =>
      !(x >= w / 2 && y >= h / 2 && x + w / 2 <= width && y + h / 2 <= height);
    expect(points.filter(outside), id).toEqual([]);
  }
});

test("names stay text in SVG", async () => {
  const parser = new SaxesParser();
  const [tags, texts] = [new Set(), []];
  parser.on("opentag", ({ name }) => tags.add(name));
  parser.on("text", (text) => texts.push(text));
  parser.write(toSvg(stillFigure(await flow(), "svg", LOOK), AWKWARD.join())).close();
  expect([...tags].sort()).toEqual(["circle", "g", "path", "polygon", "rect", "svg", "text", "title"]);
  for (const name of AWKWARD.slice(0, 7)) expect(texts).toContain(name.trim());
});

test("TeX's special signs are escaped", () => {
  expect(escapeTex("\\input{a}%\n\n$x_1^2$ #&~ [∞]\0")).toBe(
    "\\textbackslash{}input\\{a\\}\\% \\$x\\_1\\textasciicircum{}2\\$ \\#\\&\\textasciitilde{} {[}$\\infty${]} ",
  );
});

const hasTikz = spawnSync("kpsewhich", ["tikz.sty"]).status === 0;

test.skipIf(!hasTikz)("pdfLaTeX sets the TikZ picture and the table, awkward names and all", async () => {
  const folder = mkdtempSync(join(tmpdir(), "edgewise-tex-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const state = await flow();
  const table = await iterationTable(state.run, "latex", new AbortController().signal);
  const body = [toTikz(stillFigure({ ...state, step: 90 }, "tikz", LOOK)), table.head, ...AWKWARD.map(escapeTex)];
  const document = ["\\documentclass{article}\\usepackage{tikz}\\begin{document}", ...body, "\\end{document}"];
  writeFileSync(join(folder, "all.tex"), document.join("\n\n"));
  const { stdout, status } = spawnSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "all"], {
    cwd: folder,
  });
  expect(status, String(stdout)).toBe(0);
  expect(String(stdout)).not.toContain("Overfull \\vbox");
});

test("a large graph is refused as vectors, and becomes an overview as pixels", async () => {
  const edges = Array.from({ length: 2500 }, (_, node) => [`${node}`, `${node + 1}`]);
  const positions = Float64Array.from({ length: 5002 }, (_, at) => (at % 2 ? at : (at * 60) % 6000));
  const state = await opened({ graph: createGraph({ edges }), positions });
  expect(() => stillFigure(state, "svg", LOOK)).toThrow(/up to 1,000 nodes.*2,501 nodes.*PNG/);
  expect(() => stillFigure(state, "tikz", LOOK)).toThrow(/up to 400 nodes/);
  const { overviews, shapes } = stillFigure(state, "png", LOOK);
  expect(overviews).toHaveLength(1);
  expect(shapes.length).toBeLessThan(30);
  const { steps, wanted } = gifSteps(state, "operation");
  expect([steps.length, steps[0], steps.at(-1), wanted]).toEqual([40, 0, "end", state.run.steps]);
});

test("an animation has every step, or the end of every round, and then the result", async () => {
  const state = await flow();
  const { steps, trace } = state.run;
  expect(gifSteps(state, "operation").steps).toEqual([...Array(steps - 1).keys(), "end"]);
  const byRound = gifSteps(state, "round").steps;
  expect(byRound).toEqual(expect.arrayContaining([0, ...trace.rounds.map((opening) => opening - 1), "end"]));
  expect(byRound.length).toBeLessThanOrEqual(trace.rounds.length + 3);
});
