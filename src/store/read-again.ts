/** What stays when the open file is read another way. */
import { isWeightKind } from "../contracts/params.ts";
import { TASKS } from "../families/registry.ts";
import type { ReadResult, Terminals } from "../formats/types.ts";
import { findNode } from "../graph/graph.ts";
import type { Positions } from "../graph/positions.ts";
import type { Setup } from "./document.ts";
import { reportOf, setupOf, type FileReport, type FileSource } from "./file-report.ts";
import { idsIn, methodOf, takesNodes, withArgs } from "./setup.ts";
import type { AppState, AppStore } from "./state.ts";

/** The label of the undo entry. */
export const READ_AGAIN = "Read the file another way";

/**
 * The same task. A source or target that came with the file follows the new reading, and an argument that names a node
 * or an attribute which is gone is dropped.
 */
function sameTask(setup: Setup, { graph, terminals }: ReadResult, before: Terminals | undefined): Setup {
  const { params } = methodOf(setup);
  const gone = Object.entries(params).filter(([name, param]) => {
    const value = setup.args[name];
    if (takesNodes(param)) return idsIn(value).some((id) => findNode(graph, id) < 0);
    return isWeightKind(param.kind) && typeof value === "string" && !graph.edgeColumns.has(value);
  });
  let kept = withArgs(setup, Object.fromEntries(gone.map(([name]) => [name, undefined])));
  for (const end of ["source", "target"] as const) {
    const ids = idsIn(kept.args[end] ?? (end === "source" ? kept.args.sources : undefined));
    const isOwn = ids.length > 1 || (ids.length === 1 && (findNode(graph, ids[0]) < 0 || ids[0] !== before?.[end]));
    const isLost = ids.some((id) => findNode(graph, id) < 0);
    if (isLost || (!isOwn && terminals?.[end] !== undefined)) kept = withArgs(kept, { [end]: terminals?.[end] });
  }
  return kept;
}

/** Whether nobody has chosen a task or brought an answer, so that there is none to keep. */
const isUntouched = ({ doc, fileReport, debug }: AppState) =>
  doc.setup === fileReport?.setup && debug.answer === "" && debug.log === "";

export function setupAfterReading(state: AppState, read: ReadResult, weight?: string): Setup {
  const setup = isUntouched(state) ? setupOf(read) : sameTask(state.doc.setup, read, state.fileReport?.terminals);
  return weight === undefined ? setup : withArgs(setup, { weight });
}

/** The drawing stays if it has all the nodes, unless they are those of another test case. */
export const keepsDrawing = ({ doc, fileReport }: AppState, { graph, summary }: ReadResult): boolean =>
  summary.cases?.chosen === fileReport?.summary.cases?.chosen &&
  graph.nodeIds.every((id) => findNode(doc.graph, id) >= 0);

interface Showing {
  readonly setup: Setup;
  readonly weight?: string;
  readonly positions?: Positions;
  readonly gesture: unknown;
}

/** Puts the new reading in the open document, and offers the task that it suits if that is another. */
export function showReading(store: AppStore, source: FileSource, read: ReadResult, showing: Showing): void {
  const { setup, weight, positions, gesture } = showing;
  const { edit, moveCamera, notify, setSetup, fileReport: earlier } = store.getState();
  const wasUntouched = isUntouched(store.getState());
  edit(READ_AGAIN, () => ({ graph: read.graph, setup, edgeList: undefined, ...(positions && { positions }) }), gesture);
  const opened = wasUntouched ? store.getState().doc.setup : undefined;
  store.setState({ fileReport: { ...reportOf(source, read, weight), earlier, setup: opened } });
  if (positions) moveCamera("all");

  const suited = setupOf(read);
  const task = TASKS.find(({ id }) => id === methodOf(suited).task);
  if (!read.suggestion || !task || task.id === methodOf(setup).task) return;
  const run = () => setSetup({ ...suited, args: { ...store.getState().doc.setup.args, ...suited.args } });
  const text = `Read this way, the file suits the task “${task.title}”.`;
  notify({ tone: "info", text, actions: [{ label: "Switch to it", run }] });
}

/** The report that goes with undoing or redoing a new reading. */
export const reportAfter = (report: FileReport | undefined, undoing: boolean): FileReport | undefined =>
  undoing ? report?.earlier && { ...report.earlier, later: report } : report?.later;
