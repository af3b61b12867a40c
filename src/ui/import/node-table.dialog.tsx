import { FolderOpen } from "lucide-react";
import { useCallback, useState } from "react";
import type { NodeTableOptions } from "../../formats/node-table.ts";
import { useApp, useCommands } from "../context.ts";
import { pickFile } from "../files/pick-file.ts";
import { Button } from "../kit/button.tsx";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import { Checkbox } from "../kit/fields.tsx";
import { useWork, type WorkTools } from "../kit/use-work.ts";
import { Choice, EncodingChoice } from "./choices.tsx";
import "./import.css";

export default function NodeTableDialog() {
  const graph = useApp((state) => state.doc.graph);
  const { edit, notify } = useCommands();
  const close = useCloseDialog();
  const [file, setFile] = useState<File>();
  const [options, setOptions] = useState<NodeTableOptions>({});
  const join = useCallback(
    async ({ client }: WorkTools) => file && client.run("nodeTable", { content: file, options }, { graph }),
    [file, options, graph],
  );
  const { busy, value: joined, error } = useWork(join);
  const change = (changes: NodeTableOptions) => setOptions({ ...options, ...changes });
  const choose = async () => {
    const picked = await pickFile();
    if (!picked) return;
    setFile(picked);
    setOptions({});
  };
  const add = () => {
    if (!joined) return;
    const { nodeColumns, report } = joined;
    const nodeIds = joined.nodeIds.length > graph.nodeIds.length ? joined.nodeIds : graph.nodeIds;
    close();
    edit("Add a node table", () => ({ graph: { ...graph, nodeIds, nodeColumns } }));
    notify({ tone: "info", text: report });
  };
  const footer = (
    <>
      <div className="grow">{busy && file && <progress aria-label="Reading" />}</div>
      <Button onClick={close}>Cancel</Button>
      <Button look="primary" disabled={busy || !joined} onClick={add}>
        Add
      </Button>
    </>
  );
  return (
    <Dialog title="Add a node table" footer={footer}>
      <p>
        A CSV, TSV or Excel table with a header and a node in each row. One column names the nodes, and the others
        become their attributes.
      </p>
      <div className="row">
        <Button icon={FolderOpen} data-autofocus onClick={() => void choose()}>
          Choose a file…
        </Button>
        <span className="grow small">{file?.name}</span>
      </div>
      {file && (
        <div className="import-fields">
          {joined && (
            <Choice
              label="Column that names the nodes"
              value={options.idColumn ?? joined.idColumn}
              choices={joined.columns.map((name, at) => [at, name])}
              onChange={(idColumn) => change({ idColumn })}
            />
          )}
          <EncodingChoice value={options.encoding} onChange={(encoding) => change({ encoding })} />
        </div>
      )}
      {joined && (
        <Checkbox
          label="Add nodes that the graph lacks"
          checked={options.addMissing ?? true}
          onChange={(addMissing) => change({ addMissing })}
        />
      )}
      <div className="stack tight" aria-live="polite" aria-busy={busy}>
        {error && <p className="note error">{error}</p>}
        {joined && <p className="note">{joined.report}</p>}
        {joined?.warnings.map((warning) => (
          <p key={warning} className="note warning">
            {warning}
          </p>
        ))}
      </div>
    </Dialog>
  );
}
