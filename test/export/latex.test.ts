import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { escapeTex, texNotes } from "../../src/canvas/export/tex.ts";
import { toLatex } from "../../src/ui/export/latex-table.ts";

const hasLatex = spawnSync("kpsewhich", ["article.cls"]).status === 0;

function typeset(body) {
  const folder = mkdtempSync(join(tmpdir(), "edgewise-tex-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "all.tex"), `\\documentclass{article}\\begin{document}\n${body}\n\\end{document}`);
  const log = String(spawnSync("pdflatex", ["-interaction=nonstopmode", "all"], { cwd: folder }).stdout);
  expect(log).toContain("Output written");
  return log.match(/^(!|Overfull).*/gm) ?? [];
}

const grid = (rows, columns, cell) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => cell(row, column)));
const partsOf = (tex) =>
  tex.split("\\medskip").map((part) => [...part.matchAll(/^ {2}(.*) \\\\$/gm)].map(([, row]) => row.split(" & ")));

test("letters beyond LaTeX's default encoding borrow another, and the rest are pointed out", () => {
  expect(escapeTex("Łąka")).toBe("Ł{\\fontencoding{T1}\\selectfont\\k{a}}ka");
  expect(escapeTex("e\u0328")).toBe(escapeTex("ę"));
  expect(escapeTex("α₁ Αθήνα")).toBe("$\\alpha$$_1$ Αθήνα");
  expect(texNotes(escapeTex("ą ę đ þ « » Timișoara α"))).toEqual([]);
  expect(texNotes(escapeTex("Huế 東京"))).toEqual([expect.stringContaining("ế 東 京")]);
});

test.skipIf(!hasLatex)(
  "pdfLaTeX sets every sign that gets no warning",
  () => {
    const signs = Array.from({ length: 0x2400 }, (_, code) => escapeTex(String.fromCharCode(code)));
    const safe = signs.filter((sign) => texNotes(sign).length === 0);
    expect(safe.length).toBeGreaterThan(400);
    expect(typeset(safe.join("\n\n"))).toEqual([]);
    expect(typeset(`\\sffamily\\bfseries ${escapeTex("ą ę đ þ « »")}`), "as in TikZ").toEqual([]);
  },
  60_000,
);

test("a small table stays whole, and a large one is cut with its headings and first column repeated", () => {
  const small = grid(5, 6, (row, column) => `${row}.${column}`);
  expect(partsOf(toLatex(small))).toEqual([small]);

  const cells = partsOf(toLatex(grid(100, 30, (row, column) => `${row}.${column}`))).flatMap(([head, ...body]) => {
    const columns = head.map((cell) => cell.replace("0.", ""));
    expect(columns[0]).toBe("0");
    for (const row of body) expect(row).toEqual(columns.map((column) => `${parseInt(row[0])}.${column}`));
    return body.flatMap((row) => row.slice(1));
  });
  expect([cells.length, new Set(cells).size]).toEqual([99 * 29, 99 * 29]);
});

test.skipIf(!hasLatex)(
  "no table runs off the page",
  () => {
    const tables = [
      grid(120, 25, (row, column) => `${row * column} (Węzeł ${column})`),
      grid(30, 4, (row, column) => (column === 1 ? "Weir → Dock → ".repeat(row * 8) : "∞")),
      ...[..."WMm0aAft(-@ą"].map((letter) => grid(3, 7, (_, column) => letter.repeat(1 + 20 * column))),
    ];
    expect(typeset(tables.map(toLatex).join("\n"))).toEqual([]);
  },
  60_000,
);
