import { attributeNames, type TableKind } from "../../graph/table.ts";
import { SINGULAR } from "../../store/commands/attributes.ts";
import { useApp, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import { SelectField } from "../kit/fields.tsx";

const USUAL = {
  nodes: [
    { label: "Its name", choice: undefined },
    { label: "Its id", choice: "id" },
  ],
  edges: [{ label: "What the task uses", choice: undefined }],
};

function LabelField({ kind, label }: { kind: TableKind; label: string }) {
  const graph = useApp((state) => state.doc.graph);
  const labels = useApp((state) => state.doc.labels);
  const { edit } = useCommands();
  const choices = [
    ...USUAL[kind],
    ...attributeNames(graph, kind).map((attribute) => ({ label: attribute, choice: { attribute } })),
    { label: "Nothing", choice: "none" },
  ];
  const current = JSON.stringify(labels[SINGULAR[kind]]);
  return (
    <SelectField
      label={label}
      data-autofocus
      value={String(choices.findIndex(({ choice }) => JSON.stringify(choice) === current))}
      options={choices.map(({ label }, at) => ({ value: String(at), label }))}
      onChange={(at) =>
        edit("Change the labels", () => ({ labels: { ...labels, [SINGULAR[kind]]: choices[Number(at)].choice } }))
      }
    />
  );
}

export default function Labels() {
  const close = useCloseDialog();
  const done = (
    <Button look="primary" onClick={close}>
      Done
    </Button>
  );
  return (
    <Dialog title="Labels" footer={done}>
      <LabelField kind="nodes" label="A node shows" />
      <LabelField kind="edges" label="An edge shows" />
    </Dialog>
  );
}
