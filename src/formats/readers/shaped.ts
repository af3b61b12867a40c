/** Makes a graph of numbers that were read by an input shape. */
import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";
import { firstNodeIn, scan, type Label, type Scan, type ShapedCase } from "../shape/scan.ts";
import { attributeOf, everyPart, parseShape, shrinks, type Shape } from "../shape/shape.ts";
import { readMatrix } from "../tables/matrix.ts";
import { invalid } from "../text/invalid.ts";
import type { TableLayout } from "../types.ts";

export interface Shaped {
  /** The shape as it is written. */
  readonly input: string;
  readonly shape: Shape;
  readonly guessed: boolean;
  /** What a matrix is, if the evidence has settled that. */
  readonly layout?: TableLayout;
}

type NodeFinder = (label: Label, side: 0 | 1) => number;

/** Adds the nodes that the sizes announce, and gives a way to find each by its label. */
function addNodes(found: ShapedCase, { sides }: Shape, first: number, draft: Draft): NodeFinder {
  const refuse = (label: Label, count: number, where = "") =>
    invalid(
      `There is no node ${label}: the ${plural(count, "node")}${where} ${count === 1 ? "is" : "are"} numbered from ${first}.`,
      label === found.most ? found.mostLine : found.line,
    );
  if (sides) {
    const sizes = sides.map((name) => found.sizes.get(name) ?? 0);
    checkSize(sizes[0] + sizes[1], 0);
    // The second side may be numbered on from the first.
    const runsOn =
      found.targets.some((label) => Number(label) >= first + sizes[1]) &&
      found.targets.every((label) => Number(label) >= first + sizes[0]);
    if (!draft.nodeCount) {
      for (const side of [0, 1])
        for (let at = 0; at < sizes[side]; at++)
          draft.node(runsOn ? String(first + at + side * sizes[0]) : `${"rc"[side]}${first + at}`, { bipartite: side });
      if (!runsOn)
        draft.assumptions.push(`The two sides are numbered apart, so the nodes are r${first}… and c${first}….`);
    }
    return (label, side) => {
      const place = Number(label) < 0 ? -1 - Number(label) : Number(label) - first - (runsOn ? side * sizes[0] : 0);
      return place >= 0 && place < sizes[side] ? place + side * sizes[0] : refuse(label, sizes[side], " of its side");
    };
  }
  const count = found.sizes.get("n");
  const lists = found.nodes.some(({ label }) => label !== undefined && Number(label) >= (count ?? 0) + first);
  if (count === undefined || found.named || (lists && found.nodes.length === count))
    return (label) => draft.node(String(typeof label === "number" && label < 0 ? first - 1 - label : label));
  if (!draft.nodeCount) draft.numberNodes(count, first);
  return (label) => {
    const place = Number(label) < 0 ? -1 - Number(label) : Number(label) - first;
    return place >= 0 && place < count ? place : refuse(label, count);
  };
}

function addMatrix(found: ShapedCase, { shape, layout }: Shaped, first: number, draft: Draft): void {
  const parts = everyPart(shape.parts);
  const rowCount = parts.find(({ repeat }) => repeat?.body[0].subject === "cell")?.repeat?.count ?? [];
  const half = shrinks(rowCount) || rowCount.some(([, term]) => term === "i");
  const { table, needs } = draft.options;
  const asCosts =
    shape.sides !== undefined ||
    ((layout ?? table?.layout) ? (layout ?? table?.layout) === "costs" : !half && needs?.sides);
  const width = found.sizes.get(shape.sides?.[1] ?? "n") ?? 0;
  checkSize(found.rows.length + (asCosts ? width : 0), 0);
  const attribute = attributeOf(parts.find(({ subject }) => subject === "cell")?.fields[0] ?? "w");
  readMatrix(
    {
      labels: found.rows.map(() => ""),
      names: [],
      width,
      half,
      walk: (visit) => found.rows.forEach(({ cells, line }, row) => visit(cells, row, line)),
    },
    { layout: asCosts ? "costs" : "adjacency", decimalMark: table?.decimalMark ?? ".", first, attribute },
    draft,
  );
}

/** The call that the fields are made for. */
function suggest(shape: Shape, draft: Draft): void {
  const fields = new Set(
    everyPart(shape.parts).flatMap(({ fields }) => fields.filter((each) => !shape.sizes.has(each))),
  );
  const hasDemands = fields.has("d") || fields.has("b");
  const flow = hasDemands
    ? "min_cost_flow"
    : fields.has("c") && (fields.has("w") ? "max_flow_min_cost" : "maximum_flow");
  if (flow) draft.suggestion = { name: flow, args: {} };
  else if (shape.sides) draft.suggestion = { name: "minimum_weight_full_matching", args: {} };
  if (hasDemands) draft.directed = true;
  else if (shape.sides && !flow) draft.directed = false;
}

function fill(found: ShapedCase, shaped: Shaped, first: number, draft: Draft): void {
  const { input, shape, guessed } = shaped;
  draft.input = input;
  draft.format = shape.isMatrix ? "matrix" : "edge-list";
  if (shape.isMatrix) addMatrix(found, shaped, first, draft);
  const nodeOf = addNodes(found, shape, first, draft);
  for (const { label, place, side, values } of found.nodes) {
    const node = nodeOf(label ?? -1 - place, side);
    for (const [field, value] of values) draft.setNode(node, attributeOf(field), field === "b" ? 0 - value : value);
    draft.place(node, values.get("x"), 0 - (values.get("y") ?? NaN));
  }
  const columns = [...found.values].map(([field, values]) => [attributeOf(field), values] as const);
  found.sources.forEach((source, at) => {
    const edge = draft.edge(nodeOf(source, 0), nodeOf(found.targets[at], 1));
    for (const [name, values] of columns) if (values[at] !== undefined) draft.setEdge(edge, name, values[at]);
    if (at % 8192 === 0) draft.progress(0.5 + at / found.sources.length / 2);
  });
  const { s, t } = found.terminals;
  const [source, target] = [s, t].map((label) => (label === undefined ? undefined : draft.nodeId(nodeOf(label, 0))));
  if (source ?? target) draft.terminals = { source, target, basis: guessed ? "guessed" : "stated" };
  else if (!guessed && draft.nodeCount > 0)
    draft.terminals = { source: draft.nodeId(0), target: draft.nodeId(draft.nodeCount - 1), basis: "usual" };
  suggest(shape, draft);
}

/** Reads one of the cases of a scan that has found at least one. */
export function readScanned({ cases, announced, misfit, restLine }: Scan, shaped: Shaped, draft: Draft): void {
  const { firstNode, needs } = draft.options;
  const { shape } = shaped;
  const reachesLast = cases.some(({ most, sizes }) => most === sizes.get("n"));
  const fromZero = firstNodeIn(cases) === 0 || (!reachesLast && (needs?.nodes?.includes("0") ?? false));
  // A matrix that comes with no shape is numbered from 0, whether or not its size stands above it.
  const first = firstNode ?? (fromZero || (shaped.guessed && shape.isMatrix && !reachesLast) ? 0 : 1);
  const isWithinCase = draft.cases !== undefined;
  const chosen = cases[draft.chooseCase(cases.length)];
  if (
    firstNode === undefined &&
    !fromZero &&
    !reachesLast &&
    !shape.isMatrix &&
    !shape.sides &&
    !chosen.named &&
    chosen.sizes.has("n")
  ) {
    draft.assumptions.push("The nodes are numbered from 1, since none is 0.");
    draft.alternatives.push({ title: "nodes numbered from 0", options: { firstNode: 0 }, close: false });
  }
  if (announced !== undefined) draft.expectCount(announced, cases.length, "test case");
  if (restLine !== undefined) {
    const cause = misfit && announced ? ` Line ${misfit.line}: ${misfit.cause}` : "";
    draft.warnings.push(`Skipped what follows from line ${restLine}, which does not fit the shape.${cause}`);
  }
  if (!isWithinCase) draft.readCase = (index, other) => fill(cases[index], shaped, first, other);
  fill(chosen, shaped, first, draft);
}

/** Reads by the shape that the options give. */
export function read(text: string, draft: Draft): void {
  const { input = "", table } = draft.options;
  const shape = parseShape(input);
  const scanned = scan(text, shape, { decimalMark: table?.decimalMark, progress: draft.progress });
  const { cases, misfit, partial } = scanned;
  if (cases.length === 0) {
    checkSize(
      partial?.sizes.get("n") ?? 0,
      Math.max(partial?.sources.length ?? 0, shape.isMatrix ? 0 : (partial?.sizes.get("m") ?? 0)),
    );
    invalid(`The input does not fit the shape "${input}". ${misfit?.cause}`, misfit?.line);
  }
  readScanned(scanned, { input, shape, guessed: false }, draft);
}
