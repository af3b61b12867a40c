import { strToU8, zipSync } from "fflate";
import { readGraph } from "../../src/formats/read.ts";
import { toNodeLink } from "../../src/graph/node-link.ts";

/** A graph in one line: "a>b:3" is an arc with its weight, "a~b" an undirected edge, and lone nodes come last. */
export function sketchOf(graph) {
  const { nodes, edges } = toNodeLink(graph);
  const joined = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const link = graph.directed ? ">" : "~";
  return [
    ...edges.map(
      ({ source, target, weight }) => `${source}${link}${target}${weight === undefined ? "" : `:${weight}`}`,
    ),
    ...nodes.map(({ id }) => id).filter((id) => !joined.has(id)),
  ].join(", ");
}

export const sketch = async (input, options?) => sketchOf((await readGraph(input, options)).graph);

export async function readPlain(input, options?) {
  const { graph, positions, ...rest } = await readGraph(input, options);
  return { ...toNodeLink(graph), ...rest, positions: positions && [...positions] };
}

export const graphml = (body, keys = "", direction = "directed") =>
  `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">${keys}<graph edgedefault="${direction}">${body}</graph></graphml>`;

/** A workbook from rows by sheet name. A cell may be `[number, style]`. `edit` may change or add any part. */
export function workbook(sheets, edit = (parts) => parts) {
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const names = Object.keys(sheets);
  const cell = (value, ref) =>
    Array.isArray(value)
      ? `<c r="${ref}" s="${value[1]}"><v>${value[0]}</v></c>`
      : typeof value === "number"
        ? `<c r="${ref}"><v>${value}</v></c>`
        : `<c r="${ref}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (values, y) =>
    `<row r="${y + 1}">${values.map((value, x) => (value === null ? "" : cell(value, "ABCDEFG"[x] + (y + 1)))).join("")}</row>`;
  const list = names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`);
  const links = names.map(
    (_, at) => `<Relationship Id="rId${at + 1}" Type="${office}/worksheet" Target="worksheets/sheet${at + 1}.xml"/>`,
  );
  const files = [
    ["xl/workbook.xml", `<workbook ${main} xmlns:r="${office}"><sheets>${list.join("")}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${links.join("")}</Relationships>`],
    ...names.map((name, at) => [
      `xl/worksheets/sheet${at + 1}.xml`,
      `<worksheet ${main}><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(
    Object.fromEntries(Object.entries(edit(Object.fromEntries(files))).map(([path, text]) => [path, strToU8(text)])),
  );
}
